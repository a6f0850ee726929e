package org.mudlark.plot;

import java.util.Arrays;
import java.util.BitSet;
import org.mudlark.core.figure.Span;

/** The rows of a log that are in view, in groups that share a row of pixels. Curves on the same depths share it. */
final class VisibleRows {
    private final double[] y;
    private final int from;
    private final int[] ends;
    private final BitSet afterGap = new BitSet();

    VisibleRows(double[] depth, Ruler down, double density) {
        double gap = Span.gap(depth);
        from = endInView(depth, 0, depth.length - 1, down);
        int to = depth.length == 0 ? 0 : endInView(depth, depth.length - 1, from, down) + 1;
        y = down.positions(Arrays.copyOfRange(depth, from, to));
        int[] found = new int[y.length];
        int count = 0;
        for (int i = 1; i <= y.length; i++) {
            boolean joined = i < y.length && Math.abs(depth[from + i] - depth[from + i - 1]) <= gap;
            if (!joined || (int) (y[i] * density) != (int) (y[i - 1] * density)) {
                found[count++] = from + i;
                afterGap.set(count, !joined);
            }
        }
        ends = Arrays.copyOf(found, count);
    }

    int groups() {
        return ends.length;
    }

    int first(int group) {
        return group == 0 ? from : ends[group - 1];
    }

    /** The row after a group's last. */
    int end(int group) {
        return ends[group];
    }

    /** Whether the log breaks off after a group. */
    boolean endsRun(int group) {
        return afterGap.get(group + 1);
    }

    /** Where a row is painted; NaN if it has no depth. */
    double y(int row) {
        return y[row - from];
    }

    /** Walks from one end of a log towards a limit, up to the last row before the view. */
    private static int endInView(double[] depth, int start, int limit, Ruler down) {
        int step = Integer.signum(limit - start);
        int row = start;
        while (limit >= 0
                && row != limit
                && (Math.max(depth[row], depth[row + step]) < down.from()
                        || Math.min(depth[row], depth[row + step]) > down.to())) {
            row += step;
        }
        return row;
    }
}
