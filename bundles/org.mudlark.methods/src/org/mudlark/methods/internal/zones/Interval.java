package org.mudlark.methods.internal.zones;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.mudlark.core.logs.Index;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A named part of a well that has rows of logs. Its ends are in the well's depth unit.
 *
 * @param rows from the shallowest to the deepest; never empty
 */
public record Interval(String name, double top, double base, int[] rows) {
    /** Some rows, which run downward, each reaching half a step up and down. */
    public static Interval of(String name, Index index, int[] rows) {
        return new Interval(
                name, index.get(rows[0]) - index.step() / 2, index.get(rows[rows.length - 1]) + index.step() / 2, rows);
    }

    /** The unbroken runs among some rows, which run downward. */
    public static List<Interval> runs(String name, Index index, int[] rows, IntPredicate test) {
        List<Interval> runs = new ArrayList<>();
        int start = -1;
        for (int i = 0; i <= rows.length; i++) {
            boolean inside = i < rows.length && test.test(rows[i]);
            if (start >= 0 && (!inside || isGap(index, rows[i - 1], rows[i]))) {
                runs.add(of(name, index, Arrays.copyOfRange(rows, start, i)));
                start = -1;
            }
            if (inside && start < 0) {
                start = i;
            }
        }
        return runs;
    }

    /** Whether rows are missing between two neighbours. */
    public static boolean isGap(Index index, int above, int below) {
        return index.get(below) - index.get(above) > 3 * index.step();
    }

    public boolean contains(double depth) {
        return depth >= top && depth < base;
    }

    public double thickness() {
        return base - top;
    }

    /** Those of its rows that pass a test. */
    public int[] rowsWhere(IntPredicate test) {
        return Rowwise.where(rows, test);
    }

    /** A curve's median over its rows. */
    public double median(double[] curve) {
        return Statistics.median(select(curve, rows));
    }
}
