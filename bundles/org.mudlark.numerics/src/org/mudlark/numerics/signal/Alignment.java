package org.mudlark.numerics.signal;

/**
 * How much later each event is on one trace than on another.
 *
 * @param shifts in samples, at each sample of the first trace
 * @param likeness the mean correlation of the traces once aligned, from 0 to 1
 */
public record Alignment(float[] shifts, double likeness) {

    private static final int LONGEST_LAG = 4;
    private static final int WINDOW = 12;

    /** What a sample of lag costs in correlation, so that where nothing stands out the events run flat. */
    private static final float LAG_COST = 0.01f;

    /** No shift, held with no confidence. */
    public static Alignment unknown(int samples) {
        return new Alignment(new float[samples], 0);
    }

    /** Finds the lag of the greatest correlation in a sliding window, for traces no more than four samples out of step. */
    public static Alignment between(float[] first, float[] second) {
        float[] a = balanced(first);
        float[] b = balanced(second);
        float[] energyA = Traces.smooth(product(a, a, 0), WINDOW);
        float[] energyB = Traces.smooth(product(b, b, 0), WINDOW);
        int last = a.length - 1;
        float[][] scores = new float[2 * LONGEST_LAG + 1][];
        for (int lag = -LONGEST_LAG; lag <= LONGEST_LAG; lag++) {
            float[] score = Traces.smooth(product(a, b, lag), WINDOW);
            for (int i = 0; i <= last; i++) {
                float energy = Math.abs(energyA[i] * energyB[Math.max(0, Math.min(last, i + lag))]);
                score[i] = score[i] / (float) Math.sqrt(energy + 1e-6f) - LAG_COST * Math.abs(lag);
            }
            scores[lag + LONGEST_LAG] = score;
        }
        float[] shifts = new float[a.length];
        double likeness = 0;
        for (int i = 0; i <= last; i++) {
            int best = 1;
            for (int k = 2; k < scores.length - 1; k++) {
                best = scores[k][i] > scores[best][i] ? k : best;
            }
            shifts[i] = best - LONGEST_LAG + vertex(scores[best - 1][i], scores[best][i], scores[best + 1][i]);
            likeness += Math.max(0, scores[best][i]) / a.length;
        }
        return new Alignment(Traces.smooth(shifts, WINDOW / 4), Math.min(1, likeness));
    }

    /** The alignment with a third trace, given that of the second with the third. */
    public Alignment then(Alignment next) {
        float[] total = new float[shifts.length];
        for (int i = 0; i < total.length; i++) {
            total[i] = shifts[i] + Traces.at(next.shifts, i + shifts[i]);
        }
        return new Alignment(total, Math.min(likeness, next.likeness));
    }

    /** Where the parabola through three scores peaks, from the middle one. */
    private static float vertex(float before, float middle, float after) {
        float bend = Math.min(-1e-6f, before - 2 * middle + after);
        return Math.max(-1, Math.min(1, 0.5f * (before - after) / bend));
    }

    /** Evens out the amplitude, so that one bright event does not speak for its whole window. */
    private static float[] balanced(float[] trace) {
        float peak = Float.MIN_NORMAL;
        for (float value : trace) {
            peak = Math.max(peak, Math.abs(value));
        }
        float[] even = new float[trace.length];
        for (int i = 0; i < even.length; i++) {
            even[i] = trace[i] / peak;
        }
        float[] energy = Traces.smooth(product(even, even, 0), WINDOW);
        for (int i = 0; i < even.length; i++) {
            even[i] /= (float) Math.sqrt(Math.abs(energy[i]) + 1e-6f);
        }
        return even;
    }

    private static float[] product(float[] a, float[] b, int lag) {
        float[] product = new float[a.length];
        for (int i = Math.max(0, -lag); i < Math.min(a.length, a.length - lag); i++) {
            product[i] = a[i] * b[i + lag];
        }
        return product;
    }
}
