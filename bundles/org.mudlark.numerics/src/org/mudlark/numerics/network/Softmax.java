package org.mudlark.numerics.network;

/** Turns a classifier's outputs into probabilities. */
public final class Softmax {
    private static final float LOG2_E = 1.44269504f;
    private static final float LN_2 = 0.69314718f;
    private static final float LEAST_EXPONENT = -40;

    private Softmax() {}

    /** Replaces {@code count} logits, which lie {@code step} apart, by their probabilities. None is zero. */
    public static void apply(float[] values, int first, int step, int count) {
        int end = first + count * step;
        float largest = values[first];
        for (int i = first + step; i < end; i += step) {
            largest = Math.max(largest, values[i]);
        }
        float sum = 0;
        for (int i = first; i < end; i += step) {
            values[i] = exp(Math.max(LEAST_EXPONENT, values[i] - largest));
            sum += values[i];
        }
        float scale = 1 / sum;
        for (int i = first; i < end; i += step) {
            values[i] *= scale;
        }
    }

    /** exp x for x of -40 to 0, within 1e-5 of its value and, unlike {@link Math#exp}, the same on every processor. */
    private static float exp(float x) {
        int power = (int) (x * LOG2_E - 0.5f);
        float r = x - power * LN_2;
        float series = 1 + r * (1 + r * (1 / 2f + r * (1 / 6f + r * (1 / 24f + r * (1 / 120f)))));
        return series * Float.intBitsToFloat((power + 127) << 23);
    }
}
