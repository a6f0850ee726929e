package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A column as a learner takes it, with no nulls.
 *
 * @param typical what stands in for a null: the median of the training rows
 * @param marked whether a further input tells the learner that it stands in
 */
public record NetworkInput(String name, double typical, boolean marked) {
    private static final int MOST_FOR_MEDIAN = 6000;

    /** Those of the names that vary among the training rows, and have a value in at least a share of them. */
    public static List<NetworkInput> usable(List<String> names, Columns training, double leastShare, boolean markGaps) {
        List<NetworkInput> inputs = new ArrayList<>();
        Set<BitSet> marked = new HashSet<>();
        for (String name : names) {
            double[] column = training.get(name);
            double[] values = Statistics.finite(column);
            if (values.length >= leastShare * training.rows()
                    && Arrays.stream(values).anyMatch(value -> value != values[0])) {
                BitSet gaps = Rowwise.mask(training.rows(), row -> !Double.isFinite(column[row]));
                // Inputs that are derived from one log share its gaps, and one mark serves them all.
                inputs.add(new NetworkInput(
                        name,
                        Statistics.median(Statistics.select(values, Rowwise.atMost(values.length, MOST_FOR_MEDIAN))),
                        markGaps && !gaps.isEmpty() && marked.add(gaps)));
            }
        }
        return inputs;
    }

    /** How many columns {@link #matrix} makes. */
    static int width(List<NetworkInput> inputs) {
        return inputs.stream().mapToInt(input -> input.marked ? 2 : 1).sum();
    }

    /** The columns as the networks take them, with no nulls. */
    public static double[][] matrix(List<NetworkInput> inputs, Columns columns) {
        List<double[]> matrix = new ArrayList<>();
        for (NetworkInput input : inputs) {
            double[] values = columns.get(input.name);
            matrix.add(Rowwise.map(values, value -> Double.isFinite(value) ? value : input.typical));
            if (input.marked) {
                matrix.add(Rowwise.map(values, value -> Double.isFinite(value) ? 0 : 1));
            }
        }
        return matrix.toArray(double[][]::new);
    }
}
