package org.mudlark.ui.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Problems;

/** Undo, Redo, Save and Save As for the project that has the focus, while a part is active. */
public final class StudyActions {
    private final Action undo =
            action("&Undo", ActionFactory.UNDO, study -> study.commands().undo());
    private final Action redo =
            action("&Redo", ActionFactory.REDO, study -> study.commands().redo());
    private final Action save = action("&Save", ActionFactory.SAVE, Projects::save);
    private final Action saveAs = action("Save &As…", ActionFactory.SAVE_AS, Projects::saveAs);

    /** They follow the desk for as long as the part's control lives. */
    public StudyActions(Control part) {
        Desk.get().watch(part, this::update);
        update();
    }

    public void install(IActionBars bars) {
        for (Action action : List.of(undo, redo, save, saveAs)) {
            bars.setGlobalActionHandler(action.getId(), action);
        }
        bars.updateActionBars();
    }

    private void update() {
        Optional<Study> study = Desk.get().focus().study();
        Optional<CommandStack> commands = study.map(Study::commands);
        label(undo, "&Undo", commands.map(CommandStack::getUndoCommand));
        label(redo, "&Redo", commands.map(CommandStack::getRedoCommand));
        save.setEnabled(study.filter(Study::isDirty).isPresent());
        saveAs.setEnabled(study.isPresent());
    }

    private static void label(Action action, String verb, Optional<Command> command) {
        String what = command.map(Command::getLabel).map(label -> " " + label).orElse("");
        action.setText(verb + Problems.literal(what));
        action.setToolTipText(verb.substring(1) + what);
        action.setEnabled(command.isPresent());
    }

    private static Action action(String text, ActionFactory standard, Consumer<Study> run) {
        Action action = Forms.action(text, () -> Desk.get().focus().study().ifPresent(run));
        action.setId(standard.getId());
        action.setActionDefinitionId(standard.getCommandId());
        return action;
    }
}
