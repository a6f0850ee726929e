package org.mudlark.core.internal.field;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.Logs;

/**
 * A well on the common depth axis of a correlation.
 *
 * @param caveats phrases on how it is hung, the gravest first
 */
public record HungWell(Logs logs, DepthAxis axis, List<String> caveats) {
    /** So many measured depths tell a plot where the others lie. */
    private static final int STATIONS = 500;

    public HungWell {
        caveats = List.copyOf(caveats);
    }

    /** Where its logs lie on the axis. */
    public Span extent() {
        return axis.toPlot(new Span(logs.index().top(), logs.index().base()));
    }

    /** Moved so that a depth of its axis becomes the zero. */
    HungWell from(double depth) {
        return new HungWell(logs, axis.from(depth), caveats);
    }

    HungWell doubted(String caveat) {
        return new HungWell(
                logs, axis, Stream.concat(Stream.of(caveat), caveats.stream()).toList());
    }

    /** Measured depths from end to end of its logs. */
    double[] stations() {
        double top = logs.index().top();
        double step = (logs.index().base() - top) / STATIONS;
        return DoubleStream.iterate(0, station -> station <= STATIONS, station -> station + 1)
                .map(station -> top + station * step)
                .toArray();
    }
}
