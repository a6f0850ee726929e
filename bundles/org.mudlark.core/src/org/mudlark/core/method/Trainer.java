package org.mudlark.core.method;

import java.util.List;

/** A method that trains a model, and knows how to apply it to wells. {@code predict} hands its models back to it. */
public interface Trainer extends Method {
    /** The level of the prediction interval, which every use of {@code predict} has. */
    Parameter<Double> INTERVAL = Parameter.real(
                    "interval", 1, 99.9, "The share of true values that the interval is to hold.")
            .in("%")
            .byDefault(80.0);

    /** Applies a model that this method trained to the wells of the context. */
    Result predict(TrainedModel model, RunContext context);

    /** Further options of {@code predict} that apply to this method's models. None may be required. */
    default List<Parameter<?>> predictionParameters() {
        return List.of();
    }
}
