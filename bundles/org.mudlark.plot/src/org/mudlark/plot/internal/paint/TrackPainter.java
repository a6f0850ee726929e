package org.mudlark.plot.internal.paint;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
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
import org.mudlark.plot.Ruler;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;

/** Paints the body of one log track. */
final class TrackPainter {

    static final double BAND = 0.24;

    private final Sheet sheet;
    private final Canvas canvas;
    private final Track track;
    private final TrackScales scales;
    private final Box box;
    private final Ruler depth;

    TrackPainter(Sheet sheet, Track track, TrackScales scales, Box box, Ruler depth) {
        this.sheet = sheet;
        this.track = track;
        this.scales = scales;
        this.box = box;
        this.depth = depth;
        canvas = sheet.canvas();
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
            // The first curve is the one that matters most, so it lies on top.
            IntStream.range(0, curves.size()).forEach(i -> paintCurve(curves.get(curves.size() - 1 - i)));
            TrackScales.items(track, LogFlags.class)
                    .forEach(flags -> paintSpans(sheet, boxes(flags.spans(), box, depth), veil(sheet.palette())));
            TrackScales.items(track, LogSamples.class).forEach(this::paintSamples);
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
    static void paintSpans(Sheet sheet, List<Box> boxes, Color colour) {
        paintThick(sheet, boxes, colour);
        paintThin(sheet, boxes, colour);
    }

    private static void paintThick(Sheet sheet, List<Box> boxes, Color colour) {
        Path2D area = new Path2D.Float();
        boxes.stream()
                .map(sheet::snap)
                .filter(each -> each.height() > 0)
                .forEach(each -> area.append(each.shape(), false));
        sheet.canvas().fill(area, colour);
    }

    private static void paintThin(Sheet sheet, List<Box> boxes, Color colour) {
        Path2D area = new Path2D.Float();
        double least = 0.3 / sheet.canvas().density();
        boxes.stream()
                .filter(each -> sheet.snap(each).height() == 0)
                .forEach(each -> area.append(
                        each.withY(each.top(), Math.max(each.bottom(), each.top() + least))
                                .shape(),
                        false));
        sheet.canvas().fill(area, colour);
    }

    private void paintGrid(Ticks depths) {
        Color grid = sheet.palette().grid();
        Color lesser = Palette.mix(grid, sheet.palette().paper(), 0.45);
        Ruler across = scales.first();
        DoubleStream.of(depths.minor())
                .forEach(value -> sheet.across(depth.position(value), box.left(), box.right(), lesser));
        if (across.logarithmic()) {
            if (box.width() / Math.log10(across.max() / across.min()) > 22) {
                DoubleStream.of(Ticks.inDecades(across.min(), across.max(), 1, 2, 3, 4, 5, 6, 7, 8, 9))
                        .forEach(value -> sheet.down(across.position(value), box.top(), box.bottom(), lesser));
            }
            DoubleStream.of(Ticks.inDecades(across.min(), across.max(), 1, 1))
                    .forEach(value -> sheet.down(
                            across.position(value),
                            box.top(),
                            box.bottom(),
                            Palette.mix(grid, sheet.palette().frame(), 0.2)));
        } else {
            int divisions = box.width() > 130 ? 10 : 4;
            IntStream.range(1, divisions)
                    .forEach(i -> sheet.down(
                            box.left() + box.width() * i / divisions,
                            box.top(),
                            box.bottom(),
                            2 * i == divisions ? grid : lesser));
        }
        DoubleStream.of(depths.major())
                .forEach(value -> sheet.across(
                        depth.position(value),
                        box.left(),
                        box.right(),
                        Palette.mix(grid, sheet.palette().frame(), 0.2)));
    }

    private void paintClasses(LogClasses classes) {
        Map<Category, List<Box>> beds = new LinkedHashMap<>();
        classes.beds().stream()
                .collect(Collectors.groupingBy(
                        LogClasses.Bed::category,
                        LinkedHashMap::new,
                        Collectors.mapping(LogClasses.Bed::span, Collectors.toList())))
                .forEach((category, spans) -> beds.put(category, boxes(spans, box, depth)));
        beds.forEach((category, boxes) -> paintThick(sheet, boxes, Hatching.ground(category, sheet.palette())));
        beds.forEach((category, boxes) -> Hatching.ornament(
                sheet, category, boxes.stream().map(sheet::snap).toList()));
        beds.forEach((category, boxes) -> paintThin(sheet, boxes, Hatching.ground(category, sheet.palette())));
    }

    private void paintFill(LogCurve curve) {
        if (curve.fill() == LogCurve.Fill.NONE) {
            return;
        }
        Trace trace = trace(curve, Trace.Keep.MEAN);
        Shape area = trace.areaTo(curve.fill() == LogCurve.Fill.RIGHT ? box.right() : box.left());
        if (curve.fill() != LogCurve.Fill.GRADED) {
            canvas.fill(area, Palette.faint(sheet.palette().of(scales.colour(curve)), 0.3));
            return;
        }
        Palette palette = sheet.palette();
        int sand = Palette.mix(palette.of(Colour.YELLOW), palette.paper(), palette.dark() ? 0.25 : 0.12)
                .getRGB();
        int shale = Palette.mix(palette.of(Colour.OLIVE), palette.paper(), palette.dark() ? 0.5 : 0.35)
                .getRGB();
        double[] profile = trace.profile(box, sheet.pixels(box.height()));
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
        canvas.clipped(area, () -> canvas.image(grades, box));
    }

    private void paintCrossover(Crossover crossover, List<LogCurve> curves) {
        Optional<LogCurve> left = curves.stream()
                .filter(curve -> curve.name().equals(crossover.left()))
                .findFirst();
        Optional<LogCurve> right = curves.stream()
                .filter(curve -> curve.name().equals(crossover.right()))
                .findFirst();
        if (left.isPresent() && right.isPresent()) {
            Color colour = Palette.faint(sheet.palette().of(crossover.colour()), shading(crossover));
            canvas.clipped(
                    trace(left.get(), Trace.Keep.MEAN).areaTo(box.right()),
                    () -> canvas.fill(trace(right.get(), Trace.Keep.MEAN).areaTo(box.left()), colour));
        }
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
        Trace left = new Trace(
                band.depth(), rising ? lower : upper, across, 0, depth, canvas.density(), Trace.Keep.LEFTMOST);
        Trace right = new Trace(
                band.depth(), rising ? upper : lower, across, 0, depth, canvas.density(), Trace.Keep.RIGHTMOST);
        canvas.fill(left.areaTo(right), Palette.faint(sheet.palette().of(band.colour()), BAND));
    }

    private void paintCurve(LogCurve curve) {
        Trace trace = trace(curve, Trace.Keep.EXTREMES);
        BasicStroke pen = Sheet.stroke(curve.pen(), trace.dense() ? 0.8 : 1.15);
        // Dashes only fray a line that doubles back in every row of pixels.
        BasicStroke stroke = new BasicStroke(
                pen.getLineWidth(),
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_BEVEL,
                1,
                trace.dense() ? null : pen.getDashArray(),
                0);
        Color colour = sheet.palette().of(scales.colour(curve));
        for (int side : new int[] {-1, 1}) {
            // A trace of permeability that came back at the far side would be read as a great deal of it.
            boolean vanishing = curve.scale().logarithmic()
                    && side < 0 == scales.of(curve).from() < scales.of(curve).to();
            if (trace.overflows(side < 0)
                    && !vanishing
                    && !Double.isNaN(
                            side < 0 ? curve.scale().left() : curve.scale().right())) {
                canvas.stroke(backup(curve, side).line(), Palette.faint(colour, 0.4), stroke);
            }
        }
        canvas.stroke(trace.line(), colour, stroke);
    }

    /** What runs off one side of a fixed scale comes back in from the other, as on a field print. */
    private Trace backup(LogCurve curve, int side) {
        Ruler main = scales.of(curve);
        double shift = side * box.width();
        Ruler next = new Ruler(
                main.value(box.left() + shift),
                main.value(box.right() + shift),
                box.left(),
                box.right(),
                main.logarithmic());
        return new Trace(
                curve.depth(), curve.values(), next, -2 * Trace.DASH, depth, canvas.density(), Trace.Keep.EXTREMES);
    }

    private void paintSamples(LogSamples samples) {
        double[] x = scales.first().positions(samples.values());
        double[] y = depth.positions(samples.depth());
        int[] shown = IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(x[i]) && y[i] >= box.top() && y[i] <= box.bottom())
                .toArray();
        double radius = shown.length > box.height() / 4 ? 1.9 : 3;
        for (int i : shown) {
            sheet.symbol(
                    samples.symbol(),
                    Math.max(box.left(), Math.min(box.right(), x[i])),
                    y[i],
                    radius,
                    sheet.palette().of(samples.colour()));
        }
    }

    private Trace trace(LogCurve curve, Trace.Keep keep) {
        return new Trace(curve.depth(), curve.values(), scales.of(curve), 1, depth, canvas.density(), keep);
    }
}
