package org.mudlark.ui.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.section.SectionView;
import org.mudlark.ui.internal.tie.TieView;

/**
 * The setting of every workbench test. It answers the dialogs that a test expects, fails the test at any other dialog
 * and at any error in the platform log, and leaves no project open.
 */
final class Bench implements BeforeEachCallback, AfterEachCallback {
    private record Expected(String title, Consumer<Shell> script) {}

    private final Deque<Expected> expected = new ArrayDeque<>();
    private final Set<Shell> answered = new HashSet<>();
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();
    private final Runnable watcher = this::watch;
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            faults.add(new AssertionError("In the platform log: " + status.getMessage(), status.getException()));
        }
    };

    /** Has the next dialog, whose title must start like this, worked by the script. */
    void expect(String title, Consumer<Shell> script) {
        expected.add(new Expected(title, script));
    }

    /** Does something that opens a dialog, and returns when that is closed and all work is done. */
    void inDialog(String title, Runnable opener, Consumer<Shell> script) {
        expect(title, script);
        opener.run();
        Screen.waitFor("the dialog " + title, () -> expected.isEmpty() || !faults.isEmpty());
        throwAnyFault();
        Screen.settle();
    }

    /** The words of the message that something brings up. */
    String message(String title, Runnable cause) {
        StringBuilder words = new StringBuilder();
        inDialog(title, cause, dialog -> {
            words.append(Screen.words(dialog));
            Screen.press(dialog, "OK");
        });
        return words.toString();
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Platform.addLogListener(log);
        watch();
        Screen.window().forceActive();
        Screen.settle();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try {
            context.getExecutionException()
                    .ifPresent(failure -> Screen.photograph(Preferences.stateFolder()
                            .resolve(context.getRequiredTestMethod().getName() + ".png")));
            OpenProjects.documents().forEach(Projects::discard);
            Stream.of(SectionView.ID, TieView.ID)
                    .map(Editors.page()::findView)
                    .filter(Objects::nonNull)
                    .forEach(Editors.page()::hideView);
            Screen.settle();
            throwAnyFault();
        } finally {
            Display.getCurrent().timerExec(-1, watcher);
            Platform.removeLogListener(log);
        }
    }

    private void throwAnyFault() {
        if (!faults.isEmpty()) {
            throw new AssertionError(faults.size() + " faults, the first: " + faults.get(0), faults.get(0));
        }
    }

    /** Dialogs run their own event loops, so they can be reached only from a timer. */
    private void watch() {
        Display.getCurrent().timerExec(20, watcher);
        Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible()
                        && shell.getData() instanceof Dialog
                        && !shell.getText().startsWith("Progress"))
                .filter(answered::add)
                .findFirst()
                .ifPresent(this::answer);
    }

    private void answer(Shell dialog) {
        try {
            Expected next = expected.poll();
            if (next == null || !dialog.getText().startsWith(next.title())) {
                throw new AssertionError("An unexpected dialog, " + dialog.getText() + ": " + Screen.words(dialog));
            }
            next.script().accept(dialog);
        } catch (RuntimeException | AssertionError e) {
            faults.add(e);
            if (!dialog.isDisposed()) {
                dialog.close();
            }
        }
    }
}
