package org.mudlark.methods.internal.seismic.attributes;

import java.util.Arrays;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.UnevenLog;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Resamples what is known down a well from times onto levels. Where the well has no log, it holds the values of the
 * nearest part that has.
 *
 * @param places of each sample among the levels; NaN where there is no log
 * @param nearest for each level, the nearest that has a log
 */
record WellHanger(double[] places, int[] nearest) {

    /** What is held beyond the end of a log is its mean over this many samples either side, not its last wiggle. */
    private static final int HELD_REACH = 6;

    static WellHanger of(PlacedWell well, TimeAxis times, Structure structure, TimeAxis levels) {
        double[] places = Rowwise.map(levels(well, times, structure), levels::sample);
        return new WellHanger(places, nearestKnown(hang(places, well.log(), levels.count())));
    }

    /** The level of each logged sample, in ms. */
    static double[] levels(PlacedWell well, TimeAxis times, Structure structure) {
        double[] levels = well.along(leg -> structure.levels(leg.bin(), times));
        Arrays.setAll(levels, i -> Double.isNaN(well.log()[i]) ? Double.NaN : levels[i]);
        return levels;
    }

    float[] values(double[] bySample) {
        return held(bySample, HELD_REACH);
    }

    /** For line numbers, which are held as they end. */
    float[] positions(double[] bySample) {
        return held(bySample, 0);
    }

    /** How many levels away the log is. */
    float[] gap() {
        float[] gap = new float[nearest.length];
        for (int k = 0; k < gap.length; k++) {
            gap[k] = Math.abs(nearest[k] - k);
        }
        return gap;
    }

    private float[] held(double[] bySample, int reach) {
        double[] values = hang(places, bySample, nearest.length);
        float[] held = new float[values.length];
        for (int k = 0; k < held.length; k++) {
            int known = nearest[k];
            if (known == k) {
                held[k] = (float) values[k];
            } else if (k > 0 && nearest[k - 1] == known && known != k - 1) {
                held[k] = held[k - 1];
            } else {
                held[k] = (float) Statistics.mean(Arrays.copyOfRange(
                        values, Math.max(0, known - reach), Math.min(values.length, known + reach + 1)));
            }
        }
        return held;
    }

    /** Resamples onto the levels. Its first value is kept in any case, since a sliver of log may fall between two. */
    private static double[] hang(double[] positions, double[] values, int count) {
        UnevenLog log = UnevenLog.of(positions, values);
        double[] cells = log.cells(count, 1);
        int top = (int) Math.round(log.positions()[0]);
        cells[top] = Double.isNaN(cells[top]) ? log.values()[0] : cells[top];
        return cells;
    }

    private static int[] nearestKnown(double[] values) {
        int[] known = Rowwise.where(values.length, k -> !Double.isNaN(values[k]));
        int[] nearest = new int[values.length];
        int next = 0;
        for (int k = 0; k < values.length; k++) {
            while (next + 1 < known.length && Math.abs(known[next + 1] - k) < Math.abs(known[next] - k)) {
                next++;
            }
            nearest[k] = known[next];
        }
        return nearest;
    }
}
