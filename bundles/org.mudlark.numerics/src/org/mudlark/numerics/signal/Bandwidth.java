package org.mudlark.numerics.signal;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jtransforms.fft.DoubleFFT_1D;

/** The frequencies that a set of traces holds, in Hz. */
public record Bandwidth(double low, double peak, double high) {

    /** 20 dB down, in power. */
    private static final double EDGE = 0.01;

    private static final double SMOOTHING_HZ = 3;

    /**
     * Measures where the mean power spectrum comes within 20 dB of its peak. White noise may never fall that far, so the
     * edge is raised to three times the power next to the Nyquist frequency, but to no more than 6 dB below the peak.
     *
     * @param traces at least one, all of one length
     * @param step the sample interval in ms
     */
    public static Bandwidth of(List<float[]> traces, double step) {
        int length = Math.max(256, Integer.highestOneBit(traces.get(0).length) * 2);
        double hertzPerBin = 1000 / step / length;
        float[] power = Traces.smooth(power(traces, length), (int) Math.round(SMOOTHING_HZ / hertzPerBin));
        int peak = IntStream.range(1, power.length)
                .reduce((a, b) -> power[b] > power[a] ? b : a)
                .orElseThrow();
        double floor = IntStream.range(power.length * 9 / 10, power.length)
                .mapToDouble(k -> power[k])
                .average()
                .orElseThrow();
        double edge = Math.min(power[peak] / 4, Math.max(EDGE * power[peak], 3 * floor));
        IntSummaryStatistics inside =
                IntStream.range(1, power.length).filter(k -> power[k] >= edge).summaryStatistics();
        return new Bandwidth(inside.getMin() * hertzPerBin, peak * hertzPerBin, inside.getMax() * hertzPerBin);
    }

    /** The mean power at each frequency, of traces that are centred and tapered by a half sine, as a share of the whole. */
    private static float[] power(List<float[]> traces, int length) {
        DoubleFFT_1D fft = new DoubleFFT_1D(length);
        double[] power = new double[length / 2];
        for (float[] trace : traces) {
            double mean = IntStream.range(0, trace.length)
                    .mapToDouble(i -> trace[i])
                    .average()
                    .orElse(0);
            double[] buffer = new double[length];
            for (int i = 0; i < trace.length; i++) {
                buffer[i] = (trace[i] - mean) * StrictMath.sin(Math.PI * (i + 0.5) / trace.length);
            }
            fft.realForward(buffer);
            for (int k = 1; k < power.length; k++) {
                power[k] += buffer[2 * k] * buffer[2 * k] + buffer[2 * k + 1] * buffer[2 * k + 1];
            }
        }
        double total = Arrays.stream(power).sum() + Double.MIN_NORMAL;
        float[] shares = new float[power.length];
        for (int k = 0; k < power.length; k++) {
            shares[k] = (float) (power[k] / total);
        }
        return shares;
    }
}
