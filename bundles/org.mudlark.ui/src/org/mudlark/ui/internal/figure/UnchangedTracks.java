package org.mudlark.ui.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;

/** The tracks of a log plot that would be painted just as those of the plot before it were. */
record UnchangedTracks(LogPlot plot, Set<Integer> indices) {
    private static final double[] NONE = {};

    static Optional<UnchangedTracks> between(Figure earlier, Figure later) {
        if (!(earlier instanceof LogPlot before && later instanceof LogPlot plot && isFramedAlike(before, plot))) {
            return Optional.empty();
        }
        Set<Integer> indices = IntStream.range(0, plot.tracks().size())
                .filter(index ->
                        isSame(before.tracks().get(index), plot.tracks().get(index)))
                .boxed()
                .collect(Collectors.toSet());
        return indices.isEmpty() ? Optional.empty() : Optional.of(new UnchangedTracks(plot, indices));
    }

    /** The plot with no values in their curves, which is laid out in the same way but is quicker to paint. */
    LogPlot emptied() {
        List<Track> tracks = new ArrayList<>(plot.tracks());
        for (int index : indices) {
            Track track = tracks.get(index);
            tracks.set(
                    index,
                    new Track(
                            track.title(),
                            track.width(),
                            track.items().stream()
                                    .map(item -> item instanceof LogCurve curve ? emptied(curve) : item)
                                    .toList()));
        }
        return new LogPlot(
                plot.title(),
                plot.caption(),
                plot.depthUnit(),
                plot.range(),
                tracks,
                plot.tops(),
                plot.highlights(),
                plot.depthName(),
                plot.wells());
    }

    private static boolean isFramedAlike(LogPlot one, LogPlot other) {
        return one.wells().isEmpty()
                && other.wells().isEmpty()
                && one.tracks().size() == other.tracks().size()
                && one.tops().equals(other.tops())
                && one.highlights().equals(other.highlights())
                && one.range().equals(other.range())
                && !Double.isNaN(one.range().top() + one.range().bottom())
                && one.title().equals(other.title());
    }

    private static boolean isSame(Track one, Track other) {
        return one.title().equals(other.title())
                && one.items().size() == other.items().size()
                && IntStream.range(0, one.items().size())
                        .allMatch(i -> isSame(one.items().get(i), other.items().get(i)));
    }

    private static boolean isSame(TrackItem one, TrackItem other) {
        return one instanceof LogCurve first && other instanceof LogCurve second
                ? emptied(first).equals(emptied(second))
                        && Arrays.equals(first.depth(), second.depth())
                        && Arrays.equals(first.values(), second.values())
                : one.equals(other);
    }

    private static LogCurve emptied(LogCurve curve) {
        return new LogCurve(
                curve.name(),
                curve.unit(),
                NONE,
                NONE,
                curve.scale(),
                curve.colour(),
                curve.pen(),
                curve.fill(),
                curve.origin());
    }
}
