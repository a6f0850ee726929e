package org.mudlark.numerics.network;

import java.util.Objects;

/**
 * A fully connected layer.
 *
 * @param weights a row of {@code outputs} weights for each input, then a row of biases
 */
public record Layer(int inputs, int outputs, Activation activation, float slope, float[] weights) {
    public Layer {
        Objects.requireNonNull(activation, "A layer needs an activation");
        if (inputs < 1 || outputs < 1 || weights.length != (inputs + 1L) * outputs) {
            throw new IllegalArgumentException("A layer of " + inputs + " inputs and " + outputs
                    + " outputs cannot have " + weights.length + " weights");
        }
    }
}
