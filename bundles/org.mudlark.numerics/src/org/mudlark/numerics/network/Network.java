package org.mudlark.numerics.network;

import java.util.List;

/** A trained multilayer perceptron. An {@link Evaluator} runs it. A classifier's outputs are logits: see {@link Softmax}. */
public record Network(List<Layer> layers) {
    public Network {
        layers = List.copyOf(layers);
        if (layers.isEmpty()) {
            throw new IllegalArgumentException("A network needs a layer");
        }
        for (int i = 1; i < layers.size(); i++) {
            if (layers.get(i).inputs() != layers.get(i - 1).outputs()) {
                throw new IllegalArgumentException("Layer " + i + " does not fit the layer before it");
            }
        }
    }

    public int inputs() {
        return layers.get(0).inputs();
    }

    public int outputs() {
        return layers.get(layers.size() - 1).outputs();
    }

    /** Names the kernel that this JVM runs networks on. */
    public static String kernel() {
        return Kernel.BEST.name();
    }
}
