package org.mudlark.methods.internal.seismic.horizons;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A surface through picks in a plane, whose unit is one bin. Between picks it is a plane fitted to those around, weighted by
 * the inverse fourth power of distance, and stays within their range. It is never carried outward or across a wide gap.
 */
final class PickSurface {

    /** Gaps of up to this many times the picks' own spacing are filled. */
    private static final double USUAL_GAP = 4;

    /** A pick lies in a bin if it is this close to its centre. */
    private static final double IN_BIN = 0.5;

    /** Coordinates are rounded, so a pick this close is at the centre. */
    private static final double AT_CENTRE = 0.05;

    private static final int SAMPLED = 200;

    private final double[] u;
    private final double[] v;
    private final double[] z;
    private final double left;
    private final double bottom;
    private final double cell;
    private final int columns;
    private final int rows;

    /** The picks in order of their square cell, and where each cell starts among them. */
    private final int[] byCell;

    private final int[] starts;
    private final double spacing;
    private final double gap;

    /**
     * Takes at least one pick.
     *
     * @param leastGap gaps this wide are filled however close the picks are
     */
    PickSurface(double[] u, double[] v, double[] z, double leastGap) {
        this.u = u;
        this.v = v;
        this.z = z;
        DoubleSummaryStatistics across = DoubleStream.of(u).summaryStatistics();
        DoubleSummaryStatistics up = DoubleStream.of(v).summaryStatistics();
        left = across.getMin();
        bottom = up.getMin();
        double width = across.getMax() - left;
        double height = up.getMax() - bottom;
        cell = Math.max(IN_BIN, Math.max(Math.sqrt(width * height / z.length), (width + height) / z.length));
        columns = (int) (width / cell) + 1;
        rows = (int) (height / cell) + 1;
        int[] cells = Rowwise.codes(z.length, i -> row(v[i]) * columns + column(u[i]));
        starts = new int[columns * rows + 1];
        IntStream.of(cells).forEach(own -> starts[own + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        byCell = new int[z.length];
        int[] next = starts.clone();
        for (int i = 0; i < z.length; i++) {
            byCell[next[cells[i]]++] = i;
        }
        double median = Statistics.median(Rowwise.values(Rowwise.atMost(z.length, SAMPLED), this::toNeighbour));
        spacing = median > 1 ? median : 1;
        gap = Math.max(leastGap, USUAL_GAP * spacing) + AT_CENTRE;
    }

    /** The widest gap that is filled, in bins. */
    double gap() {
        return gap;
    }

    /** NaN where the picks do not cover. */
    double at(double atU, double atV) {
        Around around = new Around(atU, atV, Math.min(gap, 1.5 * spacing));
        while (!around.covered() && around.reach < gap) {
            around = new Around(atU, atV, Math.min(gap, 2 * around.reach));
        }
        if (around.nearestWithin(AT_CENTRE)) {
            return z[around.picks[around.nearest]];
        }
        return around.covered()
                ? around.plane()
                : around.nearestWithin(IN_BIN) ? z[around.picks[around.nearest]] : Double.NaN;
    }

    /** How far the nearest pick in another place lies; NaN if there is none for many cells. */
    private double toNeighbour(int pick) {
        for (double reach = cell; reach <= 8 * cell; reach *= 2) {
            double[] others = DoubleStream.of(new Around(u[pick], v[pick], reach).squared)
                    .filter(squared -> squared > AT_CENTRE * AT_CENTRE)
                    .sorted()
                    .toArray();
            if (others.length > 0) {
                return Math.sqrt(others[0]);
            }
        }
        return Double.NaN;
    }

    private int column(double atU) {
        return (int) Math.max(0, Math.min(columns - 1, (atU - left) / cell));
    }

    private int row(double atV) {
        return (int) Math.max(0, Math.min(rows - 1, (atV - bottom) / cell));
    }

    /** The picks within reach of a point, as offsets from it. */
    private final class Around {
        private final double reach;
        private final int[] picks;
        private final double[] du;
        private final double[] dv;
        private final double[] squared;
        private final int nearest;

        Around(double atU, double atV, double reach) {
            this.reach = reach;
            int[] found = new int[16];
            int count = 0;
            for (int row = row(atV - reach); row <= row(atV + reach); row++) {
                int end = starts[row * columns + column(atU + reach) + 1];
                for (int k = starts[row * columns + column(atU - reach)]; k < end; k++) {
                    int pick = byCell[k];
                    if (square(u[pick] - atU) + square(v[pick] - atV) <= reach * reach) {
                        found = count < found.length ? found : Arrays.copyOf(found, 2 * count);
                        found[count++] = pick;
                    }
                }
            }
            picks = Arrays.copyOf(found, count);
            du = new double[count];
            dv = new double[count];
            squared = new double[count];
            int least = 0;
            for (int i = 0; i < count; i++) {
                du[i] = u[picks[i]] - atU;
                dv[i] = v[picks[i]] - atV;
                squared[i] = square(du[i]) + square(dv[i]);
                least = squared[i] < squared[least] ? i : least;
            }
            nearest = least;
        }

        boolean nearestWithin(double distance) {
            return picks.length > 0 && squared[nearest] <= distance * distance;
        }

        /**
         * Whether the point is at a pick, or between the nearest and another that is no more than the gap from that: on the
         * line between them, or beside it with a third pick on its other side.
         */
        boolean covered() {
            if (nearestWithin(AT_CENTRE)) {
                return true;
            }
            boolean onLeft = false;
            boolean onRight = false;
            for (int i = 0; i < picks.length; i++) {
                double apart = Math.sqrt(square(du[i] - du[nearest]) + square(dv[i] - dv[nearest]));
                if (apart <= gap && du[i] * du[nearest] + dv[i] * dv[nearest] < 0) {
                    double aside = (du[nearest] * dv[i] - dv[nearest] * du[i]) / apart;
                    onLeft |= aside > -IN_BIN / 2;
                    onRight |= aside < IN_BIN / 2;
                }
            }
            return onLeft && onRight;
        }

        /** A little damping of the slopes serves where the picks lie on one line. */
        double plane() {
            double[] weights = new double[picks.length];
            double total = 0;
            double meanU = 0;
            double meanV = 0;
            double meanZ = 0;
            double lowest = Double.POSITIVE_INFINITY;
            double highest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < picks.length; i++) {
                weights[i] = 1 / square(squared[i]);
                total += weights[i];
                meanU += weights[i] * du[i];
                meanV += weights[i] * dv[i];
                meanZ += weights[i] * z[picks[i]];
                lowest = Math.min(lowest, z[picks[i]]);
                highest = Math.max(highest, z[picks[i]]);
            }
            meanU /= total;
            meanV /= total;
            meanZ /= total;
            double uu = 0;
            double uv = 0;
            double vv = 0;
            double uz = 0;
            double vz = 0;
            for (int i = 0; i < picks.length; i++) {
                double a = du[i] - meanU;
                double b = dv[i] - meanV;
                uu += weights[i] * a * a;
                uv += weights[i] * a * b;
                vv += weights[i] * b * b;
                uz += weights[i] * a * (z[picks[i]] - meanZ);
                vz += weights[i] * b * (z[picks[i]] - meanZ);
            }
            double damping = 1e-4 * (uu + vv);
            double determinant = (uu + damping) * (vv + damping) - uv * uv;
            double fitted = meanZ
                    - (meanU * ((vv + damping) * uz - uv * vz) + meanV * ((uu + damping) * vz - uv * uz)) / determinant;
            return Math.max(lowest, Math.min(highest, fitted));
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
