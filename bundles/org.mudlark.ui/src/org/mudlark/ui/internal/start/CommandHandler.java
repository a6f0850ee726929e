package org.mudlark.ui.internal.start;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPart;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.correlation.WellMapView;
import org.mudlark.ui.internal.document.DemoField;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.explorer.Explorer;
import org.mudlark.ui.internal.files.ExportWizard;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.help.ManualWindow;
import org.mudlark.ui.internal.interpretation.InterpretationEditor;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.run.MethodsMenu;
import org.mudlark.ui.internal.run.RunWizard;
import org.mudlark.ui.internal.well.WellEditor;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Problems;

/** The handler of the commands in {@code plugin.xml}. Most of them work on the project that has the focus. */
public final class CommandHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        Problems.guard("The command", () -> run(id.substring(id.lastIndexOf('.') + 1), event));
        return null;
    }

    private static void run(String command, ExecutionEvent event) {
        Optional<ProjectDocument> document = OpenProjects.focus().document();
        switch (command) {
            case "newProject" -> Editors.open(Projects.create().project());
            case "openProject" -> Projects.open();
            case "openDemo" -> DemoField.open();
            case "start" -> StartEditor.open();
            case "manual" -> ManualWindow.open("workbench");
            case "help" -> PartHelp.open();
            case "import" -> ImportWizard.open(document, List.of());
            case "export" ->
                ExportWizard.open(needed(document), needed(document).project().getWells());
            case "correlate" -> WellMapView.correlate(needed(document));
            case "closeProject" -> document.ifPresent(Projects::close);
            case "interpret" -> InterpretationEditor.open(needed(document));
            case "runMethod" -> runMethod(needed(document), event);
            default -> throw new IllegalArgumentException(command);
        }
    }

    private static void runMethod(ProjectDocument document, ExecutionEvent event) {
        String id = event.getParameter(Methods.PARAMETER);
        if (id == null) {
            Forms.popUp(
                    event.getTrigger() instanceof Event click && click.widget instanceof ToolItem item
                            ? item.getParent()
                            : Problems.shell(),
                    menu -> menu.add(new MethodsMenu()));
            return;
        }
        IWorkbenchPart part = Editors.page().getActivePart();
        List<Well> wells = part instanceof Explorer explorer
                ? explorer.wells()
                : Editors.page().getActiveEditor() instanceof WellEditor editor
                        ? editor.shown().stream().toList()
                        : List.of();
        // One well is seldom what a model should learn from.
        boolean trains = Registry.installed()
                .method(id)
                .filter(method -> method.declaration().output() != Declaration.Output.CURVES)
                .isPresent();
        RunWizard.open(
                document,
                id,
                Arguments.NONE,
                trains && wells.size() == 1
                        ? List.of()
                        : wells.stream().filter(document::holds).toList());
    }

    private static ProjectDocument needed(Optional<ProjectDocument> document) {
        return document.orElseThrow(() ->
                new UsageException("No project is open. Open one, import some files or open the demo field first."));
    }
}
