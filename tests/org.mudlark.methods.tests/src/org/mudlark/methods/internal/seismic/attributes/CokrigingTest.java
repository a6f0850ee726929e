package org.mudlark.methods.internal.seismic.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.BinSize;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Score;

class CokrigingTest {

    private static final TimeAxis TIMES = new TimeAxis(0, 4, 120);
    private static final double HIGHEST_HZ = 100;

    private final Random random = new Random(1);
    private final double[] layering = random.doubles(TIMES.count(), 0, 10).toArray();

    /** The expected values are from NumPy, solving the kriging equations without those wells. */
    @Test
    void wellsAreLeftOutAsIfTheSystemWereSolvedWithoutThem() {
        KrigingSystem system = new KrigingSystem(
                new double[][] {{1.2, .6, .3, .1}, {.6, 1.1, .5, .2}, {.3, .5, 1.4, .7}, {.1, .2, .7, 1}});
        double[] weights = system.weights(new double[] {3, 1, 4, 9});
        assertThat(system.errorsWithout(new int[] {0, 1}, weights))
                .containsExactly(new double[] {-3.5, -5}, within(1e-4));
        assertThat(system.errorsWithout(new int[] {3}, weights)).containsExactly(new double[] {5.5577}, within(1e-4));
    }

    /** The logs differ by minus twice the trace two samples down, as with a reversed polarity and a time shift. */
    @Test
    void whatTheTraceKnowsIsFoundWhateverItsPolarityAndShift() {
        List<PlacedWell> wells = Rowwise.list(10, this::tied);
        assertThat(errorAt(wells.get(4), CokrigingFit.of(trend(wells, 4), without(wells, 4), TIMES, HIGHEST_HZ)))
                .isLessThan(0.05);
        assertThat(errorAt(wells.get(4), CokrigingFit.ofWellsAlone(trend(wells, 4), without(wells, 4), TIMES)))
                .isGreaterThan(1.8);
    }

    @Test
    void tracesThatKnowNothingAreShutOut() {
        List<PlacedWell> wells = Rowwise.list(10, w -> well(w, noise(), i -> layering[i] + random.nextGaussian()));
        WellTrend fitted =
                CokrigingFit.of(trend(wells, -1), wells, TIMES, HIGHEST_HZ).trend();
        float[] inversion = seenAt(new Bin(1, 50), noise(), fitted, WellAttribute.INVERSION);
        assertThat(Score.of(new double[inversion.length], Rowwise.values(inversion.length, i -> inversion[i]))
                        .rmse())
                .isLessThan(0.05);
    }

    /** With the same weight as its nine neighbours, a well that is wrong by 10 would put an error of 1 beside it. */
    @Test
    void aWellThatTiesBadlyCountsForLess() {
        List<PlacedWell> wells =
                Rowwise.list(11, w -> well(w, noise(), i -> layering[i] + (w == 5 ? 10 : 0.2) * random.nextGaussian()));
        assertThat(errorAt(wells.get(4), CokrigingFit.of(trend(wells, 4), without(wells, 4), TIMES, HIGHEST_HZ)))
                .isLessThan(0.5);
    }

    /** The wells are 100 bins apart, so the grid has a node at every tenth. */
    @Test
    void aDippingPlaneIsFollowedBetweenTheWellsAndTheNodes() {
        List<PlacedWell> wells = Rowwise.list(8, w -> well(w, new float[TIMES.count()], i -> layering[i] + w));
        WellTrend fitted =
                CokrigingFit.ofWellsAlone(trend(wells, -1), wells, TIMES).trend();
        assertThat(seenAt(new Bin(1, 323), new float[TIMES.count()], fitted, WellAttribute.COKRIGING)[7] - layering[7])
                .isCloseTo(3.23, within(0.005));
    }

    private PlacedWell tied(int number) {
        float[] trace = noise();
        return well(number, trace, i -> layering[i] - (i + 2 < trace.length ? 2 * trace[i + 2] : 0));
    }

    private float[] noise() {
        float[] trace = new float[TIMES.count()];
        for (int i = 0; i < trace.length; i++) {
            trace[i] = (float) random.nextGaussian();
        }
        return trace;
    }

    private static PlacedWell well(int number, float[] trace, IntToDoubleFunction log) {
        double[] values = Rowwise.values(trace.length, log);
        return new PlacedWell(
                "W" + number,
                number,
                values,
                values,
                List.of(new PlacedWell.Leg(new Bin(1, 100 * number), trace, 0, trace.length)));
    }

    private static List<PlacedWell> without(List<PlacedWell> wells, int hidden) {
        return wells.stream().filter(well -> well.family() != hidden).toList();
    }

    private static WellTrend trend(List<PlacedWell> wells, int hidden) {
        return WellTrend.of(without(wells, hidden), TIMES, Structure.FLAT, new BinSize(1, 1), 1);
    }

    private static float[] seenAt(Bin bin, float[] trace, WellTrend trend, WellAttribute attribute) {
        return new WellInterpolation(trend, WellInterpolation.ALL_WELLS)
                .at(bin, TIMES, trace)
                .attribute(attribute);
    }

    private static double errorAt(PlacedWell well, CokrigingFit.Fitted fitted) {
        return Score.of(
                        well.log(),
                        well.along(leg -> seenAt(leg.bin(), leg.trace(), fitted.trend(), WellAttribute.COKRIGING)))
                .rmse();
    }
}
