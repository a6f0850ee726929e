package org.mudlark.methods.internal.seismic.attributes;

import java.util.Arrays;

/**
 * Turns a trace into the part of a log that the trace can tell: the inverse of the wavelet, damped where noise rules, and
 * scaled to the target. It is found at the wells, so it takes up their polarity, phase and common time shift.
 *
 * @param stride the samples between one tap and the next
 * @param taps an odd number of weights, centred on the sample
 */
public record InversionFilter(int stride, float[] taps) {

    /** Sees nothing in any trace. */
    static final InversionFilter BLIND = new InversionFilter(1, new float[0]);

    /** The trace is taken to be zero beyond its ends. */
    float[] apply(float[] trace) {
        float[] values = new float[trace.length];
        float[] moved = new float[trace.length];
        for (int k = 0; k < taps.length; k++) {
            SampleLoops.add(values, taps[k], move(trace, (k - taps.length / 2) * stride, moved));
        }
        return values;
    }

    /** Gives each sample the value that lies so many samples below it. */
    static float[] move(float[] trace, int lag, float[] moved) {
        int lost = Math.min(trace.length, Math.abs(lag));
        int kept = trace.length - lost;
        System.arraycopy(trace, lag > 0 ? lost : 0, moved, lag > 0 ? 0 : lost, kept);
        Arrays.fill(moved, lag > 0 ? kept : 0, lag > 0 ? trace.length : lost, 0);
        return moved;
    }
}
