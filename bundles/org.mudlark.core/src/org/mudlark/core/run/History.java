package org.mudlark.core.run;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.Release;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.format.Content;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Arguments.Argument;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result.WellCurves;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.model.Blob;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.EarlierState;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Setting;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/** Adds imports, edits and outcomes to a project, each with its entry in the history. */
public final class History {
    /** The method of a run that read files. */
    public static final String IMPORT = "import";

    /**
     * The method of an entry that records an edit of the data.
     *
     * @since 0.2
     */
    public static final String EDIT = "edit";

    private static final ProjectFactory FACTORY = ProjectFactory.eINSTANCE;

    private History() {}

    /** The arguments with which a run was made. */
    public static Arguments argumentsOf(Run run) {
        return new Arguments(run.getSettings().stream()
                .map(setting -> new Argument(setting.getName(), setting.getValue()))
                .toList());
    }

    /**
     * Whether a method made the entry, as opposed to an import or an edit.
     *
     * @since 0.2
     */
    public static boolean isComputed(Run run) {
        return !run.getMethod().equals(IMPORT) && run.getBefore().isEmpty();
    }

    /**
     * The run of a number, with a message for the user if no method made one.
     *
     * @since 0.2
     */
    public static Run computed(Project project, int number) {
        List<Run> runs =
                project.getHistory().stream().filter(History::isComputed).toList();
        return runs.stream()
                .filter(run -> run.getNumber() == number)
                .findFirst()
                .orElseThrow(() -> new UsageException("No method was run as number " + number + ". "
                        + (runs.isEmpty()
                                ? "The project has no such runs."
                                : "There are "
                                        + Words.list(
                                                runs.stream()
                                                        .map(run -> run.getNumber() + " (" + run.getMethod() + ")")
                                                        .toList(),
                                                20)
                                        + ".")));
    }

    /**
     * A run's own tables, figures and warnings as they were kept, with those of its curves that the project has.
     * Nothing is computed again. Unless the run is fresh, its verdict and a warning say how it stands.
     *
     * @since 0.2
     */
    public static Outcome outcomeOf(Project project, Run run) {
        return RunFindings.outcomeOf(project, run, Registry.installed());
    }

    static void addEdit(Project project, String sentence, Runnable edits) {
        List<EarlierState> before = DataEdits.make(project, edits);
        if (!before.isEmpty()) {
            Run run = addRun(project, EDIT, Arguments.NONE, List.of());
            run.setVerdict(sentence);
            addToEdit(run, before);
        }
    }

    /** States are put back in their order, so later ones go first. One that an earlier would overwrite is not needed. */
    static void addToEdit(Run edit, List<EarlierState> before) {
        edit.getBefore()
                .addAll(
                        0,
                        before.stream()
                                .filter(state -> state.getFeatures().isEmpty()
                                        || edit.getBefore().stream()
                                                .noneMatch(kept -> kept.getWell()
                                                                .equals(state.getWell())
                                                        && kept.getFeatures().containsAll(state.getFeatures())))
                                .toList());
        before.stream()
                .map(EarlierState::getWell)
                .filter(name -> !name.isEmpty() && !edit.getWells().contains(name))
                .forEach(edit.getWells()::add);
    }

    static Run addImport(Project project, Batch batch, Warnings warnings) {
        Run run = addRun(
                project, IMPORT, batch.sources().arguments(), batch.sources().words());
        Runnable adding = () -> batch.addTo(project, run.getNumber(), warnings).stream()
                .filter(file -> file.holds().equals(Content.LOGS.option()))
                .flatMap(file -> file.wells().stream())
                .distinct()
                .forEach(run.getWells()::add);
        if (project.getHistory().stream().anyMatch(History::isComputed)) {
            // For the replay of those runs, which had none of the tops and samples that come now.
            run.getBefore().addAll(DataEdits.make(project, adding));
        } else {
            adding.run();
        }
        run.setVerdict(
                "Read " + Words.count(batch.files().size() - batch.failures().size(), "file") + ". The project has "
                        + Words.count(project.getWells().size(), "well") + ".");
        return run;
    }

    static Run addOutcome(Project project, Outcome outcome, String modelName, Registry registry) {
        Run run = addRun(
                project,
                outcome.declaration().id(),
                selfContained(project, outcome, registry),
                outcome.request().inputs());
        run.setVerdict(outcome.result().verdict());
        run.getWells().addAll(outcome.wells());
        for (WellCurves curves : outcome.result().curves()) {
            WellNames.find(project.getWells(), curves.well()).ifPresent(well -> {
                CurveSet set = EcoreUtil.copy(curves.set());
                set.setName(unused(
                        run.getMethod(),
                        well.getCurveSets().stream().map(CurveSet::getName).toList()));
                set.setSource(String.join("\n", outcome.provenance().lines()));
                set.setRun(run.getNumber());
                well.getCurveSets().add(set);
            });
        }
        outcome.model().ifPresent(model -> addModel(project, modelName, model, run.getNumber()));
        outcome.result().files().stream()
                .filter(file -> isVolume(file, registry))
                .forEach(file -> addSurvey(project, file, run.getNumber()));
        RunFindings.keep(outcome, run);
        outcome.fingerprint().keepIn(project, run, outcome, registry);
        return run;
    }

    /** The new curves and model take the names of the old, so whatever refers to those goes on to the new. */
    static Run addRepeat(Project project, int number, Outcome outcome, Registry registry) {
        Run old = computed(project, number);
        if (new RunLineage(project).latest(old) != old) {
            throw new UsageException("Run " + number + " has been made again meanwhile.");
        }
        String modelName = project.getModels().stream()
                .filter(model -> model.getRun() == number)
                .map(StoredModel::getName)
                .findFirst()
                .orElseGet(() -> modelNameOf(outcome));
        project.getModels().removeIf(model -> model.getRun() == number);
        Run run = addOutcome(project, outcome, modelName, registry);
        run.setRepeats(number);
        for (Well well : project.getWells()) {
            List<CurveSet> sets = well.getCurveSets();
            List<CurveSet> earlier =
                    sets.stream().filter(set -> set.getRun() == number).toList();
            Optional<CurveSet> later =
                    sets.stream().filter(set -> set.getRun() == run.getNumber()).findFirst();
            if (!earlier.isEmpty() && later.isPresent()) {
                inherit(earlier.get(0), later.get());
                well.getCurveSets().move(sets.indexOf(earlier.get(0)), later.get());
            }
            sets.removeAll(earlier);
        }
        return run;
    }

    private static void inherit(CurveSet earlier, CurveSet later) {
        later.setName(earlier.getName());
        later.getEarlierRuns().addAll(earlier.getEarlierRuns());
        later.getEarlierRuns().add(earlier.getRun());
        for (Curve curve : later.getCurves()) {
            earlier.getCurves().stream()
                    .filter(old -> old.getName().equals(curve.getName())
                            && !old.getMeaning().isEmpty())
                    .forEach(old -> curve.setMeaning(old.getMeaning()));
        }
    }

    /** After what it predicts. */
    static String modelNameOf(Outcome outcome) {
        List<String> targets =
                outcome.model().map(model -> model.card().targets()).orElse(List.of());
        return targets.size() == 1 ? targets.get(0) : outcome.declaration().id().replaceFirst("^train-", "");
    }

    static StoredModel addModel(Project project, String name, TrainedModel model, int run) {
        StoredModel stored = FACTORY.createStoredModel();
        stored.setName(unused(
                name, project.getModels().stream().map(StoredModel::getName).toList()));
        stored.setMethod(model.method());
        stored.setContent(Blob.of(model.toBytes()));
        stored.setRun(run);
        project.getModels().add(stored);
        return stored;
    }

    static boolean isVolume(Path file, Registry registry) {
        return registry.readerByExtension(VolumeReader.class, file).isPresent();
    }

    /** The survey of a file, which is added if the project does not have it. */
    static Survey addSurvey(Project project, Path file, int run) {
        String path = file.toAbsolutePath().normalize().toString();
        return project.getSurveys().stream()
                .filter(known -> known.getPath().equals(path))
                .findFirst()
                .orElseGet(() -> {
                    Survey survey = FACTORY.createSurvey();
                    survey.setName(unused(
                            Batch.stemOf(file),
                            project.getSurveys().stream().map(Survey::getName).toList()));
                    survey.setPath(path);
                    survey.setRun(run);
                    project.getSurveys().add(survey);
                    return survey;
                });
    }

    /** The arguments, changed so that they mean the same from any folder and after a model file has gone. */
    private static Arguments selfContained(Project project, Outcome outcome, Registry registry) {
        Arguments arguments = outcome.fingerprint()
                .horizons()
                .keepIn(project, outcome.request().arguments());
        for (Parameter<?> parameter : Request.parametersOf(outcome.declaration())) {
            List<String> words = arguments.words(parameter.name());
            if (words.size() != 1) {
                continue;
            }
            String word = words.get(0);
            if (parameter.type() instanceof ValueType.File) {
                arguments = arguments.with(
                        parameter.name(),
                        Path.of(word).toAbsolutePath().normalize().toString());
            } else if (parameter.names(ValueType.Subject.VOLUME)
                    && project.getSurveys().stream()
                            .noneMatch(survey -> survey.getName().equals(word))) {
                arguments = arguments.with(
                        parameter.name(), addSurvey(project, Path.of(word), 0).getName());
            } else if (parameter.names(ValueType.Subject.MODEL)
                    && outcome.modelsUsed().containsKey(word)) {
                arguments = arguments.with(
                        parameter.name(),
                        keep(project, word, outcome.modelsUsed().get(word), registry));
            }
        }
        return arguments;
    }

    private static String keep(Project project, String name, TrainedModel model, Registry registry) {
        boolean known = Stream.concat(
                        registry.modelNames().stream(),
                        project.getModels().stream().map(StoredModel::getName))
                .anyMatch(name::equals);
        return known
                ? name
                : project.getModels().stream()
                        .filter(stored -> stored.getMethod().equals(model.method())
                                && Runner.read(stored).sameAs(model))
                        .findFirst()
                        .orElseGet(() -> addModel(project, Batch.stemOf(Path.of(name)), model, 0))
                        .getName();
    }

    private static Run addRun(Project project, String method, Arguments arguments, List<String> inputs) {
        Run run = FACTORY.createRun();
        run.setNumber(
                project.getHistory().stream().mapToInt(Run::getNumber).max().orElse(0) + 1);
        run.setMethod(method);
        run.setTime(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
        run.setVersion(Release.version());
        run.getInputs().addAll(inputs);
        for (Argument argument : arguments.given()) {
            Setting setting = FACTORY.createSetting();
            setting.setName(argument.name());
            setting.setValue(argument.value());
            run.getSettings().add(setting);
        }
        project.getHistory().add(run);
        return run;
    }

    /** The name, or the first of name_2, name_3 and so on that is not taken, in any letter case. */
    public static String unused(String name, Collection<String> taken) {
        String candidate = name;
        for (int number = 2; taken.stream().anyMatch(candidate::equalsIgnoreCase); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }
}
