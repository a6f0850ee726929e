package org.mudlark.numerics.learning;

import java.util.List;
import org.mudlark.numerics.statistics.Score;

/**
 * What hiding folds showed about a model.
 *
 * @param baseline the score of predicting the mean of the other folds
 * @param coverage at levels of 10 to 90% in tens, and 95%
 */
public record Validation(Folds.Kind hidden, int folds, Score score, Score baseline, List<Coverage> coverage) {
    public Validation {
        coverage = List.copyOf(coverage);
    }

    public boolean beatsBaseline() {
        return score.rmse() < baseline.rmse();
    }

    /** The measured coverage at a level of 0 to 1; NaN when that level was not measured. */
    public double coverageAt(double level) {
        return coverage.stream()
                .filter(c -> Math.abs(c.level() - level) < 1e-9)
                .mapToDouble(Coverage::measured)
                .findFirst()
                .orElse(Double.NaN);
    }
}
