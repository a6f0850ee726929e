package org.mudlark.numerics.signal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A cubic spline through rising points that never turns back, as a time-depth curve must not. The slope at a point is
 * the weighted harmonic mean of the chords beside it (Fritsch and Butland). Beyond the ends it follows the last chord.
 */
public final class MonotoneSpline {

    private final double[] x;
    private final double[] y;
    private final double[] slopes;

    /** There must be at least two points, with x rising strictly and y never falling. */
    public MonotoneSpline(double[] x, double[] y) {
        this.x = x.clone();
        this.y = y.clone();
        int last = x.length - 1;
        if (last < 1 || IntStream.range(0, last).anyMatch(i -> !(x[i + 1] > x[i] && y[i + 1] >= y[i]))) {
            throw new IllegalArgumentException("A monotone spline needs at least two points, all rising");
        }
        slopes = new double[x.length];
        slopes[0] = chord(0);
        slopes[last] = chord(last - 1);
        for (int i = 1; i < last; i++) {
            double before = x[i] - x[i - 1];
            double after = x[i + 1] - x[i];
            slopes[i] = 3 * (before + after) / ((2 * after + before) / chord(i - 1) + (after + 2 * before) / chord(i));
        }
    }

    public double at(double position) {
        int last = x.length - 1;
        if (!(position > x[0] && position < x[last])) {
            int end = position <= x[0] ? 0 : last;
            return y[end] + slopes[end] * (position - x[end]);
        }
        int found = Arrays.binarySearch(x, position);
        int i = found >= 0 ? found : -found - 2;
        double run = position - x[i];
        double t = run / (x[i + 1] - x[i]);
        double chord = chord(i);
        return y[i]
                + run
                        * (slopes[i]
                                + t
                                        * (3 * chord
                                                - 2 * slopes[i]
                                                - slopes[i + 1]
                                                + t * (slopes[i] + slopes[i + 1] - 2 * chord)));
    }

    private double chord(int i) {
        return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
    }
}
