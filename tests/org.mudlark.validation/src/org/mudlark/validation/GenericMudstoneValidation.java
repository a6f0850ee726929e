package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped generic model, and Passey's baseline, in real wells that did not set its intervals. */
class GenericMudstoneValidation {
    private static final Path SHALE = Mudlark.shared("data/shale-well");
    private static final Path OCEAN = Mudlark.shared("data/ocean-mud");

    private record Sample(String well, double depth, double value) {}

    @TempDir
    Path folder;

    @Test
    void theShaleWellWithoutSamples() {
        JsonNode json = Mudlark.run(
                        "predict",
                        "generic-mudstone",
                        SHALE.resolve("well_a.las"),
                        "--samples",
                        SHALE.resolve("core_xrd.csv"),
                        "--samples",
                        SHALE.resolve("core_gri.csv"),
                        "-o",
                        folder,
                        "--json")
                .json();
        json.get("checks").forEach(check -> Mudlark.report("Shale well, generic: %s", check));
        JsonNode clay = json.get("checks").get(0);
        assertThat(clay.get("values").asInt()).isEqualTo(51);
        assertThat(clay.get("rmse").asDouble()).isLessThan(12);
        assertThat(json.get("checks")).allSatisfy(check -> {
            assertThat(check.get("rmse").asDouble())
                    .isLessThan(check.get("baseline_rmse").asDouble());
            // Soft ocean mud set the interval of grain density, which is wider than this firm rock needs.
            assertThat(check.get("coverage").asDouble())
                    .isBetween(0.7, check.get("target").asText().equals("GRAIN_DENSITY") ? 1 : 0.9);
        });
    }

    @Test
    void intervalsSetOnHalfOfTheWellsHoldInTheRest() {
        JsonNode checks = Mudlark.run(
                        "build-generic-mudstone",
                        Mudlark.shared("data/toc-espirito-santo/toc.csv"),
                        OCEAN.resolve("wells"),
                        "--samples",
                        OCEAN.resolve("core_toc.csv"),
                        "--samples",
                        OCEAN.resolve("core_grain_density.csv"),
                        "-o",
                        folder.resolve("generic.mudnet"),
                        "--json")
                .json()
                .get("checks");
        checks.forEach(check -> Mudlark.report("The other half, generic: %s", check));
        assertThat(checks)
                .hasSize(4)
                .allSatisfy(
                        check -> assertThat(check.get("coverage").asDouble()).isBetween(0.7, 0.9));
        JsonNode carbon = checks.get(0);
        assertThat(carbon.get("rmse").asDouble())
                .isLessThan(carbon.get("average_rmse").asDouble());
        assertThat(carbon.get("rmse_beside_passey").asDouble())
                .isLessThan(0.7 * carbon.get("passey_rmse").asDouble());
    }

    @Test
    void everyTenthSampleOfTheShaleWell() throws IOException {
        Map<String, List<Sample>> samples = Map.of(
                "CLAY", samples(SHALE.resolve("core_xrd.csv"), "LogDepth", "CWTCL"),
                "TOC", samples(SHALE.resolve("core_rockeval.csv"), "LogDepth", "TOC"),
                "GRAIN_DENSITY", samples(SHALE.resolve("core_gri.csv"), "NewDepth", "GRD"));
        assertThat(adapt("Shale well", SHALE.resolve("well_a.las"), samples)).allMatch(ratio -> ratio <= 1);
    }

    @Test
    void everyTenthGrainDensityOfTheOcean() throws IOException {
        List<Sample> samples =
                checking(samples(OCEAN.resolve("core_grain_density.csv"), "DEPTH", "GRAIN_DENSITY")).stream()
                        .filter(sample -> sample.value >= 2 && sample.value <= 3)
                        .toList();
        assertThat(adapt("Ocean", OCEAN.resolve("wells"), Map.of("GRAIN_DENSITY", samples)))
                .allMatch(ratio -> ratio <= 1);
    }

    @Test
    void everyTenthCarbonOfTheBasin() throws IOException {
        Path table = Mudlark.shared("data/toc-espirito-santo/toc.csv");
        Path logs = Files.write(
                folder.resolve("logs.csv"),
                Files.readAllLines(table).stream()
                        .map(line -> line.substring(0, line.lastIndexOf(',')))
                        .toList());
        assertThat(adapt("Basin", logs, Map.of("TOC", checking(samples(table, "DEPT", "TOC")))))
                .allMatch(ratio -> ratio <= 1);
    }

    @Test
    void softMudInPenobscotIsNoSourceRock() throws IOException {
        try (Stream<Path> files = Files.list(Mudlark.shared("data/penobscot"))) {
            Path well = files.filter(file -> file.toString().contains(".las"))
                    .findFirst()
                    .orElseThrow();
            Mudlark.run("passey", well, "--format", "csv", "-o", folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            Path curves = files.filter(file -> file.toString().endsWith(".csv"))
                    .findFirst()
                    .orElseThrow();
            double[] shallow = samples(curves, "DEPTH", "TOC_PASSEY").stream()
                    .filter(row -> row.depth >= 1000 && row.depth <= 2000)
                    .mapToDouble(Sample::value)
                    .sorted()
                    .toArray();
            Mudlark.report(
                    "Passey in L-30 from 1,000 to 2,000 ft: median %.2f, nine in ten under %.2f wt%%",
                    shallow[shallow.length / 2], shallow[shallow.length * 9 / 10]);
            assertThat(shallow[shallow.length / 2]).isLessThan(1);
        }
    }

    /** For each target, the RMSE at the samples that were not given, over that of the given ones weighted by nearness. */
    private List<Double> adapt(String name, Path logs, Map<String, List<Sample>> samples) throws IOException {
        Path out = folder.resolve("out");
        List<Object> words =
                new ArrayList<>(List.of("predict", "generic-mudstone", logs, "--adapt", "--format", "csv", "-o", out));
        for (Map.Entry<String, List<Sample>> target : samples.entrySet()) {
            Stream<String> lines = byWell(target.getValue()).values().stream()
                    .flatMap(own -> tenths(own).stream())
                    .map(sample -> sample.well + "," + sample.depth + "," + sample.value);
            words.addAll(List.of(
                    "--samples",
                    Files.write(
                            folder.resolve(target.getKey() + ".csv"),
                            Stream.concat(Stream.of("WELL,DEPTH," + target.getKey()), lines)
                                    .toList())));
        }
        words.addAll(List.of(
                "--only",
                String.join(",", byWell(samples.values().iterator().next()).keySet())));
        Mudlark.run(words.toArray());
        List<Double> ratios = new ArrayList<>();
        for (String target : samples.keySet()) {
            double adapted = 0;
            double alone = 0;
            int count = 0;
            for (List<Sample> own : byWell(samples.get(target)).values()) {
                TreeMap<Double, Double> curve = new TreeMap<>();
                samples(out.resolve(own.get(0).well.replace(' ', '_') + ".csv"), "DEPTH", target + "_PRED")
                        .forEach(row -> curve.put(row.depth, row.value));
                List<Sample> given = tenths(own);
                for (Sample hidden : own) {
                    Map.Entry<Double, Double> row = curve.ceilingEntry(hidden.depth - 0.08);
                    if (!given.isEmpty()
                            && !given.contains(hidden)
                            && row != null
                            && row.getKey() < hidden.depth + 0.2) {
                        ToDoubleFunction<Sample> weight = other -> 1 / (1 + Math.abs(other.depth - hidden.depth));
                        double mean = given.stream()
                                        .mapToDouble(other -> weight.applyAsDouble(other) * other.value)
                                        .sum()
                                / given.stream().mapToDouble(weight).sum();
                        adapted += Math.pow(row.getValue() - hidden.value, 2);
                        alone += Math.pow(mean - hidden.value, 2);
                        count++;
                    }
                }
            }
            Mudlark.report(
                    "%s, %s with every tenth sample: RMSE %.4f adapted, %.4f from the samples alone, at %d others",
                    name, target, Math.sqrt(adapted / count), Math.sqrt(alone / count), count);
            ratios.add(Math.sqrt(adapted / alone));
        }
        return ratios;
    }

    /** The fifth, the fifteenth and so on. */
    private static List<Sample> tenths(List<Sample> own) {
        return IntStream.iterate(4, i -> i < own.size(), i -> i + 10)
                .mapToObj(own::get)
                .toList();
    }

    /** Those of the second well by name, the fourth and so on. */
    private static List<Sample> checking(List<Sample> all) {
        List<String> wells = List.copyOf(byWell(all).keySet());
        return all.stream()
                .filter(sample -> wells.indexOf(sample.well) % 2 == 1)
                .toList();
    }

    private static Map<String, List<Sample>> byWell(List<Sample> samples) {
        return samples.stream()
                .sorted(Comparator.comparingDouble(Sample::depth))
                .collect(Collectors.groupingBy(Sample::well, TreeMap::new, Collectors.toList()));
    }

    /** A table without a column of wells is of the shale well. */
    private static List<Sample> samples(Path table, String depth, String value) throws IOException {
        List<String> lines = Files.readAllLines(table);
        List<String> header = List.of(lines.get(0).split(","));
        return lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> !cells[header.indexOf(value)].isEmpty() && !cells[header.indexOf(depth)].isEmpty())
                .map(cells -> new Sample(
                        header.contains("WELL") ? cells[header.indexOf("WELL")] : "WELL A",
                        Double.parseDouble(cells[header.indexOf(depth)]),
                        Double.parseDouble(cells[header.indexOf(value)])))
                .toList();
    }
}
