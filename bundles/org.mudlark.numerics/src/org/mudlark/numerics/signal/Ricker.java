package org.mudlark.numerics.signal;

import java.util.stream.IntStream;

/** The zero-phase wavelet (1 - 2a) exp(-a), where a is the square of pi times the peak frequency (Hz) times the time. */
public record Ricker(double frequency) {

    /** The amplitude at a time in ms from the centre. */
    public double at(double time) {
        double phase = Math.PI * frequency * time / 1000;
        return (1 - 2 * phase * phase) * StrictMath.exp(-phase * phase);
    }

    /**
     * The trace that a log of acoustic impedance would give at normal incidence; a rise in impedance is a peak. The
     * reflection coefficient between two cells is (Z2 - Z1) / (Z2 + Z1), and zero beside a NaN.
     *
     * @param step the log's interval in ms
     */
    public double[] synthetic(double[] impedance, double step) {
        int reach = (int) Math.ceil(1200 / frequency / step);
        double[] wavelet = IntStream.range(-reach, reach)
                .mapToDouble(k -> at((k + 0.5) * step))
                .toArray();
        double[] trace = new double[impedance.length];
        for (int i = 1; i < impedance.length; i++) {
            double reflection = (impedance[i] - impedance[i - 1]) / (impedance[i] + impedance[i - 1]);
            if (Double.isFinite(reflection)) {
                for (int at = Math.max(0, i - reach); at < Math.min(trace.length, i + reach); at++) {
                    trace[at] += reflection * wavelet[at - i + reach];
                }
            }
        }
        return trace;
    }
}
