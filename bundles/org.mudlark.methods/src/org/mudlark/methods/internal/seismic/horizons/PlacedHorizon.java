package org.mudlark.methods.internal.seismic.horizons;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.SurveyMap.Point;
import org.mudlark.methods.internal.seismic.survey.SurveyMap.Spot;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Blob;
import org.mudlark.model.Values;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** A horizon on one survey. Its time at a bin is worked out when asked for, by any thread, and depends on nothing else. */
public final class PlacedHorizon {

    /** Picks further than this from the survey, in bins, are dropped. */
    private static final int MARGIN = 200;

    /** Line numbers and coordinates that put a pick further apart than this, in bins, are not those of one survey. */
    private static final double MISFIT = 3;

    /** The picks in a plane whose unit is a bin, and where a bin lies in that plane. */
    private record Placement(PickSurface surface, Function<Bin, Point> plane, DoubleSummaryStatistics range) {}

    private final String name;
    private final Placement placement;
    private final String digest;

    private PlacedHorizon(Horizon horizon, Placement placement) {
        this.placement = placement;
        name = horizon.getName();
        String picks = Stream.of(
                        horizon.getInline(), horizon.getCrossline(), horizon.getX(), horizon.getY(), horizon.getZ())
                .map(values -> values == null ? "" : values.digest())
                .reduce(Words.number(placement.surface.gap()), String::concat);
        digest = Blob.of(picks.getBytes(StandardCharsets.UTF_8)).digest();
    }

    /**
     * Places picks by their line numbers, or by their coordinates if they have no numbers or those of another survey.
     *
     * @param fill gaps of up to this many bins are filled, if that is more than the picks' spacing suggests
     */
    public static PlacedHorizon of(Horizon horizon, Volume volume, SurveyMap map, int fill, Warnings warnings) {
        String subject = "The horizon " + horizon.getName();
        if (!horizon.getUnit().isEmpty() && horizon.getUnit().equals("ms") == volume.inDepth()) {
            throw new BadInputException(subject + " is in " + horizon.getUnit() + ", and " + volume.name() + " is in "
                    + (volume.inDepth() ? "depth" : "time") + ". Convert the horizon first.");
        }
        if (horizon.getUnit().isEmpty()) {
            warnings.add(subject + " does not say whether it is in time or depth, and is taken to be in "
                    + (volume.inDepth() ? "depth" : "ms") + ", as " + volume.name() + " is. Check it on a section.");
        }
        Geometry geometry = volume.geometry();
        boolean numbered = horizon.getInline() != null && geometry.numbered();
        boolean mapped = horizon.getX() != null && !(map instanceof SurveyMap.Unknown);
        if (!numbered && !mapped) {
            throw new BadInputException(subject
                    + (horizon.getX() == null
                            ? " has only line numbers, and " + volume.name() + " has none. Export it with X and Y."
                            : " can only be placed by X and Y, and " + volume.name()
                                    + " has no coordinates. Export it with line numbers, or give --x-byte."));
        }
        Optional<Placement> byNumber = numbered ? byNumber(horizon, geometry, fill) : Optional.empty();
        Optional<Placement> chosen = byNumber;
        if (mapped && (byNumber.isEmpty() || misfit(horizon, geometry, map) > MISFIT)) {
            Optional<Placement> byMap = byCoordinates(horizon, geometry, map, fill);
            chosen = byMap.or(() -> byNumber);
            if (numbered && chosen.isPresent()) {
                warnings.add(subject + " has line numbers and coordinates that do not agree with those of "
                        + volume.name() + ". It is placed by its " + (byMap.isPresent() ? "coordinates" : "numbers")
                        + "; check it on a section.");
            }
        }
        return new PlacedHorizon(
                horizon,
                chosen.orElseThrow(() -> new BadInputException(subject + " does not reach " + volume.name()
                        + ". Check that they share line numbers or a coordinate system; 'mudlark info' gives both.")));
    }

    /** Those of a project's horizons that can be placed on one of its surveys. */
    public static List<PlacedHorizon> thoseOn(Volume volume, List<Horizon> horizons) throws IOException {
        SurveyMap map = SurveyMap.of(volume);
        List<PlacedHorizon> placed = new ArrayList<>();
        for (Horizon horizon : horizons) {
            try {
                placed.add(of(horizon, volume, map, 0, Warnings.IGNORED));
            } catch (BadInputException e) {
                // It belongs to another survey, or is in depth where this is in time.
            }
        }
        return placed;
    }

    public String name() {
        return name;
    }

    /** In ms; NaN where the horizon does not cover. */
    public double at(Bin bin) {
        Point point = placement.plane.apply(bin);
        return placement.surface.at(point.x(), point.y());
    }

    /** No bin of the survey has an earlier time. */
    public double earliest() {
        return placement.range.getMin();
    }

    public double latest() {
        return placement.range.getMax();
    }

    /** A short text that differs whenever its times could. */
    public String digest() {
        return digest;
    }

    private static Optional<Placement> byNumber(Horizon horizon, Geometry geometry, int fill) {
        double[] inlines = horizon.getInline().toArray();
        double[] crosslines = horizon.getCrossline().toArray();
        // Picks on every tenth line have gaps of ten lines, however close they are along each.
        double lineStep = Math.max(step(inlines, geometry.inlines()), step(crosslines, geometry.crosslines()));
        return inBins(inlines, crosslines, horizon.getZ(), geometry, Math.max(fill, 1.5 * lineStep));
    }

    /** The usual step between the lines that are picked, in bins; 0 unless there are several. */
    private static double step(double[] numbers, LineRange lines) {
        double[] picked =
                DoubleStream.of(numbers).map(Math::rint).sorted().distinct().toArray();
        return picked.length < 4
                ? 0
                : Statistics.median(Rowwise.values(picked.length - 1, i -> picked[i + 1] - picked[i]))
                        / lines.increment();
    }

    private static Optional<Placement> byCoordinates(Horizon horizon, Geometry geometry, SurveyMap map, int fill) {
        Values x = horizon.getX();
        Values y = horizon.getY();
        if (map instanceof SurveyMap.Grid) {
            double[] inlines = new double[x.size()];
            double[] crosslines = new double[x.size()];
            for (int i = 0; i < inlines.length; i++) {
                Spot spot = map.spotAt(new Point(x.get(i), y.get(i))).orElseThrow();
                inlines[i] = spot.inline();
                crosslines[i] = spot.crossline();
            }
            return inBins(inlines, crosslines, horizon.getZ(), geometry, fill);
        }
        double bin = binLength((SurveyMap.Line) map, geometry);
        return place(
                Rowwise.map(x.toArray(), east -> east / bin),
                Rowwise.map(y.toArray(), north -> north / bin),
                horizon.getZ(),
                geometry,
                fill,
                at -> {
                    Point point = pointAt(map, at.inline(), at.crossline());
                    return new Point(point.x() / bin, point.y() / bin);
                });
    }

    private static Optional<Placement> inBins(
            double[] inlines, double[] crosslines, Values z, Geometry geometry, double leastGap) {
        double inlineStep = geometry.inlines().increment();
        double crosslineStep = geometry.crosslines().increment();
        return place(
                Rowwise.map(inlines, number -> number / inlineStep),
                Rowwise.map(crosslines, number -> number / crosslineStep),
                z,
                geometry,
                leastGap,
                bin -> new Point(bin.inline() / inlineStep, bin.crossline() / crosslineStep));
    }

    private static Optional<Placement> place(
            double[] u, double[] v, Values z, Geometry geometry, double leastGap, Function<Bin, Point> plane) {
        List<Bin> outline = outline(geometry);
        List<Point> points = outline.stream().map(plane).toList();
        DoubleSummaryStatistics across = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics up = points.stream().mapToDouble(Point::y).summaryStatistics();
        Function<Double, int[]> within =
                reach -> Rowwise.where(u.length, i -> beyond(across, u[i]) <= reach && beyond(up, v[i]) <= reach);
        int[] kept = within.apply(MARGIN + leastGap);
        if (kept.length == 0) {
            return Optional.empty();
        }
        PickSurface surface = new PickSurface(
                Statistics.select(u, kept), Statistics.select(v, kept), Rowwise.values(kept, z::get), leastGap);
        DoubleStream times = isLine(geometry)
                ? points.stream().mapToDouble(point -> surface.at(point.x(), point.y()))
                : IntStream.of(within.apply(surface.gap())).mapToDouble(z::get);
        return Optional.of(new Placement(
                        surface, plane, times.filter(Double::isFinite).summaryStatistics()))
                .filter(placement -> placement.range.getCount() > 0);
    }

    private static double beyond(DoubleSummaryStatistics range, double value) {
        return Math.max(range.getMin() - value, value - range.getMax());
    }

    private static boolean isLine(Geometry geometry) {
        return geometry.inlines().count() == 1 || geometry.crosslines().count() == 1;
    }

    /** Every bin of a line, which may be crooked, or the corners of a cube. */
    private static List<Bin> outline(Geometry geometry) {
        Function<LineRange, int[]> numbers = lines -> isLine(geometry)
                ? Rowwise.codes((int) lines.places(), i -> lines.min() + i * lines.increment())
                : new int[] {lines.min(), lines.max()};
        List<Bin> bins = new ArrayList<>();
        for (int inline : numbers.apply(geometry.inlines())) {
            IntStream.of(numbers.apply(geometry.crosslines())).forEach(number -> bins.add(new Bin(inline, number)));
        }
        return bins;
    }

    /** The median distance between where picks' coordinates and their line numbers put them, in bins. */
    private static double misfit(Horizon horizon, Geometry geometry, SurveyMap map) {
        Values inlines = horizon.getInline();
        Values crosslines = horizon.getCrossline();
        int[] inside = Rowwise.where(
                inlines.size(),
                i -> holds(geometry.inlines(), inlines.get(i)) && holds(geometry.crosslines(), crosslines.get(i)));
        double bin = map instanceof SurveyMap.Line line
                ? binLength(line, geometry)
                : map.binSize()
                        .distance(
                                geometry.inlines().increment(),
                                geometry.crosslines().increment());
        return Statistics.median(Rowwise.values(Rowwise.atMost(inside.length, SurveyMap.SAMPLED), k -> {
            int i = inside[k];
            Point point = pointAt(map, inlines.get(i), crosslines.get(i));
            return StrictMath.hypot(
                            point.x() - horizon.getX().get(i),
                            point.y() - horizon.getY().get(i))
                    / bin;
        }));
    }

    private static boolean holds(LineRange lines, double number) {
        return number >= lines.min() && number <= lines.max();
    }

    private static Point pointAt(SurveyMap map, double inline, double crossline) {
        return map.pointAt(new Spot(inline, crossline)).orElseThrow();
    }

    /** The mean distance on the map from one trace of a line to the next. */
    private static double binLength(SurveyMap.Line line, Geometry geometry) {
        List<SurveyMap.Station> stations = line.stations();
        double length = 0;
        for (int i = 1; i < stations.size(); i++) {
            Point from = stations.get(i - 1).point();
            Point to = stations.get(i).point();
            length += StrictMath.hypot(to.x() - from.x(), to.y() - from.y());
        }
        return length / (geometry.traceCount() - 1);
    }
}
