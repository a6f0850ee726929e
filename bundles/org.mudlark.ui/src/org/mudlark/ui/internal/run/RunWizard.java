package org.mudlark.ui.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.Wizard;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.PlainInput;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.OnePageDialog;
import org.mudlark.ui.internal.work.Problems;

/** Asks for a method's wells and parameters, and starts it. */
public final class RunWizard extends Wizard {
    private final ProjectDocument document;
    private final RunPage page;

    private RunWizard(ProjectDocument document, RunPage page, String title) {
        this.document = document;
        this.page = page;
        setWindowTitle(title);
        addPage(page);
    }

    /**
     * Opens it with these values filled in, and these wells ticked. With no values it has those of the method's last run in
     * the project, and with no wells either it has that run's choice of wells, or else all.
     */
    public static void open(ProjectDocument document, String methodId, Arguments arguments, List<Well> wells) {
        Optional<Run> last = document.project().getHistory().stream()
                .filter(run -> arguments.given().isEmpty() && run.getMethod().equals(methodId) && run.getRepeats() == 0)
                .reduce((older, newer) -> newer);
        Arguments values = last.map(History::argumentsOf).orElse(arguments);
        boolean anySet = values.given().stream()
                .anyMatch(given ->
                        !List.of(Selection.ONLY.name(), Selection.EXCEPT.name()).contains(given.name()));
        show(
                document,
                methodId,
                values,
                wells.isEmpty() ? wellsOf(document, values) : wells,
                last.filter(run -> anySet));
    }

    private static void show(
            ProjectDocument document, String methodId, Arguments arguments, List<Well> wells, Optional<Run> recalled) {
        Optional<Method> method = Registry.installed().method(methodId);
        if (method.isEmpty()) {
            String reasons = String.join("\n\n", Registry.installed().problems());
            Problems.show("No Such Method", ("The method '" + methodId + "' is not available.\n\n" + reasons).strip());
            return;
        }
        if (MethodEditor.METHODS.contains(methodId)) {
            PlainInput input = new PlainInput(
                    document.project(), method.get().declaration().title());
            ((MethodEditor) Editors.open(methodId, input)).take(arguments, wells, recalled.isPresent());
            return;
        }
        RunPage page = new RunPage(document, method.get(), arguments, wells, recalled);
        new OnePageDialog(
                        new RunWizard(document, page, method.get().declaration().title()), "&Run")
                .open();
    }

    /** Opens it with the wells and values of an earlier run. */
    public static void repeat(ProjectDocument document, Run run) {
        List<Well> wells = document.project().getWells().stream()
                .filter(well -> run.getWells().contains(well.getName()))
                .toList();
        show(document, run.getMethod(), History.argumentsOf(run), wells, Optional.empty());
    }

    /** Opens it as it was when it made a request. */
    static void reopen(ProjectDocument document, Request request) {
        Arguments arguments = request.arguments();
        show(document, request.method().declaration().id(), arguments, wellsOf(document, arguments), Optional.empty());
    }

    private static List<Well> wellsOf(ProjectDocument document, Arguments arguments) {
        List<String> only = namesIn(arguments, Selection.ONLY);
        List<String> except = namesIn(arguments, Selection.EXCEPT);
        return document.project().getWells().stream()
                .filter(well -> only.isEmpty() ? !except.contains(well.getName()) : only.contains(well.getName()))
                .toList();
    }

    /** The wizard gives a word for each well, which may hold a comma; on a command line one word lists several. */
    private static List<String> namesIn(Arguments arguments, Parameter<List<String>> option) {
        return Stream.concat(arguments.words(option.name()).stream(), arguments.find(option).orElse(List.of()).stream())
                .toList();
    }

    @Override
    public boolean performFinish() {
        Request request = page.request();
        boolean agreed = request.folder().map(Choosers::mayWriteIn).orElse(true);
        if (agreed) {
            LiveRun.start(document, request, page.modelName());
        }
        return agreed;
    }
}
