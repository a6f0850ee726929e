package org.mudlark.methods.internal.mudstone.generic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mudlark.numerics.internal.Rowwise;

/**
 * How well each of some mixtures gives the logs.
 *
 * @param weights 1 for the best
 * @param leastMisfit of the best, where a misfit is -2 ln of a probability
 */
record Likelihoods(double[] weights, double leastMisfit) {
    static Likelihoods of(double[] misfit) {
        double least = Arrays.stream(misfit).min().orElseThrow();
        return new Likelihoods(Rowwise.map(misfit, each -> Math.exp((least - each) / 2)), least);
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
            double value = valueOfMixture.applyAsDouble(i);
            total += weights[i];
            sum += weights[i] * value;
            squares += weights[i] * value * value;
        }
        double mean = sum / total;
        return new MixtureMean(mean, Math.sqrt(Math.max(0, squares / total - mean * mean) + squared(furtherScatter)));
    }
}
