package org.mudlark.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.Json;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.methods.internal.seismic.synthetic.SyntheticSurvey;
import org.mudlark.numerics.statistics.Statistics;

/** Logs from seismic, scored on traces that hold no well, and ties of real wells. */
class SeismicValidation {

    /** Reads a volume and its source with segyio, and prints whether their geometry agrees and the first one's sum. */
    private static final String SEGYIO = """
            import sys, segyio
            with segyio.open(sys.argv[1]) as ours, segyio.open(sys.argv[2]) as source:
                same = all(list(getattr(ours, key)) == list(getattr(source, key)) for key in ("ilines", "xlines", "samples"))
                same &= all(list(ours.attributes(byte)[:]) == list(source.attributes(byte)[:]) for byte in (71, 181, 185, 189, 193))
                print(same, ours.bin[segyio.BinField.Format], ours.trace.raw[:].sum(dtype="f8"))
            """;

    @TempDir
    Path folder;

    /** True values beside their predictions. */
    private record Blind(List<double[]> rows) {

        void add(double truth, Trace[] outputs, int sample) {
            rows.add(new double[] {
                truth,
                outputs[0].samples()[sample],
                outputs[1].samples()[sample],
                outputs[2].samples()[sample]
            });
        }

        double correlation() {
            return Statistics.correlation(
                    rows.stream().mapToDouble(row -> row[0]).toArray(),
                    rows.stream().mapToDouble(row -> row[1]).toArray());
        }

        double coverage() {
            return 100.0
                    * rows.stream()
                            .filter(row -> row[2] <= row[0] && row[0] <= row[3])
                            .count()
                    / rows.size();
        }

        double width() {
            return rows.stream().mapToDouble(row -> row[3] - row[2]).average().orElseThrow();
        }
    }

    @ParameterizedTest
    @CsvSource({"default, 0.988, 0.99, true", "paper, 0.875, 0.9, false"})
    void f3IsPredictedBetweenItsPseudoWells(String recipe, double leastHidden, double least, boolean beatsRivals)
            throws IOException, InterruptedException {
        Path f3 = Mudlark.shared("data/f3");
        Path model = folder.resolve("ai.mudnet");
        JsonNode summary = Mudlark.run(
                        "train-seismic",
                        f3.resolve("inline362.sgy"),
                        f3.resolve("pseudo_well_logs.csv"),
                        "--wells",
                        f3.resolve("pseudo_well_positions.csv"),
                        "--target",
                        "AI",
                        "--recipe",
                        recipe,
                        "-o",
                        model,
                        "--json")
                .json();
        Mudlark.run("predict-seismic", model, f3.resolve("inline362.sgy"), "-o", folder);
        Set<Integer> drilled = new HashSet<>();
        summary.get("wells").forEach(well -> drilled.add(well.get("crossline").asInt()));
        Blind blind = new Blind(new ArrayList<>());
        List<Trace[]> predicted = predicted();
        try (Volume truth = open(f3.resolve("inline362_impedance.sgy"))) {
            int top = (int) Math.round(truth.times().first() / truth.times().step());
            for (int i = 0; i < predicted.size(); i++) {
                Trace trace = truth.read(i);
                for (int k = 0; k < trace.samples().length && !drilled.contains(trace.crossline()); k++) {
                    if (trace.samples()[k] != 0) {
                        blind.add(trace.samples()[k], predicted.get(i), top + k);
                    }
                }
            }
        }
        Mudlark.report(
                "F3, %s recipe: hidden wells r %.3f, raw spread holds %.0f%%; other traces r %.3f, %.1f%% in the 80%% interval",
                recipe,
                summary.at("/hidden/correlation").asDouble(),
                100 * summary.get("raw_coverage").asDouble(),
                blind.correlation(),
                blind.coverage());
        Mudlark.report("  RMSE %.0f against %s", summary.at("/hidden/rmse").asDouble(), summary.get("baselines"));
        Mudlark.report("  cokriging alone %s", summary.get("cokriging_rmse"));
        assertThat(summary.at("/hidden/correlation").asDouble()).isGreaterThanOrEqualTo(leastHidden);
        assertThat(summary.get("beats_baselines").asBoolean()).isEqualTo(beatsRivals);
        assertThat(blind.correlation()).isGreaterThanOrEqualTo(least);
        assertThat(blind.coverage()).isBetween(76.0, 84.0);
        assertSegyioReads(f3.resolve("inline362.sgy"), predicted);
    }

    /** The wells alone give a fair prediction, and that must not be credited to the seismic. */
    @Test
    void noiseInPlaceOfF3BeatsNoRival() throws IOException {
        Path f3 = Mudlark.shared("data/f3");
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(f3.resolve("inline362.sgy")));
        int bytesPerTrace = 240 + 4 * file.getShort(3220);
        Random random = new Random(1);
        for (int at = 3600; at < file.limit(); at += 4) {
            if ((at - 3600) % bytesPerTrace >= 240) {
                file.putFloat(at, (float) random.nextGaussian());
            }
        }
        JsonNode summary = Mudlark.run(
                        "train-seismic",
                        Files.write(folder.resolve("noise.sgy"), file.array()),
                        f3.resolve("pseudo_well_logs.csv"),
                        "--wells",
                        f3.resolve("pseudo_well_positions.csv"),
                        "--target",
                        "AI",
                        "--members",
                        2,
                        "-o",
                        folder.resolve("noise.mudnet"),
                        "--json")
                .json();
        Mudlark.report(
                "F3, noise for seismic: hidden wells r %.3f, RMSE %.0f against %s",
                summary.at("/hidden/correlation").asDouble(),
                summary.at("/hidden/rmse").asDouble(),
                summary.get("baselines"));
        assertThat(summary.at("/hidden/rmse").asDouble())
                .isLessThan(0.6 * summary.at("/baseline/rmse").asDouble());
        assertThat(summary.get("beats_baselines").asBoolean()).isFalse();
        assertThat(summary.get("verdict").asText()).startsWith("AI is predicted no better than by the interpolated");
    }

    @Test
    void theSyntheticFieldIsPredictedWithWiderIntervalsAwayFromItsWells() throws IOException, InterruptedException {
        SyntheticSurvey survey = new SyntheticSurvey(1);
        Path volume = folder.resolve("survey.sgy");
        survey.write(volume);
        Outcome outcome = Runner.of(survey.wells())
                .run(
                        Request.of(
                                "train-seismic",
                                Arguments.NONE
                                        .with("volume", volume.toString())
                                        .with("target", SyntheticSurvey.TARGET)),
                        Progress.NONE);
        JsonNode summary = new ObjectMapper().readTree(Json.of(outcome.result().summary()));
        Mudlark.run(
                "predict-seismic",
                Files.write(
                        folder.resolve("m.mudnet"),
                        outcome.model().orElseThrow().toBytes()),
                volume,
                "-o",
                folder);
        Blind all = new Blind(new ArrayList<>());
        Blind near = new Blind(new ArrayList<>());
        Blind far = new Blind(new ArrayList<>());
        List<Trace[]> predicted = predicted();
        for (Trace[] outputs : predicted) {
            double distance = Double.POSITIVE_INFINITY;
            for (JsonNode well : summary.get("wells")) {
                distance = Math.min(
                        distance,
                        Math.hypot(
                                well.get("inline").asInt() - outputs[0].inline(),
                                well.get("crossline").asInt() - outputs[0].crossline()));
            }
            double[] truth = survey.porosity(
                    outputs[0].inline(),
                    outputs[0].crossline(),
                    summary.get("high_cut_hz").asDouble());
            for (Blind blind : distance == 0
                    ? List.<Blind>of()
                    : distance <= 3 ? List.of(all, near) : distance >= 10 ? List.of(all, far) : List.of(all)) {
                IntStream.range(0, truth.length).forEach(k -> blind.add(truth[k], outputs, k));
            }
        }
        Mudlark.report(
                "Synthetic field: hidden wells r %.3f, %.0f%% in the 80%% interval (raw spread %.0f%%); other traces r %.3f, %.1f%%;"
                        + " within 3 bins of a well %.1f%% at a width of %.4f, beyond 10 bins %.1f%% at %.4f",
                summary.at("/hidden/correlation").asDouble(),
                100 * summary.get("coverage").asDouble(),
                100 * summary.get("raw_coverage").asDouble(),
                all.correlation(),
                all.coverage(),
                near.coverage(),
                near.width(),
                far.coverage(),
                far.width());
        assertThat(summary.at("/hidden/correlation").asDouble()).isGreaterThanOrEqualTo(0.93);
        Mudlark.report("  RMSE %.4f against %s", summary.at("/hidden/rmse").asDouble(), summary.get("baselines"));
        Mudlark.report("  cokriging alone %.4f", summary.get("cokriging_rmse").asDouble());
        assertThat(summary.get("beats_baselines").asBoolean()).isTrue();
        assertThat(summary.at("/hidden/rmse").asDouble())
                .as("what the networks add")
                .isLessThan(0.95 * summary.get("cokriging_rmse").asDouble());
        assertThat(all.correlation()).isGreaterThanOrEqualTo(0.95);
        assertThat(100 * summary.get("coverage").asDouble()).isBetween(77.0, 85.0);
        assertThat(all.coverage()).isBetween(85.0, 92.0);
        assertThat(far.width()).isGreaterThan(1.4 * near.width());
        assertSegyioReads(volume, predicted);
    }

    @Test
    void torosaTiesFromEitherOfItsLogFiles() {
        Path torosa = Mudlark.shared("data/poseidon/torosa1");
        Path trace = torosa.resolve("Torosa1_seismic_alongwell_0_0.sgy");
        Path calibrated = torosa.resolve("Torosa1_TZV_DEPTH_CS_CALIBRATED_LOGS.LAS");
        for (Mudlark run : List.of(
                tie(trace, calibrated),
                tie(
                        trace,
                        torosa.resolve("Torosa1Decim.LAS"),
                        "--time-depth",
                        calibrated,
                        "--deviation",
                        torosa.resolve("Torosa1_dev.txt")))) {
            assertThat(run.json().at("/wells/0/tie/correlation").asDouble()).isGreaterThanOrEqualTo(0.84);
            assertThat(run.json().at("/wells/0/tie/shift_ms").asDouble()).isCloseTo(9, within(1.5));
            assertThat(run.err()).doesNotContain("poor");
        }
    }

    @Test
    void thePoorTieOfF021IsAWarning() throws IOException {
        Path f3 = Mudlark.shared("data/f3");
        Path position = Files.writeString(folder.resolve("wells.csv"), "WELL,INLINE,CROSSLINE\nF02-1,362,336\n");
        assertThat(tie(
                                f3.resolve("inline362.sgy"),
                                f3.resolve("Lasfiles/F02-1_logs.las"),
                                "--time-depth",
                                f3.resolve("Checkshot/F02-1_TD.txt"),
                                "--wells",
                                position)
                        .err())
                .contains("F02-1: the tie is poor");
    }

    private Mudlark tie(Object... inputs) {
        Mudlark run = Mudlark.run(Stream.of(new Object[] {"train-seismic"}, inputs, new Object[] {
                    "--target", "AI", "--members", 2, "-o", folder.resolve("tie.mudnet"), "--json"
                })
                .flatMap(Stream::of)
                .toArray());
        JsonNode well = run.json().at("/wells/0");
        Mudlark.report(
                "Tie of %s: r %.2f at %+.0f ms",
                well.get("well").asText(),
                well.at("/tie/correlation").asDouble(),
                well.at("/tie/shift_ms").asDouble());
        return run;
    }

    private static Volume open(Path file) throws IOException {
        return Registry.installed().reader(VolumeReader.class, file).open(file, VolumeOptions.AUTOMATIC);
    }

    /** The mean, the lower bound and the upper bound of each trace. */
    private List<Trace[]> predicted() throws IOException {
        try (Volume mean = open(folder.resolve("mean.sgy"));
                Volume lower = open(folder.resolve("lower.sgy"));
                Volume upper = open(folder.resolve("upper.sgy"))) {
            List<Trace[]> traces = new ArrayList<>();
            for (long i = 0; i < mean.geometry().traceCount(); i++) {
                traces.add(new Trace[] {mean.read(i), lower.read(i), upper.read(i)});
            }
            return traces;
        }
    }

    /** Needs Debian's python3-segyio, which is installed for the system's Python. */
    private void assertSegyioReads(Path source, List<Trace[]> predicted) throws IOException, InterruptedException {
        Process python = new ProcessBuilder(
                        "/usr/bin/python3",
                        "-c",
                        SEGYIO,
                        folder.resolve("mean.sgy").toString(),
                        source.toString())
                .redirectErrorStream(true)
                .start();
        String answer = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        assertThat(python.waitFor()).as("python3-segyio: " + answer).isZero();
        double sum = predicted.stream()
                .flatMapToDouble(outputs -> IntStream.range(0, outputs[0].samples().length)
                        .mapToDouble(k -> outputs[0].samples()[k]))
                .sum();
        assertThat(answer).startsWith("True 5 ");
        assertThat(Double.parseDouble(answer.substring("True 5 ".length()))).isCloseTo(sum, withinPercentage(1e-6));
    }
}
