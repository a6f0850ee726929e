package org.mudlark.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Crossover;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Track;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.Hatching;
import org.mudlark.plot.internal.drawing.Palette;

/** Paints the body of one log track. */
final class TrackPainter {

    static final double BAND = 0.24;

    private final Brush brush;
    private final Canvas canvas;
    private final Track track;
    private final TrackScales scales;
    private final Box box;
    private final Ruler depth;
    private final Map<double[], VisibleRows> rows = new IdentityHashMap<>();

    TrackPainter(Brush brush, Track track, TrackScales scales, Box box, Ruler depth) {
        this.brush = brush;
        this.track = track;
        this.scales = scales;
        this.box = box;
        this.depth = depth;
        canvas = brush.canvas();
    }

    /** What is laid over flagged depths. */
    static Color veil(Palette palette) {
        return Palette.faint(new Color(palette.dark() ? 0x4A4F57 : 0xCDD1D6), 0.55);
    }

    /** The opacity of a crossover's shading: the light colours need more. */
    static double shading(Crossover crossover) {
        return crossover.colour() == Colour.YELLOW ? 0.8 : 0.3;
    }

    void paint(Ticks depths) {
        List<LogCurve> curves = TrackScales.items(track, LogCurve.class);
        List<LogClasses> classes = TrackScales.items(track, LogClasses.class);
        canvas.clipped(box.shape(), () -> {
            if (classes.isEmpty() || !curves.isEmpty()) {
                paintGrid(depths);
            }
            classes.forEach(this::paintClasses);
            curves.forEach(this::paintFill);
            TrackScales.items(track, Crossover.class).forEach(crossover -> paintCrossover(crossover, curves));
            TrackScales.items(track, LogBand.class).forEach(this::paintBand);
            TrackScales.items(track, LogSamples.class).forEach(this::paintSamples);
            // The first curve is the one that matters most, so it lies on top.
            IntStream.range(0, curves.size()).forEach(i -> paintCurve(curves.get(curves.size() - 1 - i)));
            TrackScales.items(track, LogFlags.class)
                    .forEach(flags -> paintSpans(brush, boxes(flags.spans(), box, depth), veil(brush.palette())));
        });
    }

    /** The parts of some spans that are in view. */
    static List<Box> boxes(List<Span> spans, Box box, Ruler depth) {
        return spans.stream()
                .filter(span -> span.bottom() >= depth.min() && span.top() <= depth.max())
                .map(span -> box.withY(
                        Math.max(box.top(), depth.position(span.top())),
                        Math.min(box.bottom(), depth.position(span.bottom()))))
                .toList();
    }

    /** Fills boxes that cover a row of pixels with sharp edges, and thinner ones faintly, so that none is lost. */
    static void paintSpans(Brush brush, List<Box> boxes, Color colour) {
        paintThick(brush, boxes, colour);
        paintThin(brush, boxes, colour);
    }

    private static void paintThick(Brush brush, List<Box> boxes, Color colour) {
        Path2D area = new Path2D.Float();
        boxes.stream()
                .map(brush::snap)
                .filter(each -> each.height() > 0)
                .forEach(each -> area.append(each.shape(), false));
        brush.canvas().fill(area, colour);
    }

    private static void paintThin(Brush brush, List<Box> boxes, Color colour) {
        Path2D area = new Path2D.Float();
        double least = 0.3 / brush.canvas().density();
        boxes.stream()
                .filter(each -> brush.snap(each).height() == 0)
                .forEach(each -> area.append(
                        each.withY(each.top(), Math.max(each.bottom(), each.top() + least))
                                .shape(),
                        false));
        brush.canvas().fill(area, colour);
    }

    private void paintGrid(Ticks depths) {
        Color grid = brush.palette().grid();
        Color lesser = Palette.mix(grid, brush.palette().paper(), 0.45);
        Color greater = Palette.mix(grid, brush.palette().frame(), 0.2);
        Ruler across = scales.first();
        DoubleStream.of(depths.minor())
                .forEach(value -> brush.across(depth.position(value), box.left(), box.right(), lesser));
        if (across.logarithmic()) {
            if (box.width() / Math.log10(across.max() / across.min()) > 22) {
                DoubleStream.of(Ticks.inDecades(across.min(), across.max(), 1, 2, 3, 4, 5, 6, 7, 8, 9))
                        .forEach(value -> brush.down(across.position(value), box.top(), box.bottom(), lesser));
            }
            DoubleStream.of(Ticks.inDecades(across.min(), across.max(), 1, 1))
                    .forEach(value -> brush.down(across.position(value), box.top(), box.bottom(), greater));
        } else {
            int divisions = box.width() > 130 ? 10 : 4;
            IntStream.range(1, divisions)
                    .forEach(i -> brush.down(
                            box.left() + box.width() * i / divisions,
                            box.top(),
                            box.bottom(),
                            2 * i == divisions ? grid : lesser));
        }
        DoubleStream.of(depths.major())
                .forEach(value -> brush.across(depth.position(value), box.left(), box.right(), greater));
    }

    private void paintClasses(LogClasses classes) {
        Map<Category, List<Box>> beds = new LinkedHashMap<>();
        classes.beds().stream()
                .collect(Collectors.groupingBy(
                        LogClasses.Bed::category,
                        LinkedHashMap::new,
                        Collectors.mapping(LogClasses.Bed::span, Collectors.toList())))
                .forEach((category, spans) -> beds.put(category, boxes(spans, box, depth)));
        beds.forEach((category, boxes) -> paintThick(brush, boxes, Hatching.ground(category, brush.palette())));
        beds.forEach((category, boxes) -> Hatching.ornament(
                brush, category, boxes.stream().map(brush::snap).toList()));
        beds.forEach((category, boxes) -> paintThin(brush, boxes, Hatching.ground(category, brush.palette())));
    }

    private void paintFill(LogCurve curve) {
        if (curve.fill() == LogCurve.Fill.NONE) {
            return;
        }
        VisibleCurve trace = trace(curve, VisibleCurve.Keep.MEAN);
        Shape area = trace.areaTo(curve.fill() == LogCurve.Fill.RIGHT ? box.right() : box.left());
        if (curve.fill() != LogCurve.Fill.GRADED) {
            canvas.fill(area, Palette.faint(brush.colour(scales.colour(curve)), 0.3));
            return;
        }
        Palette palette = brush.palette();
        int sand = Palette.mix(palette.of(Colour.YELLOW), palette.paper(), palette.dark() ? 0.25 : 0.12)
                .getRGB();
        int shale = Palette.mix(palette.of(Colour.OLIVE), palette.paper(), palette.dark() ? 0.5 : 0.35)
                .getRGB();
        double[] profile = trace.profile(box, brush.pixels(box.height()));
        BufferedImage grades = new BufferedImage(1, profile.length, BufferedImage.TYPE_INT_RGB);
        for (int row = 0; row < profile.length; row++) {
            grades.setRGB(
                    0,
                    row,
                    Palette.mix(
                            sand,
                            shale,
                            Math.max(0, Math.min(1, ((profile[row] - box.left()) / box.width() - 0.2) / 0.45))));
        }
        canvas.fillRows(area, grades, box);
    }

    private void paintCrossover(Crossover crossover, List<LogCurve> curves) {
        Optional<LogCurve> left = named(curves, crossover.left());
        Optional<LogCurve> right = named(curves, crossover.right());
        if (left.isPresent() && right.isPresent()) {
            Color colour = Palette.faint(brush.colour(crossover.colour()), shading(crossover));
            canvas.clipped(
                    trace(left.get(), VisibleCurve.Keep.MEAN).areaTo(box.right()),
                    () -> canvas.fill(trace(right.get(), VisibleCurve.Keep.MEAN).areaTo(box.left()), colour));
        }
    }

    private static Optional<LogCurve> named(List<LogCurve> curves, String name) {
        return curves.stream().filter(curve -> curve.name().equals(name)).findFirst();
    }

    private void paintBand(LogBand band) {
        Ruler across = scales.first();
        double[] lower = new double[band.depth().length];
        double[] upper = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            boolean known = !Double.isNaN(band.lower()[i] + band.upper()[i]);
            lower[i] = known ? Math.max(across.min(), Math.min(across.max(), band.lower()[i])) : Double.NaN;
            upper[i] = known ? Math.max(across.min(), Math.min(across.max(), band.upper()[i])) : Double.NaN;
        }
        boolean rising = across.from() < across.to();
        VisibleCurve left =
                new VisibleCurve(rows(band.depth()), rising ? lower : upper, across, 0, VisibleCurve.Keep.LEFTMOST);
        VisibleCurve right =
                new VisibleCurve(rows(band.depth()), rising ? upper : lower, across, 0, VisibleCurve.Keep.RIGHTMOST);
        canvas.fill(left.areaTo(right), Palette.faint(brush.colour(band.colour()), BAND));
    }

    private void paintCurve(LogCurve curve) {
        VisibleCurve trace = trace(curve, VisibleCurve.Keep.EXTREMES);
        BasicStroke pen = Brush.stroke(curve.pen(), trace.dense() ? 0.8 : 1.15);
        // Dashes only fray a line that doubles back in every row of pixels.
        BasicStroke stroke = new BasicStroke(
                pen.getLineWidth(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_BEVEL,
                1,
                trace.dense() ? null : pen.getDashArray(),
                0);
        Color colour = brush.colour(scales.colour(curve));
        for (int side : new int[] {-1, 1}) {
            // A trace of permeability that came back at the far side would be read as a great deal of it.
            boolean vanishing = curve.scale().logarithmic()
                    && side < 0 == scales.of(curve).from() < scales.of(curve).to();
            if (trace.overflows(side < 0)
                    && !vanishing
                    && !Double.isNaN(
                            side < 0 ? curve.scale().left() : curve.scale().right())) {
                paintLine(backup(curve, side), Palette.faint(colour, 0.4), stroke);
            }
        }
        paintLine(trace, colour, stroke);
    }

    private void paintLine(VisibleCurve trace, Color colour, BasicStroke stroke) {
        if (trace.dense() && stroke.getDashArray() == null) {
            canvas.strokeRows(trace.line(), colour, stroke);
        } else {
            canvas.stroke(trace.line(), colour, stroke);
        }
    }

    /** What runs off one side of a fixed scale comes back in from the other, as on a field print. */
    private VisibleCurve backup(LogCurve curve, int side) {
        Ruler main = scales.of(curve);
        double shift = side * box.width();
        Ruler next = new Ruler(
                main.value(box.left() + shift),
                main.value(box.right() + shift),
                box.left(),
                box.right(),
                main.logarithmic());
        double margin = -2 * VisibleCurve.DASH;
        return new VisibleCurve(rows(curve.depth()), curve.values(), next, margin, VisibleCurve.Keep.EXTREMES);
    }

    /** They lie under the curves, and where they crowd they are small and pale, so that the curves can still be followed. */
    private void paintSamples(LogSamples samples) {
        double[] x = scales.first().positions(samples.values());
        double[] y = depth.positions(samples.depth());
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i]) && y[i] >= box.top() && y[i] <= box.bottom())
                .toArray();
        double[] down = IntStream.of(shown).mapToDouble(i -> y[i]).sorted().toArray();
        long touching = IntStream.range(1, down.length)
                .filter(i -> down[i] - down[i - 1] < 3)
                .count();
        boolean crowded = touching > 10 && 2 * touching > shown.length;
        Color colour = Palette.faint(brush.colour(samples.colour()), crowded ? 0.6 : 1);
        for (int i : shown) {
            brush.symbol(
                    samples.symbol(),
                    Math.max(box.left(), Math.min(box.right(), x[i])),
                    y[i],
                    crowded ? 1.7 : 3,
                    colour);
        }
    }

    private VisibleCurve trace(LogCurve curve, VisibleCurve.Keep keep) {
        return new VisibleCurve(rows(curve.depth()), curve.values(), scales.of(curve), 1, keep);
    }

    private VisibleRows rows(double[] depths) {
        return rows.computeIfAbsent(depths, any -> new VisibleRows(depths, depth, canvas.density()));
    }
}
