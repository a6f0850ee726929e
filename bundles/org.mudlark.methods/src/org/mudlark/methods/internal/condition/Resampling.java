package org.mudlark.methods.internal.condition;

import java.util.List;
import org.mudlark.core.Words;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Evenly spaced rows for a well, at whole multiples of their step. */
record Resampling(Index from, Index to) {
    private static final int MOST_ROWS = 5_000_000;

    /** The step is in m. */
    static Resampling of(Logs logs, double metres) {
        double step = metres / logs.metresPerUnit();
        double first = Math.rint(logs.index().top() / step);
        double rows = Math.rint(logs.index().base() / step) - first + 1;
        if (rows < 2 || rows > MOST_ROWS) {
            throw new BadInputException("A step of " + Words.number(metres) + " m would give well " + logs.name() + " "
                    + Words.count((long) rows, "row") + ". Choose another.");
        }
        return new Resampling(
                logs.index(),
                new Index(Rowwise.values((int) rows, row -> Math.rint(1e7 * (first + row) * step) / 1e7)));
    }

    /** Interpolates to finer rows. A coarser row is the mean over its thickness, so that thin beds do not alias. */
    double[] values(WorkingLog log) {
        double[] linear = log.linear();
        double ratio = to.step() / from.step();
        int parts = ratio < 1.5 ? 1 : (int) Math.ceil(2 * ratio);
        return Rowwise.values(to.size(), row -> {
            double[] within = Statistics.finite(Rowwise.values(
                    parts, part -> from.at(linear, to.get(row) + to.step() * ((part + 0.5) / parts - 0.5))));
            return 2 * within.length >= parts ? log.fromLinear(Statistics.mean(within)) : Double.NaN;
        });
    }

    /** A set on the new rows, which later runs take for the well's. */
    CurveSet set(Logs logs, List<Curve> curves) {
        CurveSet set = logs.newSet(List.of());
        set.getIndex().setValues(Values.of(to.toArray()));
        set.getIndex().setDescription(PreparedCurves.RESAMPLED);
        set.getCurves().addAll(curves);
        return set;
    }
}
