package org.mudlark.numerics.network;

import java.util.Arrays;

/** An {@link Optimiser} at work on one network. */
final class Descent {
    /** Adding and subtracting this flushes a dead unit's momentum to zero before it turns subnormal, which is slow. */
    static final float FLUSH = 1e-20f;

    private static final float RISING_MOMENTUM = 1.02f;
    private static final float BRAKING_MOMENTUM = 0.5f;

    /** Unbounded, the self-adapting rate would follow the error down to nothing, or up without end. */
    private static final double LEAST_GAIN = 0.5;

    private static final double MOST_GAIN = 2;

    private final Kernel kernel;
    private final Schedule schedule;
    private final WorkingLayer[] layers;
    private final float[][] velocities;
    private final float[][] squares;
    private double firstBias = 1;
    private double secondBias = 1;
    private double gain = 1;
    private double lastLoss;

    Descent(Schedule schedule, WorkingLayer[] layers, Kernel kernel) {
        this.kernel = kernel;
        this.schedule = schedule;
        this.layers = layers;
        velocities = Arrays.stream(layers)
                .map(layer -> new float[layer.weights.length])
                .toArray(float[][]::new);
        squares = Arrays.stream(layers)
                .map(layer -> new float[layer.weights.length])
                .toArray(float[][]::new);
    }

    /**
     * Moves the weights against the layers' gradients.
     *
     * @param scale turns the summed gradient into a mean
     * @param done the share of the schedule's steps that lie behind
     */
    void step(float scale, double loss, double done) {
        double rate = schedule.rate() * (schedule.annealed() ? 1 - done : 1);
        if (schedule.decay() > 0) {
            shrink((float) (1 - rate * schedule.decay()));
        }
        if (schedule.ridge() > 0) {
            penalise((float) schedule.ridge() / scale);
        }
        switch (schedule.optimiser()) {
            case MOMENTUM -> slide((float) rate * scale, (float) schedule.momentum());
            case SELF_ADAPTING -> {
                if (lastLoss > 0) {
                    gain = Math.max(LEAST_GAIN, Math.min(MOST_GAIN, gain * loss / lastLoss));
                }
                slide((float) (rate * gain) * scale, loss < lastLoss ? RISING_MOMENTUM : BRAKING_MOMENTUM);
                lastLoss = loss;
            }
            case ADAM -> {
                firstBias *= schedule.momentum();
                secondBias *= AdamStep.KEEP_OF_SQUARE;
                float corrected = (float) (rate * Math.sqrt(1 - secondBias) / (1 - firstBias));
                AdamStep step = new AdamStep(corrected, (float) schedule.momentum(), scale);
                for (int l = 0; l < layers.length; l++) {
                    kernel.adam(step, layers[l].gradient, velocities[l], squares[l], layers[l].weights);
                }
            }
        }
    }

    private void shrink(float factor) {
        for (WorkingLayer layer : layers) {
            float[] weights = layer.weights;
            int end = layer.firstBias();
            for (int i = 0; i < end; i++) {
                weights[i] *= factor;
            }
        }
    }

    private void penalise(float factor) {
        for (WorkingLayer layer : layers) {
            float[] weights = layer.weights;
            float[] gradient = layer.gradient;
            int end = layer.firstBias();
            for (int i = 0; i < end; i++) {
                gradient[i] += factor * weights[i];
            }
        }
    }

    private void slide(float rate, float momentum) {
        for (int l = 0; l < layers.length; l++) {
            float[] weights = layers[l].weights;
            float[] gradient = layers[l].gradient;
            float[] velocity = velocities[l];
            for (int i = 0; i < weights.length; i++) {
                float change = momentum * velocity[i] - rate * gradient[i] + FLUSH - FLUSH;
                velocity[i] = change;
                weights[i] += change;
            }
        }
    }
}
