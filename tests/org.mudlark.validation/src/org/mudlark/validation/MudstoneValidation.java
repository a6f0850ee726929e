package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The mudstone chain on real wells. The wells are dealt into five folds in the order of their names; each fold is
 * predicted by a model that was trained without it, and scored here, from the output files.
 */
class MudstoneValidation {
    private static final int FOLDS = 5;
    private static final Path OCEAN = Mudlark.shared("data/ocean-mud");
    private static final Path BASIN = Mudlark.shared("data/toc-espirito-santo/toc.csv");

    /** A laboratory value that has gamma ray, resistivity, sonic and density beside it. */
    private record Truth(String well, double depth, double value) {}

    private record Blind(Truth truth, double predicted, double lower, double upper, double trainingMean) {}

    @TempDir
    Path folder;

    @Test
    void organicCarbonInHiddenWells() throws IOException {
        List<Blind> blind = blind("TOC", truths(BASIN, "DEPT", "TOC", "GR", "RESD", "DT", "RHOB"), BASIN);
        assertThat(blind).hasSize(2481);
        assertThat(report("TOC", blind)).isLessThanOrEqualTo(0.855);
        assertThat(coverage(blind)).isBetween(0.78, 0.83);
    }

    @Test
    void grainDensityInHiddenWells() throws IOException {
        List<Truth> truths = truths(
                        OCEAN.resolve("paired_grain_density.csv"),
                        "DEPTH",
                        "GRAIN_DENSITY",
                        "GR",
                        "RDEEP",
                        "VP",
                        "RHOB")
                .stream()
                .filter(truth -> truth.value >= 2 && truth.value <= 3)
                .toList();
        List<Blind> blind = blind(
                "GRAIN_DENSITY", truths, OCEAN.resolve("wells"), "--samples", OCEAN.resolve("core_grain_density.csv"));
        assertThat(blind).hasSize(3073);
        List<String> wells = rows(OCEAN.resolve("core_grain_density.csv"), "WELL").stream()
                .map(row -> row.get(0))
                .distinct()
                .sorted()
                .toList();
        report(
                "Grain density, outside the development half,",
                blind.stream()
                        .filter(each -> wells.indexOf(each.truth.well) % 2 == 1)
                        .toList());
        assertThat(report("Grain density", blind)).isLessThanOrEqualTo(0.12);
        assertThat(coverage(blind)).isBetween(0.84, 0.88);
    }

    @Test
    void oneShaleWellIsTestedOnDepthBlocksAndGivesASeal() {
        Path shale = Mudlark.shared("data/shale-well");
        Path model = folder.resolve("shale.mudnet");
        JsonNode json = Mudlark.run(
                        "train-mudstone",
                        shale.resolve("well_a.las"),
                        "--samples",
                        shale.resolve("core_gri.csv"),
                        "--samples",
                        shale.resolve("core_xrd.csv"),
                        "--samples",
                        shale.resolve("core_rockeval.csv"),
                        "-o",
                        model,
                        "--json")
                .json();
        assertThat(json.get("targets"))
                .extracting(target -> target.get("name").asText())
                .containsExactly("GRAIN_DENSITY", "TOC", "CLAY");
        assertThat(json.get("verdict").asText()).contains("too few wells to hide whole ones");
        for (JsonNode target : json.get("targets")) {
            Mudlark.report(
                    "Shale well, %s on depth blocks: RMSE %.3f (the %s %.3f), %.0f%% inside, %d samples",
                    target.get("name").asText(),
                    target.get("rmse").asDouble(),
                    target.get("baselines").get(0).get("name").asText(),
                    target.get("baselines").get(0).get("rmse").asDouble(),
                    100 * target.get("coverage").asDouble(),
                    target.get("samples").asInt());
            assertThat(target.get("beats_baseline").asBoolean()).isTrue();
        }
        // The well is a cemented gas shale, which mechanical compaction does not describe.
        JsonNode seal = Mudlark.run("seal", shale.resolve("well_a.las"), "--model", model, "--json")
                .json();
        assertThat(seal.get("verdict").asText()).startsWith("Flagged ");
        assertThat(seal.at("/wells/0/unflagged_rows").asInt(-1))
                .isBetween(0, seal.at("/wells/0/rows").asInt() / 20);
    }

    @Test
    void bothOceanTablesTrainWithNoOptionAndImpossibleValuesAreCounted() {
        Path model = folder.resolve("mud.mudnet");
        Mudlark run = Mudlark.run(
                "train-mudstone",
                OCEAN.resolve("wells"),
                "--samples",
                OCEAN.resolve("core_grain_density.csv"),
                "--samples",
                OCEAN.resolve("core_toc.csv"),
                "-o",
                model,
                "--json");
        assertThat(run.err()).contains("98 GRAIN_DENSITY values as impossible", "5 TOC values as impossible");
        Mudlark.report("Ocean mud: %s", run.json().get("verdict").asText());
        JsonNode noSonic = Mudlark.run(
                        "predict", model, OCEAN.resolve("wells/438A.las"), "-o", folder.resolve("out"), "--json")
                .json();
        assertThat(noSonic.get("predicted_rows").asInt())
                .isEqualTo(noSonic.get("rows").asInt());
    }

    private List<Blind> blind(String target, List<Truth> truths, Path logs, Object... samples) throws IOException {
        List<String> wells =
                truths.stream().map(Truth::well).distinct().sorted().toList();
        List<Blind> blind = new ArrayList<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            List<String> hidden = IntStream.iterate(fold, i -> i < wells.size(), i -> i + FOLDS)
                    .mapToObj(wells::get)
                    .toList();
            String names = String.join(",", hidden);
            Path model = folder.resolve(fold + ".mudnet");
            Path out = folder.resolve("fold" + fold);
            Mudlark.run(
                    Stream.concat(Stream.of("train-mudstone", logs, "--except", names, "-o", model), Stream.of(samples))
                            .toArray());
            Mudlark.run("predict", model, logs, "--only", names, "--format", "csv", "-o", out);
            double mean = truths.stream()
                    .filter(truth -> !hidden.contains(truth.well))
                    .mapToDouble(Truth::value)
                    .average()
                    .orElseThrow();
            for (String well : hidden) {
                List<double[]> rows =
                        rows(out.resolve(well + ".csv"), "DEPTH", target + "_PRED", target + "_LO", target + "_HI")
                                .stream()
                                .filter(cells -> !cells.contains(""))
                                .map(cells -> cells.stream()
                                        .mapToDouble(Double::parseDouble)
                                        .toArray())
                                .toList();
                for (Truth truth :
                        truths.stream().filter(each -> each.well.equals(well)).toList()) {
                    double[] nearest =
                            Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row[0] - truth.depth)));
                    blind.add(new Blind(truth, nearest[1], nearest[2], nearest[3], mean));
                }
            }
        }
        return blind;
    }

    /** Prints the scores, and returns the RMSE. */
    private static double report(String name, List<Blind> blind) {
        Mudlark.report(
                "%s in hidden wells: RMSE %.4f (the mean %.4f), %.1f%% inside the 80%% interval, %d rows",
                name,
                rmse(blind, Blind::predicted),
                rmse(blind, Blind::trainingMean),
                100 * coverage(blind),
                blind.size());
        return rmse(blind, Blind::predicted);
    }

    private static double rmse(List<Blind> blind, ToDoubleFunction<Blind> prediction) {
        return Math.sqrt(blind.stream()
                .mapToDouble(each -> Math.pow(prediction.applyAsDouble(each) - each.truth.value, 2))
                .average()
                .orElseThrow());
    }

    private static double coverage(List<Blind> blind) {
        return (double) blind.stream()
                        .filter(each -> each.lower <= each.truth.value && each.truth.value <= each.upper)
                        .count()
                / blind.size();
    }

    /** The rows of a table that have a value in each of the columns: depth, the measurement, then logs. */
    private static List<Truth> truths(Path table, String... columns) throws IOException {
        return rows(table, Stream.concat(Stream.of("WELL"), Stream.of(columns)).toArray(String[]::new)).stream()
                .filter(cells -> !cells.contains(""))
                .map(cells ->
                        new Truth(cells.get(0), Double.parseDouble(cells.get(1)), Double.parseDouble(cells.get(2))))
                .toList();
    }

    private static List<List<String>> rows(Path table, String... columns) throws IOException {
        List<String> lines = Files.readAllLines(table);
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> Stream.of(columns)
                        .map(column -> cells[header.indexOf(column)])
                        .toList())
                .toList();
    }
}
