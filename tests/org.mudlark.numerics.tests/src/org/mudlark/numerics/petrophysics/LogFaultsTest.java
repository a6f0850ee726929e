package org.mudlark.numerics.petrophysics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LogFaultsTest {

    private final double[] depth =
            IntStream.range(0, 2000).mapToDouble(i -> 1000 + 0.15 * i).toArray();
    private final double[] log =
            Arrays.stream(depth).map(LogFaultsTest::density).toArray();

    @Test
    void aSpikeIsFlaggedButABedIsNot() {
        log[100] = 1.5;
        Arrays.fill(log, 300, 305, 3);
        assertThat(LogFaults.spikes(depth, log, 0.2).stream()).containsExactly(100);
    }

    @Test
    void samplesFarApartHaveNoSpikes() {
        log[100] = 1.5;
        assertThat(LogFaults.spikes(Arrays.stream(depth).map(z -> 20 * z).toArray(), log, 0.2)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void aStuckToolIsFlatButABlockedLogIsNot() {
        Arrays.fill(log, 500, 540, 2.2);
        Arrays.fill(log, 700, 712, 2.2);
        assertThat(LogFaults.flatRuns(depth, log, 3).stream().toArray())
                .isEqualTo(IntStream.range(500, 540).toArray());
        assertThat(LogFaults.flatRuns(
                                depth,
                                IntStream.range(0, 2000)
                                        .mapToDouble(i -> i / 100)
                                        .toArray(),
                                3)
                        .isEmpty())
                .isTrue();
    }

    @Test
    void theEndsOfALogAreNoGaps() {
        assertThat(LogFaults.gaps(new double[] {Double.NaN, 1, Double.NaN, 2, Double.NaN}).stream())
                .containsExactly(2);
    }

    @Test
    void theGaugeFollowsAChangeOfBitButNotAWashout() {
        double[] caliper = IntStream.range(0, 2000)
                .mapToDouble(i -> i < 1000 ? 12.25 : 8.5)
                .toArray();
        Arrays.fill(caliper, 1600, 1700, 14);
        double[] gauge = LogFaults.gauge(depth, caliper);
        assertThat(gauge[995]).isEqualTo(12.25);
        assertThat(gauge[1650]).isEqualTo(8.5);
    }

    @Test
    void aKnownShiftIsFoundAndNoiseIsNotBelieved() {
        int[] rows = IntStream.range(0, 40).map(i -> 200 + 37 * i).toArray();
        double[] coreDepth =
                Arrays.stream(rows).mapToDouble(row -> depth[row] - 2.4).toArray();
        DepthShift shift = DepthShift.find(
                        LogFaultsTest::density,
                        coreDepth,
                        Arrays.stream(rows).mapToDouble(row -> log[row]).toArray(),
                        10)
                .orElseThrow();
        assertThat(shift.shift()).isCloseTo(2.4, within(0.03));
        assertThat(shift.convincing()).isTrue();
        assertThat(DepthShift.find(
                                LogFaultsTest::density,
                                coreDepth,
                                new Random(1).doubles(40).toArray(),
                                10)
                        .orElseThrow()
                        .convincing())
                .isFalse();
    }

    private static double density(double depth) {
        return 2.4 + 0.1 * Math.sin(depth) + 0.05 * Math.sin(depth * depth / 3000);
    }
}
