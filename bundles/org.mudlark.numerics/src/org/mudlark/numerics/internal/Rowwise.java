package org.mudlark.numerics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Makes columns of values, and chooses among their rows. Rows are counted from 0, and visited in order. */
public final class Rowwise {
    private Rowwise() {}

    public static double[] values(int count, IntToDoubleFunction ofRow) {
        return IntStream.range(0, count).mapToDouble(ofRow).toArray();
    }

    public static double[] values(int[] rows, IntToDoubleFunction ofRow) {
        return Arrays.stream(rows).mapToDouble(ofRow).toArray();
    }

    public static <T> double[] values(Collection<T> items, ToDoubleFunction<? super T> ofItem) {
        return items.stream().mapToDouble(ofItem).toArray();
    }

    /** A column of whole numbers, such as classes or folds. */
    public static int[] codes(int count, IntUnaryOperator ofRow) {
        return IntStream.range(0, count).map(ofRow).toArray();
    }

    public static int[] codes(int[] rows, IntUnaryOperator ofRow) {
        return Arrays.stream(rows).map(ofRow).toArray();
    }

    public static <T> List<T> list(int count, IntFunction<T> ofRow) {
        return IntStream.range(0, count).mapToObj(ofRow).toList();
    }

    public static double[] map(double[] values, DoubleUnaryOperator change) {
        return Arrays.stream(values).map(change).toArray();
    }

    /** A column with no value in any row. */
    public static double[] nulls(int count) {
        return values(count, row -> Double.NaN);
    }

    public static int[] where(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).toArray();
    }

    public static int[] where(int[] rows, IntPredicate test) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            if (test.test(row)) {
                kept[count++] = row;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Every nth row from the first, with the least n that leaves no more than {@code most}. */
    public static int[] atMost(int count, int most) {
        int stride = (count - 1) / most + 1;
        return IntStream.iterate(0, row -> row < count, row -> row + stride).toArray();
    }

    public static BitSet mask(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** The first row of least cost. A cost that is not a number never wins. */
    public static OptionalInt least(int count, IntToDoubleFunction cost) {
        double[] costs = values(count, cost);
        return Arrays.stream(where(count, row -> !Double.isNaN(costs[row])))
                .reduce((best, row) -> costs[row] < costs[best] ? row : best);
    }

    /** The rows in rising order of their values. Equals keep their order. */
    public static int[] ascending(int[] rows, double[] values) {
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
