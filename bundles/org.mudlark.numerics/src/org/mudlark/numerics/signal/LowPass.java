package org.mudlark.numerics.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A zero-phase low-pass filter for logs with gaps: a sinc in a Hann window. */
public final class LowPass {

    /** The filter's reach in periods of the cut-off. It passes 0.8 of the cut-off and stops 1.2 of it, within 1%. */
    private static final double PERIODS = 4;

    private LowPass() {}

    /**
     * Filters each unbroken stretch on its own, mirrored at its ends. NaN stays NaN.
     *
     * @param cutOff where the amplitude is halved, in cycles per sample; from 0.5 on nothing is removed
     */
    public static double[] filter(double[] values, double cutOff) {
        double[] filtered = values.clone();
        if (cutOff >= 0.5) {
            return filtered;
        }
        double[] kernel = kernel(cutOff);
        int start = 0;
        for (int end = 0; end <= values.length; end++) {
            if (end == values.length || Double.isNaN(values[end])) {
                convolve(values, start, end - start, kernel, filtered);
                start = end + 1;
            }
        }
        return filtered;
    }

    private static void convolve(double[] values, int start, int length, double[] kernel, double[] filtered) {
        int reach = kernel.length / 2;
        for (int i = 0; i < length; i++) {
            double sum = 0;
            for (int k = -reach; k <= reach; k++) {
                int folded = Math.floorMod(i + k, 2 * length);
                sum += kernel[k + reach] * values[start + Math.min(folded, 2 * length - 1 - folded)];
            }
            filtered[start + i] = sum;
        }
    }

    private static double[] kernel(double cutOff) {
        int reach = (int) Math.ceil(PERIODS / cutOff);
        double[] kernel = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(k -> (k == 0 ? 2 * Math.PI * cutOff : StrictMath.sin(2 * Math.PI * cutOff * k) / k)
                        * (1 + StrictMath.cos(Math.PI * k / (reach + 1))))
                .toArray();
        double sum = Arrays.stream(kernel).sum();
        return Arrays.stream(kernel).map(weight -> weight / sum).toArray();
    }
}
