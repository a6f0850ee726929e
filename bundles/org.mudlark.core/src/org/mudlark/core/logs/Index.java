package org.mudlark.core.logs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The depths or times of some rows, in any order, and the means to read a curve between them. */
public final class Index {
    /** Rows further apart than this many usual steps have a gap between them. */
    private static final double GAP = 3;

    private final double[] values;
    private final int[] downward;
    private final double[] sorted;
    private final double step;

    /** Takes over the array. */
    public Index(double[] values) {
        this.values = values;
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        boolean ordered = IntStream.range(1, rows.length).allMatch(i -> values[rows[i - 1]] <= values[rows[i]]);
        downward = ordered
                ? rows
                : Arrays.stream(rows)
                        .boxed()
                        .sorted(Comparator.comparingDouble(row -> values[row]))
                        .mapToInt(Integer::intValue)
                        .toArray();
        sorted = Arrays.stream(downward).mapToDouble(row -> values[row]).toArray();
        step = medianStep(sorted);
    }

    private static double medianStep(double[] sorted) {
        int stride = Math.max(1, sorted.length / 1000);
        double[] steps = IntStream.iterate(1, i -> i < sorted.length, i -> i + stride)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(difference -> difference > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[steps.length / 2];
    }

    public int size() {
        return values.length;
    }

    public double get(int row) {
        return values[row];
    }

    /** The values in the order of the rows. */
    public double[] toArray() {
        return values.clone();
    }

    /** The rows from the shallowest to the deepest. */
    public int[] downward() {
        return downward.clone();
    }

    /** The shallowest value; NaN without rows. */
    public double top() {
        return sorted.length == 0 ? Double.NaN : sorted[0];
    }

    public double base() {
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
    }

    /** The usual distance between rows; 0 when there are fewer than two. */
    public double step() {
        return step;
    }

    /** The thickness that each row stands for: halfway to each neighbour, and half a step at an end or a gap. */
    public double[] thickness() {
        double[] thickness = new double[values.length];
        for (int i = 0; i < sorted.length; i++) {
            double above = i > 0 && !isGap(i) ? sorted[i] - sorted[i - 1] : step;
            double below = i + 1 < sorted.length && !isGap(i + 1) ? sorted[i + 1] - sorted[i] : step;
            thickness[downward[i]] = (above + below) / 2;
        }
        return thickness;
    }

    /** The row nearest to a depth, or -1 where none is within a step of it. */
    public int nearestRow(double depth) {
        int below = firstAtOrBelow(depth);
        int nearest = below == sorted.length || below > 0 && depth - sorted[below - 1] <= sorted[below] - depth
                ? below - 1
                : below;
        return nearest >= 0 && Math.abs(sorted[nearest] - depth) <= step ? downward[nearest] : -1;
    }

    /** A curve's value at a depth, linear between rows. Beside a null, a gap or an end it is the nearest row's, or NaN. */
    public double at(double[] curve, double depth) {
        int below = firstAtOrBelow(depth);
        if (below > 0 && below < sorted.length && sorted[below] != depth && !isGap(below)) {
            double share = (depth - sorted[below - 1]) / (sorted[below] - sorted[below - 1]);
            double value = curve[downward[below - 1]] * (1 - share) + curve[downward[below]] * share;
            if (!Double.isNaN(value)) {
                return value;
            }
        }
        return nearest(curve, depth);
    }

    /** A curve's value in the row nearest to a depth, as classes need; NaN where no row is near. */
    public double nearest(double[] curve, double depth) {
        int row = nearestRow(depth);
        return row < 0 ? Double.NaN : curve[row];
    }

    /** The mean of a curve over an interval, without its nulls; its value at the middle if no row lies inside. */
    public double mean(double[] curve, double top, double base) {
        double sum = 0;
        int count = 0;
        for (int i = firstAtOrBelow(top); i < sorted.length && sorted[i] <= base; i++) {
            if (!Double.isNaN(curve[downward[i]])) {
                sum += curve[downward[i]];
                count++;
            }
        }
        return count > 0 ? sum / count : at(curve, (top + base) / 2);
    }

    private boolean isGap(int position) {
        return sorted[position] - sorted[position - 1] > GAP * step;
    }

    private int firstAtOrBelow(double depth) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < depth) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
