package org.mudlark.methods.internal.learning.quantity;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.mudstone.Acceptance;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.TrainingCurve;

/** A recipe for training the networks of one target. */
public interface QuantityRecipe {
    /**
     * Trained networks, with what a report says about their training.
     *
     * @param curves of the first ensemble's members
     * @param acceptances of each network that kept test samples back
     */
    record Fit(NetworkBlend blend, List<TrainingCurve> curves, List<Acceptance> acceptances) {}

    /**
     * Trains on the observations that have the plan's target.
     *
     * @param derive adds the inputs that are computed from the logs. It is applied after logs have been hidden.
     */
    Fit train(InputPlan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor);

    /** Applies what it trained, to columns that hold the logs and the inputs derived from them. */
    default Prediction predict(NetworkBlend blend, Columns derived) {
        return blend.predict(derived);
    }

    /** The rows that a generalist learns from: each as it is, and again with three logs in ten hidden, but never all. */
    static Observations withLogsHidden(InputPlan plan, Observations own, UnaryOperator<Columns> derive, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Columns hidden = own.columns();
        for (String log :
                Stream.concat(plan.logs().stream(), plan.extras().stream()).toList()) {
            hidden = hidden.blank(log, row -> random.nextDouble() < 0.3);
        }
        return own.with(
                derive.apply(Columns.stack(List.of(own.columns(), hidden.select(hidden.withAny(plan.logs()))))));
    }

    /** The rows that a specialist learns from, each lacking at most so many of its logs, and without the logs that it must not see. */
    static Observations rowsFor(
            InputPlan plan,
            InputPlan.Variant variant,
            Observations all,
            UnaryOperator<Columns> derive,
            int mostLacking) {
        Columns columns = all.columns();
        List<String> unseen = plan.logs().stream()
                .filter(log -> !variant.needs().contains(log))
                .toList();
        int[] complete =
                columns.where(row -> columns.lacking(variant.needs(), row).size() <= mostLacking);
        return all.with(derive.apply(columns.select(complete).without(unseen)));
    }
}
