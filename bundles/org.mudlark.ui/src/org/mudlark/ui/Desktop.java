package org.mudlark.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.DropTargetListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.files.FileDrop;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.start.StartEditor;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.TabSelection;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** What a window of its own needs from Mudlark's parts. Call it on the UI thread. */
public final class Desktop {
    private static final AtomicBoolean TELLING = new AtomicBoolean();

    private Desktop() {}

    /** Opens the projects among these files and offers to import the rest. With no project open, shows the start page. */
    public static void start(Shell window, List<Path> files) {
        AtomicBoolean empty = new AtomicBoolean(true);
        OpenProjects.watch(window, () -> {
            boolean none = OpenProjects.documents().isEmpty();
            if (!empty.getAndSet(none) && none) {
                Work.onUiThread(StartEditor::open);
            }
        });
        if (Forms.isDark(window)) {
            Work.onUiThread(() -> lightenTools(window));
        }
        TabSelection.enableIn(window);
        StartEditor.open();
        Work.onUiThread(() -> ImportWizard.take(Optional.empty(), files));
    }

    /** Keeps telling the window's title: the active project's name, with a star while it has unsaved changes. */
    public static void followTitle(Shell window, Consumer<String> title) {
        OpenProjects.watch(
                window,
                () -> title.accept(OpenProjects.focus()
                        .document()
                        .map(document -> (document.isDirty() ? "*" : "") + document.name() + " - Mudlark")
                        .orElse("Mudlark")));
    }

    /** Tells the user of a failure that has already been logged. A second one waits for the first to be read. */
    public static void tell(Throwable failure) {
        if (TELLING.compareAndSet(false, true)) {
            Work.onUiThread(() -> {
                Problems.show("Unexpected Failure", Problems.fault(failure));
                TELLING.set(false);
            });
        }
    }

    /** Opens or imports dropped files. */
    public static DropTargetListener fileDrop() {
        return new FileDrop(event -> OpenProjects.focus().document());
    }

    /** Eclipse's dark theme leaves the words on the main tool bar in the system's colour, which may be black. */
    private static void lightenTools(Control control) {
        if (control instanceof ToolBar bar) {
            Color light = new Color(225, 228, 232);
            bar.setForeground(light);
            Stream.of(bar.getItems()).forEach(item -> item.setForeground(light));
        } else if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(Desktop::lightenTools);
        }
    }
}
