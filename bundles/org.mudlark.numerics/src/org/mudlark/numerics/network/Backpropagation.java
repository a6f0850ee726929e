package org.mudlark.numerics.network;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds a network's loss and its gradient on rows of examples, in buffers that it allocates once. */
final class Backpropagation {
    /** Larger batches go through in parts of this many rows, which stay in the processor's cache. */
    private static final int MOST_ROWS = 256;

    final WorkingLayer[] layers;

    private final Examples examples;
    private final Loss loss;
    private final int capacity;
    private final int stride;
    private final int targetsPerRow;
    private final float[] inputs;
    private final float[] targets;
    private final float[] weights;

    Backpropagation(Network start, Loss loss, Examples examples, int batch, Kernel kernel) {
        this.examples = examples;
        this.loss = loss;
        capacity = Math.min(batch, MOST_ROWS);
        stride = WorkingLayer.strideFor(examples.width());
        inputs = new float[capacity * stride];
        targetsPerRow = loss == Loss.CROSS_ENTROPY ? 1 : start.outputs();
        targets = new float[capacity * targetsPerRow];
        weights = new float[targets.length];
        for (int one = examples.width(); one < inputs.length; one += stride) {
            inputs[one] = 1;
        }
        layers = start.layers().stream()
                .map(layer -> new WorkingLayer(layer, capacity, kernel))
                .toArray(WorkingLayer[]::new);
    }

    /** The weighted sum of the rows' losses. */
    double loss(int[] rows) {
        double sum = 0;
        for (int first = 0; first < rows.length; first += capacity) {
            int count = Math.min(capacity, rows.length - first);
            gather(rows, first, count);
            sum += forward(count);
        }
        return sum;
    }

    /** Returns the weighted sum of the losses of a range of perturbed rows, and leaves its gradient in the layers. */
    double findGradient(int[] rows, int from, int to, SplittableRandom random) {
        double sum = 0;
        for (int first = from; first < to; first += capacity) {
            int count = Math.min(capacity, to - first);
            gather(rows, first, count);
            for (int row = 0; row < count; row++) {
                examples.perturb(inputs, row * stride, random);
            }
            sum += forward(count);
            for (int i = layers.length - 1; i > 0; i--) {
                layers[i].findGradient(layers[i - 1].outputs, count, first > from);
                layers[i].passErrorsTo(layers[i - 1], count);
            }
            layers[0].findGradient(inputs, count, first > from);
        }
        return sum;
    }

    Network snapshot() {
        return new Network(Arrays.stream(layers).map(WorkingLayer::snapshot).toList());
    }

    private void gather(int[] rows, int first, int count) {
        for (int i = 0; i < count; i++) {
            int row = rows[first + i];
            examples.copyInputs(row, inputs, i * stride);
            for (int output = 0; output < targetsPerRow; output++) {
                targets[i * targetsPerRow + output] = examples.target(row, output);
                weights[i * targetsPerRow + output] = examples.weight(row, output);
            }
        }
    }

    private double forward(int count) {
        float[] values = inputs;
        for (WorkingLayer layer : layers) {
            layer.forward(values, count);
            values = layer.outputs;
        }
        WorkingLayer last = layers[layers.length - 1];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            for (int output = 0; output < targetsPerRow; output++) {
                int at = i * targetsPerRow + output;
                sum += loss.evaluate(
                        values, last.errors, i * last.stride + output, last.units(), targets[at], weights[at]);
            }
        }
        return sum;
    }
}
