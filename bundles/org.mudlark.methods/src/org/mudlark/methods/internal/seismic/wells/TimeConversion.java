package org.mudlark.methods.internal.seismic.wells;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.TimeDepthTable;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.MonotoneSpline;
import org.mudlark.numerics.signal.UnevenLog;
import org.mudlark.numerics.statistics.Statistics;

/** Gives each row of a well's logs its two-way time. */
public final class TimeConversion {

    /** The curve in which a tie leaves its times. */
    public static final String TIED = "TWT_TIED";

    private static final List<String> TIME_CURVES = List.of("TWT", "TWTT", "TWT_MS", "TIME", "OWT", "OWTT");

    /** The mean velocities that rock can have, in m/s. */
    private static final double SLOWEST = 1200;

    private static final double FASTEST = 7500;

    /** A table is followed this share of its length beyond its ends. */
    private static final double OVERSHOOT = 0.03;

    private TimeConversion() {}

    /** In ms, NaN where unknown: the times of the well's tie, if it has one, and else those that it came with. */
    static Optional<double[]> of(Logs logs) {
        Optional<double[]> tied = logs.find(TIED);
        tied.ifPresent(times -> logs.note("its times are those of its tie, " + TIED + "."));
        return tied.or(() -> untied(logs));
    }

    /** The index of logs in time, else from the time-depth table, else from a curve of times. */
    public static Optional<double[]> untied(Logs logs) {
        if (logs.domain() == Domain.TIME) {
            return Optional.of(logs.index().toArray());
        }
        TimeDepthTable table = logs.well().getTimeDepth();
        if (table != null) {
            return fromTable(logs, table);
        }
        return TIME_CURVES.stream()
                .flatMap(name -> logs.curve(name).stream())
                .flatMap(curve -> fromCurve(logs, curve).stream())
                .findFirst();
    }

    private static Optional<double[]> fromTable(Logs logs, TimeDepthTable table) {
        double[] depths = logs.index().toArray();
        if (table.isSubsea()) {
            double datum = logs.datum();
            if (Double.isNaN(datum)) {
                logs.warn(
                        "the time-depth table is below sea level, but the well has no datum, so 0 is assumed. Give it in --wells.");
            }
            double[] vertical = logs.verticalDepth();
            Arrays.setAll(depths, row -> (vertical[row] - (Double.isNaN(datum) ? 0 : datum)) / logs.metresPerUnit());
        }
        return rising(
                        logs,
                        UnevenLog.of(
                                table.getDepth().toArray(),
                                table.getTwoWayTime().toArray()))
                .map(pairs -> {
                    double velocity = velocity(pairs, logs);
                    if (velocity < SLOWEST || velocity > FASTEST) {
                        logs.warn("the time-depth table implies " + Words.number(velocity, 3)
                                + " m/s. Check its units, and whether its times are one-way or two-way.");
                    }
                    return times(logs, pairs, depths);
                });
    }

    /** A curve of such a name may also be the clock time of the logging, so it must imply a velocity of rock. */
    private static Optional<double[]> fromCurve(Logs logs, Curve curve) {
        String words = (curve.getName() + " " + curve.getDescription()).toLowerCase(Locale.ROOT);
        int ways = words.matches(".*(owt|one.way).*") ? 2 : 1;
        double[] depths = logs.index().toArray();
        for (double milliseconds : new double[] {1, 1000}) {
            UnevenLog pairs = UnevenLog.of(depths, Rowwise.map(logs.values(curve), time -> time * ways * milliseconds));
            double velocity = pairs.positions().length < 2 ? Double.NaN : velocity(pairs, logs);
            if (velocity >= SLOWEST && velocity <= FASTEST) {
                return rising(logs, pairs).map(kept -> times(logs, kept, depths));
            }
        }
        return Optional.empty();
    }

    private static double velocity(UnevenLog pairs, Logs logs) {
        int last = pairs.positions().length - 1;
        return 2000
                * logs.metresPerUnit()
                * (pairs.positions()[last] - pairs.positions()[0])
                / (pairs.values()[last] - pairs.values()[0]);
    }

    /** Keeps the longest series of rows in which time never falls, so that one wild time costs only its own row. */
    private static Optional<UnevenLog> rising(Logs logs, UnevenLog pairs) {
        double[] times = pairs.values();
        int[] rows =
                Rowwise.where(times.length, row -> row == 0 || pairs.positions()[row] > pairs.positions()[row - 1]);
        int[] ends = new int[rows.length];
        int[] previous = new int[times.length];
        int length = 0;
        for (int row : rows) {
            int place = length;
            while (place > 0 && times[ends[place - 1]] > times[row]) {
                place--;
            }
            previous[row] = place > 0 ? ends[place - 1] : -1;
            ends[place] = row;
            length = Math.max(length, place + 1);
        }
        if (length < 2) {
            return Optional.empty();
        }
        if (length < rows.length) {
            logs.warn("time falls with depth in " + Words.count(rows.length - length, "row")
                    + " of the time-depth table, left out.");
        }
        int[] kept = IntStream.iterate(ends[length - 1], row -> row >= 0, row -> previous[row])
                .sorted()
                .toArray();
        return Optional.of(new UnevenLog(Statistics.select(pairs.positions(), kept), Statistics.select(times, kept)));
    }

    private static double[] times(Logs logs, UnevenLog pairs, double[] depths) {
        MonotoneSpline spline = new MonotoneSpline(pairs.positions(), pairs.values());
        double top = pairs.positions()[0];
        double base = pairs.positions()[pairs.positions().length - 1];
        double margin = OVERSHOOT * (base - top);
        double[] times = Rowwise.map(
                depths, depth -> depth >= top - margin && depth <= base + margin ? spline.at(depth) : Double.NaN);
        if (Statistics.finite(times).length < 0.9 * times.length) {
            logs.warn("times are known from " + Words.number(top, 5) + " to " + Words.number(base, 5) + " "
                    + logs.indexUnit() + " only, and the logs beyond are not used.");
        }
        return times;
    }
}
