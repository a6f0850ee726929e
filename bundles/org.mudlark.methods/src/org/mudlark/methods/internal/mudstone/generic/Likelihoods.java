package org.mudlark.methods.internal.mudstone.generic;

import java.util.function.IntToDoubleFunction;

/**
 * How well each of some mixtures gives the logs.
 *
 * @param weights 1 for the best
 * @param leastMisfit of the best, where a misfit is -2 ln of a probability
 */
record Likelihoods(double[] weights, double leastMisfit) {
    /** A mixture that fits this much worse than the best has a millionth of its weight, and is passed over. */
    private static final double HOPELESS = 28;

    static Likelihoods of(double[] misfit) {
        double least = Double.POSITIVE_INFINITY;
        for (double each : misfit) {
            least = each < least ? each : least;
        }
        double[] weights = new double[misfit.length];
        for (int i = 0; i < misfit.length; i++) {
            weights[i] = misfit[i] - least < HOPELESS ? Math.exp((least - misfit[i]) / 2) : 0;
        }
        return new Likelihoods(weights, least);
    }

    /** The misfit of so many standard deviations. A log that is missing costs nothing. */
    static double squared(double deviations) {
        return Double.isNaN(deviations) ? 0 : deviations * deviations;
    }

    /** @param furtherScatter of what the mixtures leave out */
    MixtureMean estimate(IntToDoubleFunction valueOfMixture, double furtherScatter) {
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            double value = weights[i] > 0 ? valueOfMixture.applyAsDouble(i) : 0;
            total += weights[i];
            sum += weights[i] * value;
            squares += weights[i] * value * value;
        }
        double mean = sum / total;
        return new MixtureMean(mean, Math.sqrt(Math.max(0, squares / total - mean * mean) + squared(furtherScatter)));
    }
}
