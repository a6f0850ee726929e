package org.mudlark.numerics.learning;

import java.util.Arrays;
import org.mudlark.numerics.statistics.Statistics;

/** The least and the greatest value of an input among the training rows. */
public record TrainingRange(double low, double high) {
    private static final double MARGIN = 0.02;

    public static TrainingRange of(double[] values) {
        double[] finite = Statistics.finite(values);
        return new TrainingRange(
                Arrays.stream(finite).min().orElse(Double.NaN),
                Arrays.stream(finite).max().orElse(Double.NaN));
    }

    /** Whether a value lies outside by more than 2% of the range. A missing value does not. */
    public boolean excludes(double value) {
        double margin = MARGIN * (high - low) + 1e-6 * Math.abs(high);
        return value < low - margin || value > high + margin;
    }
}
