package org.mudlark.numerics.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Runs networks on a tile of rows, one row to a vector lane, so a row's answer does not depend on its neighbours or on
 * its place in the tile. A row with a NaN input gets a meaningless answer. It reuses its buffers: give each thread its own.
 */
public final class Evaluator {
    /** The rows in a tile. Input or output {@code i} of row {@code r} is at {@code i * TILE + r}. */
    public static final int TILE = 128;

    /** A layer that is ready to run: its weights hold the activation's steepness, and it knows where its outputs go. */
    private record Step(Kernel.Product shape, float[] weights, Activation activation, float[] outputs) {}

    /** Layers of one width at one depth share a tile, so that all the tiles stay in the processor's first cache. */
    private record Place(int depth, int units) {}

    private final Kernel kernel;
    private final float[] inputs;
    private final Step[][] steps;

    /** Prepares to run networks that share their inputs. */
    public Evaluator(List<Network> networks) {
        this(networks, Kernel.BEST);
    }

    Evaluator(List<Network> networks, Kernel kernel) {
        this.kernel = kernel;
        inputs = tile(networks.get(0).inputs());
        Map<Place, float[]> tiles = new HashMap<>();
        steps = networks.stream()
                .map(Network::layers)
                .map(layers -> IntStream.range(0, layers.size())
                        .mapToObj(depth -> step(layers.get(depth), depth, tiles))
                        .toArray(Step[]::new))
                .toArray(Step[][]::new);
    }

    /** The tile to fill with scaled inputs. It keeps its values between runs. */
    public float[] inputs() {
        return inputs;
    }

    /** Runs one network, and returns its tile of outputs, which the next run overwrites. */
    public float[] run(int network) {
        float[] values = inputs;
        for (Step step : steps[network]) {
            kernel.multiply(step.shape(), step.weights(), values, step.outputs());
            values = step.outputs();
            step.activation().applyToSteepened(kernel, values, step.shape().rows() * TILE);
        }
        return values;
    }

    /**
     * Runs every network, and sums how far their first outputs depart from the first network's. Unlike sums of the
     * outputs themselves, these do not lose a small spread to rounding. Each array has the length {@link #TILE}.
     */
    public void runAll(float[] first, float[] sums, float[] squares) {
        System.arraycopy(run(0), 0, first, 0, TILE);
        Arrays.fill(sums, 0);
        Arrays.fill(squares, 0);
        for (int network = 1; network < steps.length; network++) {
            kernel.addDepartures(run(network), first, sums, squares);
        }
    }

    private static Step step(Layer layer, int depth, Map<Place, float[]> tiles) {
        float[] weights = layer.weights().clone();
        float steepness = layer.activation().steepness(layer.slope());
        for (int i = 0; i < weights.length; i++) {
            weights[i] *= steepness;
        }
        return new Step(
                new Kernel.Product(layer.outputs(), TILE, layer.inputs() + 1, 1, layer.outputs(), TILE, TILE),
                weights,
                layer.activation(),
                tiles.computeIfAbsent(new Place(depth, layer.outputs()), place -> tile(place.units())));
    }

    /** A last row of ones multiplies the next layer's biases. */
    private static float[] tile(int units) {
        float[] tile = new float[(units + 1) * TILE];
        Arrays.fill(tile, units * TILE, tile.length, 1);
        return tile;
    }
}
