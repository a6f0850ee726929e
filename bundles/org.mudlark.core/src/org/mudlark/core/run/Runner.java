package org.mudlark.core.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.Release;
import org.mudlark.core.UsageException;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.internal.interpretation.InterpretationMethod;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.internal.surveys.SurveyOptions;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Arguments.Argument;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Provenance;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;

/**
 * Runs methods on a copy of a project, taken when the runner is made. Copies share their values, so this is cheap.
 * Make it on the thread that changes the project, and use it on any.
 */
public final class Runner {
    private final Registry registry = Registry.installed();
    private final Project project;

    public Runner(Project project) {
        this.project = EcoreUtil.copy(project);
    }

    /** A runner for some wells alone. If they are in a project, the parameters of its field go with them. */
    public static Runner of(List<Well> wells) {
        return new Runner(SavedParameter.copyWithField(wells));
    }

    /** The wells as a method would get them with these arguments. */
    public List<Logs> logs(Arguments arguments, Warnings warnings) {
        List<Well> copies;
        synchronized (project) {
            copies = new ArrayList<>(
                    SavedParameter.copyWithField(project.getWells()).getWells());
        }
        return new Selection(arguments).logs(copies, registry.aliases(), warnings);
    }

    public Outcome run(Request request, Progress progress) {
        return run(request, progress, new WarningList());
    }

    /** Runs a method. The list may hold warnings from reading the inputs, and gets the rest even if the run fails. */
    public Outcome run(Request request, Progress progress, WarningList warnings) {
        Declaration declaration = request.method().declaration();
        request.arguments().check(Request.parametersOf(declaration));
        List<Logs> wells = declaration.takesWells() ? logs(request.arguments(), warnings) : List.of();
        List<String> names = wells.stream().map(Logs::name).toList();
        List<ReadLog> reads =
                wells.stream().map(logs -> new ReadLog(logs.well())).toList();
        List<NamedInput> files = NamedInput.filesOf(request, project, registry);
        request.method().whyNot(wells).ifPresent(reason -> {
            throw new BadInputException(reason);
        });

        Context context = new Context(
                this,
                request,
                SurveyOptions.addedTo(request.arguments(), declaration, project),
                wells,
                progress,
                warnings,
                new ConcurrentHashMap<>(),
                new UsedHorizons());
        Result result = request.method().run(context);
        progress.checkCancelled();
        Provenance provenance = context.provenance();
        List<String> sentences = warnings.sentences();
        InputFolders folders = new InputFolders(provenance, Request.parametersOf(declaration));
        return new Outcome(
                request,
                result,
                provenance,
                sentences,
                names,
                result.learned()
                        .map(learned ->
                                TrainedModel.of(result, folders.provenanceWithout(), folders.removeFrom(sentences))),
                Map.copyOf(context.modelsUsed()),
                new Fingerprint(
                        Optional.of(this),
                        request.arguments(),
                        reads.stream().map(ReadLog::queries).toList(),
                        files,
                        context.horizons()));
    }

    /** The copy, which must not be changed. */
    Project project() {
        return project;
    }

    /** The model of a name: one of the project, a file, or one that comes with a plug-in. */
    public TrainedModel model(String name) {
        return project.getModels().stream()
                .filter(model -> model.getName().equals(name))
                .findFirst()
                .map(Runner::read)
                .or(() ->
                        Optional.of(Path.of(name)).filter(Files::isRegularFile).map(TrainedModel::read))
                .or(() -> registry.modelFile(name).map(bytes -> TrainedModel.read(bytes, name)))
                .orElseThrow(() -> {
                    List<String> known = Stream.concat(
                                    project.getModels().stream().map(StoredModel::getName),
                                    registry.modelNames().stream())
                            .toList();
                    return new BadInputException(name + ": there is no such model file. Train one first"
                            + (known.isEmpty() ? "." : ", or use one by name: " + Words.list(known) + "."));
                });
    }

    /** The file of a volume: that of the project's survey of this name, or else the name itself. */
    public Path volume(String name) {
        return Path.of(project.getSurveys().stream()
                .filter(survey -> survey.getName().equals(name))
                .map(Survey::getPath)
                .findFirst()
                .orElse(name));
    }

    /** Unpacks a model of a project. */
    public static TrainedModel read(StoredModel model) {
        return TrainedModel.read(model.getContent().toArray(), "The project's model " + model.getName());
    }

    private record Context(
            Runner runner,
            Request request,
            Arguments arguments,
            List<Logs> wells,
            Progress progress,
            Warnings warnings,
            Map<String, TrainedModel> modelsUsed,
            UsedHorizons horizons)
            implements RunContext {

        @Override
        public Registry registry() {
            return runner.registry;
        }

        @Override
        public int threads() {
            return request.threads();
        }

        @Override
        public Provenance provenance() {
            Declaration declaration = request.method().declaration();
            List<Argument> values = new ArrayList<>();
            for (Parameter<?> parameter : Request.parametersOf(declaration)) {
                List<String> words =
                        arguments().has(parameter) ? arguments().words(parameter.name()) : savedOrDefault(parameter);
                if (!request.method().ignores(parameter, this)) {
                    words.forEach(word -> values.add(new Argument(parameter.name(), word)));
                }
            }
            return new Provenance(declaration.id(), Release.version(), values, request.inputs());
        }

        /** The project's values are marked, as each may be for only some wells and zones. */
        private List<String> savedOrDefault(Parameter<?> parameter) {
            List<String> saved = InterpretationMethod.savedFor(request.method(), parameter, wells).stream()
                    .map(SavedParameter::value)
                    .distinct()
                    .toList();
            return saved.isEmpty() ? parameter.defaultWords() : List.of(String.join(" or ", saved) + " (project)");
        }

        @Override
        public Path outputFolder() {
            return request.folder().orElseThrow(() -> new UsageException("-o DIR is needed: the folder to write to."));
        }

        @Override
        public TrainedModel model(String name) {
            runner.project.getModels().stream()
                    .filter(model -> model.getName().equals(name)
                            && !model.getStaleness().isEmpty())
                    .forEach(model -> warnings.add(
                            "The model " + name + " of run " + model.getRun() + " is used. " + model.getStaleness()));
            return modelsUsed.computeIfAbsent(name, runner::model);
        }

        @Override
        public List<Horizon> horizons(Parameter<List<String>> parameter) {
            return horizons.of(parameter, arguments, runner.project, warnings);
        }

        @Override
        public Optional<Horizon> horizon(String name) {
            return horizons.named(name, runner.project);
        }

        @Override
        public Path volume(Parameter<String> parameter) {
            return runner.volume(get(parameter));
        }
    }
}
