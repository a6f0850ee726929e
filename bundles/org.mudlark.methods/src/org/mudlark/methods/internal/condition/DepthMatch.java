package org.mudlark.methods.internal.condition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.internal.Rowwise;

/**
 * How far some logs of a well are moved, in its depth unit. What they showed at a row's depth minus its shift is put in that row.
 *
 * @param sure the rows at which the beds or the user's ties fix the shift; elsewhere it is drawn between those, or held
 */
record DepthMatch(List<WorkingLog> moved, double[] shifts, BitSet sure, boolean byHand) {
    /** In m: longer than any well. */
    private static final double LONGEST = 20_000;

    /** A depth to which a log is tied, and the shift there. */
    private record Knot(double depth, double shift) {}

    /** Matches the beds of the logs to those of the references. The reach is in m. */
    static DepthMatch found(Logs logs, List<WorkingLog> moved, List<WorkingLog> references, double reach) {
        Index index = logs.index();
        double cell = LagEvidence.CELL / logs.metresPerUnit();
        if ((index.base() - index.top()) * logs.metresPerUnit() > LONGEST) {
            throw new BadInputException("The depths of well " + logs.name() + " run from " + Words.number(index.top())
                    + " to " + Words.number(index.base()) + ", which no well does. Correct them, or their unit.");
        }
        int cells = (int) ((index.base() - index.top()) / cell) + 1;
        Function<WorkingLog, double[]> even = log -> {
            double[] values = log.linear();
            return Rowwise.values(cells, i -> index.at(values, index.top() + i * cell));
        };
        LagPath path = LagPath.through(LagEvidence.of(
                references.stream().map(even).toList(),
                moved.stream().map(even).toList(),
                (int) Math.ceil(reach / LagEvidence.CELL) + 1));
        double block = LagEvidence.BLOCK * cell;
        List<Knot> knots = new ArrayList<>();
        for (int i : Rowwise.where(path.lags().length, each -> path.sure()[each])) {
            Knot knot = new Knot(index.top() + (i + 0.5) * block, 0 - path.lags()[i] * cell);
            if (knots.isEmpty() || keepsOrder(knots.get(knots.size() - 1), knot)) {
                knots.add(knot);
            }
        }
        BitSet sure = Rowwise.mask(
                logs.rows(),
                row -> path.sure()[Math.min(path.sure().length - 1, (int) ((index.get(row) - index.top()) / block))]);
        return new DepthMatch(moved, through(knots, index), sure, false);
    }

    /** Follows the user's ties: straight between them, and level beyond the first and the last. */
    static DepthMatch tied(Logs logs, List<WorkingLog> moved, List<HandEdit> ties) {
        List<Knot> knots = new ArrayList<>();
        for (HandEdit tie : ties.stream()
                .sorted(Comparator.comparingDouble(each -> each.numbers(2)[1]))
                .toList()) {
            double[] ends = tie.numbers(2);
            Knot knot = new Knot(ends[1], ends[1] - ends[0]);
            if (Arrays.stream(ends)
                    .anyMatch(depth ->
                            depth < logs.index().top() || depth > logs.index().base())) {
                throw tie.refusal(
                        "the logs run only from " + Words.number(logs.index().top(), 6) + " to "
                                + Words.number(logs.index().base(), 6) + ".");
            }
            if (!knots.isEmpty() && !keepsOrder(knots.get(knots.size() - 1), knot)) {
                throw tie.refusal("it crosses the tie above it, which would turn the log over. Remove one of them.");
            }
            knots.add(knot);
        }
        return new DepthMatch(moved, through(knots, logs.index()), Rowwise.mask(logs.rows(), row -> true), true);
    }

    void apply(Index index) {
        for (WorkingLog log : moved) {
            double[] before = log.linear();
            log.change(
                    byHand ? "tied" : "matched in depth",
                    row -> shifts[row] == 0
                            ? log.values()[row]
                            : log.fromLinear(index.at(before, index.get(row) - shifts[row])));
        }
    }

    /** The rows at which one of the logs has a value. */
    int[] loggedRows() {
        return Rowwise.where(shifts.length, row -> moved.stream().anyMatch(log -> !Double.isNaN(log.values()[row])));
    }

    String name() {
        return moved.stream().map(WorkingLog::source).collect(Collectors.joining("+"));
    }

    private static boolean keepsOrder(Knot above, Knot below) {
        return below.depth > above.depth && below.depth - below.shift > above.depth - above.shift;
    }

    private static double[] through(List<Knot> knots, Index index) {
        double[] shifts = new double[index.size()];
        int next = 0;
        for (int row : knots.isEmpty() ? new int[0] : index.downward()) {
            while (next < knots.size() && knots.get(next).depth <= index.get(row)) {
                next++;
            }
            Knot above = knots.get(Math.max(0, next - 1));
            Knot below = knots.get(Math.min(knots.size() - 1, next));
            shifts[row] = above == below
                    ? above.shift
                    : above.shift
                            + (below.shift - above.shift)
                                    * (index.get(row) - above.depth)
                                    / (below.depth - above.depth);
        }
        return shifts;
    }
}
