package org.mudlark.numerics.statistics;

import java.util.Arrays;
import org.hipparchus.stat.descriptive.moment.StandardDeviation;
import org.hipparchus.stat.regression.SimpleRegression;

/** Summaries of an array. Each skips values that are not finite, and is NaN when none is left. */
public final class Statistics {
    /** Makes the median absolute deviation estimate the standard deviation of normal data. */
    private static final double NORMAL_CONSISTENCY = 1.4826;

    private Statistics() {}

    public static double[] finite(double[] values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (Double.isFinite(value)) {
                kept[count++] = value;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    /** The finite values in ascending order. */
    public static double[] sorted(double[] values) {
        double[] kept = finite(values);
        Arrays.sort(kept);
        return kept;
    }

    /** The values at the given rows, in that order. */
    public static double[] select(double[] values, int[] rows) {
        double[] selected = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = values[rows[i]];
        }
        return selected;
    }

    public static double mean(double[] values) {
        return Arrays.stream(finite(values)).average().orElse(Double.NaN);
    }

    /** The sample standard deviation; 0 for a single value. */
    public static double standardDeviation(double[] values) {
        return new StandardDeviation().evaluate(finite(values));
    }

    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** The quantile at a share of 0 to 1, interpolated linearly as NumPy and Excel do. */
    public static double quantile(double[] values, double share) {
        return quantileOfSorted(sorted(values), share);
    }

    /** As {@link #quantile}, for finite values that are already in ascending order. */
    public static double quantileOfSorted(double[] sorted, double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = Math.max(0, Math.min(1, share)) * (sorted.length - 1);
        int below = (int) position;
        int above = Math.min(below + 1, sorted.length - 1);
        return sorted[below] + (position - below) * (sorted[above] - sorted[below]);
    }

    /** A standard deviation that outliers do not move: 1.4826 times the median absolute deviation. */
    public static double robustDeviation(double[] values) {
        double median = median(values);
        return NORMAL_CONSISTENCY
                * median(Arrays.stream(values).map(v -> Math.abs(v - median)).toArray());
    }

    /** Pearson's r over the rows where both are finite; NaN when either is constant. */
    public static double correlation(double[] x, double[] y) {
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i]) && Double.isFinite(y[i])) {
                line.addData(x[i], y[i]);
            }
        }
        return line.getR();
    }
}
