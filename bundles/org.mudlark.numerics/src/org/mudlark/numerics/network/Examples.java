package org.mudlark.numerics.network;

import java.util.SplittableRandom;

/** Scaled, finite rows to learn from. Several networks read them at once. */
public interface Examples {
    /** The inputs in a row. */
    int width();

    void copyInputs(int row, float[] batch, int offset);

    /** The scaled value, or the number of the class. */
    float target(int row);

    /**
     * The scaled value of one output, for a regression that has several.
     *
     * @since 0.2
     */
    default float target(int row, int output) {
        return target(row);
    }

    /** How much a row counts. Only the ratios between rows matter. */
    float weight(int row);

    /**
     * How much one output of a row counts, for a regression that has several.
     *
     * @since 0.2
     */
    default float weight(int row, int output) {
        return weight(row);
    }

    /** May disturb a copied row before it is learned from, with noise for instance. Stopping rows are never disturbed. */
    default void perturb(float[] batch, int offset, SplittableRandom random) {}

    /** Examples in arrays, with the inputs stored row after row. */
    record Dense(int width, float[] inputs, float[] targets, float[] weights) implements Examples {
        @Override
        public void copyInputs(int row, float[] batch, int offset) {
            System.arraycopy(inputs, row * width, batch, offset, width);
        }

        @Override
        public float target(int row) {
            return targets[row];
        }

        @Override
        public float weight(int row) {
            return weights[row];
        }
    }
}
