package org.mudlark.numerics.mudstone;

import java.util.Arrays;

/**
 * The rule by which Yang, Aplin and Larter (2004) accept a network: the error that holds 90% of the training samples
 * must hold 95% of that share, 85.5%, of the test samples.
 *
 * @param errorLimit the absolute error within which 90% of the training samples lie
 * @param testShare the share of test samples within that error
 */
public record Acceptance(double errorLimit, double testShare) {
    private static final double TRAINING_SHARE = 0.90;
    private static final double REQUIRED_SHARE = 0.95 * TRAINING_SHARE;

    /** Judges signed errors. Neither array may be empty. */
    public static Acceptance of(double[] trainingErrors, double[] testErrors) {
        double[] sizes = Arrays.stream(trainingErrors).map(Math::abs).sorted().toArray();
        double limit = sizes[(int) Math.ceil(TRAINING_SHARE * sizes.length) - 1];
        long within = Arrays.stream(testErrors)
                .filter(error -> Math.abs(error) <= limit)
                .count();
        return new Acceptance(limit, (double) within / testErrors.length);
    }

    public boolean passes() {
        return testShare >= REQUIRED_SHARE - 1e-12;
    }
}
