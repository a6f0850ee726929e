package org.mudlark.methods.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.mudlark.numerics.learning.Dataset;

/**
 * Measurements, each in a row with the logs at its depth.
 *
 * @param wells the names that the numbers in the column {@link #WELL} stand for
 */
public record Observations(List<String> wells, Columns columns) {
    public static final String WELL = "well number";

    /** In the well's own depth unit. */
    public static final String DEPTH = "sample depth";

    /** 1 where the logs failed a quality check: such a row is predicted, but neither learnt from nor scored. */
    public static final String SUSPECT = "suspect logs";

    public int size() {
        return columns.rows();
    }

    public int[] well() {
        return Arrays.stream(columns.get(WELL)).mapToInt(number -> (int) number).toArray();
    }

    public double[] depth() {
        return columns.get(DEPTH);
    }

    public boolean isTrusted(int row) {
        return !columns.has(SUSPECT, row);
    }

    /** The rows that a target is learnt from and scored on. */
    public int[] rowsOf(Target target) {
        String column = target.column();
        return columns.where(row -> columns.has(column, row) && isTrusted(row));
    }

    public Observations select(int[] rows) {
        return with(columns.select(rows));
    }

    public Observations with(Columns other) {
        return new Observations(wells, other);
    }

    /** The names of the wells that have a row. */
    public List<String> wellsPresent() {
        return Arrays.stream(well()).distinct().sorted().mapToObj(wells::get).toList();
    }

    Dataset dataset(Target target, List<Estimator.Input> inputs) {
        return Dataset.of(Estimator.matrix(inputs, columns), columns.get(target.column()), well(), depth());
    }
}
