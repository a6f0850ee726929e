package org.mudlark.methods.internal.curve;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.numerics.learning.Prediction;

/**
 * The networks that predict one quantity. A specialist learned from the samples that have all of its logs. The
 * generalist learned from every sample, with logs hidden at random. The answer is the mean of the generalist and the
 * first specialist whose logs are there, or whichever of the two exists.
 *
 * @param logs the logs that it reads; a row with none of them gets no answer
 */
public record Blend(
        List<String> logs,
        List<Estimator> specialists,
        @Nullable Estimator generalist) {
    public Blend {
        logs = List.copyOf(logs);
        specialists = List.copyOf(specialists);
    }

    /** Predicts from columns that hold the logs and the inputs derived from them. */
    public Prediction predict(Columns columns) {
        Prediction result = Prediction.missing(columns.rows());
        for (Estimator specialist : specialists) {
            int[] rows = columns.where(row -> Double.isNaN(result.mean()[row]) && specialist.answers(columns, row));
            result.place(rows, specialist.predict(columns.select(rows)));
        }
        Estimator general = generalist;
        if (general != null) {
            int[] rows = columns.where(row -> logs.stream().anyMatch(log -> columns.has(log, row)));
            result.place(rows, average(result.select(rows), general.predict(columns.select(rows))));
        }
        return result;
    }

    /** The name of every input that any of the networks takes. */
    public List<String> inputs() {
        return Stream.concat(specialists.stream(), Stream.<Estimator>ofNullable(generalist))
                .flatMap(estimator -> estimator.inputs().stream())
                .map(Estimator.Input::name)
                .distinct()
                .toList();
    }

    /** The spread is that of both ensembles' members together. */
    private static Prediction average(Prediction special, Prediction general) {
        double[] mean = general.mean().clone();
        double[] spread = general.spread().clone();
        for (int row = 0; row < mean.length; row++) {
            double half = (special.mean()[row] - mean[row]) / 2;
            if (!Double.isNaN(half)) {
                double within = (spread[row] * spread[row] + special.spread()[row] * special.spread()[row]) / 2;
                mean[row] += half;
                spread[row] = Math.sqrt(within + half * half);
            }
        }
        return new Prediction(mean, spread);
    }
}
