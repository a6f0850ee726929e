package org.mudlark.methods.internal.seismic.tie;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mudlark.numerics.internal.Rowwise;

/**
 * How much later a log is moved, in the cells of a {@link TieGrid}. The shift runs straight from knot to knot, and stays
 * as it is beyond the first and the last.
 *
 * @param knots rising places in the unmoved log; one alone is a bulk shift
 */
record Warp(double[] knots, double[] shifts) {

    static Warp bulk(double knot, double shift) {
        return new Warp(new double[] {knot}, new double[] {shift});
    }

    double shiftAt(double cell) {
        int found = Arrays.binarySearch(knots, cell);
        int next = found >= 0 ? found : -found - 1;
        if (next == 0 || next == knots.length) {
            return shifts[Math.max(0, next - 1)];
        }
        return shifts[next - 1] + (cell - knots[next - 1]) * slope(next - 1);
    }

    /** The greatest change to the length of an interval, as a fraction. */
    double stretch() {
        return IntStream.range(0, knots.length - 1)
                .mapToDouble(k -> Math.abs(slope(k)))
                .max()
                .orElse(0);
    }

    /** Moves each reflection, and shares it between the two cells where it lands. */
    double[] apply(double[] reflectivity) {
        double[] moved = Rowwise.nulls(reflectivity.length);
        for (int i = 0; i < moved.length; i++) {
            double place = i + shiftAt(i);
            if (!Double.isNaN(reflectivity[i]) && place >= 0 && place < moved.length - 1) {
                int above = (int) place;
                moved[above] = TieGrid.orZero(moved, above) + (above + 1 - place) * reflectivity[i];
                moved[above + 1] = TieGrid.orZero(moved, above + 1) + (place - above) * reflectivity[i];
            }
        }
        return moved;
    }

    private double slope(int k) {
        return (shifts[k + 1] - shifts[k]) / (knots[k + 1] - knots[k]);
    }
}
