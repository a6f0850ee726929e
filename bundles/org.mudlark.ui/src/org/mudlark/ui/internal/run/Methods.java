package org.mudlark.ui.internal.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.StoredModel;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.work.Problems;

/** The installed methods, in the order in which they are offered. */
public final class Methods {
    /** The command that opens a method's wizard, and its parameter. */
    public static final String COMMAND = "org.mudlark.ui.runMethod";

    public static final String PARAMETER = "method";

    /** What a method is for, as far as its declaration tells. */
    public enum Purpose {
        INTERPRET("Interpret"),
        TRAIN("Train"),
        PREDICT("Predict");

        private final String title;

        Purpose(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public List<Declaration> methods() {
            return Registry.installed().methods().stream()
                    .map(Method::declaration)
                    .filter(declaration -> of(declaration) == this)
                    .sorted(Comparator.comparing(Declaration::title, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        }

        static Purpose of(Declaration declaration) {
            if (declaration.output() == Declaration.Output.MODEL) {
                return TRAIN;
            }
            boolean needsModel = declaration.parameters().stream()
                    .anyMatch(parameter -> parameter.names(ValueType.Subject.MODEL) && parameter.isRequired());
            return needsModel ? PREDICT : INTERPRET;
        }
    }

    private Methods() {}

    /** Whether a model is one for seismic volumes, rather than for wells. */
    public static boolean isSeismic(StoredModel model) {
        return Registry.installed().method(model.getMethod()).stream()
                .flatMap(method -> method.declaration().parameters().stream())
                .anyMatch(parameter -> parameter.names(ValueType.Subject.VOLUME));
    }

    /** Opens the wizard that applies a model. */
    public static void predictWith(ProjectDocument document, StoredModel model) {
        String method = isSeismic(model) ? "predict-seismic" : "predict";
        RunWizard.open(document, method, Arguments.NONE.with("model", model.getName()), List.of());
    }

    /** Names each extension that could not be loaded. */
    public static void showProblems() {
        Problems.warn("Broken Extensions", Registry.installed().problems());
    }

    /** What a run's record says of where its wells came from. */
    public static List<String> inputsOf(ProjectDocument document, Declaration declaration) {
        String project = document.path().map(Path::toString).orElse(document.name() + "." + ProjectFile.EXTENSION);
        return declaration.takesWells() ? List.of(project) : List.of();
    }
}
