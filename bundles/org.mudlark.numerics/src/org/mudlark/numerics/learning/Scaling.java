package org.mudlark.numerics.learning;

import java.util.Arrays;
import java.util.List;
import org.mudlark.numerics.network.Examples;

/** The scales of an ensemble's inputs and of its target. */
public record Scaling(List<Scale> inputs, Scale target) {
    /** Finds a scaling from the training rows alone. A lambda can give fixed scales instead. */
    @FunctionalInterface
    public interface Rule {
        Scaling fit(Dataset training);
    }

    public Scaling {
        inputs = List.copyOf(inputs);
    }

    /** Everything by its mean and standard deviation. */
    public static Scaling standard(Dataset data) {
        return new Scaling(Arrays.stream(data.columns()).map(Scale::standard).toList(), Scale.standard(data.target()));
    }

    /** Inputs by their median and quartiles, and the target by its mean and standard deviation. */
    public static Scaling robust(Dataset data) {
        return new Scaling(Arrays.stream(data.columns()).map(Scale::robust).toList(), Scale.standard(data.target()));
    }

    /** Everything to between 0 and 1, as a network with a sigmoid output needs. */
    public static Scaling range(Dataset data) {
        return new Scaling(Arrays.stream(data.columns()).map(Scale::range).toList(), Scale.range(data.target()));
    }

    /** The rows, scaled and laid out for training. */
    public Examples examples(Dataset data) {
        int width = inputs.size();
        float[] values = new float[Math.multiplyExact(data.size(), width)];
        float[] targets = new float[data.size()];
        float[] weights = new float[data.size()];
        for (int row = 0; row < data.size(); row++) {
            for (int i = 0; i < width; i++) {
                values[row * width + i] = inputs.get(i).apply(data.columns()[i][row]);
            }
            targets[row] = (float) ((data.target()[row] - target.centre()) / target.width());
            weights[row] = (float) data.weight()[row];
        }
        return new Examples.Dense(width, values, targets, weights);
    }
}
