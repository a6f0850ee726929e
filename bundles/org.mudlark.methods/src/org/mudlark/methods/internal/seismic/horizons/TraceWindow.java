package org.mudlark.methods.internal.seismic.horizons;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.Volumes;

/** The part of each trace between two edges, each of which is a time or follows a horizon. */
public record TraceWindow(Edge top, Edge base) {

    /** In ms. */
    private static final double ROOM_TO_TIE = 150;

    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?";
    private static final String TIME = "[+-]?" + NUMBER;
    private static final Pattern OFFSET = Pattern.compile("(.+?)\\s*([+-])\\s*(" + NUMBER + ")");

    /** So many ms below a horizon, or without one, a time. */
    public record Edge(Optional<PlacedHorizon> horizon, double offset) {

        public double at(Bin bin) {
            return offset + horizon.map(own -> own.at(bin)).orElse(0.0);
        }

        /** As in {@code --window}. */
        @Override
        public String toString() {
            return horizon.map(own -> own.name() + (offset > 0 ? "+" : "") + (offset == 0 ? "" : Words.number(offset)))
                    .orElse(Words.number(offset));
        }
    }

    /**
     * The window on one trace.
     *
     * @param top in ms, as is the base; they may lie beyond the trace
     * @param from the first of its samples, which run up to {@code to}; there is at least one
     */
    public record Extent(double top, double base, int from, int to) {}

    /** Reads FROM:TO, in which each end is a time, or a horizon's name with or without an offset. */
    public static TraceWindow parse(String text, Function<String, Optional<PlacedHorizon>> horizons) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2 || ends[0].isBlank() || ends[1].isBlank()) {
            throw new UsageException(
                    "--window must be FROM:TO, such as 800:1200, TOP-20:TOP+40 or TOP:BASE, not '" + text + "'.");
        }
        TraceWindow window = new TraceWindow(edge(ends[0].strip(), horizons), edge(ends[1].strip(), horizons));
        if (window.top.horizon.equals(window.base.horizon) && window.top.offset > window.base.offset) {
            throw new UsageException("--window must have the earlier time first, not '" + text + "'.");
        }
        return window;
    }

    /** Whether a window, as it is written, is more than two times. */
    public static boolean namesHorizon(String text) {
        return !text.replace(" ", "").matches(TIME + ":" + TIME);
    }

    private static Edge edge(String text, Function<String, Optional<PlacedHorizon>> horizons) {
        if (text.matches(TIME)) {
            return new Edge(Optional.empty(), Double.parseDouble(text));
        }
        Optional<PlacedHorizon> whole = horizons.apply(text);
        Matcher parts = OFFSET.matcher(text);
        boolean moved = whole.isEmpty() && parts.matches();
        String name = moved ? parts.group(1) : text;
        PlacedHorizon horizon = (moved ? horizons.apply(name) : whole)
                .orElseThrow(() -> new UsageException("--window names " + name
                        + ", and there is no such horizon. Give it with --horizon " + name + "=FILE."));
        return new Edge(Optional.of(horizon), moved ? Double.parseDouble(parts.group(2) + parts.group(3)) : 0);
    }

    /** Those that its edges follow. */
    public List<PlacedHorizon> horizons() {
        return Stream.of(top, base)
                .flatMap(edge -> edge.horizon.stream())
                .distinct()
                .toList();
    }

    /** The samples of a volume that hold the window on every trace. */
    public TimeAxis times(Volume volume) {
        return times(volume, volume.times().step() / 2);
    }

    /** The same with enough above and below to tie wells in, if it follows horizons. */
    public TimeAxis around(Volume volume) {
        return times(volume, ROOM_TO_TIE);
    }

    private TimeAxis times(Volume volume, double margin) {
        double from = top.offset + top.horizon.map(PlacedHorizon::earliest).orElse(0.0);
        double to = base.offset + base.horizon.map(PlacedHorizon::latest).orElse(0.0);
        if (from > to) {
            throw new UsageException("--window must have its top first, and " + top + " lies below " + base + ".");
        }
        double more = horizons().isEmpty() ? 0 : margin;
        return Volumes.window(volume, Optional.of(new Parameter.Range(from - more, to + more)));
    }

    /**
     * Empty where a horizon does not cover, where the edges cross, and beyond the trace. A window that falls between two
     * samples gets the nearer.
     */
    public Optional<Extent> at(Bin bin, TimeAxis axis) {
        double from = top.at(bin);
        double to = base.horizon.equals(top.horizon) ? from - top.offset + base.offset : base.at(bin);
        double middle = (from + to) / 2;
        return Optional.of(axis)
                .filter(all -> from <= to + 1e-6)
                .flatMap(all ->
                        all.between(from, to).or(() -> all.between(middle - all.step() / 2, middle + all.step() / 2)))
                .map(own -> new Extent(from, to, axis.nearest(own.first()), axis.nearest(own.last()) + 1));
    }

    /** As in {@code --window}. */
    @Override
    public String toString() {
        return top + ":" + base;
    }
}
