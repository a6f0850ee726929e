package org.mudlark.core.demo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.Progress;
import org.mudlark.core.format.Content;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Sources;
import org.mudlark.model.Warnings;

/**
 * A finished demonstration: a synthetic field was generated, imported, worked on by every method, and saved as a project.
 *
 * @param project the file {@code demo.mudlark}
 * @param outcomes the runs in their order, for a report
 * @param suggestions commands to try next, quoted for a POSIX shell
 */
public record Demo(Path project, List<Outcome> outcomes, List<String> suggestions) {
    public static final String TITLE = "Mudlark on a synthetic field";

    /** How much work to do. */
    public enum Effort {
        FULL,
        /** Coarser logs and the smallest ensembles, for tests. */
        QUICK
    }

    private static final String INPUTS = "inputs";
    private static final String SEISMIC = "seismic";
    private static final String BLIND_WELL = "M-8";
    private static final List<String> WELLS =
            IntStream.rangeClosed(1, 8).mapToObj(number -> "M-" + number).toList();

    /**
     * One run.
     *
     * @param weight roughly its share of the time
     * @param model the name for the model that it trains, or empty
     */
    private record Step(String method, int weight, String model, Arguments arguments) {
        static Step of(String method, int weight, String model, String... namesAndValues) {
            Arguments arguments = Arguments.NONE;
            for (int i = 0; i < namesAndValues.length; i += 2) {
                arguments = arguments.with(namesAndValues[i], namesAndValues[i + 1]);
            }
            return new Step(method, weight, model, arguments);
        }
    }

    public Demo {
        outcomes = List.copyOf(outcomes);
        suggestions = List.copyOf(suggestions);
    }

    /** Runs the demonstration in a folder, replacing the files of an earlier one. */
    public static Demo run(Path folder, Effort effort, int threads, Progress progress) {
        Path inputs = folder.resolve(INPUTS);
        OpenProject project = OpenProject.create();
        Arguments coarse = effort == Effort.QUICK ? Arguments.NONE.with("step", "1") : Arguments.NONE;
        Request generation = Request.of("synthetic-field", coarse).into(inputs).on(threads);
        List<Outcome> outcomes =
                new ArrayList<>(List.of(new Runner(project.project()).run(generation, progress.part(0, 0.06))));
        for (Sources sources : List.of(field(inputs), survey(inputs.resolve(SEISMIC)))) {
            project.add(Batch.read(sources, Warnings.IGNORED, Progress.NONE), Warnings.IGNORED);
        }
        List<Step> steps = steps();
        double perWeight = 0.88 / steps.stream().mapToInt(Step::weight).sum();
        double done = 0.1;
        for (Step step : steps) {
            boolean small = effort == Effort.QUICK
                    && !step.model.isEmpty()
                    && step.arguments.words("members").isEmpty();
            Request request = Request.of(step.method, small ? step.arguments.with("members", "2") : step.arguments)
                    .on(threads);
            if (request.method().declaration().output() == Declaration.Output.FILES) {
                request = request.into(
                        folder.resolve(step.arguments.words("window").isEmpty() ? step.method : "map"));
            }
            progress.stage(request.method().declaration().title());
            Outcome outcome =
                    new Runner(project.project()).run(request, progress.part(done, done + perWeight * step.weight));
            project.add(outcome, step.model);
            outcomes.add(outcome);
            done += perWeight * step.weight;
        }
        Path file = folder.resolve("demo.mudlark");
        project.saveAs(file);
        progress.done(1);
        return new Demo(file, outcomes, suggestions(folder, file));
    }

    private static Sources field(Path folder) {
        return withTables(
                Sources.of(List.of(folder.resolve("wells"))),
                folder,
                Content.WELLS,
                Content.SAMPLES,
                Content.TOPS,
                Content.LABELS);
    }

    private static Sources survey(Path folder) {
        Sources files = Sources.of(
                List.of(folder.resolve("wells"), folder.resolve("survey.sgy"), folder.resolve("horizons.csv")));
        return withTables(files, folder, Content.WELLS, Content.TIME_DEPTH, Content.DEVIATION);
    }

    private static Sources withTables(Sources sources, Path folder, Content... tables) {
        Sources all = sources;
        for (Content table : tables) {
            all = all.and(table, folder.resolve(table.option() + ".csv"));
        }
        return all;
    }

    private static List<Step> steps() {
        String all = String.join(",", WELLS);
        String training = String.join(",", WELLS.subList(0, WELLS.indexOf(BLIND_WELL)));
        // Rows of logs are plentiful, and three wells of them keep the demonstration short.
        String few = "M-1,M-2,M-4";
        return List.of(
                Step.of("train-mudstone", 25, "mudstone", "only", training),
                Step.of("predict", 2, "", "model", "mudstone", "only", BLIND_WELL),
                Step.of("seal", 1, "", "only", BLIND_WELL),
                Step.of("predict", 1, "", "model", "generic-mudstone", "only", "M-1"),
                Step.of("passey", 1, "", "only", BLIND_WELL, "lom", "10", "baseline", "1730:1790", "background", "1"),
                Step.of("pressure", 2, "", "only", BLIND_WELL + "," + few),
                Step.of("train-curve", 9, "sonic", "target", "DT", "only", few),
                Step.of("predict", 1, "", "model", "sonic", "only", "M-7"),
                Step.of("train-facies", 14, "lithology", "target", "LITHOLOGY", "members", "1", "only", few),
                Step.of("predict", 1, "", "model", "lithology", "only", BLIND_WELL),
                Step.of(
                        "train-facies",
                        4,
                        "sand-mudstone",
                        "target",
                        "SAND_MUD",
                        "recipe",
                        "kela",
                        "members",
                        "1",
                        "only",
                        few),
                Step.of(
                        "train-facies",
                        4,
                        "fluids",
                        "target",
                        "FLUID",
                        "recipe",
                        "cauvery",
                        "members",
                        "1",
                        "only",
                        few),
                Step.of("predict", 1, "", "model", "fluids", "only", BLIND_WELL),
                Step.of("qc", 1, "", "only", all),
                Step.of("minerals", 2, "", "only", "M-1"),
                Step.of("pickett", 2, "", "only", all, "zone", "Reservoir Sand"),
                Step.of("evaluate", 2, "", "only", all),
                Step.of(
                        "train-seismic",
                        14,
                        "porosity",
                        "volume",
                        "survey",
                        "target",
                        "PHIE",
                        "horizon",
                        "TOP,BASE",
                        "except",
                        all),
                Step.of("predict-seismic", 4, "", "model", "porosity", "volume", "survey"),
                Step.of(
                        "predict-seismic",
                        2,
                        "",
                        "model",
                        "porosity",
                        "volume",
                        "survey",
                        "window",
                        "TOP:BASE",
                        "cut-off",
                        "0.2"));
    }

    private static List<String> suggestions(Path folder, Path project) {
        Path inputs = folder.resolve(INPUTS);
        String wells = quoted(inputs.resolve("wells"));
        String headers = " --wells " + quoted(inputs.resolve("wells.csv"));
        String model = quoted(folder.resolve("mud.mudnet"));
        return List.of(
                "mudlark gui " + quoted(project),
                "mudlark history " + quoted(project),
                "mudlark train-mudstone " + wells + headers + " --samples " + quoted(inputs.resolve("samples.csv"))
                        + " -o " + model,
                "mudlark predict " + model + " " + wells + headers + " -o " + quoted(folder.resolve("predictions")));
    }

    private static String quoted(Path path) {
        return Request.quoted(path.toString());
    }
}
