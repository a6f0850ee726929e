package org.mudlark.numerics.petrophysics;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The points of a Pickett plot, in depth order.
 *
 * @param x ln porosity
 * @param y ln resistivity
 * @param neighbours the mean x of the rows above and below, which shares a point's rock; may be NaN
 * @param neighboursY their mean y
 */
record PickettPoints(
        double[] x, double[] y, double[] porosity, double[] neighbours, double[] neighboursY, double[] shaleVolume) {

    /** More points than this add time and no accuracy. */
    private static final int MOST = 4000;

    /** The rows either way that count as neighbours: beyond the blur of a resistivity tool, and within a bed. */
    private static final int REACH = 4;

    /** The given rows, which ascend, or an even selection of them. */
    static PickettPoints of(int[] rows, double[] porosity, double[] resistivity, double[] shaleVolume) {
        int count = rows.length;
        double[] x =
                Arrays.stream(rows).mapToDouble(row -> Math.log(porosity[row])).toArray();
        double[] y = Arrays.stream(rows)
                .mapToDouble(row -> Math.log(resistivity[row]))
                .toArray();
        PickettPoints all = new PickettPoints(
                x, y, select(porosity, rows), around(rows, x), around(rows, y), select(shaleVolume, rows));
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
                select(neighboursY, kept),
                select(shaleVolume, kept));
    }

    private static double[] around(int[] rows, double[] values) {
        double[] means = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double sum = 0;
            int count = 0;
            for (int j = Math.max(0, i - REACH); j <= Math.min(rows.length - 1, i + REACH); j++) {
                if (j != i && Math.abs(rows[j] - rows[i]) <= REACH) {
                    sum += values[j];
                    count++;
                }
            }
            means[i] = sum / count;
        }
        return means;
    }
}
