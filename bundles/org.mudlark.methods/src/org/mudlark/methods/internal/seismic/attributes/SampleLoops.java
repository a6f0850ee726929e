package org.mudlark.methods.internal.seismic.attributes;

/** Arithmetic on whole traces. Each loop is small and has one index, so that the compiler turns it into vectors. */
public final class SampleLoops {

    private SampleLoops() {}

    /** Adds a share of some values to a sum, and returns the sum. */
    public static float[] add(float[] sum, float share, float[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += share * values[i];
        }
        return sum;
    }

    /** Multiplies in place, and returns the values. */
    public static float[] scale(float[] values, float factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }

    /** Holds the values between two limits in place, and returns them. */
    public static float[] clamp(float[] values, float low, float high) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(low, Math.min(high, values[i]));
        }
        return values;
    }
}
