package org.mudlark.numerics.network;

import java.util.Arrays;

/** An {@link Optimiser} at work on one network. Its loops are simple enough for the JIT compiler to vectorise. */
final class Descent {
    private static final float SECOND_MOMENT_DECAY = 0.999f;
    private static final float EPSILON = 1e-8f;

    /** Adding and subtracting this flushes a dead unit's momentum to zero before it turns subnormal, which is slow. */
    private static final float FLUSH = 1e-20f;

    private static final float RISING_MOMENTUM = 1.02f;
    private static final float BRAKING_MOMENTUM = 0.5f;

    /** Unbounded, the self-adapting rate would follow the error down to nothing, or up without end. */
    private static final double LEAST_GAIN = 0.5;

    private static final double MOST_GAIN = 2;

    private final Schedule schedule;
    private final WorkingLayer[] layers;
    private final float[][] velocities;
    private final float[][] squares;
    private double firstBias = 1;
    private double secondBias = 1;
    private double gain = 1;
    private double lastLoss;

    Descent(Schedule schedule, WorkingLayer[] layers) {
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
                secondBias *= SECOND_MOMENT_DECAY;
                float corrected = (float) (rate * Math.sqrt(1 - secondBias) / (1 - firstBias));
                for (int l = 0; l < layers.length; l++) {
                    average(velocities[l], layers[l].gradient, scale, (float) schedule.momentum());
                    averageSquares(squares[l], layers[l].gradient, scale);
                    adam(layers[l].weights, velocities[l], squares[l], corrected);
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

    private static void average(float[] mean, float[] gradient, float scale, float keep) {
        float take = (1 - keep) * scale;
        for (int i = 0; i < mean.length; i++) {
            mean[i] = keep * mean[i] + take * gradient[i] + FLUSH - FLUSH;
        }
    }

    private static void averageSquares(float[] mean, float[] gradient, float scale) {
        float take = (1 - SECOND_MOMENT_DECAY) * scale * scale;
        for (int i = 0; i < mean.length; i++) {
            mean[i] = SECOND_MOMENT_DECAY * mean[i] + take * gradient[i] * gradient[i] + FLUSH;
        }
    }

    private static void adam(float[] weights, float[] velocity, float[] square, float rate) {
        for (int i = 0; i < weights.length; i++) {
            weights[i] -= rate * velocity[i] / ((float) Math.sqrt(square[i]) + EPSILON);
        }
    }
}
