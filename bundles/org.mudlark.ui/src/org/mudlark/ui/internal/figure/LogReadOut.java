package org.mudlark.ui.internal.figure;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.TrackItem;

/** The values of a log plot at the depth of the mouse, those of the track under it first. */
public final class LogReadOut {
    private LogReadOut() {}

    public static String at(LogPlot plot, PanePosition spot) {
        double depth = spot.valueY();
        // A few points of the screen, so that a sample is read when the mouse is on its symbol.
        double reach = 3 * Math.abs(spot.pane().y().value(spot.y() + 1) - depth);
        Stream<String> values = IntStream.range(0, plot.tracks().size())
                .boxed()
                .sorted(Comparator.comparing(track -> track != spot.pane().index()))
                .flatMap(track -> plot.tracks().get(track).items().stream())
                .flatMap(item -> valueOf(item, depth, reach).map(value -> nameOf(item) + " " + value).stream())
                .distinct();
        return Stream.concat(Stream.of(String.format(Locale.ROOT, "%.2f %s", depth, plot.depthUnit())), values)
                .collect(Collectors.joining("     "));
    }

    private static String nameOf(TrackItem item) {
        return item instanceof LogCurve curve && !curve.origin().isEmpty()
                ? item.name() + " (" + curve.origin() + ")"
                : item.name();
    }

    private static Optional<String> valueOf(TrackItem item, double depth, double reach) {
        if (item instanceof LogCurve curve) {
            return nearest(curve.depth(), curve.values(), depth, Math.max(reach, Span.gap(curve.depth()) / 2));
        }
        if (item instanceof LogSamples samples) {
            return nearest(samples.depth(), samples.values(), depth, reach);
        }
        if (item instanceof LogClasses classes) {
            return classes.beds().stream()
                    .filter(bed ->
                            depth >= bed.span().top() && depth <= bed.span().bottom())
                    .map(bed -> bed.category().name())
                    .findFirst();
        }
        return Optional.empty();
    }

    private static Optional<String> nearest(double[] depths, double[] values, double depth, double reach) {
        double least = reach;
        double value = Double.NaN;
        for (int row = 0; row < depths.length; row++) {
            if (Math.abs(depths[row] - depth) <= least) {
                least = Math.abs(depths[row] - depth);
                value = values[row];
            }
        }
        return Double.isNaN(value) ? Optional.empty() : Optional.of(Words.number(value, 4));
    }
}
