package org.mudlark.methods.internal.seismic.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mudlark.core.figure.Line;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.methods.internal.seismic.horizons.PlacedHorizon;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.numerics.internal.Rowwise;

/**
 * The bins along a vertical cut, at even steps of its horizontal axis.
 *
 * @param axis the label of that axis, which runs from {@code first} to {@code last}
 */
record SectionLine(String title, String axis, double first, double last, List<Bin> bins) {

    /** About as many as a screen has pixels across a panel. */
    private static final int MOST_TRACES = 1000;

    /** A line through wells runs on this many bins beyond its ends, so that no well is drawn on the frame. */
    private static final int OVERRUN = 4;

    /** Every line of a range, or every second or third and so on if there are more than the most. */
    static int[] thinned(LineRange lines, int most) {
        long stride = (lines.places() - 1) / most + 1;
        return LongStream.iterate(lines.min(), line -> line <= lines.max(), line -> line + stride * lines.increment())
                .mapToInt(line -> (int) line)
                .toArray();
    }

    static SectionLine inline(Geometry geometry, int number) {
        int[] crosslines = thinned(geometry.crosslines(), MOST_TRACES);
        int inline = geometry.inlines().nearest(number);
        return new SectionLine(
                geometry.numbered() ? "Inline " + inline : "The line",
                geometry.numbered() ? "Crossline" : "CDP",
                crosslines[0],
                crosslines[crosslines.length - 1],
                IntStream.of(crosslines)
                        .mapToObj(crossline -> new Bin(inline, crossline))
                        .toList());
    }

    static SectionLine crossline(Geometry geometry, int number) {
        int[] inlines = thinned(geometry.inlines(), MOST_TRACES);
        int crossline = geometry.crosslines().nearest(number);
        return new SectionLine(
                "Crossline " + crossline,
                "Inline",
                inlines[0],
                inlines[inlines.length - 1],
                IntStream.of(inlines)
                        .mapToObj(inline -> new Bin(inline, crossline))
                        .toList());
    }

    /** Straight from each corner to the next, of which at least two must differ. */
    static SectionLine through(Geometry geometry, String title, List<Bin> corners) {
        LineRange inlines = geometry.inlines();
        LineRange crosslines = geometry.crosslines();
        double[] lengths = IntStream.range(1, corners.size())
                .mapToDouble(i -> apart(
                        geometry,
                        corners.get(i - 1),
                        corners.get(i).inline(),
                        corners.get(i).crossline()))
                .toArray();
        double total = DoubleStream.of(lengths).sum() + 2 * OVERRUN;
        int steps = (int) Math.min(MOST_TRACES, Math.ceil(total));
        List<Bin> bins = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double along = total * step / steps - OVERRUN;
            int leg = 0;
            while (leg < lengths.length - 1 && along > lengths[leg]) {
                along -= lengths[leg++];
            }
            Bin from = corners.get(leg);
            Bin to = corners.get(leg + 1);
            double share = along / lengths[leg];
            bins.add(new Bin(
                    between(inlines, from.inline(), to.inline(), share),
                    between(crosslines, from.crossline(), to.crossline(), share)));
        }
        return new SectionLine(title, "Distance (bins)", 0, total, bins);
    }

    private static int between(LineRange lines, int from, int to, double share) {
        return Math.max(lines.min(), Math.min(lines.max(), lines.nearest(from + share * (to - from))));
    }

    /** The distance from a bin to a place, in bins. */
    static double apart(Geometry geometry, Bin bin, double inline, double crossline) {
        return Math.hypot(
                (bin.inline() - inline) / geometry.inlines().increment(),
                (bin.crossline() - crossline) / geometry.crosslines().increment());
    }

    /** Each horizon that covers some of it. */
    List<Line> linesOf(List<PlacedHorizon> horizons) {
        double[] along = Rowwise.values(bins.size(), i -> first + (last - first) * i / Math.max(1, bins.size() - 1));
        return horizons.stream()
                .map(horizon -> Line.of(horizon.name(), along, Rowwise.values(bins, horizon::at)))
                .filter(line -> DoubleStream.of(line.y()).anyMatch(Double::isFinite))
                .toList();
    }

    Bin binAt(double position) {
        double share = last > first ? (position - first) / (last - first) : 0;
        return bins.get((int) Math.round(Math.max(0, Math.min(1, share)) * (bins.size() - 1)));
    }

    /** Where on the axis the course comes closest to a place; NaN if that is further off than a few bins. */
    double positionOf(Geometry geometry, double inline, double crossline) {
        IntToDoubleFunction distance = i -> apart(geometry, bins.get(i), inline, crossline);
        int nearest = Rowwise.least(bins.size(), distance).orElse(0);
        boolean near = distance.applyAsDouble(nearest) <= 1 + bins.size() / 50.0;
        return near ? first + (last - first) * nearest / Math.max(1, bins.size() - 1) : Double.NaN;
    }
}
