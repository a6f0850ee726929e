package org.mudlark.methods.internal.seismic.attributes;

import java.util.HashMap;
import java.util.Map;
import org.mudlark.core.seismic.AnalyticTrace;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.numerics.signal.Hilbert;
import org.mudlark.numerics.signal.Traces;

/** The mean of the live traces about a bin. Its complex trace is computed when first asked for, on one thread. */
final class AveragedTrace implements AnalyticTrace {

    private final TimeAxis times;
    private final Bin bin;
    private final float[] amplitude;
    private final Hilbert hilbert;
    private float[] quadrature = {};
    private float[] envelope = {};
    private final Map<Integer, float[]> smoothedIntegrals = new HashMap<>();

    AveragedTrace(TimeAxis times, Bin bin, float[] amplitude, Hilbert hilbert) {
        this.times = times;
        this.bin = bin;
        this.amplitude = amplitude;
        this.hilbert = hilbert;
    }

    @Override
    public TimeAxis times() {
        return times;
    }

    @Override
    public int inline() {
        return bin.inline();
    }

    @Override
    public int crossline() {
        return bin.crossline();
    }

    @Override
    public float[] amplitude() {
        return amplitude;
    }

    @Override
    public float[] quadrature() {
        if (quadrature.length == 0) {
            quadrature = new float[amplitude.length];
            hilbert.transform(amplitude, quadrature);
        }
        return quadrature;
    }

    @Override
    public float[] envelope() {
        if (envelope.length == 0) {
            float[] imaginary = quadrature();
            float[] magnitude = new float[amplitude.length];
            for (int i = 0; i < magnitude.length; i++) {
                magnitude[i] = (float) Math.sqrt(amplitude[i] * amplitude[i] + imaginary[i] * imaginary[i]);
            }
            envelope = magnitude;
        }
        return envelope;
    }

    /** The running sum, smoothed. Neighbouring bands of impedance share one, so those of an averaged trace are kept. */
    static float[] smoothedIntegral(AnalyticTrace trace, int reach) {
        Map<Integer, float[]> kept = trace instanceof AveragedTrace own ? own.smoothedIntegrals : new HashMap<>();
        float[] integral = kept.computeIfAbsent(0, none -> {
            float[] sums = new float[trace.amplitude().length];
            Traces.integrate(trace.amplitude(), sums);
            return sums;
        });
        return kept.computeIfAbsent(reach, wanted -> Traces.smooth(integral, wanted));
    }
}
