package org.mudlark.numerics.petrophysics;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The points of a Pickett plot, in depth order.
 *
 * @param x ln porosity
 * @param y ln resistivity
 * @param neighbours the mean x of the rows above and below, which shares a point's rock but not its noise; may be NaN
 */
record PickettPoints(double[] x, double[] y, double[] porosity, double[] neighbours, double[] shaleVolume) {

    /** More points than this add time and no accuracy. */
    private static final int MOST = 4000;

    /** The given rows, which ascend, or an even selection of them. */
    static PickettPoints of(int[] rows, double[] porosity, double[] resistivity, double[] shaleVolume) {
        int count = rows.length;
        double[] x =
                Arrays.stream(rows).mapToDouble(row -> Math.log(porosity[row])).toArray();
        double[] neighbours = new double[count];
        for (int i = 0; i < count; i++) {
            double above = i > 0 && rows[i] - rows[i - 1] <= 2 ? x[i - 1] : Double.NaN;
            double below = i + 1 < count && rows[i + 1] - rows[i] <= 2 ? x[i + 1] : Double.NaN;
            neighbours[i] = Double.isNaN(above) ? below : Double.isNaN(below) ? above : (above + below) / 2;
        }
        PickettPoints all = new PickettPoints(
                x,
                Arrays.stream(rows)
                        .mapToDouble(row -> Math.log(resistivity[row]))
                        .toArray(),
                select(porosity, rows),
                neighbours,
                select(shaleVolume, rows));
        return count <= MOST
                ? all
                : all.only(IntStream.range(0, MOST)
                        .map(i -> (int) ((long) i * count / MOST))
                        .toArray());
    }

    int size() {
        return x.length;
    }

    /** The points but those from {@code from} up to {@code to}. */
    PickettPoints without(int from, int to) {
        return only(IntStream.range(0, size()).filter(i -> i < from || i >= to).toArray());
    }

    /** Each point's intercept on a line of slope -m: ln of its apparent aRw. */
    double[] intercepts(double m) {
        double[] intercepts = new double[size()];
        Arrays.setAll(intercepts, i -> y[i] + m * x[i]);
        return intercepts;
    }

    private PickettPoints only(int[] kept) {
        return new PickettPoints(
                select(x, kept),
                select(y, kept),
                select(porosity, kept),
                select(neighbours, kept),
                select(shaleVolume, kept));
    }
}
