package org.mudlark.methods.internal.seismic.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.figure.Section;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.seismic.Cut;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.Sections;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.PredictSeismic;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.report.SeismicReport;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.Cube;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.synthetic.SyntheticSurvey;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.seismic.VolumePrediction;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Well;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.signal.Traces;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/** Trains once on the synthetic survey, with few members, and predicts in several ways. */
class SeismicMethodsTest {

    private static final SyntheticSurvey SURVEY = new SyntheticSurvey(3);
    private static final int HEADER = 3600;
    private static final int TRACE = 240 + 4 * SURVEY.times().count();
    private static final int CROSSLINES = SURVEY.geometry().crosslines().count();

    @TempDir
    static Path folder;

    private static Path volume;
    private static Outcome training;
    private static TrainedModel model;

    @BeforeAll
    static void trainAndPredict() throws IOException {
        volume = folder.resolve("survey.sgy");
        SURVEY.write(volume);
        training = train(wells(), 2);
        model = training.model().orElseThrow();
        Files.write(folder.resolve("model.mudnet"), model.toBytes());
        predict("whole", Arguments.NONE, 2, Progress.NONE);
    }

    private static List<Well> wells() {
        return SURVEY.wells().subList(0, 5);
    }

    private static Outcome train(List<Well> wells, int threads) {
        Arguments arguments = Arguments.NONE
                .with("volume", volume.toString())
                .with("target", "PHIE")
                .with("members", "2");
        return Runner.of(wells).run(Request.of("train-seismic", arguments).on(threads), Progress.NONE);
    }

    private static Outcome predict(String name, Arguments more, int threads, Progress progress) {
        Arguments arguments = more.with("volume", volume.toString())
                .with("model", folder.resolve("model.mudnet").toString());
        return Runner.of(List.of())
                .run(
                        Request.of("predict-seismic", arguments)
                                .into(folder.resolve(name))
                                .on(threads),
                        progress);
    }

    private static byte[] bytes(String name, OutputVolume output) throws IOException {
        return Files.readAllBytes(folder.resolve(name).resolve(output.fileName()));
    }

    private static List<Trace> traces(String name, OutputVolume output) throws IOException {
        try (Volume written = Volumes.open(folder.resolve(name).resolve(output.fileName()), VolumeOptions.AUTOMATIC)) {
            return written.read(new TraceRange(0, written.geometry().traceCount()));
        }
    }

    @Test
    void hiddenWellsBeatTheMeanAndEveryWellTies() {
        SeismicReport.Summary summary =
                (SeismicReport.Summary) training.result().summary();
        assertThat(summary.heldOut()).isEqualTo(Folds.Kind.WELLS);
        assertThat(summary.hidden().rmse())
                .isBetween(summary.fitted().rmse(), 0.75 * summary.baseline().rmse());
        assertThat(summary.wells())
                .allSatisfy(
                        well -> assertThat(well.tie().orElseThrow().shiftMs()).isBetween(-2.0, 2.0));
    }

    /** Seen from its twin, a hidden well would be interpolated without any error. */
    @Test
    void twinsAreHiddenTogetherAndImproveNoScore() {
        List<Well> twins = wells();
        twins.forEach(well -> well.setName("Twin of " + well.getName()));
        SeismicReport.Summary alone = (SeismicReport.Summary) training.result().summary();
        SeismicReport.Summary doubled = (SeismicReport.Summary)
                train(Stream.concat(wells().stream(), twins.stream()).toList(), 2)
                        .result()
                        .summary();
        assertThat(doubled.independentWells()).isEqualTo(5);
        assertThat(doubled.hidden().rmse()).isGreaterThan(0.95 * alone.hidden().rmse());
        assertThat(doubled.baselines().get(0).rmse())
                .isCloseTo(alone.baselines().get(0).rmse(), withinPercentage(1));
    }

    @Test
    void theModelIsTheSameOnOneThread() {
        assertThat(train(wells(), 1).model().orElseThrow().sameAs(model)).isTrue();
    }

    /** If its own log reached the networks that predict it, a well that reads too high would not be missed by just as much. */
    @Test
    void aHiddenWellsLogPlaysNoPartInItsPrediction() {
        List<Well> wells = wells();
        Curve porosity = wells.get(0).getCurveSets().get(0).getCurves().get(3);
        porosity.setValues(Values.of(
                porosity.getValues().present().map(value -> value + 0.5).toArray()));
        Score before = ((SeismicReport.Summary) training.result().summary())
                .wells()
                .get(0)
                .hidden();
        Score after = ((SeismicReport.Summary) train(wells, 2).result().summary())
                .wells()
                .get(0)
                .hidden();
        assertThat(after.bias()).isCloseTo(before.bias() - 0.5, within(1e-6));
    }

    @Test
    void anInlineRangeOnOneThreadIsASliceOfTheWhole() throws IOException {
        predict("range", Arguments.NONE.with("inlines", "1011:1013"), 1, Progress.NONE);
        for (OutputVolume output : VolumeJob.Settings.USUAL.volumes()) {
            byte[] part = bytes("range", output);
            assertThat(Arrays.copyOfRange(part, HEADER, part.length))
                    .isEqualTo(Arrays.copyOfRange(
                            bytes("whole", output),
                            HEADER + 10 * CROSSLINES * TRACE,
                            HEADER + 13 * CROSSLINES * TRACE));
        }
    }

    @Test
    void aWindowHoldsTheSameValuesAtTheSameTimes() throws IOException {
        predict("window", Arguments.NONE.with("window", "1602:1640").with("inlines", "1001:1001"), 1, Progress.NONE);
        assertThat(traces("window", OutputVolume.UPPER).get(5).samples())
                .isEqualTo(Arrays.copyOfRange(
                        traces("whole", OutputVolume.UPPER).get(5).samples(), 26, 36));
    }

    @Test
    void aCancelledRunLeavesNothingFinishedAndResumesToTheSameBytes() throws IOException {
        Path out = folder.resolve("resumed");
        try (Volume input = Volumes.open(volume, VolumeOptions.AUTOMATIC)) {
            VolumeJob job = new VolumeJob(model, input, VolumeJob.Settings.USUAL);
            List<TraceRange> tiles = new TraceRange(0, input.geometry().traceCount()).split(7);
            AtomicBoolean cancelled = new AtomicBoolean();
            VolumeJob stalling = new VolumeJob(model, new Stalling(input, cancelled), VolumeJob.Settings.USUAL);
            assertThatThrownBy(() -> new VolumeStreaming(stalling, tiles).into(out, "same", 1, new Progress() {
                        @Override
                        public boolean isCancelled() {
                            return cancelled.get();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
            try (Stream<Path> files = Files.list(out)) {
                assertThat(files).isNotEmpty().allMatch(file -> file.toString().endsWith(".part"));
            }
            assertThat(new VolumeStreaming(job, tiles)
                            .into(out, "same", 3, Progress.NONE)
                            .resumedTraces())
                    .isBetween(500L, 2800L);
        }
        for (OutputVolume output : VolumeJob.Settings.USUAL.volumes()) {
            assertThat(bytes("resumed", output)).isEqualTo(bytes("whole", output));
        }
    }

    @Test
    void partsWrittenThroughTheApiJoinToTheSameFiles() throws IOException {
        try (Volume input = Volumes.open(volume, VolumeOptions.AUTOMATIC)) {
            VolumePrediction prediction = new VolumePrediction(model, input, Arguments.NONE);
            List<ByteArrayOutputStream> files = new ArrayList<>();
            for (String name : prediction.files()) {
                files.add(new ByteArrayOutputStream());
                files.get(files.size() - 1).write(prediction.header(name));
            }
            for (TraceRange part : new TraceRange(0, input.geometry().traceCount()).split(1000)) {
                prediction.write(part, files);
            }
            for (int i = 0; i < files.size(); i++) {
                assertThat(folder.resolve("whole").resolve(prediction.files().get(i)))
                        .hasBinaryContent(files.get(i).toByteArray());
            }
            assertThatThrownBy(() -> new VolumePrediction(model, input, Arguments.NONE.with("inlines", "1:2")))
                    .hasMessageContaining("no option --inlines");
        }
    }

    @Test
    void anotherJobsPartsAreNotResumed() throws IOException {
        Path out = folder.resolve("other");
        for (String job : List.of("first", "second")) {
            try (UnfinishedVolumes files =
                    new UnfinishedVolumes(out, List.of(new VolumeJob.OutputFile("mean.sgy", new byte[4], 1)), job)) {
                assertThat(files.open(LongStream.rangeClosed(0, 9).toArray())).isZero();
                files.write(0, 4, ByteBuffer.allocate(5));
                files.secure(5);
            }
        }
    }

    @Test
    void deadTracesStayDead() throws IOException {
        Cube cube = Cube.of(
                1, 3, SURVEY.times(), (inline, crossline, time) -> crossline == 2 ? 0 : 0.1 * Math.sin(time / 7));
        for (ByteBuffer bytes :
                new VolumeJob(model, cube, VolumeJob.Settings.USUAL).worker().predict(new TraceRange(0, 3))) {
            assertThat(List.of(bytes.getShort(28), bytes.getShort(TRACE + 28))).containsExactly((short) 1, (short) 2);
            assertThat(Arrays.copyOfRange(bytes.array(), TRACE + 240, 2 * TRACE))
                    .containsOnly(0);
        }
    }

    @Test
    void sectionsAndPointsAgreeWithTheVolumes() throws IOException {
        float[] mean =
                traces("whole", OutputVolume.MEAN).get(4 * CROSSLINES + 9).samples();
        try (Sections sections = new PredictSeismic().open(model, volume)) {
            int top = SURVEY.times().nearest(sections.times().first());
            assertThat(sections.section(new Cut.Inline(1005), Progress.NONE)
                            .panels()
                            .get(0)
                            .values()[9][50 - top])
                    .isEqualTo(mean[50]);
            assertThat(sections.section(new Cut.Crossline(2010), 80, Progress.NONE)
                            .panels()
                            .get(6)
                            .values()[4][50 - top])
                    .isEqualTo(traces("whole", OutputVolume.LOWER)
                            .get(4 * CROSSLINES + 9)
                            .samples()[50]);
            Cut slice = new Cut.TimeSlice(1700);
            assertThat(sections.section(slice, Progress.NONE).panels().get(0).values()[9][4])
                    .isEqualTo(mean[50]);
            Sections.Members members = sections.members(sections.placeAt(slice, 2010.2, 1004.8), 80)
                    .orElseThrow();
            assertThat(Statistics.mean(members.values())).isCloseTo(mean[50], within(1e-6));
            assertThat(sections.section(new Cut.ThroughWells(List.of("s-01", "S-04")), Progress.NONE)
                            .wells())
                    .extracting(Section.Borehole::name)
                    .contains("S-01", "S-04");
        }
    }

    @Test
    void intervalsWidenAwayFromTheWellsAndBelowTheLogs() throws IOException {
        Cube cube = Cube.of(1, 1, new TimeAxis(1500, 4, 200), (inline, crossline, time) -> 0.05 * Math.sin(time / 7));
        SeismicModel payload = model.payload(SeismicModel.class);
        TraceEstimator estimator =
                new TraceEstimator(payload, Attributes.installed(), cube.times(), VolumeJob.Settings.USUAL);
        Bin well = payload.logs().get(1).bin();
        ToDoubleFunction<float[][]> deviation = outputs -> Traces.mean(outputs[OutputVolume.SD.ordinal()], 25)[25];
        double near =
                deviation.applyAsDouble(estimator.estimate(well, cube.read(0).samples(), 20, 71));
        assertThat(deviation.applyAsDouble(
                        estimator.estimate(new Bin(1048, 2060), cube.read(0).samples(), 20, 71)))
                .isGreaterThan(1.3 * near);
        assertThat(deviation.applyAsDouble(estimator.estimate(well, cube.read(0).samples(), 140, 191)))
                .isGreaterThan(1.3 * near);
    }

    @Test
    void anotherSurveyOrGainIsAWarning() throws IOException {
        Cube cube = Cube.of(1, 1, SURVEY.times(), (inline, crossline, time) -> 1000);
        assertThat(String.join(" ", new VolumeJob(model, cube, VolumeJob.Settings.USUAL).warnings()))
                .contains("amplitudes of cube", "None of the model's wells");
    }

    @Test
    void anotherSampleIntervalIsRefused() {
        Cube cube = Cube.of(1, 1, new TimeAxis(1500, 2, 9), (inline, crossline, time) -> 1);
        assertThatThrownBy(() -> new VolumeJob(model, cube, VolumeJob.Settings.USUAL))
                .hasMessageContainingAll("2 ms", "4 ms");
    }

    /** Asks to cancel once the reading is well under way, and then slows it so that the request is seen. */
    private record Stalling(Volume volume, AtomicBoolean cancelled) implements Volume {
        @Override
        public List<String> text() {
            return volume.text();
        }

        @Override
        public List<Trace> read(TraceRange range) throws IOException {
            if (range.first() > 700) {
                cancelled.set(true);
                LockSupport.parkNanos(20_000_000);
            }
            return volume.read(range);
        }

        @Override
        public String name() {
            return volume.name();
        }

        @Override
        public TimeAxis times() {
            return volume.times();
        }

        @Override
        public Geometry geometry() {
            return volume.geometry();
        }

        @Override
        public void close() {
            // The volume is its opener's to close.
        }
    }
}
