package org.mudlark.numerics.network;

import java.util.Arrays;
import java.util.List;

/**
 * Runs networks on a tile of rows, one row to a vector lane, so a row's answer does not depend on its neighbours or on
 * its place in the tile. A row with a NaN input gets a meaningless answer. It reuses its buffers: give each thread its own.
 */
public final class Evaluator {
    /** The rows in a tile. Input or output {@code i} of row {@code r} is at {@code i * TILE + r}. */
    public static final int TILE = 128;

    private final Kernel kernel;
    private final List<Network> networks;
    private final Kernel.Product[][] shapes;
    private final int inputCount;
    private final float[] inputs;
    private final float[][] buffers;

    /** Prepares to run networks that share their inputs. */
    public Evaluator(List<Network> networks) {
        this(networks, Kernel.BEST);
    }

    Evaluator(List<Network> networks, Kernel kernel) {
        this.kernel = kernel;
        this.networks = List.copyOf(networks);
        shapes = networks.stream()
                .map(network -> network.layers().stream().map(Evaluator::shape).toArray(Kernel.Product[]::new))
                .toArray(Kernel.Product[][]::new);
        int widest = networks.stream()
                .flatMap(n -> n.layers().stream())
                .mapToInt(Layer::outputs)
                .max()
                .orElseThrow();
        inputCount = networks.get(0).inputs();
        inputs = new float[(inputCount + 1) * TILE];
        buffers = new float[2][(widest + 1) * TILE];
        Arrays.fill(inputs, inputCount * TILE, inputs.length, 1);
    }

    private static Kernel.Product shape(Layer layer) {
        return new Kernel.Product(layer.outputs(), TILE, layer.inputs() + 1, 1, layer.outputs(), TILE, TILE);
    }

    /** The tile to fill with scaled inputs. It keeps its values between runs. */
    public float[] inputs() {
        return inputs;
    }

    /** Runs one network, and returns its tile of outputs, which the next run overwrites. */
    public float[] run(int network) {
        List<Layer> layers = networks.get(network).layers();
        float[] values = inputs;
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            float[] next = buffers[i & 1];
            int count = layer.outputs() * TILE;
            kernel.multiply(shapes[network][i], layer.weights(), values, next);
            layer.activation().apply(kernel, next, count, layer.slope());
            // A last row of ones multiplies the next layer's biases.
            System.arraycopy(inputs, inputCount * TILE, next, count, TILE);
            values = next;
        }
        return values;
    }
}
