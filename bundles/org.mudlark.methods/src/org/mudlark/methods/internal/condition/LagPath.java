package org.mudlark.methods.internal.condition;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.numerics.internal.Rowwise;

/**
 * The lag in each block, from the evidence of all blocks. A cable stretches gradually, so the lag has a drift that seldom
 * changes. This is a hidden Markov model of lag and drift, solved by the forward-backward algorithm.
 *
 * @param lags in cells: the median of what is believed of each block
 * @param sure whether the lag is very likely within two cells, 0.3 m, of that
 */
record LagPath(double[] lags, boolean[] sure) {
    /** A lag is a whole number of these parts of a cell, and so is its drift from block to block. */
    private static final int PARTS = 4;

    private static final int STEEPEST = 5;
    private static final int DRIFTS = 2 * STEEPEST + 1;

    /** What a score counts for: about the number of independent readings in a block. */
    private static final double READINGS = 3;

    /** In the logarithm of a chance: the cost of a part's change in the drift, and of a part of drift. */
    private static final double BEND_COST = 4;

    private static final double DRIFT_COST = 0.3;

    /** The chance of a jump to any one state, as where logging runs were joined. */
    private static final double JUMP = 1e-9;

    private static final double SURE = 0.85;

    /** In cells. A lag of less than the first is none, and a stretch must reach the second to be worth a move. */
    private static final double NO_LAG = 0.75;

    private static final double LEAST_MOVE = 2;

    /** How much likelier a stretch must be moved than in place, as a logarithm. */
    private static final double LEAST_GAIN = 10;

    private static final double[][] TURNS = turns();

    static LagPath through(LagEvidence evidence) {
        int blocks = evidence.scores().length;
        int states = 2 * evidence.reach() * PARTS + 1;
        double[][][] fromAbove = new double[blocks][][];
        double[][] belief = uniform(states);
        for (int block = 0; block < blocks; block++) {
            belief = weighed(moved(turned(belief, true), 1), evidence, block);
            fromAbove[block] = belief;
        }
        double[] lags = new double[blocks];
        boolean[] sure = new boolean[blocks];
        belief = uniform(states);
        for (int block = blocks - 1; block >= 0; block--) {
            double[] below = cumulative(fromAbove[block], belief);
            int median = IntStream.range(0, states)
                    .filter(state -> below[state + 1] >= below[states] / 2)
                    .findFirst()
                    .orElseThrow();
            double near = below[Math.min(states, median + 2 * PARTS + 1)] - below[Math.max(0, median - 2 * PARTS)];
            lags[block] = (double) median / PARTS - evidence.reach();
            // At the end of the reach, the true lag may lie beyond it.
            sure[block] = near >= SURE * below[states] && Math.abs(lags[block]) < evidence.reach() - 1;
            belief = turned(moved(weighed(belief, evidence, block), -1), false);
        }
        return new LagPath(lags, sure).withoutIdleMoves(evidence);
    }

    /** Puts back each stretch of sure blocks that the evidence does not clearly want moved. */
    private LagPath withoutIdleMoves(LagEvidence evidence) {
        int[] anchors = Rowwise.where(lags.length, block -> sure[block]);
        double[] kept = new double[lags.length];
        boolean[] stillSure = sure.clone();
        int end;
        for (int start = 0; start < anchors.length; start = end) {
            int side = sideOf(anchors[start]);
            end = start;
            while (end < anchors.length && sideOf(anchors[end]) == side) {
                end++;
            }
            int[] stretch = Arrays.copyOfRange(anchors, start, end);
            double gain = Arrays.stream(stretch)
                    .mapToDouble(block -> evidence.at(block, lags[block]) - evidence.at(block, 0))
                    .sum();
            boolean worthIt = READINGS * gain >= LEAST_GAIN
                    && Arrays.stream(stretch).anyMatch(block -> Math.abs(lags[block]) >= LEAST_MOVE);
            for (int block : stretch) {
                kept[block] = worthIt ? lags[block] : 0;
                stillSure[block] = worthIt || Math.abs(lags[block]) <= LEAST_MOVE;
            }
        }
        return new LagPath(kept, stillSure);
    }

    private int sideOf(int block) {
        return Math.abs(lags[block]) < NO_LAG ? 0 : (int) Math.signum(lags[block]);
    }

    private static double[][] turns() {
        double[][] turns = new double[DRIFTS][];
        for (int from = 0; from < DRIFTS; from++) {
            int before = from;
            double[] chances = Rowwise.values(
                    DRIFTS, to -> Math.exp(-BEND_COST * Math.abs(to - before) - DRIFT_COST * Math.abs(to - STEEPEST)));
            double sum = Arrays.stream(chances).sum();
            turns[from] = Rowwise.map(chances, chance -> chance / sum);
        }
        return turns;
    }

    private static double[][] uniform(int states) {
        double[][] belief = new double[DRIFTS][states];
        Stream.of(belief).forEach(drift -> Arrays.fill(drift, 1.0 / DRIFTS / states));
        return belief;
    }

    /** After the drift has had its chance to change, going down the well or up it. */
    private static double[][] turned(double[][] belief, boolean down) {
        double[][] next = new double[DRIFTS][belief[0].length];
        for (int from = 0; from < DRIFTS; from++) {
            for (int to = 0; to < DRIFTS; to++) {
                double chance = down ? TURNS[from][to] : TURNS[to][from];
                for (int state = 0; state < next[to].length; state++) {
                    next[to][state] += chance * belief[from][state];
                }
            }
        }
        return next;
    }

    /** After each lag has drifted for a block, down the well (1) or up it (-1). */
    private static double[][] moved(double[][] belief, int way) {
        int states = belief[0].length;
        double[][] next = new double[DRIFTS][states];
        for (int drift = 0; drift < DRIFTS; drift++) {
            for (int state = 0; state < states; state++) {
                int from = state - way * (drift - STEEPEST);
                next[drift][state] = JUMP + (from >= 0 && from < states ? belief[drift][from] : 0);
            }
        }
        return next;
    }

    private static double[][] weighed(double[][] belief, LagEvidence evidence, int block) {
        double[] likelihood = Rowwise.values(
                belief[0].length,
                state -> Math.exp(READINGS * evidence.at(block, (double) state / PARTS - evidence.reach())));
        double sum =
                cumulative(belief, Collections.nCopies(DRIFTS, likelihood).toArray(double[][]::new))[likelihood.length];
        return Stream.of(belief)
                .map(drift -> Rowwise.values(drift.length, state -> drift[state] * likelihood[state] / sum))
                .toArray(double[][]::new);
    }

    /** For each lag, and one more, the sum of the products of two beliefs over all smaller lags. */
    private static double[] cumulative(double[][] one, double[][] other) {
        double[] below = new double[one[0].length + 1];
        for (int state = 0; state < one[0].length; state++) {
            below[state + 1] = below[state];
            for (int drift = 0; drift < DRIFTS; drift++) {
                below[state + 1] += one[drift][state] * other[drift][state];
            }
        }
        return below;
    }
}
