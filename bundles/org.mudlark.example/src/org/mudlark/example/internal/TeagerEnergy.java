package org.mudlark.example.internal;

import org.mudlark.core.seismic.AnalyticTrace;
import org.mudlark.core.seismic.Attribute;

/**
 * The Teager-Kaiser energy, x[i]^2 - x[i-1] x[i+1], in amplitude squared. For a sinusoid it is A^2 sin^2(w), so it
 * rises with both amplitude and frequency. It is zero at the two ends of a trace.
 */
public final class TeagerEnergy implements Attribute {
    @Override
    public void compute(AnalyticTrace trace, float[] values) {
        float[] x = trace.amplitude();
        for (int i = 0; i < values.length; i++) {
            values[i] = i == 0 || i == values.length - 1 ? 0 : x[i] * x[i] - x[i - 1] * x[i + 1];
        }
    }
}
