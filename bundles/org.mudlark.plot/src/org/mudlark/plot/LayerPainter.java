package org.mudlark.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Arrow;
import org.mudlark.core.figure.Band;
import org.mudlark.core.figure.Bars;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Colouring;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Region;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.figure.Symbol;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.LabelPlacer;
import org.mudlark.plot.internal.drawing.Palette;
import org.mudlark.plot.internal.drawing.Polyline;
import org.mudlark.plot.internal.drawing.Scatter;
import org.mudlark.plot.internal.drawing.Symbols;

/** Paints the layers of a chart inside its frame, and then names them. */
final class LayerPainter {

    static final double LINE = 1.9;
    static final double TINT = 0.17;

    private final Brush brush;
    private final Canvas canvas;
    private final Chart chart;
    private final Ruler x;
    private final Ruler y;
    private final Box frame;
    private final Optional<ColourBar> shades;
    private final LabelPlacer labels;

    /** Names wait until every layer is painted; those of points go first, having the least freedom. */
    private final List<Runnable> pointNames = new ArrayList<>();

    private final List<Runnable> lineNames = new ArrayList<>();
    private final Map<Layer, double[][]> positions = new HashMap<>();
    private int pointsInside;
    private int pointsOutside;

    LayerPainter(Brush brush, Chart chart, Axes axes, Optional<ColourBar> shades) {
        this.brush = brush;
        this.chart = chart;
        this.shades = shades;
        canvas = brush.canvas();
        x = axes.x();
        y = axes.y();
        frame = axes.frame();
        labels = new LabelPlacer(brush, frame);
    }

    void paint(List<Color> colours) {
        ChartPainter.layers(chart, Points.class).forEach(this::locate);
        canvas.clipped(
                frame.shape(),
                () -> IntStream.range(0, colours.size())
                        .forEach(i -> paint(chart.layers().get(i), colours.get(i))));
        pointNames.forEach(Runnable::run);
        lineNames.forEach(Runnable::run);
        if (pointsOutside > 0) {
            String note = String.format(
                    Locale.ROOT,
                    pointsOutside == 1 ? "%d point lies off the chart" : "%,d points lie off the chart",
                    pointsOutside);
            labels.place(
                    Stream.of(
                            TextRun.at(note, Lettering.SMALL, frame.right() - 7, frame.bottom() - 11, TextRun.END),
                            TextRun.at(note, Lettering.SMALL, frame.left() + 7, frame.bottom() - 11, TextRun.START),
                            TextRun.at(note, Lettering.SMALL, frame.right() - 7, frame.top() + 11, TextRun.END)),
                    brush.palette().muted());
        }
    }

    private void locate(Points points) {
        double[] across = x.positions(points.x());
        double[] down = y.positions(points.y());
        positions.put(points, new double[][] {across, down});
        for (int i = 0; i < across.length; i++) {
            if (frame.contains(across[i], down[i])) {
                pointsInside++;
                labels.avoid(across[i], down[i]);
            } else if (!Double.isNaN(points.x()[i] + points.y()[i])) {
                pointsOutside++;
            }
        }
    }

    private void paint(Layer layer, Color colour) {
        if (layer instanceof Points points) {
            double[][] at = positions.get(points);
            int[] colours = pointColours(points, colour);
            if (isMap() && points.colouring() instanceof Colouring.ByValue) {
                paintPlaces(at[0], at[1], colours, points.symbol());
            } else {
                new Scatter(brush, frame, pointsInside).paint(at[0], at[1], colours, points.symbol());
            }
        } else if (layer instanceof Line line) {
            paintLine(line, colour);
        } else if (layer instanceof Band band) {
            paintBand(band, colour);
        } else if (layer instanceof Bars bars) {
            paintBars(bars, colour);
        } else if (layer instanceof Mark mark) {
            paintMark(mark, colour);
        } else if (layer instanceof Arrow arrow) {
            paintArrow(arrow, colour);
        } else if (layer instanceof Rule rule) {
            paintRule(rule, colour);
        } else if (layer instanceof Region region) {
            Shape outline = Polyline.polygon(x.positions(region.x()), y.positions(region.y()));
            canvas.fill(outline, Palette.faint(colour, TINT));
            // Nameless regions of one colour read as one, so they have no borders.
            if (!region.name().isEmpty()) {
                canvas.stroke(outline, colour, Brush.solid(1));
            }
        }
    }

    private boolean isMap() {
        return chart.equalScales() && ChartPainter.layers(chart, Mark.class).size() >= pointsInside + pointsOutside;
    }

    /** On a map each point is a marked place, whose colour must be read by itself. */
    private void paintPlaces(double[] across, double[] down, int[] colours, Symbol symbol) {
        for (int i = 0; i < across.length; i++) {
            if (frame.contains(across[i], down[i])) {
                brush.symbol(symbol, across[i], down[i], 7.5, brush.palette().ink());
                canvas.fill(Symbols.shape(symbol, across[i], down[i], 6.6), new Color(colours[i]));
            }
        }
    }

    private int[] pointColours(Points points, Color colour) {
        int[] colours = new int[points.x().length];
        int grey = brush.colour(Colour.GREY).getRGB();
        if (points.colouring() instanceof Colouring.ByValue byValue) {
            ColourBar scale = shades.orElseThrow();
            Arrays.setAll(colours, i -> scale.of(byValue.values()[i], grey));
        } else if (points.colouring() instanceof Colouring.ByClass byClass) {
            int[] table = byClass.categories().stream()
                    .mapToInt(category -> brush.colour(category.colour()).getRGB())
                    .toArray();
            int[] classes = byClass.classes();
            Arrays.setAll(colours, i -> classes[i] >= 0 && classes[i] < table.length ? table[classes[i]] : grey);
        } else {
            Arrays.fill(colours, colour.getRGB());
        }
        return colours;
    }

    private void paintLine(Line line, Color colour) {
        double[] across = x.positions(line.x());
        double[] down = y.positions(line.y());
        List<Line2D> segments = Polyline.inside(across, down, frame);
        canvas.stroke(Polyline.path(segments), colour, Brush.stroke(line.pen(), LINE));
        for (int i = 0; (line.marked() || across.length == 1) && i < across.length; i++) {
            if (frame.contains(across[i], down[i])) {
                brush.symbol(Symbol.DOT, across[i], down[i], 3.4, colour);
            }
        }
        if (!line.guide()) {
            segments.forEach(labels::avoid);
        } else if (!segments.isEmpty()) {
            labels.avoidCrossing(segments);
            lineNames.add(() -> labels.along(line.name(), segments, colour));
        }
    }

    private void paintBand(Band band, Color colour) {
        double[] across = x.positions(band.x());
        double[] lower = y.positions(band.lower());
        double[] upper = y.positions(band.upper());
        Path2D ribbon = new Path2D.Double();
        int first = 0;
        for (int end = 0; end <= across.length; end++) {
            if (end == across.length || Double.isNaN(across[end] + lower[end] + upper[end])) {
                ribbon.append(
                        Polyline.polygon(outAndBack(across, across, first, end), outAndBack(lower, upper, first, end)),
                        false);
                first = end + 1;
            }
        }
        canvas.fill(ribbon, Palette.faint(colour, TINT));
    }

    private static double[] outAndBack(double[] out, double[] back, int first, int end) {
        int count = end - first;
        return IntStream.range(0, 2 * count)
                .mapToDouble(i -> i < count ? out[first + i] : back[end - 1 - (i - count)])
                .toArray();
    }

    private void paintBars(Bars bars, Color colour) {
        boolean flat = ChartRange.flatBars(chart);
        Ruler along = flat ? y : x;
        Ruler up = flat ? x : y;
        List<Bars> all = ChartPainter.layers(chart, Bars.class);
        boolean grouped = flat || !chart.x().names().isEmpty();
        double width = bars.width() / (grouped ? all.size() : 1);
        double offset = -bars.width() / 2 + (grouped ? all.indexOf(bars) * width : 0);
        double base = up.position(Math.max(up.min(), Math.min(up.max(), 0)));
        for (int i = 0; i < bars.values().length; i++) {
            double from = along.position(bars.positions()[i] + offset);
            double to = along.position(bars.positions()[i] + offset + width);
            double tip = up.position(bars.values()[i]);
            if (!Double.isNaN(from + to + tip)) {
                double low = Math.min(from, to);
                double high = Math.max(from, to) - (Math.abs(to - from) > 4 ? 1 : 0);
                brush.fill(
                        flat
                                ? new Box(Math.min(base, tip), low, Math.max(base, tip), high)
                                : new Box(low, Math.min(base, tip), high, Math.max(base, tip)),
                        Palette.faint(colour, grouped || all.size() == 1 ? 0.85 : 0.55));
            }
        }
    }

    private void paintMark(Mark mark, Color colour) {
        double across = x.position(mark.x());
        double down = y.position(mark.y());
        if (frame.contains(across, down)) {
            if (Symbols.filled(mark.symbol())) {
                brush.symbol(mark.symbol(), across, down, 5.6, brush.palette().ink());
            }
            canvas.fill(Symbols.shape(mark.symbol(), across, down, Symbols.filled(mark.symbol()) ? 4.3 : 5.6), colour);
            labels.reserve(Box.around(across, down, 5.5, 5.5).shape());
            pointNames.add(() -> labels.beside(
                    mark.name(),
                    across,
                    down,
                    new Point2D.Double(),
                    brush.palette().ink()));
        }
    }

    private void paintArrow(Arrow arrow, Color colour) {
        double[] across = x.positions(new double[] {arrow.fromX(), arrow.toX()});
        double[] down = y.positions(new double[] {arrow.fromY(), arrow.toY()});
        for (Line2D shaft : Polyline.inside(across, down, frame.inset(4, 4, 4, 4))) {
            Point2D way = new Point2D.Double(across[1] - across[0], down[1] - down[0]);
            AffineTransform tip = AffineTransform.getTranslateInstance(shaft.getX2(), shaft.getY2());
            tip.rotate(way.getX(), way.getY());
            canvas.stroke(shaft, colour, Brush.solid(1.5));
            canvas.fill(
                    tip.createTransformedShape(Symbols.polygon(0, 0, 1, 2.5, 0, -9, 4.2, -6.5, 0, -9, -4.2)), colour);
            labels.reserve(Brush.solid(2).createStrokedShape(shaft));
            pointNames.add(() -> labels.beside(arrow.name(), shaft.getX2(), shaft.getY2(), way, colour));
        }
    }

    private void paintRule(Rule rule, Color colour) {
        double at = (rule.vertical() ? x : y).position(rule.position());
        List<Line2D> segments = rule.vertical()
                ? Polyline.inside(new double[] {at, at}, new double[] {frame.bottom(), frame.top()}, frame)
                : Polyline.inside(new double[] {frame.left(), frame.right()}, new double[] {at, at}, frame);
        if (!segments.isEmpty()) {
            canvas.stroke(segments.get(0), colour, Brush.stroke(rule.pen(), LINE));
            lineNames.add(() -> labels.along(rule.name(), segments, colour));
        }
    }
}
