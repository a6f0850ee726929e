package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.WellReader;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Table;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.model.Values;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;

/** Depth matching on FORCE wells into which known shifts are put, and core shifts against an operator's. */
class ConditionValidation {
    /** The matching was developed on wells at odd places in the order of the file names. These are of the rest. */
    private static final int EVERY = Boolean.getBoolean("mudlark.studies") ? 2 : 16;

    private static final double TOLERANCE = 0.3;
    private static final List<String> LOGS = List.of("RHOB", "NPHI", "DTC", "RDEP");

    private static List<Well> wells;

    /** One depth of one log: the shift put in, the one found then, and the one found in the log as it was. */
    private record Trial(double put, double found, boolean sure, double own) {
        boolean isRecovered() {
            return error() <= TOLERANCE;
        }

        boolean isRecoveredBeyondItsOwn() {
            return Math.abs(found - put - own) <= TOLERANCE;
        }

        double error() {
            return Math.abs(found - put);
        }
    }

    @BeforeAll
    static void read() throws IOException {
        try (Stream<Path> files = Files.list(Mudlark.shared("data/force2020/wells"))) {
            List<Path> all = files.sorted().toList();
            wells = IntStream.iterate(0, i -> i < all.size(), i -> i + EVERY)
                    .mapToObj(all::get)
                    .flatMap(file -> Registry.installed()
                            .reader(WellReader.class, file)
                            .read(file, Content.LOGS, ReadOptions.DETECT, Warnings.IGNORED)
                            .wells()
                            .stream())
                    .toList();
        }
    }

    /** One tool records both resistivities, so here alone the true shift is known to be the one that was put in. */
    @Test
    void recoversShiftsBetweenLogsThatAreKnownToBeAlignedAndLeavesThemAlone() {
        List<Trial> trials = reported("RMED to RDEP", trials(List.of("RMED"), "rt"));
        assertThat(share(trials, Trial::isRecovered)).isGreaterThan(0.9);
        assertThat(share(trials, trial -> trial.own == 0)).isGreaterThan(0.9);
    }

    /** The logs' own offsets from the gamma ray count as errors, and in featureless shale there is nothing to match. */
    @Test
    void recoversShiftsFromTheGammaRayAndSaysWhereItCannot() {
        List<Trial> trials = reported("four logs to GR", trials(LOGS, "gr"));
        List<Trial> sure = trials.stream().filter(Trial::sure).toList();
        assertThat(median(trials)).isLessThan(TOLERANCE);
        assertThat(share(trials, Trial::sure)).isGreaterThan(0.5);
        assertThat(share(sure, Trial::isRecovered)).isGreaterThan(0.75);
        assertThat(share(sure, Trial::isRecoveredBeyondItsOwn)).isGreaterThan(0.85);
        assertThat(share(trials, trial -> Math.abs(trial.own) <= TOLERANCE)).isGreaterThan(0.75);
    }

    @Test
    void aLogThatHasBeenMatchedIsLeftAlone() {
        Request match = Request.of("condition", Arguments.NONE.with("match", "rhob"));
        double[] shifts = wells.stream()
                .filter(well -> Logs.of(well).has(Meaning.DENSITY))
                .flatMapToDouble(well -> {
                    Well copy = EcoreUtil.copy(well);
                    copy.getCurveSets()
                            .add(Runner.of(List.of(well))
                                    .run(match, Progress.NONE)
                                    .result()
                                    .curves()
                                    .get(0)
                                    .set());
                    return Arrays.stream(numbers(shiftsOf(copy, "rhob", "gr"), "SHIFT"));
                })
                .toArray();
        double untouched =
                (double) Arrays.stream(shifts).filter(shift -> shift == 0).count() / shifts.length;
        Mudlark.report("condition, RHOB matched a second time: %.1f%% of depths untouched", 100 * untouched);
        assertThat(untouched).isGreaterThan(0.9);
    }

    @Test
    @EnabledIfSystemProperty(named = "mudlark.studies", matches = "true")
    void furtherReferencesFixTheMatchInShale() {
        List<Trial> trials = reported("RHOB and NPHI to GR, DTC and RDEP", trials(List.of("RHOB", "NPHI"), "gr,dt,rt"));
        assertThat(share(trials, Trial::sure)).isGreaterThan(0.8);
    }

    @Test
    void shiftsVolvesCoreRunsAsItsOperatorDidAndItsFileCarriesTheShifts(@TempDir Path folder) {
        Path core = Mudlark.shared("data/volve/15_9-19A-CORE.csv");
        Function<Path, JsonNode> runs = logs -> Mudlark.run(
                        "condition",
                        logs,
                        "--samples",
                        core,
                        "--column",
                        "depth=OrigDepth",
                        "--shift-core",
                        "-o",
                        folder.resolve(logs.startsWith(folder) ? "second" : "first"),
                        "--json")
                .json()
                .get("core_runs");
        JsonNode first = runs.apply(Mudlark.shared("data/volve/15-9-19-A.las"));
        // DEPTH minus OrigDepth in the table, which is the same throughout each run.
        assertThat(first.findValues("shift").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {1.6, 0.2, 0.6, 0.6, -0.2, 0, 0.2}, within(TOLERANCE));
        JsonNode second = runs.apply(folder.resolve("first/15-9-19-A.las"));
        assertThat(second.findValuesAsText("basis")).containsOnly("already on depth");
        assertThat(second.findValues("shift")).isEqualTo(first.findValues("shift"));
    }

    private static List<Trial> reported(String name, List<Trial> trials) {
        List<Trial> sure = trials.stream().filter(Trial::sure).toList();
        Mudlark.report(
                "condition, %s in %d wells: median error %.2f m, %.0f%% within 0.3 m; %.0f%% sure, of which %.0f%% within 0.3 m"
                        + " (%.0f%% less the log's own shift); with no shift put in, %.0f%% untouched and %.0f%% within 0.3 m",
                name,
                wells.size(),
                median(trials),
                100 * share(trials, Trial::isRecovered),
                100 * share(trials, Trial::sure),
                100 * share(sure, Trial::isRecovered),
                100 * share(sure, Trial::isRecoveredBeyondItsOwn),
                100 * share(trials, trial -> trial.own == 0),
                100 * share(trials, trial -> Math.abs(trial.own) <= TOLERANCE));
        return trials;
    }

    private static List<Trial> trials(List<String> logs, String references) {
        List<Trial> trials = new ArrayList<>();
        Random random = new Random(1);
        for (Well well : wells) {
            for (String log : logs) {
                // An offset of up to a metre, and a stretch and squeeze of a metre either way over 800 m.
                double offset = 2 * random.nextDouble() - 1;
                double phase = 2 * Math.PI * random.nextDouble();
                DoubleUnaryOperator shift = depth -> offset + Math.sin(2 * Math.PI * depth / 800 + phase);
                Logs own = Logs.of(well);
                if (own.find(log)
                                .filter(values -> Arrays.stream(values)
                                                .filter(Double::isFinite)
                                                .count()
                                        > 2000)
                                .isEmpty()
                        || !own.has(Meaning.parse(references.split(",")[0]).orElseThrow())) {
                    continue;
                }
                Table asItWas = shiftsOf(well, log, references);
                Table shifted = shiftsOf(shifted(well, log, shift), log, references);
                Index depths = new Index(numbers(asItWas, "DEPTH"));
                for (int row = 0; row < shifted.rows(); row++) {
                    double depth = numbers(shifted, "DEPTH")[row];
                    double found = numbers(shifted, "SHIFT")[row];
                    int same = depths.nearestRow(depth);
                    if (same >= 0) {
                        trials.add(new Trial(
                                shift.applyAsDouble(depth - found),
                                found,
                                isSure(shifted, row),
                                numbers(asItWas, "SHIFT")[same]));
                    }
                }
            }
        }
        return trials;
    }

    /** A copy in which a log shows at each depth what belongs so much deeper. */
    private static Well shifted(Well well, String log, DoubleUnaryOperator shift) {
        Well copy = EcoreUtil.copy(well);
        Logs logs = Logs.of(copy);
        double[] values = logs.find(log).orElseThrow();
        logs.curve(log)
                .orElseThrow()
                .setValues(Values.of(Arrays.stream(logs.index().toArray())
                        .map(depth -> logs.index().at(values, depth + shift.applyAsDouble(depth)))
                        .toArray()));
        return copy;
    }

    private static Table shiftsOf(Well well, String log, String references) {
        return Runner.of(List.of(well))
                .run(
                        Request.of(
                                "condition", Arguments.NONE.with("match", log).with("match-to", references)),
                        Progress.NONE)
                .result()
                .tables()
                .stream()
                .filter(table -> table.name().equals("log-shifts"))
                .findFirst()
                .orElseThrow();
    }

    private static double[] numbers(Table table, String column) {
        return ((Table.Numbers) table.column(column).orElseThrow()).values();
    }

    private static boolean isSure(Table table, int row) {
        return table.column("SURE").orElseThrow().text(row).equals("yes");
    }

    private static double share(List<Trial> trials, Predicate<Trial> test) {
        return (double) trials.stream().filter(test).count() / trials.size();
    }

    private static double median(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(Trial::error)
                .sorted()
                .skip(trials.size() / 2)
                .findFirst()
                .orElseThrow();
    }
}
