package org.mudlark.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.Blob;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;

/**
 * A file, a volume, a model or a horizon that a run read. Project files hold this record.
 *
 * @param option the option that names it, through which it is found after a renaming; empty if the method named it
 * @param word its name when the run was made
 * @param digest empty where it could not be read
 */
record NamedInput(Kind kind, String option, String word, String digest) {
    /** Where a name is looked up. */
    enum Kind {
        FILE,
        VOLUME,
        MODEL,
        HORIZON
    }

    /** The files and volumes in a request's options, as they are now. */
    static List<NamedInput> filesOf(Request request, Project project, Registry registry) {
        List<NamedInput> files = new ArrayList<>();
        for (Parameter<?> parameter : Request.parametersOf(request.method().declaration())) {
            boolean volume = parameter.names(ValueType.Subject.VOLUME);
            if (volume || parameter.type() instanceof ValueType.File) {
                for (String word : request.arguments().words(parameter.name())) {
                    files.add(of(volume ? Kind.VOLUME : Kind.FILE, parameter.name(), word, project, registry));
                }
            }
        }
        return files;
    }

    static NamedInput of(Kind kind, String option, String word, Project project, Registry registry) {
        Optional<String> known = switch (kind) {
            case FILE -> Optional.empty();
            case HORIZON ->
                Optional.of(HorizonSource.in(project, word)
                        .map(UsedHorizons::digestOf)
                        .orElse(""));
            case VOLUME -> surveyIn(project, word).map(NamedInput::digestOf);
            case MODEL ->
                modelIn(project, word)
                        .map(model -> model.getContent().digest())
                        .or(() -> registry.modelFile(word)
                                .map(bytes -> Blob.of(bytes).digest()));
        };
        return new NamedInput(kind, option, word, known.orElseGet(() -> FileDigests.of(Path.of(word))));
    }

    /** What the run's option stands for now. */
    NamedInput now(Run run, Project project, Registry registry) {
        List<String> words = History.argumentsOf(run).words(option);
        return of(kind, option, words.size() == 1 ? words.get(0) : word, project, registry);
    }

    /** The number of the run that put it in the project, if it is there. */
    Optional<Integer> makerIn(Project project) {
        return switch (kind) {
            case FILE, HORIZON -> Optional.empty();
            case VOLUME -> surveyIn(project, word).map(Survey::getRun);
            case MODEL -> modelIn(project, word).map(StoredModel::getRun);
        };
    }

    /** Such as "The model rock". */
    String subject() {
        return "The " + kind.name().toLowerCase(Locale.ROOT) + " " + word;
    }

    /** The same file holds another volume when it is read in another way. */
    private static String digestOf(Survey survey) {
        String file = FileDigests.of(Path.of(survey.getPath()));
        return file.isEmpty()
                ? file
                : file
                        + survey.getSettings().stream()
                                .map(setting -> " " + setting.getName() + "=" + setting.getValue())
                                .collect(Collectors.joining());
    }

    private static Optional<Survey> surveyIn(Project project, String name) {
        return project.getSurveys().stream()
                .filter(survey -> survey.getName().equals(name))
                .findFirst();
    }

    private static Optional<StoredModel> modelIn(Project project, String name) {
        return project.getModels().stream()
                .filter(model -> model.getName().equals(name))
                .findFirst();
    }
}
