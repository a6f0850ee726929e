package org.mudlark.numerics.petrophysics;

import java.util.Arrays;
import org.mudlark.numerics.statistics.Statistics;

/** The length of hole that each row of a log stands for. */
public final class Thickness {

    /** A step this many times the usual one is a gap in the log rather than a coarse sample. */
    private static final double GAP = 5;

    private final double[] upper;
    private final double[] lower;

    /** Each row reaches halfway to its neighbours, and half a usual step into a gap. Depths may rise or fall. */
    public Thickness(double[] depth) {
        int count = depth.length;
        double[] steps = new double[Math.max(0, count - 1)];
        Arrays.setAll(steps, i -> Math.abs(depth[i + 1] - depth[i]));
        double median =
                Statistics.median(Arrays.stream(steps).filter(step -> step > 0).toArray());
        double usual = Double.isNaN(median) ? 0 : median;
        boolean downward = count == 0 || depth[0] <= depth[count - 1];
        upper = new double[count];
        lower = new double[count];
        for (int i = 0; i < count; i++) {
            double before = i > 0 && steps[i - 1] <= GAP * usual ? steps[i - 1] : usual;
            double after = i < count - 1 && steps[i] <= GAP * usual ? steps[i] : usual;
            upper[i] = depth[i] - (downward ? before : after) / 2;
            lower[i] = depth[i] + (downward ? after : before) / 2;
        }
    }

    public double top(int row) {
        return upper[row];
    }

    public double base(int row) {
        return lower[row];
    }

    /** How much of a row lies between two depths. */
    public double within(int row, double top, double base) {
        double length = Math.min(base, lower[row]) - Math.max(top, upper[row]);
        return length > 0 ? length : 0;
    }
}
