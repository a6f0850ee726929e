package org.mudlark.numerics.learning;

import java.util.List;
import java.util.SplittableRandom;
import org.mudlark.numerics.network.Monitor;

/** Predicts every row with a model that was trained, scaled and stopped without that row's fold. */
public final class CrossValidation {
    /** Trains on some rows and predicts others, whose targets it is not shown. It is called on several threads at once. */
    @FunctionalInterface
    public interface Learner {
        Prediction trainAndPredict(Dataset training, double[][] hidden, long seed, Monitor monitor);
    }

    private CrossValidation() {}

    /** Hides each fold in turn. A fold with nothing left to train on stays unpredicted. */
    public static OutOfFold run(Dataset data, Folds folds, Learner learner, long seed, Monitor monitor) {
        long[] seeds = new SplittableRandom(seed).longs(folds.count()).toArray();
        List<Prediction> parts = monitor.map(folds.count(), (fold, part) -> {
            Dataset training = data.select(folds.trainingRows(fold));
            Dataset hidden = data.select(folds.hiddenRows(fold));
            if (training.size() == 0 || hidden.size() == 0) {
                part.advanceTo(1);
                return Prediction.missing(hidden.size());
            }
            return learner.trainAndPredict(training, hidden.columns(), seeds[fold], part);
        });
        Prediction all = Prediction.missing(data.size());
        for (int fold = 0; fold < folds.count(); fold++) {
            all.place(folds.hiddenRows(fold), parts.get(fold));
        }
        return new OutOfFold(data.target(), all, folds);
    }
}
