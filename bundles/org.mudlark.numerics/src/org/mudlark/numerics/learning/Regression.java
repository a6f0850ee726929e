package org.mudlark.numerics.learning;

import java.util.List;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.TrainingCurve;

/** Everything that a model file keeps about one quantity: the ensemble, its intervals, and how both did on hidden wells. */
public record Regression(Ensemble ensemble, Calibration calibration, Validation validation) {
    /** The folds that a model is validated on, when the wells allow. */
    public static final int FOLDS = 5;

    /** A regression with what its report draws. */
    public record Trained(Regression regression, OutOfFold hidden, List<TrainingCurve> curves) {}

    /** Validates a recipe on hidden wells or depth blocks, calibrates on the errors there, and then trains on every row. */
    public static Trained train(Dataset data, Recipe recipe, long seed, Monitor monitor) {
        Folds folds = Folds.of(data, FOLDS, seed);
        double last = 1.0 / (folds.count() + 1);
        OutOfFold hidden = CrossValidation.run(data, folds, recipe, seed, monitor.part(1 - last));
        Recipe.Trained trained = recipe.train(data, seed, monitor.part(last));
        return new Trained(
                new Regression(trained.ensemble(), hidden.calibration(), hidden.validation()),
                hidden,
                trained.curves());
    }
}
