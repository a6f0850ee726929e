package org.mudlark.methods.internal.learning.quantity;

import org.hipparchus.linear.RealMatrix;
import org.mudlark.numerics.internal.Rowwise;

/**
 * What samples say of a prediction's wiggles, its departures from its own level over some 100 m: how much of them is noise.
 * That share is the slope of the errors on the wiggles, by generalised least squares. The terms are sums, so that the
 * evidence of several wells can be pooled.
 *
 * @param precision of the slope, which is 1 over its variance
 * @param pull the slope times its precision
 * @param errorSquares the variance of the errors, once for each sample
 * @param wiggleSquares likewise of the wiggles
 */
record WiggleNoise(double precision, double pull, double errorSquares, double wiggleSquares) {
    static final WiggleNoise UNKNOWN = new WiggleNoise(0, 0, 0, 0);

    /** In m. Slower changes, such as compaction's, are kept, since samples from one part of a well cannot judge them. */
    private static final double LEVEL_LENGTH = 100;

    /** Before any sample, the share of noise to expect of a weak model, and its standard deviation. */
    private static final double USUAL_NOISE = 0.4;

    /** Each value less the mean of those around it, with weights that fall exponentially along the hole. */
    static double[] in(double[] values, double[] metres) {
        int rows = values.length;
        double[] sums = new double[rows];
        double[] weights = new double[rows];
        for (int step : new int[] {1, -1}) {
            double sum = 0;
            double weight = 0;
            double last = Double.NaN;
            for (int row = step > 0 ? 0 : rows - 1; row >= 0 && row < rows; row += step) {
                if (Double.isFinite(values[row] + metres[row])) {
                    double kept = weight > 0 ? Math.exp(-Math.abs(metres[row] - last) / LEVEL_LENGTH) : 0;
                    sums[row] += kept * sum + values[row] / 2;
                    weights[row] += kept * weight + 0.5;
                    sum = kept * sum + values[row];
                    weight = kept * weight + 1;
                    last = metres[row];
                }
            }
        }
        return Rowwise.values(rows, row -> values[row] - sums[row] / weights[row]);
    }

    /**
     * @param errors predicted less measured, at some samples of one well
     * @param inverse of the correlation among those errors
     */
    static WiggleNoise at(
            double[] wiggles, double[] errors, RealMatrix inverse, double errorVariance, double wiggleVariance) {
        double[] weights = inverse.operate(wiggles);
        double precision = 0;
        double pull = 0;
        for (int i = 0; i < weights.length; i++) {
            precision += weights[i] * wiggles[i] / errorVariance;
            pull += weights[i] * errors[i] / errorVariance;
        }
        return errorVariance > 0
                ? new WiggleNoise(precision, pull, weights.length * errorVariance, weights.length * wiggleVariance)
                : UNKNOWN;
    }

    WiggleNoise plus(WiggleNoise other) {
        return new WiggleNoise(
                precision + other.precision,
                pull + other.pull,
                errorSquares + other.errorSquares,
                wiggleSquares + other.wiggleSquares);
    }

    WiggleNoise minus(WiggleNoise other) {
        return plus(new WiggleNoise(-other.precision, -other.pull, -other.errorSquares, -other.wiggleSquares));
    }

    /** From 0 to 1. WiggleNoise that are far larger than the errors cannot be noise, so a good model is doubted little. */
    double noise() {
        if (!(errorSquares > 0 && wiggleSquares > 0)) {
            return 0;
        }
        double weakness = Math.min(1, errorSquares / wiggleSquares);
        double beforehand = 1 / (USUAL_NOISE * USUAL_NOISE * weakness);
        return Math.max(0, Math.min(1, (pull + beforehand * USUAL_NOISE * weakness) / (precision + beforehand)));
    }
}
