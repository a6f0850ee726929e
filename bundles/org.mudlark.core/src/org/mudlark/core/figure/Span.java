package org.mudlark.core.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A range of depth, the top being the smaller. */
public record Span(double top, double bottom) {

    /** A step this many times the usual one is a gap in the log rather than a coarse sample. */
    private static final double GAP = 5;

    /** The runs of rows that pass a test. Each row reaches halfway to its neighbours, but not into a gap in depth. */
    public static List<Span> where(double[] depth, IntPredicate row) {
        double gap = gap(depth);
        List<Span> spans = new ArrayList<>();
        int first = -1;
        for (int i = 0; i <= depth.length; i++) {
            boolean inside = i < depth.length && !Double.isNaN(depth[i]) && row.test(i);
            if (first >= 0 && !(inside && Math.abs(depth[i] - depth[i - 1]) <= gap)) {
                double outward = Math.copySign(gap / GAP / 2, depth[depth.length - 1] - depth[0]);
                double from = edge(depth, first, first - 1, gap, -outward);
                double to = edge(depth, i - 1, i, gap, outward);
                spans.add(new Span(Math.min(from, to), Math.max(from, to)));
                first = -1;
            }
            if (inside && first < 0) {
                first = i;
            }
        }
        return spans;
    }

    /** The longest step in depth across which a log is still continuous: five times the median step. */
    public static double gap(double[] depth) {
        int stride = Math.max(1, depth.length / 1000);
        double[] steps = IntStream.iterate(1, i -> i < depth.length, i -> i + stride)
                .mapToDouble(i -> Math.abs(depth[i] - depth[i - 1]))
                .filter(step -> step > 0)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : GAP * steps[(steps.length - 1) / 2];
    }

    private static double edge(double[] depth, int row, int neighbour, double gap, double outward) {
        boolean joined = neighbour >= 0 && neighbour < depth.length && Math.abs(depth[neighbour] - depth[row]) <= gap;
        return joined ? (depth[row] + depth[neighbour]) / 2 : depth[row] + outward;
    }
}
