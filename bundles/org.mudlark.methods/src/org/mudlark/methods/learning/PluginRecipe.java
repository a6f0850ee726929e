package org.mudlark.methods.learning;

import java.util.List;
import java.util.function.UnaryOperator;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.quantity.InputPlan;
import org.mudlark.methods.internal.learning.quantity.NetworkBlend;
import org.mudlark.methods.internal.learning.quantity.NetworkInput;
import org.mudlark.methods.internal.learning.quantity.Observations;
import org.mudlark.methods.internal.learning.quantity.QuantityRecipe;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.network.Monitor;

/** A plug-in's learner in the place of networks. Its model is tested as it comes back from JSON, as it will from the file. */
record PluginRecipe<M extends Record>(CurveLearner<M> learner, Arguments arguments) implements QuantityRecipe {
    @Override
    public Fit train(
            InputPlan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor) {
        Observations rows =
                observations.with(derive.apply(observations.columns().select(observations.rowsOf(plan.target()))));
        List<NetworkInput> inputs = NetworkInput.usable(plan.generalInputs(), rows.columns(), 0.1, true);
        NetworkBlend.PluginFit fit = inputs.isEmpty()
                ? null
                : new NetworkBlend.PluginFit(
                        inputs,
                        TrainedModel.toJson(
                                learner.fit(rows.dataset(plan.target(), inputs), arguments, seed, monitor)));
        return new Fit(new NetworkBlend(plan.logs(), List.of(), null, List.of(), null, fit), List.of(), List.of());
    }

    @Override
    public Prediction predict(NetworkBlend blend, Columns derived) {
        Prediction all = Prediction.missing(derived.rows());
        NetworkBlend.PluginFit fit = blend.plugin();
        int[] rows = derived.withAny(blend.logs());
        if (fit != null && rows.length > 0) {
            M model = TrainedModel.fromJson(fit.json(), learner.modelType());
            double[] values = learner.apply(model, NetworkInput.matrix(fit.inputs(), derived.select(rows)));
            all.place(rows, new Prediction(values, new double[rows.length]));
        }
        return all;
    }
}
