package org.mudlark.numerics.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The shape of a network. The data decide the number of inputs.
 *
 * @param hidden the units in each hidden layer; none makes a linear model
 * @param slope of the sigmoid or tanh units
 * @param output the last layer's activation
 */
public record Architecture(
        List<Integer> hidden, Activation activation, double slope, int outputs, Activation output, Loss loss) {
    public Architecture {
        hidden = List.copyOf(hidden);
        if (hidden.stream().anyMatch(units -> units < 1) || outputs < 1) {
            throw new IllegalArgumentException("Every layer needs a unit");
        }
    }

    /** One linear output, fitted by least squares. */
    public static Architecture regression(Activation activation, int... hidden) {
        return new Architecture(
                Arrays.stream(hidden).boxed().toList(), activation, 1, 1, Activation.LINEAR, Loss.SQUARED);
    }

    /** The classical network: sigmoid units throughout, so the target must be scaled to between 0 and 1. */
    public static Architecture sigmoid(double slope, int... hidden) {
        return new Architecture(
                Arrays.stream(hidden).boxed().toList(), Activation.SIGMOID, slope, 1, Activation.SIGMOID, Loss.SQUARED);
    }

    /** One output for each class. */
    public static Architecture classifier(int classes, Activation activation, int... hidden) {
        return new Architecture(
                Arrays.stream(hidden).boxed().toList(), activation, 1, classes, Activation.LINEAR, Loss.CROSS_ENTROPY);
    }

    public Architecture withLoss(Loss other) {
        return new Architecture(hidden, activation, slope, outputs, output, other);
    }

    /** An untrained network with zero biases and uniform weights: He's range before a ReLU, otherwise Glorot's. */
    Network initialise(int inputs, SplittableRandom random) {
        List<Layer> layers = new ArrayList<>();
        int from = inputs;
        for (int i = 0; i <= hidden.size(); i++) {
            int to = i < hidden.size() ? hidden.get(i) : outputs;
            Activation function = i < hidden.size() ? activation : output;
            double range = Math.sqrt(6.0 / (function == Activation.RELU ? from : from + to));
            float[] weights = new float[(from + 1) * to];
            for (int w = 0; w < from * to; w++) {
                weights[w] = (float) (range * (2 * random.nextDouble() - 1));
            }
            layers.add(new Layer(from, to, function, (float) slope, weights));
            from = to;
        }
        return new Network(layers);
    }
}
