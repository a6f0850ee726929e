package org.mudlark.methods.internal.seismic.volumes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.Progress;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.PredictSeismic;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.synthetic.SyntheticSurvey;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.ErrorSize;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.statistics.Score;

/** Distils a model of the synthetic survey, which is too small for training to do so by itself. */
class DistillationTest {

    private static final Arguments SOME = Arguments.NONE.with("inlines", "1020:1029");

    @TempDir
    static Path folder;

    private static Path volume;
    private static TrainedModel plain;
    private static SeismicModel distilled;
    private static Result usual;

    @BeforeAll
    static void trainAndDistil() throws IOException {
        SyntheticSurvey survey = new SyntheticSurvey(3);
        volume = folder.resolve("survey.sgy");
        survey.write(volume);
        Arguments arguments = Arguments.NONE.with("volume", volume.toString()).with("target", "PHIE");
        plain = Runner.of(survey.wells().subList(0, 4))
                .run(Request.of("train-seismic", arguments), Progress.NONE)
                .model()
                .orElseThrow();
        SeismicModel ensemble = followingTheSpread(plain.payload(SeismicModel.class));
        try (Volume input = Volumes.open(volume, VolumeOptions.AUTOMATIC)) {
            distilled = Distillation.regardless(ensemble, input, 1, Monitor.silent(1));
        }
        usual = predict(distilled, "usual", SOME, 2);
        predict(ensemble, "ensemble", SOME, 2);
    }

    @Test
    void itsVolumesAreWithinFivePercentOfTheDeviationAndSaySo() throws IOException {
        double[] deviation = samples("ensemble", "sd");
        for (String name : List.of("mean", "sd", "bias")) {
            double[] exact = samples("ensemble", name);
            double[] close = samples("usual", name);
            double[] shares = Rowwise.values(exact.length, i -> (close[i] - exact[i]) / deviation[i]);
            assertThat(Score.of(new double[shares.length], shares).rmse())
                    .as(name)
                    .isStrictlyBetween(0.0, 0.05);
        }
        assertThat(usual.verdict()).contains("distilled network", "--exact");
        assertThat(((PredictSeismic.Summary) usual.summary()).distilled()).isTrue();
        try (Volume mean = Volumes.open(folder.resolve("usual/mean.sgy"), VolumeOptions.AUTOMATIC)) {
            assertThat(String.join(" ", mean.text())).contains("distilled");
        }
    }

    @Test
    void theEnsembleRunsOnRequestOrWhenTheNetworkIsTooFarFromIt() throws IOException {
        SeismicModel poor = distilled.with(
                new SeismicModel.Distilled(distilled.standIn().orElseThrow().network(), 0.051, 100));
        assertThat(List.of(
                        predict(distilled, "exact", SOME.with("exact", "true"), 2),
                        predict(distilled, "raw", SOME.with("raw-spread", "true"), 2),
                        predict(poor, "poor", SOME, 2)))
                .noneMatch(result -> result.verdict().contains("distilled"));
        for (String run : List.of("exact", "raw", "poor")) {
            assertThat(samples(run, "upper")).isEqualTo(samples("ensemble", "upper"));
        }
    }

    @Test
    void chosenVolumesOnOneThreadAreThoseOfAWholeRun() throws IOException {
        predict(distilled, "chosen", SOME.with("volumes", "upper,sd"), 1);
        assertThat(folder.resolve("chosen").toFile().list()).containsExactlyInAnyOrder("sd.sgy", "upper.sgy");
        assertThat(folder.resolve("chosen/upper.sgy")).hasSameBinaryContentAs(folder.resolve("usual/upper.sgy"));
    }

    @Test
    void aChoiceOfVolumesNeitherDeletesOthersNorTakesAnUnknownOne() {
        assertThatThrownBy(() -> predict(distilled, "usual", SOME.with("volumes", "mean"), 1))
                .hasMessageContainingAll("sd.sgy", "earlier prediction");
        assertThatThrownBy(() -> predict(distilled, "other", SOME.with("volumes", "median"), 1))
                .hasMessageContainingAll("median", "relative-error");
        assertThatThrownBy(() -> predict(distilled, "other", SOME.with("volumes", "probability"), 1))
                .hasMessageContaining("--cut-off");
    }

    @Test
    void aPorositysLowerBoundStopsAtZero() throws IOException {
        predict(distilled, "wide", SOME.with("interval", "99").with("volumes", "lower"), 2);
        assertThat(Arrays.stream(samples("wide", "lower")).min()).hasValue(0);
    }

    /** Four wells are too few to show that errors follow the spread, and then nothing would depend on it. */
    private static SeismicModel followingTheSpread(SeismicModel model) {
        Calibration own = model.calibration();
        return new SeismicModel(
                model.target(),
                model.unit(),
                model.window(),
                model.radius(),
                model.amplitude(),
                model.committee(),
                new Calibration(new ErrorSize(0.8, 15, 0, 0, 0), own.errors(), own.rows(), own.deviation()),
                model.widening(),
                model.bias(),
                model.logs(),
                model.errors(),
                model.possible(),
                null);
    }

    private static Result predict(SeismicModel model, String name, Arguments more, int threads) throws IOException {
        Result learnt = Result.builder()
                .learned(new Result.Learned(List.of("PHIE"), List.of(), List.of(), 1, model))
                .build("Trained.", model.possible());
        Path file = Files.write(
                folder.resolve("model.mudnet"),
                TrainedModel.of(learnt, plain.card().provenance(), List.of()).toBytes());
        Arguments arguments = more.with("volume", volume.toString()).with("model", file.toString());
        return Runner.of(List.of())
                .run(
                        Request.of("predict-seismic", arguments)
                                .into(folder.resolve(name))
                                .on(threads),
                        Progress.NONE)
                .result();
    }

    private static double[] samples(String run, String name) throws IOException {
        try (Volume written = Volumes.open(folder.resolve(run).resolve(name + ".sgy"), VolumeOptions.AUTOMATIC)) {
            return written.read(new TraceRange(0, written.geometry().traceCount())).stream()
                    .flatMapToDouble(
                            trace -> IntStream.range(0, trace.samples().length).mapToDouble(i -> trace.samples()[i]))
                    .toArray();
        }
    }
}
