package org.mudlark.methods.internal.seismic.tie;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * How well each segment of a synthetic matches the trace for every allowed pair of shifts at its ends. The best warp at
 * any phase then follows by dynamic programming, with no cycle skipped for having started in the wrong one.
 */
final class WarpTable {

    /** The greatest stretch of a segment must earn this much correlation, so that quiet rock is left alone. */
    private static final double STRETCH_COST = 0.03;

    private static final int SHIFTS_PER_PERIOD = 20;

    private final double[] knots;
    private final int step;
    private final int reach;
    private final int change;
    private final double meanEnergy;

    /** By segment, shift at its top and change of shift: the correlation times the energy, at 0 and at 90 degrees. */
    private final double[][][] inPhase;

    private final double[][][] quadrature;

    /** A warp and its score, which compares with those of the same table only. */
    record Scored(Warp warp, double score) {}

    /**
     * @param synthetics at 0 and at 90 degrees
     * @param longestShift in ms
     * @param stretch the most that a segment may change, as a fraction
     */
    WarpTable(TieGrid grid, double[][] synthetics, int segments, double longestShift, double stretch) {
        int[] rows = grid.shared(synthetics[0]);
        double length = (double) (rows[rows.length - 1] - rows[0]) / segments;
        knots = Rowwise.values(segments + 1, k -> rows[0] + k * length);
        step = stretch == 0 ? 1 : Math.max(1, grid.cellsIn(grid.period() / SHIFTS_PER_PERIOD));
        reach = grid.cellsIn(longestShift) / step;
        change = Math.min(2 * reach, (int) (stretch * length / step));
        inPhase = new double[segments][2 * reach + 1][2 * change + 1];
        quadrature = new double[segments][2 * reach + 1][2 * change + 1];
        double energy = 0;
        for (int segment = 0; segment < segments; segment++) {
            double top = knots[segment];
            int[] own = Rowwise.where(rows, row -> row >= top && row < top + length);
            energy += fill(segment, own, synthetics, grid.trace());
        }
        meanEnergy = energy / segments;
    }

    Scored best(double phase) {
        double cosine = StrictMath.cos(Math.toRadians(phase));
        double sine = StrictMath.sin(Math.toRadians(phase));
        double cost = STRETCH_COST * meanEnergy / Math.max(1, change * change);
        int count = 2 * reach + 1;
        int[][] cameFrom = new int[inPhase.length][count];
        double[] scores = new double[count];
        for (int segment = 0; segment < inPhase.length; segment++) {
            double[] next = new double[count];
            Arrays.fill(next, Double.NEGATIVE_INFINITY);
            for (int from = 0; from < count; from++) {
                for (int to = Math.max(0, from - change); to <= Math.min(count - 1, from + change); to++) {
                    double score = scores[from]
                            + cosine * inPhase[segment][from][to - from + change]
                            + sine * quadrature[segment][from][to - from + change]
                            - cost * (to - from) * (to - from);
                    if (score > next[to]) {
                        next[to] = score;
                        cameFrom[segment][to] = from;
                    }
                }
            }
            scores = next;
        }
        return traceBack(scores, cameFrom);
    }

    private Scored traceBack(double[] scores, int[][] cameFrom) {
        int last = Rowwise.least(scores.length, shift -> -scores[shift]).orElseThrow();
        double[] shifts = new double[knots.length];
        int at = last;
        for (int k = knots.length - 1; k >= 0; k--) {
            shifts[k] = (at - reach) * step;
            at = k == 0 ? at : cameFrom[k - 1][at];
        }
        Warp warp =
                change == 0 ? Warp.bulk((knots[0] + knots[knots.length - 1]) / 2, shifts[0]) : new Warp(knots, shifts);
        return new Scored(warp, scores[last]);
    }

    /** Returns the energy of the synthetic. The trace's own is divided out, or loud stretches would draw the log. */
    private double fill(int segment, int[] rows, double[][] synthetics, double[] trace) {
        double[] level = Statistics.select(synthetics[0], rows);
        double[] turned = Statistics.select(synthetics[1], rows);
        double[] shares = Rowwise.values(rows, row -> (row - knots[segment]) / (knots[1] - knots[0]));
        double energy = IntStream.range(0, rows.length)
                .mapToDouble(i -> (level[i] * level[i] + turned[i] * turned[i]) / 2)
                .sum();
        for (int by = -change; by <= change; by++) {
            int[] places = new int[rows.length];
            for (int i = 0; i < rows.length; i++) {
                places[i] = rows[i] + (int) Math.round(shares[i] * by * step);
            }
            for (int from = Math.max(0, -by); from <= Math.min(2 * reach, 2 * reach - by); from++) {
                double withLevel = 0;
                double withTurned = 0;
                double loudness = 0;
                for (int i = 0; i < rows.length; i++) {
                    double value = TieGrid.orZero(trace, places[i] + (from - reach) * step);
                    withLevel += value * level[i];
                    withTurned += value * turned[i];
                    loudness += value * value;
                }
                double scale = loudness > 0 ? Math.sqrt(energy / loudness) : 0;
                inPhase[segment][from][by + change] = scale * withLevel;
                quadrature[segment][from][by + change] = scale * withTurned;
            }
        }
        return energy;
    }
}
