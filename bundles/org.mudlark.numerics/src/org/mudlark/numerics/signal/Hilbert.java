package org.mudlark.numerics.signal;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/** The Hilbert transform of traces of one length, by FFT. It keeps a buffer, so each thread needs its own. */
public final class Hilbert {

    private final FloatFFT_1D fft;
    private final float[] buffer;

    /** Traces are padded with zeros by at least a quarter, so that one end does not ring into the other. */
    public Hilbert(int samples) {
        buffer = new float[Integer.highestOneBit(samples + samples / 4 + 2) * 2];
        fft = new FloatFFT_1D(buffer.length);
    }

    /** Delays every frequency by a quarter of a cycle: a cosine becomes a sine. */
    public void transform(float[] trace, float[] quadrature) {
        System.arraycopy(trace, 0, buffer, 0, trace.length);
        Arrays.fill(buffer, trace.length, buffer.length, 0);
        fft.realForward(buffer);
        buffer[0] = 0;
        buffer[1] = 0;
        for (int k = 2; k < buffer.length; k += 2) {
            float real = buffer[k];
            buffer[k] = buffer[k + 1];
            buffer[k + 1] = -real;
        }
        fft.realInverse(buffer, true);
        System.arraycopy(buffer, 0, quadrature, 0, trace.length);
    }

    /**
     * The angle of x + iy, from -pi to pi, within 2e-5 of {@link Math#atan2} and several times faster (the polynomial of
     * Abramowitz and Stegun, 4.4.49). It is 0 at the origin.
     */
    public static float angle(float y, float x) {
        float across = Math.abs(x);
        float up = Math.abs(y);
        float ratio = (up - across) / (up + across + Float.MIN_NORMAL);
        float square = ratio * ratio;
        float offDiagonal = ratio
                * (0.9998660f
                        + square
                                * (-0.3302995f + square * (0.1801410f + square * (-0.0851330f + square * 0.0208351f))));
        float fromVertical = (float) (Math.PI / 4) - offDiagonal;
        return up + across == 0 ? 0 : Math.copySign((float) (Math.PI / 2) - Math.copySign(fromVertical, x), y);
    }
}
