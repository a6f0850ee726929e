package org.mudlark.methods.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.statistics.Statistics;

/**
 * An ensemble of perceptrons that takes its inputs by name.
 *
 * @param needs the logs without which it gives no answer
 */
public record Estimator(List<String> needs, List<Input> inputs, Ensemble ensemble) {

    /**
     * One input.
     *
     * @param typical what stands in for a null: the median of the training rows
     * @param marked whether a further input tells the networks that it stands in
     */
    public record Input(String name, double typical, boolean marked) {}

    public Estimator {
        needs = List.copyOf(needs);
        inputs = List.copyOf(inputs);

        if (inputs.stream().mapToInt(input -> input.marked ? 2 : 1).sum()
                != ensemble.ranges().size()) {
            throw new IllegalArgumentException("The networks do not fit their inputs");
        }
    }

    /** Those of the names that vary among the training rows, and have a value in at least a share of them. */
    static List<Input> usable(List<String> names, Columns training, double leastShare, boolean markGaps) {
        List<Input> inputs = new ArrayList<>();
        Set<BitSet> marked = new HashSet<>();
        for (String name : names) {
            double[] values = Statistics.sorted(training.get(name));
            if (values.length > 1
                    && values.length >= leastShare * training.rows()
                    && values[0] < values[values.length - 1]) {
                BitSet gaps = new BitSet();
                Arrays.stream(training.where(row -> !training.has(name, row))).forEach(gaps::set);
                // Inputs that are derived from one log share its gaps, and one mark serves them all.
                inputs.add(new Input(
                        name,
                        Statistics.quantileOfSorted(values, 0.5),
                        markGaps && !gaps.isEmpty() && marked.add(gaps)));
            }
        }
        return inputs;
    }

    /** The columns as the networks take them, with no nulls. */
    static double[][] matrix(List<Input> inputs, Columns columns) {
        List<double[]> matrix = new ArrayList<>();
        for (Input input : inputs) {
            double[] values = columns.get(input.name);
            matrix.add(Arrays.stream(values)
                    .map(value -> Double.isFinite(value) ? value : input.typical)
                    .toArray());
            if (input.marked) {
                matrix.add(Arrays.stream(values)
                        .map(value -> Double.isFinite(value) ? 0 : 1)
                        .toArray());
            }
        }
        return matrix.toArray(double[][]::new);
    }

    Prediction predict(Columns columns) {
        return ensemble.predict(matrix(inputs, columns));
    }
}
