package org.mudlark.core.internal.field;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;

/** One track through several wells. Left to each well, a fitted scale or a class's colour would differ from the next. */
final class SharedLooks {
    /** The share of the values that a fitted scale leaves out at each end. */
    private static final double TAIL = 0.005;

    private static final int MOST_SAMPLED = 2000;

    private final List<Track> tracks;
    private final Map<String, Scale> scales = new HashMap<>();
    private final Map<String, Category> classes = new HashMap<>();

    private SharedLooks(List<Track> tracks) {
        this.tracks = tracks;
    }

    /** The tracks with one width, one scale for each unit, and one look for each class. */
    static List<Track> of(List<Track> tracks) {
        SharedLooks looks = new SharedLooks(tracks);
        double width = tracks.stream()
                .filter(track -> !track.items().isEmpty())
                .mapToDouble(Track::width)
                .max()
                .orElse(1);
        return tracks.stream()
                .map(track -> new Track(
                        track.title(),
                        width,
                        track.items().stream().map(looks::shared).toList()))
                .toList();
    }

    private TrackItem shared(TrackItem item) {
        if (item instanceof LogCurve curve
                && Double.isNaN(curve.scale().left() + curve.scale().right())) {
            return curve.on(scales.computeIfAbsent(curve.unit() + curve.scale(), key -> fitted(curve)));
        }
        if (item instanceof LogClasses column) {
            return new LogClasses(
                    column.name(),
                    column.beds().stream()
                            .map(bed -> new LogClasses.Bed(bed.span(), shared(bed.category())))
                            .toList());
        }
        return item;
    }

    private Category shared(Category own) {
        if (!classes.containsKey(own.name())) {
            Colour colour = Stream.concat(
                            Stream.of(own.colour()), IntStream.range(0, 12).mapToObj(Colour::series))
                    .filter(free -> classes.values().stream()
                            .noneMatch(other -> other.colour() == free && other.hatch() == own.hatch()))
                    .findFirst()
                    .orElse(own.colour());
            classes.put(own.name(), new Category(own.name(), colour, own.hatch()));
        }
        return classes.get(own.name());
    }

    /** A curve that asks for no scale takes that of one in its unit that does, as in a plot of one well. */
    private Scale fitted(LogCurve curve) {
        Scale scale = tracks.stream()
                .flatMap(SharedLooks::curvesOf)
                .filter(other -> isFree(curve.scale()) && alike(curve, other) && !isFree(other.scale()))
                .map(LogCurve::scale)
                .findFirst()
                .orElse(curve.scale());
        boolean log = scale.logarithmic();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        // Among the rows of the logs, the samples of a thin rich bed would pass for strays.
        for (boolean ofSamples : List.of(false, true)) {
            double[] values = tracks.stream()
                    .flatMap(track -> onScaleOf(curve, track, ofSamples))
                    .flatMapToDouble(SharedLooks::sampled)
                    .map(value -> log ? Math.log10(value) : value)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            int tail = (int) (TAIL * values.length);
            if (values.length > 0) {
                low = Math.min(low, values[tail]);
                high = Math.max(high, values[values.length - 1 - tail]);
            }
        }
        if (low > high) {
            return scale;
        }
        double length = high > low ? high - low : Math.max(1, Math.abs(low));
        double step = log ? 1 : Math.pow(10, Math.floor(Math.log10(length / 2)));
        low = Math.floor(low / step) * step;
        high = Math.max(Math.ceil(high / step) * step, low + step);
        return new Scale(
                Double.isNaN(scale.left()) ? log ? Math.pow(10, low) : low : scale.left(),
                Double.isNaN(scale.right()) ? log ? Math.pow(10, high) : high : scale.right(),
                log);
    }

    /** Bands and samples are drawn on the scale of a track's first curve. */
    private static Stream<double[]> onScaleOf(LogCurve curve, Track track, boolean ofSamples) {
        boolean first =
                curvesOf(track).findFirst().filter(other -> alike(curve, other)).isPresent();
        return track.items().stream()
                .filter(item -> item instanceof LogSamples == ofSamples)
                .flatMap(item -> {
                    if (item instanceof LogCurve other && alike(curve, other)) {
                        return Stream.of(other.values());
                    } else if (first && item instanceof LogBand band) {
                        return Stream.of(band.lower(), band.upper());
                    }
                    return first && item instanceof LogSamples samples ? Stream.of(samples.values()) : Stream.empty();
                });
    }

    private static DoubleStream sampled(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        int stride = known.length / MOST_SAMPLED + 1;
        return IntStream.iterate(0, row -> row < known.length, row -> row + stride)
                .mapToDouble(row -> known[row]);
    }

    private static Stream<LogCurve> curvesOf(Track track) {
        return track.items().stream().filter(LogCurve.class::isInstance).map(LogCurve.class::cast);
    }

    private static boolean alike(LogCurve one, LogCurve other) {
        return one.unit().equals(other.unit())
                && one.scale().logarithmic() == other.scale().logarithmic();
    }

    private static boolean isFree(Scale scale) {
        return Double.isNaN(scale.left()) && Double.isNaN(scale.right());
    }
}
