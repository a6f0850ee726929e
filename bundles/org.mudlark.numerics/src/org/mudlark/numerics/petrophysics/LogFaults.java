package org.mudlark.numerics.petrophysics;

import java.util.Arrays;
import java.util.BitSet;
import org.mudlark.numerics.statistics.Statistics;

/** Finds the rows at which a log shows a fault of the recording. Depths are in metres and run one way. */
public final class LogFaults {

    /** Rows further apart than this are separate samples, and say nothing about each other. */
    private static final double WIDEST_STEP = 0.65;

    private static final int SPIKE_REACH = 2;
    private static final double SPIKE_STEPS = 10;
    private static final int LEAST_FLAT_ROWS = 10;
    private static final int BEDS_OF_A_BLOCKED_LOG = 3;
    private static final double GAUGE_BLOCK = 10;
    private static final int GAUGE_REACH = 6;

    private LogFaults() {}

    /**
     * Excursions of one or two rows, which are thinner than a tool resolves: further from the median of five rows than
     * both {@code leastSize} and ten of the log's median steps from row to row.
     */
    public static BitSet spikes(double[] depth, double[] values, double leastSize) {
        double[] steps = new double[Math.max(0, values.length - 1)];
        Arrays.setAll(steps, i -> Math.abs(values[i + 1] - values[i]));
        double limit = Math.max(leastSize, SPIKE_STEPS * Statistics.quantile(steps, 0.5));
        BitSet spikes = new BitSet();
        double[] window = new double[2 * SPIKE_REACH + 1];
        for (int i = SPIKE_REACH; i < values.length - SPIKE_REACH; i++) {
            boolean jumps = steps[i - 1] > limit / 2 || steps[i] > limit / 2;
            if (jumps && Math.abs(depth[i + SPIKE_REACH] - depth[i - SPIKE_REACH]) <= 2 * SPIKE_REACH * WIDEST_STEP) {
                System.arraycopy(values, i - SPIKE_REACH, window, 0, window.length);
                Arrays.sort(window);
                spikes.set(
                        i,
                        !Double.isNaN(window[window.length - 1]) && Math.abs(values[i] - window[SPIKE_REACH]) > limit);
            }
        }
        return spikes;
    }

    /**
     * Runs of one value over at least ten rows and {@code leastLength} metres: a stuck or saturated tool, or a filled
     * gap. A log that is made of such runs has been blocked on purpose, and has none.
     */
    public static BitSet flatRuns(double[] depth, double[] values, double leastLength) {
        BitSet flat = new BitSet();
        int runs = 0;
        int start = 0;
        for (int i = 1; i <= values.length; i++) {
            if (i == values.length || values[i] != values[start]) {
                if (i - start >= LEAST_FLAT_ROWS && Math.abs(depth[i - 1] - depth[start]) >= leastLength) {
                    flat.set(start, i);
                    runs++;
                }
                start = i;
            }
        }
        long present = Arrays.stream(values).filter(Double::isFinite).count();
        return runs >= BEDS_OF_A_BLOCKED_LOG && flat.cardinality() > 0.8 * present ? new BitSet() : flat;
    }

    /** Rows without a value between a log's first and last. */
    public static BitSet gaps(double[] values) {
        BitSet gaps = new BitSet();
        int last = -1;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                if (last >= 0) {
                    gaps.set(last + 1, i);
                }
                last = i;
            }
        }
        return gaps;
    }

    /**
     * Stands in for bit size: the lower quartile of the caliper over the 60 m above a row or the 60 m below, whichever
     * is greater, so that the wide side of a change of bit is not taken for a washout.
     */
    public static double[] gauge(double[] depth, double[] caliper) {
        int[] starts = new int[depth.length + 1];
        int blocks = 0;
        for (int i = 0; i < depth.length; i++) {
            if (i == 0 || Math.abs(depth[i] - depth[starts[blocks - 1]]) >= GAUGE_BLOCK) {
                starts[blocks++] = i;
            }
        }
        starts[blocks] = depth.length;
        double[] gauge = new double[depth.length];
        for (int b = 0; b < blocks; b++) {
            double above = Statistics.quantile(
                    Arrays.copyOfRange(caliper, starts[Math.max(0, b - GAUGE_REACH)], starts[b + 1]), 0.25);
            double below = Statistics.quantile(
                    Arrays.copyOfRange(caliper, starts[b], starts[Math.min(blocks, b + 1 + GAUGE_REACH)]), 0.25);
            Arrays.fill(gauge, starts[b], starts[b + 1], Math.max(above, below));
        }
        return gauge;
    }
}
