package org.mudlark.numerics.learning;

import org.mudlark.numerics.statistics.Statistics;

/**
 * Brings one quantity to the size that a network works in: (x - centre) / width.
 *
 * @param limit the furthest from zero that a scaled input goes, so that a spike cannot throw a network far off
 */
public record Scale(double centre, double width, double limit) {
    private static final double DEVIATIONS = 5;
    private static final double NORMAL_QUARTILE_RANGE = 1.349;

    public Scale {
        if (!Double.isFinite(centre) || !(width > 0) || !(limit > 0)) {
            throw new IllegalArgumentException("A scale needs a finite centre and a positive width");
        }
    }

    /** By the mean and the standard deviation. */
    public static Scale standard(double[] values) {
        return around(Statistics.mean(values), Statistics.standardDeviation(values));
    }

    /** By the median and the quartiles; as {@link #standard} for a flag or another column that is mostly one value. */
    public static Scale robust(double[] values) {
        double[] sorted = Statistics.sorted(values);
        double width = (Statistics.quantileOfSorted(sorted, 0.75) - Statistics.quantileOfSorted(sorted, 0.25))
                / NORMAL_QUARTILE_RANGE;
        double central = Statistics.quantileOfSorted(sorted, 0.95) - Statistics.quantileOfSorted(sorted, 0.05);
        // A narrow peak must not push a tenth of the rows beyond the limit.
        return width > 0
                ? around(Statistics.quantileOfSorted(sorted, 0.5), Math.max(width, central / DEVIATIONS))
                : standard(values);
    }

    /** Takes a stated range to between 0 and 1. */
    public static Scale between(double low, double high) {
        return new Scale(low, high > low ? high - low : 1, DEVIATIONS);
    }

    /** Takes the range of the values to between 0 and 1. */
    public static Scale range(double[] values) {
        return between(Statistics.quantile(values, 0), Statistics.quantile(values, 1));
    }

    private static Scale around(double centre, double width) {
        // A constant column teaches a network nothing, so other values of it must not reach the untrained weights.
        return width > 1e-9 * Math.abs(centre) ? new Scale(centre, width, DEVIATIONS) : new Scale(centre, 1, 1e-9);
    }

    /** Scales an input, within the limit. NaN stays NaN. */
    public float apply(double value) {
        float bound = (float) limit;
        return Math.max(-bound, Math.min(bound, (float) ((value - centre) * (1 / width))));
    }
}
