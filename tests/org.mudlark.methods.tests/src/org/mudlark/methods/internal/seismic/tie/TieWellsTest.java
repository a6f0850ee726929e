package org.mudlark.methods.internal.seismic.tie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.Json;
import org.mudlark.core.Progress;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.model.project.Well;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Ties in an earth whose times and wavelet are known. */
class TieWellsTest {
    private final LayeredEarth earth = new LayeredEarth(1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, seismic", "180, seismic", "-70, seismic", "0, ricker", "-70, well"})
    void aShiftAndAPhaseAreRecovered(double phase, String wavelet) throws IOException {
        Outcome outcome = tie(earth.well(depth -> 22), phase, "wavelet", wavelet);
        assertThat(tied(outcome).shiftMs()).isCloseTo(22, within(2.0));
        assertThat(Math.IEEEremainder(tied(outcome).phaseDegrees() - phase, 360))
                .isCloseTo(0, within(20.0));
        assertThat(tied(outcome).stretch()).isZero();
        assertThat(tied(outcome).correlation()).isGreaterThan(0.85);
        assertThat(worstError(outcome)).isLessThan(2.5);
    }

    @Test
    void aDriftIsTakenOutWithinTheBound() throws IOException {
        Well bent = earth.well(depth -> 20 - Math.abs(depth - 1900) / 40);
        Outcome free = tie(bent, 0);
        assertThat(worstError(free)).isLessThan(3);
        assertThat(tied(free).stretch()).isBetween(0.025, 0.05);

        Outcome bound = tie(bent, 0, "stretch", "1");
        assertThat(tied(bound).stretch()).isLessThanOrEqualTo(0.01);
        assertThat(worstError(bound)).isGreaterThan(5);
    }

    @Test
    void withoutCheckshotsTheSonicIsIntegrated() throws IOException {
        Outcome known = tie(earth.well(), 0, "replacement-velocity", "2000", "shift", "0");
        assertThat(worstError(known)).isLessThan(0.5);

        Outcome guessed = tie(earth.well(), 0);
        assertThat(tied(guessed).shiftMs()).isGreaterThan(40);
        assertThat(worstError(guessed)).isLessThan(2);
    }

    @Test
    void logsOfOtherWellsSeldomBeatChanceAndAreThenNotApplied() throws IOException {
        List<Well> strangers = Rowwise.list(20, i -> new LayeredEarth(10 + i).well(depth -> 0));
        Outcome outcome = run(strangers, 0, "trials", "40", "window", "1000:1500");
        List<WellTies.Tied> ties = ((WellTies) outcome.result().summary()).wells();
        long lucky = ties.stream().filter(WellTies.Tied::beatsChance).count();
        // One in twenty is expected, and more than three come once in sixty such tests.
        assertThat(lucky).isLessThanOrEqualTo(3);
        assertThat(outcome.result().curves()).hasSize((int) lucky);
        assertThat(outcome.result().verdict()).startsWith("No better than chance: L-1");
        assertThat(Statistics.median(Rowwise.values(ties, tie -> tie.chanceCorrelation() - tie.correlation())))
                .isBetween(0.05, 0.25);
    }

    @Test
    void pinsPutDepthsAtTimesAndKeepToTheBound() throws IOException {
        Outcome outcome = tie(earth.well(depth -> 0), 0, "pin", "1200=1170", "pin", "2000=1720");
        double[] times = timesOf(outcome);
        assertThat(times[400]).isCloseTo(1170, within(0.01));
        assertThat(times[2000]).isCloseTo(1720, within(0.01));
        assertThat(times[0] - earth.timeAt(1000)).isCloseTo(1170 - earth.timeAt(1200), within(0.5));

        assertThatThrownBy(() -> tie(earth.well(depth -> 0), 0, "pin", "1200=1170", "pin", "2000=1800"))
                .hasMessageContaining("by more than 5%");
        assertThatThrownBy(() -> tie(earth.well(depth -> 0), 0, "pin", "500=700"))
                .hasMessageContaining("no time at 500 m");
    }

    @Test
    void trainingTakesTheTiedTimesAndTyingAgainDoesNot() throws IOException {
        OpenProject open = OpenProject.create();
        open.project().getWells().add(earth.well(depth -> 22));
        Arguments volume = Arguments.NONE.with(
                "volume", earth.write(folder.resolve("trace.sgy"), 0).toString());
        Request tie = Request.of("tie", volume.with("trials", "20"));
        open.add(new Runner(open.project()).run(tie, Progress.NONE));
        assertThat(tied(new Runner(open.project()).run(tie, Progress.NONE)).shiftMs())
                .isCloseTo(22, within(1.0));

        Request train = Request.of(
                "train-seismic",
                volume.with("target", "AI").with("members", "2").with("attributes", "integral"));
        String json = Json.of(
                new Runner(open.project()).run(train, Progress.NONE).result().summary());
        assertThat(new ObjectMapper().readTree(json).at("/wells/0/tie/shift_ms").asDouble(99))
                .isCloseTo(0, within(2.0));
    }

    private Outcome tie(Well well, double phase, String... options) throws IOException {
        return run(List.of(well), phase, options);
    }

    private Outcome run(List<Well> wells, double phase, String... options) throws IOException {
        List<Arguments.Argument> given = new ArrayList<>();
        given.add(new Arguments.Argument(
                "volume", earth.write(folder.resolve("trace.sgy"), phase).toString()));
        given.add(new Arguments.Argument("trials", "20"));
        for (int i = 0; i < options.length; i += 2) {
            given.add(new Arguments.Argument(options[i], options[i + 1]));
        }
        return Runner.of(wells).run(Request.of("tie", new Arguments(given)), Progress.NONE);
    }

    private static WellTies.Tied tied(Outcome outcome) {
        return ((WellTies) outcome.result().summary()).wells().get(0);
    }

    private static double[] timesOf(Outcome outcome) {
        return outcome.result()
                .curves()
                .get(0)
                .curve("TWT_TIED")
                .orElseThrow()
                .getValues()
                .toArray();
    }

    private double worstError(Outcome outcome) {
        double[] times = timesOf(outcome);
        return IntStream.range(0, times.length)
                .mapToDouble(row -> Math.abs(times[row] - earth.timeAt(LayeredEarth.TOP + 0.5 * row)))
                .max()
                .orElseThrow();
    }
}
