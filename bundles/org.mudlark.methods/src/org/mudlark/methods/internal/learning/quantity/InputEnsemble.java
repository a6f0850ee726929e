package org.mudlark.methods.internal.learning.quantity;

import java.util.List;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Prediction;

/**
 * An ensemble of perceptrons that takes its inputs by name.
 *
 * @param needs the logs without which it gives no answer
 */
public record InputEnsemble(List<String> needs, List<NetworkInput> inputs, Ensemble ensemble) {

    public InputEnsemble {
        needs = List.copyOf(needs);
        inputs = List.copyOf(inputs);

        if (NetworkInput.width(inputs) != ensemble.ranges().size()) {
            throw new IllegalArgumentException("The networks do not fit their inputs");
        }
    }

    Prediction predict(Columns columns) {
        return ensemble.predict(NetworkInput.matrix(inputs, columns));
    }
}
