package org.mudlark.ui.internal.run;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Method;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.study.Study;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.OnePageDialog;
import org.mudlark.ui.internal.work.Problems;

/** Asks for a method's wells and parameters, and starts it. */
public final class RunWizard extends Wizard {
    private final Study study;
    private final RunPage page;

    private RunWizard(Study study, Method method, Arguments arguments, List<Well> wells) {
        this.study = study;
        page = new RunPage(study, method, arguments, wells);
        setWindowTitle(method.declaration().title());
        addPage(page);
    }

    /** Opens it with these values filled in, and these wells ticked; with no wells, all are. */
    public static void open(Study study, String methodId, Arguments arguments, List<Well> wells) {
        Optional<Method> method = Registry.installed().method(methodId);
        if (method.isEmpty()) {
            String reasons = String.join("\n\n", Registry.installed().problems());
            Problems.show("No Such Method", ("The method '" + methodId + "' is not available.\n\n" + reasons).strip());
            return;
        }
        new OnePageDialog(new RunWizard(study, method.get(), arguments, wells), "&Run").open();
    }

    /** Opens it with the wells and values of an earlier run. */
    public static void repeat(Study study, Run run) {
        List<Well> wells = study.project().getWells().stream()
                .filter(well -> run.getWells().contains(well.getName()))
                .toList();
        open(study, run.getMethod(), History.argumentsOf(run), wells);
    }

    /** Opens it as it was when it made a request. */
    static void reopen(Study study, Request request) {
        List<String> only = request.arguments().words(Selection.ONLY.name());
        List<String> except = request.arguments().words(Selection.EXCEPT.name());
        List<Well> wells = study.project().getWells().stream()
                .filter(well -> only.isEmpty() ? !except.contains(well.getName()) : only.contains(well.getName()))
                .toList();
        open(study, request.method().declaration().id(), request.arguments(), wells);
    }

    @Override
    public boolean performFinish() {
        Request request = page.request();
        boolean agreed = request.folder().map(Choosers::mayWriteIn).orElse(true);
        if (agreed) {
            Launch.start(study, request, page.modelName());
        }
        return agreed;
    }
}
