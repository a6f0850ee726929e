package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.seismic.HorizonReader;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.methods.internal.seismic.report.SeismicReport;
import org.mudlark.methods.internal.seismic.synthetic.SyntheticSurvey;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.numerics.statistics.Statistics;

/** Real horizons, a prediction along one, and the intervals of maps. */
class HorizonValidation {

    private static final double CUT_OFF = 0.2;
    private static final List<String> WINDOWS = List.of("TOP:BASE", "TOP-20:TOP+40");

    @TempDir
    Path folder;

    /** The counts are of the lines with a pick, and for grids of the values that are not null, by awk. */
    @ParameterizedTest
    @CsvSource({
        "opendtect/F3_Multi-H2-H4_ILXL_Single-line-header.dat, 2, 16517",
        "opendtect/Nimitz_Salmon_XY-and-ILXL_Single-line-header.dat, 1, 1830",
        "opendtect/Segment_XY_No-header_NULLs.dat, 1, 825",
        "opendtect/Test_Multi_XY-and-ILXL_Z-only.dat, 2, 20",
        "other/IESX2D_horizon_extract.txt, 1, 373",
        "other/Top_Heimdal_subset.txt.gz, 1, 12801",
        "other/ijxyz1.dat.gz, 1, 2578",
        "other/topreek_nonrota.zmap.gz, 1, 28507"
    })
    void realFilesAreRecognisedAndReadWhole(String file, int horizons, int picks) {
        JsonNode found = Mudlark.run("info", Mudlark.shared("formats/horizons/" + file), "--json")
                .json()
                .get("horizons");
        assertThat(found).hasSize(horizons);
        assertThat(found.findValues("picks").stream().mapToInt(JsonNode::asInt).sum())
                .isEqualTo(picks);
    }

    @Test
    void everyExportOfOneSegmentGivesTheSamePicks() throws IOException {
        Horizon full = read("opendtect/Segment_XY-and-ILXL_Multi-line-header.dat");
        assertThat(Stream.of(full.getX(), full.getY(), full.getInline(), full.getCrossline())
                        .map(values -> values.get(0)))
                .containsExactly(620_986.88, 6_080_882.36, 376.0, 914.0);
        try (Stream<Path> files = Files.list(Mudlark.shared("formats/horizons/opendtect"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.matches("Segment(?!.*NULL).*")))
                    .hasSize(10)
                    .allSatisfy(name -> {
                        Horizon other = read("opendtect/" + name);
                        assertThat(other.getZ().toArray())
                                .containsExactly(full.getZ().toArray(), within(0.006));
                        if (name.matches(".*(XY|IESX).*")) {
                            assertThat(other.getY().toArray())
                                    .containsExactly(full.getY().toArray(), within(0.011));
                        }
                        if (name.matches(".*(ILXL|IESX).*")) {
                            assertThat(other.getInline().toArray())
                                    .isEqualTo(full.getInline().toArray());
                            assertThat(other.getCrossline().toArray())
                                    .isEqualTo(full.getCrossline().toArray());
                        }
                    });
        }
    }

    /** RMS resampled the one to make the other, so a wrong order, origin or sense of rotation would part them. */
    @ParameterizedTest
    @CsvSource({"topreek_rota.fgr.gz", "topreek_rota.gri.gz"})
    void aRotatedIrapGridLiesOnItsZmap(String file) {
        Horizon zmap = read("other/topreek_nonrota.zmap.gz");
        Horizon irap = read("other/" + file);
        double[] differences = IntStream.range(0, 40)
                .map(k -> k * zmap.getZ().size() / 40)
                .mapToDouble(node -> IntStream.range(0, irap.getZ().size())
                        .filter(i -> Math.abs(irap.getX().get(i) - zmap.getX().get(node)) < 20
                                && Math.abs(irap.getY().get(i) - zmap.getY().get(node)) < 20)
                        .mapToDouble(i -> irap.getZ().get(i) - zmap.getZ().get(node))
                        .average()
                        .orElse(1000))
                .map(Math::abs)
                .toArray();
        assertThat(Statistics.quantile(differences, 0.9)).isLessThan(1.5);
    }

    @Test
    void onF3ThePredictionFollowsFs4() throws IOException {
        Path f3 = Mudlark.shared("data/f3");
        Path seismic = f3.resolve("inline362.sgy");
        Path model = folder.resolve("ai.mudnet");
        String horizon = "FS4=" + f3.resolve("horizon_FS4.dat.gz");
        JsonNode training = Mudlark.run(
                        "train-seismic",
                        seismic,
                        f3.resolve("pseudo_well_logs.csv"),
                        "--wells",
                        f3.resolve("pseudo_well_positions.csv"),
                        "--target",
                        "AI",
                        "--horizon",
                        horizon,
                        "--window",
                        "FS4-120:FS4+20",
                        "--members",
                        2,
                        "-o",
                        model,
                        "--json")
                .json();
        Mudlark.run("predict-seismic", model, seismic, "--horizon", horizon, "--window", "FS4-50:FS4-6", "-o", folder);
        List<Integer> drilled = training.get("wells").findValues("crossline").stream()
                .map(JsonNode::asInt)
                .toList();
        assertThat(drilled).hasSize(17).allMatch(crossline -> crossline >= 550);

        TreeMap<Integer, Double> picks = fs4OnTheLine(f3);
        List<double[]> map = map(folder);
        List<double[]> blind = new ArrayList<>();
        DoubleSummaryStatistics held = new DoubleSummaryStatistics();
        try (Volume mean = open(folder.resolve("mean.sgy"));
                Volume truth = open(f3.resolve("inline362_impedance.sgy"))) {
            for (int i = 0; i < map.size(); i++) {
                Trace trace = mean.read(i);
                double[] cell = map.get(i);
                if (trace.crossline() < picks.firstKey() || trace.crossline() > picks.lastKey()) {
                    assertThat(trace.dead()).isTrue();
                    assertThat(cell[6]).isNaN();
                    continue;
                }
                double pick = (picks.floorEntry(trace.crossline()).getValue()
                                + picks.ceilingEntry(trace.crossline()).getValue())
                        / 2;
                assertThat(cell[4]).isCloseTo(pick - 50, within(picks.containsKey(trace.crossline()) ? 1e-3 : 1));
                float[] inverted = truth.read(i).samples();
                DoubleSummaryStatistics window = new DoubleSummaryStatistics();
                for (int k = 0; k < trace.samples().length; k++) {
                    double time = mean.times().time(k);
                    assertThat(trace.samples()[k] != 0).isEqualTo(time >= cell[4] && time <= cell[5]);
                    if (trace.samples()[k] != 0 && !drilled.contains(trace.crossline())) {
                        double value = inverted[truth.times().nearest(time)];
                        // The inversion is zero where it is undefined.
                        window.accept(value == 0 ? Double.NaN : value);
                        if (value != 0) {
                            blind.add(new double[] {trace.samples()[k], value});
                        }
                    }
                }
                if (window.getAverage() > 0) {
                    held.accept(cell[8] <= window.getAverage() && window.getAverage() <= cell[9] ? 100 : 0);
                }
            }
        }
        double correlation = Statistics.correlation(
                blind.stream().mapToDouble(pair -> pair[0]).toArray(),
                blind.stream().mapToDouble(pair -> pair[1]).toArray());
        Mudlark.report(
                "F3 along FS4: %d other traces, r %.3f; the map's 80%% interval holds %.0f%%",
                held.getCount(), correlation, held.getAverage());
        assertThat(held.getCount()).isGreaterThan(200);
        assertThat(correlation).isGreaterThan(0.9);
    }

    @Test
    void aMapsIntervalHoldsOnTheSyntheticSurvey() throws IOException {
        assertMapsHold(LongStream.rangeClosed(201, 204), WINDOWS.subList(0, 1), Arguments.NONE.with("members", "2"));
    }

    @Test
    @EnabledIfSystemProperty(named = "mudlark.studies", matches = "true")
    void andOnMoreSurveysWithTheWholeRecipe() throws IOException {
        assertMapsHold(LongStream.rangeClosed(205, 210), WINDOWS, Arguments.NONE);
    }

    /** One survey's errors go together from trace to trace, so several are pooled. */
    private void assertMapsHold(LongStream seeds, List<String> windows, Arguments options) throws IOException {
        Map<String, DoubleSummaryStatistics> all = new TreeMap<>();
        for (long seed : seeds.toArray()) {
            Map<String, DoubleSummaryStatistics> own = new TreeMap<>();
            score(new SyntheticSurvey(seed), windows, options, own);
            Mudlark.report("Synthetic survey %d: %s", seed, averages(own));
            own.forEach((name, shares) -> all.computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                    .combine(shares));
        }
        Mudlark.report("All: %s", averages(all));
        for (String window : windows) {
            assertThat(all.get(window + " mean held").getAverage()).isBetween(72.0, 90.0);
            assertThat(all.get(window + " thickness held").getAverage()).isBetween(72.0, 95.0);
        }
        assertThat(all.get("likelier side right").getAverage()).isGreaterThan(75);
    }

    private static String averages(Map<String, DoubleSummaryStatistics> shares) {
        return shares.entrySet().stream()
                .map(entry -> entry.getKey() + " " + Math.round(entry.getValue().getAverage()) + "%")
                .toList()
                .toString();
    }

    private void score(
            SyntheticSurvey survey,
            List<String> windows,
            Arguments options,
            Map<String, DoubleSummaryStatistics> shares)
            throws IOException {
        Path volume = folder.resolve("survey.sgy");
        Path model = folder.resolve("model.mudnet");
        survey.write(volume);
        Outputs inputs = new Outputs(List.of(), Warnings.IGNORED);
        inputs.addTable(folder, survey.horizons());
        Path horizons = inputs.write().get(0);
        Outcome training = Runner.of(survey.wells())
                .run(
                        Request.of(
                                "train-seismic",
                                options.with("volume", volume.toString())
                                        .with("target", "PHIE")
                                        .with("horizon", horizons.toString())),
                        Progress.NONE);
        Files.write(model, training.model().orElseThrow().toBytes());
        double band = ((SeismicReport.Summary) training.result().summary()).highCutHz();
        BiConsumer<String, Double> add =
                (name, share) -> shares.computeIfAbsent(name, key -> new DoubleSummaryStatistics())
                        .accept(100 * share);
        Map<List<Double>, double[]> truths = new HashMap<>();
        for (String window : windows) {
            Mudlark.run(
                    "predict-seismic",
                    model,
                    volume,
                    "--horizon",
                    horizons,
                    "--window",
                    window,
                    "--cut-off",
                    CUT_OFF,
                    "-o",
                    folder);
            for (double[] cell :
                    map(folder).stream().filter(row -> !Double.isNaN(row[6])).toList()) {
                double[] truth = truths.computeIfAbsent(
                        List.of(cell[0], cell[1]), bin -> survey.porosity((int) cell[0], (int) cell[1], band));
                double[] fine = IntStream.range(0, 200)
                        .mapToDouble(i -> survey.times().sample(cell[4] + (i + 0.5) / 200 * (cell[5] - cell[4])))
                        .map(at -> truth[(int) at] + (at - (int) at) * (truth[(int) at + 1] - truth[(int) at]))
                        .toArray();
                double mean = Statistics.mean(fine);
                double thickness = (cell[5] - cell[4])
                        * DoubleStream.of(fine).filter(value -> value > CUT_OFF).count()
                        / fine.length;
                add.accept(window + " mean held", cell[8] <= mean && mean <= cell[9] ? 1.0 : 0);
                // Where both bounds are zero, holding the truth says little.
                if (cell[13] - cell[12] > 2) {
                    add.accept(
                            window + " thickness held",
                            cell[12] - 1e-3 <= thickness && thickness <= cell[13] + 1e-3 ? 1.0 : 0);
                }
                add.accept("likelier side right", cell[10] > 0.5 == mean > CUT_OFF ? 1.0 : 0);
            }
        }
    }

    private static List<double[]> map(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("tables/map.csv")).stream()
                .skip(1)
                .map(line -> Stream.of(line.split(",", -1))
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray())
                .toList();
    }

    /** Times by crossline, read without the product. */
    private static TreeMap<Integer, Double> fs4OnTheLine(Path f3) throws IOException {
        TreeMap<Integer, Double> picks = new TreeMap<>();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(Files.newInputStream(f3.resolve("horizon_FS4.dat.gz"))),
                StandardCharsets.US_ASCII))) {
            lines.lines()
                    .map(line -> line.split("\t"))
                    .filter(cells -> cells.length == 5 && cells[2].equals("362"))
                    .forEach(cells -> picks.put(Integer.parseInt(cells[3]), Double.parseDouble(cells[4])));
        }
        return picks;
    }

    private static Horizon read(String name) {
        return Registry.installed()
                .readers(HorizonReader.class)
                .get(0)
                .read(Mudlark.shared("formats/horizons/" + name), Warnings.IGNORED)
                .get(0);
    }

    private static Volume open(Path file) throws IOException {
        return Registry.installed().reader(VolumeReader.class, file).open(file, VolumeOptions.AUTOMATIC);
    }
}
