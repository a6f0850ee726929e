package org.mudlark.numerics.signal;

/** Sums, differences and means along evenly sampled traces. Each takes time in proportion to the trace's length alone. */
public final class Traces {

    private Traces() {}

    /** The running sum by the trapezium rule, in samples, which keeps it centred. The arrays may be the same. */
    public static void integrate(float[] trace, float[] integral) {
        double sum = 0;
        for (int i = 0; i < trace.length; i++) {
            float value = trace[i];
            integral[i] = (float) (sum + 0.5 * value);
            sum += value;
        }
    }

    /** The central difference per sample; one-sided at the ends. */
    public static void differentiate(float[] trace, float[] slope) {
        int last = trace.length - 1;
        for (int i = 1; i < last; i++) {
            slope[i] = 0.5f * (trace[i + 1] - trace[i - 1]);
        }
        slope[0] = trace[Math.min(1, last)] - trace[0];
        slope[last] = trace[last] - trace[Math.max(0, last - 1)];
    }

    /** The second difference per sample squared; zero at the ends. */
    public static void curvature(float[] trace, float[] curvature) {
        for (int i = 1; i < trace.length - 1; i++) {
            curvature[i] = trace[i + 1] - 2 * trace[i] + trace[i - 1];
        }
        curvature[0] = 0;
        curvature[trace.length - 1] = 0;
    }

    /** The mean over {@code reach} samples either side. The end values are taken to go on. */
    public static float[] mean(float[] trace, int reach) {
        int last = trace.length - 1;
        float[] mean = new float[trace.length];
        double share = 1.0 / (2 * reach + 1);
        double sum = 0;
        for (int i = -reach; i <= reach; i++) {
            sum += trace[Math.max(0, Math.min(last, i))];
        }
        for (int i = 0; i <= last; i++) {
            mean[i] = (float) (sum * share);
            sum += (double) trace[Math.min(last, i + reach + 1)] - trace[Math.max(0, i - reach)];
        }
        return mean;
    }

    /** Two passes of {@link #mean}: a triangular window, whose spectrum has no negative lobes. */
    public static float[] smooth(float[] trace, int reach) {
        return reach == 0 ? trace.clone() : mean(mean(trace, reach), reach);
    }

    /** The value between samples, on a straight line. The end values are taken to go on. */
    public static float at(float[] trace, float position) {
        int last = trace.length - 1;
        if (!(position > 0)) {
            return trace[0];
        }
        if (position >= last) {
            return trace[last];
        }
        int below = (int) position;
        return trace[below] + (position - below) * (trace[below + 1] - trace[below]);
    }
}
