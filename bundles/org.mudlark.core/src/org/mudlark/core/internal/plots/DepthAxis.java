package org.mudlark.core.internal.plots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;
import org.mudlark.core.internal.DepthFrame;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Domain;
import org.mudlark.model.wells.WellPath;
import org.mudlark.model.wells.Wells;

/**
 * The depths in which a well is plotted: MD, TVD or TVDSS, in the unit of its logs. A vertical depth can show only one
 * place in a well, so where a well runs level or climbs, its logs are left out until it is deeper than it has been.
 */
public final class DepthAxis {
    /** The references that a user can choose. */
    public enum Kind {
        MD,
        TVD,
        TVDSS;

        public DepthReference reference() {
            return DepthReference.valueOf(name());
        }
    }

    /** Measured depth, or whatever else the logs are indexed by. */
    public static final DepthAxis MEASURED =
            new DepthAxis(DepthReference.MD, WellPath.of(Wells.well("", "")), 0, 1, 0, List.of(), "");

    /** Rows are thinned to this share of their usual step, lest the steps of a steep part look like gaps beside them. */
    private static final double CLOSEST = 0.05;

    private static final double SCAN_STEP = 0.5;

    private final DepthReference reference;
    private final WellPath path;
    private final double zero;
    private final double factor;
    private final double firstLogged;
    private final List<Span> hidden;
    private final String caveat;
    private Rows last = new Rows(new double[0], new int[0], new double[0]);

    private DepthAxis(
            DepthReference reference,
            WellPath path,
            double zero,
            double factor,
            double firstLogged,
            List<Span> hidden,
            String caveat) {
        this.reference = reference;
        this.path = path;
        this.zero = zero;
        this.factor = factor;
        this.firstLogged = firstLogged;
        this.hidden = hidden;
        this.caveat = caveat;
    }

    /** Refuses a well that cannot be shown in such depths, and says why. */
    public static DepthAxis of(Logs logs, DepthReference reference) {
        if (reference == DepthReference.MD) {
            return MEASURED;
        }
        if (logs.domain() != Domain.DEPTH || DepthFrame.logsInDepth(logs.well()).isEmpty()) {
            throw new UsageException(logs.name() + " has no logs in depth, so it has no " + reference.name() + ".");
        }
        DepthFrame frame = DepthFrame.of(logs.well(), logs.aliases());
        double zero = reference == DepthReference.TVDSS ? frame.height() : 0;
        if (Double.isNaN(zero)) {
            throw new UsageException(
                    logs.name()
                            + " has no datum, so its subsea depths are unknown. Give the height of its rig floor above the sea.");
        }
        double top = logs.index().top();
        double base = logs.index().base();
        List<Span> hidden = notSinking(frame.path(), top, base);
        double lost = hidden.stream()
                .mapToDouble(span -> Math.min(base, span.bottom()) - span.top())
                .sum();
        if (lost > 0 && lost >= base - top) {
            throw new UsageException(logs.name() + " runs level or climbs wherever it is logged. Show it in MD.");
        }
        String caveat = !frame.surveyed()
                ? "no survey: taken to be vertical"
                : lost >= 1
                        ? Words.number(Math.rint(lost), 6) + " " + logs.well().getDepthUnit()
                                + " MD left out, where it runs level or climbs"
                        : "";
        return new DepthAxis(reference, frame.path(), zero, 1, top, hidden, caveat);
    }

    public DepthReference reference() {
        return reference;
    }

    /** What a reader of the plot must know, as a phrase. {@link #show} puts it in the title. */
    public Optional<String> caveat() {
        return Optional.of(caveat).filter(text -> !text.isEmpty());
    }

    /** The same axis with its zero at one of its depths, as for flattening on a top. */
    public DepthAxis from(double depth) {
        return new DepthAxis(reference, path, zero + depth / factor, factor, firstLogged, hidden, caveat);
    }

    /** The same axis in another unit, of which so many make one of the well's. The plots that it shows keep their unit's name. */
    public DepthAxis times(double unitsPerUnit) {
        return new DepthAxis(reference, path, zero, unitsPerUnit, firstLogged, hidden, caveat);
    }

    /** Where a measured depth is plotted. One that is left out gives the depth at which the well stopped sinking. */
    public double toPlot(double measured) {
        if (reference == DepthReference.MD || !Double.isFinite(measured)) {
            return factor * (measured - zero);
        }
        return factor * (path.verticalDepth(hiding(measured).map(Span::top).orElse(measured)) - zero);
    }

    public Span toPlot(Span measured) {
        return new Span(toPlot(measured.top()), toPlot(measured.bottom()));
    }

    /** The measured depth that is plotted at a depth. Below all that the well reaches, it is where it is deepest. */
    public double toMeasured(double plotted) {
        if (reference == DepthReference.MD || !Double.isFinite(plotted)) {
            return plotted / factor + zero;
        }
        double[] places = path.measuredDepths(plotted / factor + zero);
        if (places.length == 0) {
            return hidden.isEmpty() ? Double.NaN : hidden.get(hidden.size() - 1).top();
        }
        return Arrays.stream(places)
                .filter(place -> place >= firstLogged && shows(place))
                .findFirst()
                .orElse(places[0]);
    }

    public Span toMeasured(Span plotted) {
        return new Span(toMeasured(plotted.top()), toMeasured(plotted.bottom()));
    }

    /** False for a measured depth that is left out. */
    public boolean shows(double measured) {
        return hiding(measured).isEmpty();
    }

    /** A plot in measured depth, redrawn on this axis. */
    public LogPlot show(LogPlot plot) {
        if (reference == DepthReference.MD && zero == 0 && factor == 1) {
            return plot;
        }
        return new LogPlot(
                plot.title() + caveat().map(text -> " (" + text + ")").orElse(""),
                plot.caption(),
                plot.depthUnit(),
                toPlot(plot.range()),
                plot.tracks().stream()
                        .map(track -> new Track(
                                track.title(),
                                track.width(),
                                track.items().stream().map(item -> show(item)).toList()))
                        .toList(),
                plot.tops().stream()
                        .filter(top -> shows(top.depth()))
                        .map(top -> new LogPlot.Marker(top.name(), toPlot(top.depth())))
                        .toList(),
                show(plot.highlights()),
                reference.name(),
                plot.wells());
    }

    private TrackItem show(TrackItem item) {
        if (item instanceof LogCurve curve) {
            Rows rows = rowsOfLog(curve.depth());
            return new LogCurve(
                    curve.name(),
                    curve.unit(),
                    rows.depth,
                    rows.of(curve.values()),
                    curve.scale(),
                    curve.colour(),
                    curve.pen(),
                    curve.fill(),
                    curve.origin());
        } else if (item instanceof LogBand band) {
            Rows rows = rowsOfLog(band.depth());
            return new LogBand(band.name(), rows.depth, rows.of(band.lower()), rows.of(band.upper()), band.colour());
        } else if (item instanceof LogSamples samples) {
            Rows rows = rows(samples.depth(), Double.NEGATIVE_INFINITY);
            return new LogSamples(
                    samples.name(), rows.depth, rows.of(samples.values()), samples.colour(), samples.symbol());
        } else if (item instanceof LogFlags flags) {
            return new LogFlags(flags.name(), show(flags.spans()));
        } else if (item instanceof LogClasses classes) {
            return new LogClasses(
                    classes.name(),
                    classes.beds().stream()
                            .map(bed -> new LogClasses.Bed(toPlot(bed.span()), bed.category()))
                            .filter(bed -> bed.span().bottom() > bed.span().top())
                            .toList());
        }
        return item;
    }

    private List<Span> show(List<Span> spans) {
        return spans.stream()
                .filter(span -> shows(span.top()) || toPlot(span.bottom()) > toPlot(span.top()))
                .map(this::toPlot)
                .toList();
    }

    /** The curves of a well share their depths, from one plot to the next too. */
    private synchronized Rows rowsOfLog(double[] measured) {
        if (!Arrays.equals(last.measured, measured)) {
            last = rows(measured, reference == DepthReference.MD ? 0 : CLOSEST * factor * Span.gap(measured));
        }
        return last;
    }

    private Rows rows(double[] measured, double closest) {
        int[] kept = new int[measured.length];
        double[] depth = new double[measured.length];
        int count = 0;
        for (int row = 0; row < measured.length; row++) {
            depth[count] = toPlot(measured[row]);
            if (shows(measured[row]) && (count == 0 || !(Math.abs(depth[count] - depth[count - 1]) < closest))) {
                kept[count++] = row;
            }
        }
        return new Rows(measured, Arrays.copyOf(kept, count), Arrays.copyOf(depth, count));
    }

    private Optional<Span> hiding(double measured) {
        for (Span span : hidden) {
            if (measured > span.top() && measured < span.bottom()) {
                return Optional.of(span);
            }
        }
        return Optional.empty();
    }

    /** The stretches in which a path is no deeper than it has already been. The last may be endless. */
    private static List<Span> notSinking(WellPath path, double top, double base) {
        List<Span> spans = new ArrayList<>();
        double deepestAt = top;
        double deepest = path.verticalDepth(top);
        boolean sinking = true;
        for (int step = 1; top + (step - 1) * SCAN_STEP < base; step++) {
            double measured = top + step * SCAN_STEP;
            double vertical = path.verticalDepth(measured);
            if (vertical > deepest && !sinking) {
                spans.add(new Span(deepestAt, measured));
            }
            sinking = vertical > deepest;
            if (sinking) {
                deepest = vertical;
                deepestAt = measured;
            }
        }
        if (!sinking) {
            spans.add(new Span(deepestAt, Double.POSITIVE_INFINITY));
        }
        return List.copyOf(spans);
    }

    /** The rows of a log that are plotted, with their depths. */
    private record Rows(double[] measured, int[] kept, double[] depth) {
        double[] of(double[] values) {
            return IntStream.of(kept).mapToDouble(row -> values[row]).toArray();
        }
    }
}
