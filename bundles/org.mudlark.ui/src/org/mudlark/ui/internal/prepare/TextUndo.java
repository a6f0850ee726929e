package org.mudlark.ui.internal.prepare;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Work;

/** Undo and Redo for the typing in a field while it has the keyboard. They would otherwise undo the project's last change. */
final class TextUndo {
    private final StyledText text;
    private final Deque<State> earlier = new ArrayDeque<>();
    private final Deque<State> later = new ArrayDeque<>();
    private boolean restoring;

    private record State(String content, int caret) {}

    private TextUndo(StyledText text) {
        this.text = text;
        text.addListener(SWT.Verify, event -> {
            if (!restoring) {
                earlier.push(now());
                later.clear();
            }
        });
    }

    static void install(StyledText text, IActionBars bars) {
        TextUndo undo = new TextUndo(text);
        undo.lend(bars, ActionFactory.UNDO, Forms.action("&Undo Typing", () -> undo.step(undo.earlier, undo.later)));
        undo.lend(bars, ActionFactory.REDO, Forms.action("&Redo Typing", () -> undo.step(undo.later, undo.earlier)));
    }

    private void lend(IActionBars bars, ActionFactory standard, Action own) {
        own.setActionDefinitionId(standard.getCommandId());
        AtomicReference<IAction> displaced = new AtomicReference<>();
        // An editor that is activated installs the project's actions after it has given the field the keyboard.
        text.addListener(
                SWT.FocusIn,
                event -> Work.onUiThread(() -> {
                    if (!text.isDisposed()
                            && text.isFocusControl()
                            && bars.getGlobalActionHandler(standard.getId()) != own) {
                        displaced.set(bars.getGlobalActionHandler(standard.getId()));
                        bars.setGlobalActionHandler(standard.getId(), own);
                        bars.updateActionBars();
                    }
                }));
        text.addListener(SWT.FocusOut, event -> {
            if (bars.getGlobalActionHandler(standard.getId()) == own) {
                bars.setGlobalActionHandler(standard.getId(), displaced.get());
                bars.updateActionBars();
            }
        });
    }

    private void step(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            to.push(now());
            State state = from.pop();
            restoring = true;
            text.setText(state.content);
            text.setCaretOffset(state.caret);
            restoring = false;
        }
    }

    private State now() {
        return new State(text.getText(), text.getCaretOffset());
    }
}
