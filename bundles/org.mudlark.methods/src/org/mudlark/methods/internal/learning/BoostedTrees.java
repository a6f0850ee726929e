package org.mudlark.methods.internal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Gradient-boosted regression trees: each is fitted to what those before it left unexplained, on a random part of the rows.
 * They make other mistakes than networks do, and never carry a trend beyond the training values.
 */
public record BoostedTrees(double mean, List<Tree> trees) {
    private static final int TREES = 100;
    private static final double RATE = 0.12;
    private static final int LEVELS = 7;
    private static final int SPLITS = (1 << LEVELS) - 1;
    private static final int BINS = 64;
    private static final int TILE = 128;
    private static final int MOST_ROWS_PER_TREE = 5000;
    private static final double SHARE_TRIED = 0.2;
    private static final int LEAST_LEAF = 20;

    /** A leaf's value is drawn toward zero as if it had this many more rows without an error. */
    private static final int RESTRAINT = 10;

    /**
     * A full binary tree, level by level. A row goes from split i to 2i + 2 if its input is above the threshold, and else
     * to 2i + 1.
     */
    public record Tree(int[] input, float[] threshold, float[] leaves) {
        public Tree {
            if (input.length != SPLITS || threshold.length != SPLITS || leaves.length != SPLITS + 1) {
                throw new IllegalArgumentException("A boosted tree is not whole");
            }
        }

        /** Adds its answers for some rows to their sums. The rows go down side by side, so that none waits for another. */
        private void addTo(double[] sums, float[] values, int from) {
            int width = values.length / sums.length;
            int[] nodes = new int[Math.min(TILE, sums.length - from)];
            for (int level = 0; level < LEVELS; level++) {
                for (int i = 0; i < nodes.length; i++) {
                    float margin = threshold[nodes[i]] - values[(from + i) * width + input[nodes[i]]];
                    // By the sign bit: a branch that goes either way at random costs several times as much.
                    nodes[i] = 2 * nodes[i] + 1 + (Float.floatToRawIntBits(margin) >>> 31);
                }
            }
            for (int i = 0; i < nodes.length; i++) {
                sums[from + i] += leaves[nodes[i] - SPLITS];
            }
        }
    }

    public BoostedTrees {
        trees = List.copyOf(trees);
    }

    /** Learns from columns without nulls, which are by input and then by row. */
    public static BoostedTrees fit(double[][] columns, double[] target, long seed, Monitor monitor) {
        double mean = Statistics.mean(target);
        float[] values = byRow(columns);
        double[] fitted = Rowwise.values(target.length, row -> mean);
        Growth growth = new Growth(columns, new SplittableRandom(seed));
        List<Tree> trees = new ArrayList<>();
        while (trees.size() < TREES) {
            Tree tree = growth.next(target, fitted);
            for (int from = 0; from < fitted.length; from += TILE) {
                tree.addTo(fitted, values, from);
            }
            trees.add(tree);
            monitor.advanceTo(trees.size() / (double) TREES);
        }
        return new BoostedTrees(mean, trees);
    }

    public double[] predict(double[][] columns) {
        float[] values = byRow(columns);
        double[] sums = Rowwise.values(columns[0].length, row -> mean);
        for (int from = 0; from < sums.length; from += TILE) {
            for (Tree tree : trees) {
                tree.addTo(sums, values, from);
            }
        }
        return sums;
    }

    /** Whether every split tests one of so many inputs. */
    public boolean fits(int inputs) {
        return trees.stream().flatMapToInt(tree -> IntStream.of(tree.input)).allMatch(i -> i >= 0 && i < inputs);
    }

    private static float[] byRow(double[][] columns) {
        float[] values = new float[Math.multiplyExact(columns.length, columns[0].length)];
        for (int i = 0; i < columns.length; i++) {
            for (int row = 0; row < columns[i].length; row++) {
                values[row * columns.length + i] = (float) columns[i][row];
            }
        }
        return values;
    }

    /** The training rows, sorted into bins of equal count, so that a split is found without sorting them again. */
    private static final class Growth {
        private final float[][] edges;
        private final byte[][] bins;
        private final double[] errors;
        private final SplittableRandom random;

        Growth(double[][] columns, SplittableRandom random) {
            this.random = random;
            errors = new double[columns[0].length];
            edges = new float[columns.length][BINS - 1];
            bins = new byte[columns.length][errors.length];
            int[] some = Rowwise.atMost(errors.length, 40 * BINS);
            for (int i = 0; i < columns.length; i++) {
                double[] sorted = Statistics.sorted(Statistics.select(columns[i], some));
                for (int bin = 1; bin < BINS; bin++) {
                    // Adding zero turns -0 into 0, whose sign would be taken for a difference.
                    edges[i][bin - 1] = (float) Statistics.quantileOfSorted(sorted, bin / (double) BINS) + 0f;
                }
                for (int row = 0; row < errors.length; row++) {
                    int bin = 0;
                    for (int step = BINS / 2; step > 0; step /= 2) {
                        bin += (float) columns[i][row] > edges[i][bin + step - 1] ? step : 0;
                    }
                    bins[i][row] = (byte) bin;
                }
            }
        }

        Tree next(double[] target, double[] fitted) {
            int[] rows = new int[Math.min(MOST_ROWS_PER_TREE, (errors.length + 3) / 4)];
            double stride = errors.length / (double) rows.length;
            for (int i = 0; i < rows.length; i++) {
                rows[i] = Math.min(errors.length - 1, (int) ((i + random.nextDouble()) * stride));
                errors[rows[i]] = target[rows[i]] - fitted[rows[i]];
            }
            Tree tree = new Tree(new int[SPLITS], new float[SPLITS], new float[SPLITS + 1]);
            grow(tree, 0, rows);
            return tree;
        }

        private void grow(Tree tree, int node, int[] rows) {
            double[] own = Statistics.select(errors, rows);
            double total = 0;
            for (double error : own) {
                total += error;
            }
            if (node >= SPLITS) {
                tree.leaves[node - SPLITS] = (float) (RATE * total / (rows.length + RESTRAINT));
                return;
            }
            Split best = new Split(0, BINS - 1, explained(total, rows.length));
            for (int input = 0; input < bins.length && rows.length >= 2 * LEAST_LEAF; input++) {
                if (random.nextDouble() < Math.max(SHARE_TRIED, 3.0 / bins.length)) {
                    best = improve(best, input, rows, own, total);
                }
            }
            byte[] tested = bins[best.input];
            int last = best.lastBin;
            tree.input[node] = best.input;
            tree.threshold[node] = last < BINS - 1 ? edges[best.input][last] : Float.MAX_VALUE;
            int[] parted = new int[rows.length];
            int below = 0;
            int above = rows.length - 1;
            for (int row : rows) {
                int isAbove = (last - tested[row]) >>> 31;
                parted[below] = row;
                parted[above] = row;
                below += 1 - isAbove;
                above -= isAbove;
            }
            grow(tree, 2 * node + 1, Arrays.copyOf(parted, below));
            grow(tree, 2 * node + 2, Arrays.copyOfRange(parted, below, rows.length));
        }

        /** The best split on an input, if it explains more than the best so far. */
        private Split improve(Split sofar, int input, int[] rows, double[] own, double total) {
            double[] sums = new double[BINS];
            int[] counts = new int[BINS];
            byte[] binOfRow = bins[input];
            for (int i = 0; i < rows.length; i++) {
                sums[binOfRow[rows[i]]] += own[i];
                counts[binOfRow[rows[i]]]++;
            }
            Split best = sofar;
            double sum = 0;
            int count = 0;
            for (int bin = 0; bin < BINS - 1; bin++) {
                sum += sums[bin];
                count += counts[bin];
                if (counts[bin] > 0 && Math.min(count, rows.length - count) >= LEAST_LEAF) {
                    double both = explained(sum, count) + explained(total - sum, rows.length - count);
                    best = both > best.explained ? new Split(input, bin, both) : best;
                }
            }
            return best;
        }

        private static double explained(double sum, int rows) {
            return sum * sum / (rows + RESTRAINT);
        }

        private record Split(int input, int lastBin, double explained) {}
    }
}
