package org.mudlark.methods.internal.seismic.attributes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.mudlark.core.seismic.AnalyticTrace;
import org.mudlark.core.seismic.Attribute;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.numerics.signal.Hilbert;
import org.mudlark.numerics.signal.Traces;

/** The attributes that come with the product. Windows are fixed in ms, and every one is computed on the whole trace. */
public enum StandardAttribute implements Attribute {
    /** Two-way time, which stands for the sample number. */
    TIME,
    /** The inline number. */
    INLINE,
    /** The crossline number. */
    CROSSLINE,
    /** The averaged trace itself. */
    AMPLITUDE,
    /** The trace turned by 90 degrees. */
    QUADRATURE,
    /** Reflection strength. */
    ENVELOPE,
    /** The running sum of the amplitude. */
    INTEGRAL,
    /** The running sum of the absolute amplitude. */
    ABSOLUTE_INTEGRAL,
    /** The first derivative. */
    DERIVATIVE,
    /** The second derivative. */
    SECOND_DERIVATIVE,
    /** Instantaneous phase in radians, which wraps. */
    PHASE,
    /** The cosine of the instantaneous phase. */
    PHASE_COSINE,
    /** The sine of the instantaneous phase. */
    PHASE_SINE,
    /** Instantaneous frequency in Hz. */
    FREQUENCY,
    /** Frequency over 24 ms either side, weighted by energy. */
    AVERAGE_FREQUENCY,
    /** Absolute amplitude averaged over 24 ms either side. */
    AVERAGE_AMPLITUDE,
    /** Relative impedance (the integrated trace) above about 25 Hz. */
    IMPEDANCE_FINE,
    /** Relative impedance from about 12 to 25 Hz. */
    IMPEDANCE_MEDIUM,
    /** Relative impedance from about 6 to 12 Hz. */
    IMPEDANCE_COARSE,
    /** Relative impedance from about 3 to 6 Hz. */
    IMPEDANCE_BROAD;

    /** The ten of Banchs and Michelena, in their order. */
    public static final List<StandardAttribute> PAPER = List.of(
            TIME,
            INLINE,
            CROSSLINE,
            INTEGRAL,
            ABSOLUTE_INTEGRAL,
            PHASE,
            DERIVATIVE,
            SECOND_DERIVATIVE,
            AVERAGE_FREQUENCY,
            AVERAGE_AMPLITUDE);

    static final List<StandardAttribute> IMPEDANCES =
            List.of(IMPEDANCE_FINE, IMPEDANCE_MEDIUM, IMPEDANCE_COARSE, IMPEDANCE_BROAD);

    private static final double AVERAGING_MS = 24;

    /** Each band of impedance is the difference between two smoothings, with these reaches in ms. */
    private static final double[] BAND_EDGES = {0, 8, 16, 36, 76};

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it says where a sample is, rather than what the trace does there. */
    boolean isPosition() {
        return compareTo(CROSSLINE) <= 0;
    }

    /** Left out are the phase, which wraps, and those by which a network can tell one well from another and learn it by heart. */
    boolean offeredByDefault() {
        return !List.of(INLINE, CROSSLINE, ABSOLUTE_INTEGRAL, PHASE).contains(this);
    }

    @Override
    public void compute(AnalyticTrace trace, float[] values) {
        float[] amplitude = trace.amplitude();
        switch (this) {
            case TIME -> times(trace.times(), values);
            case INLINE -> Arrays.fill(values, trace.inline());
            case CROSSLINE -> Arrays.fill(values, trace.crossline());
            case AMPLITUDE -> copy(amplitude, values);
            case QUADRATURE -> copy(trace.quadrature(), values);
            case ENVELOPE -> copy(trace.envelope(), values);
            case INTEGRAL -> Traces.integrate(amplitude, values);
            case ABSOLUTE_INTEGRAL -> Traces.integrate(absolute(amplitude, values), values);
            case DERIVATIVE -> Traces.differentiate(amplitude, values);
            case SECOND_DERIVATIVE -> Traces.curvature(amplitude, values);
            case PHASE -> angles(trace.quadrature(), amplitude, 1, values);
            case PHASE_COSINE -> ratio(amplitude, trace.envelope(), values);
            case PHASE_SINE -> ratio(trace.quadrature(), trace.envelope(), values);
            case FREQUENCY -> frequency(trace, 0, values);
            case AVERAGE_FREQUENCY -> frequency(trace, reach(trace, AVERAGING_MS), values);
            case AVERAGE_AMPLITUDE ->
                copy(Traces.mean(absolute(amplitude, values), reach(trace, AVERAGING_MS)), values);
            case IMPEDANCE_FINE, IMPEDANCE_MEDIUM, IMPEDANCE_COARSE, IMPEDANCE_BROAD ->
                impedance(trace, IMPEDANCES.indexOf(this), values);
        }
    }

    private static int reach(AnalyticTrace trace, double milliseconds) {
        return (int) Math.min(
                trace.times().count(), Math.round(milliseconds / trace.times().step()));
    }

    private static void times(TimeAxis axis, float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) axis.time(i);
        }
    }

    private static void copy(float[] from, float[] to) {
        System.arraycopy(from, 0, to, 0, to.length);
    }

    private static float[] absolute(float[] amplitude, float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.abs(amplitude[i]);
        }
        return values;
    }

    private static void ratio(float[] part, float[] envelope, float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = part[i] / (envelope[i] + Float.MIN_NORMAL);
        }
    }

    private static void angles(float[] y, float[] x, float scale, float[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = scale * Hilbert.angle(y[i], x[i]);
        }
    }

    /** The angle through which the complex trace turns from sample to sample; unlike a difference of phases, it never wraps. */
    private static void frequency(AnalyticTrace trace, int reach, float[] values) {
        float[] x = trace.amplitude();
        float[] y = trace.quadrature();
        float[] along = new float[x.length];
        float[] across = new float[x.length];
        for (int i = 0; i < x.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(x.length - 1, i + 1);
            along[i] = x[i] * (x[before] + x[after]) + y[i] * (y[before] + y[after]);
            across[i] = x[i] * (y[after] - y[before]) - y[i] * (x[after] - x[before]);
        }
        float hertzPerRadian = (float) (1000 / (2 * Math.PI * trace.times().step()));
        angles(Traces.mean(across, reach), Traces.mean(along, reach), hertzPerRadian, values);
    }

    private static void impedance(AnalyticTrace trace, int band, float[] values) {
        float[] finer = AveragedTrace.smoothedIntegral(trace, reach(trace, BAND_EDGES[band]));
        float[] coarser = AveragedTrace.smoothedIntegral(trace, reach(trace, BAND_EDGES[band + 1]));
        for (int i = 0; i < values.length; i++) {
            values[i] = finer[i] - coarser[i];
        }
    }
}
