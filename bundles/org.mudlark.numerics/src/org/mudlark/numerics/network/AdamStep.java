package org.mudlark.numerics.network;

/**
 * The factors of one step of {@link Optimiser#ADAM}.
 *
 * @param rate corrected for the bias of both running means
 * @param keep the share of the gradient's running mean that stays
 * @param scale turns the summed gradient into a mean
 */
record AdamStep(float rate, float keep, float scale) {
    static final float KEEP_OF_SQUARE = 0.999f;
    static final float EPSILON = 1e-8f;

    float take() {
        return (1 - keep) * scale;
    }

    float takeOfSquare() {
        return (1 - KEEP_OF_SQUARE) * scale * scale;
    }
}
