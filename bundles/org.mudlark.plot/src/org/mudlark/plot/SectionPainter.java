package org.mudlark.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Section;
import org.mudlark.core.figure.Symbol;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.LabelPlacer;
import org.mudlark.plot.internal.drawing.Palette;
import org.mudlark.plot.internal.drawing.Polyline;
import org.mudlark.plot.internal.drawing.Symbols;

/** Paints the panels of a seismic section or time slice, with its wells. */
final class SectionPainter {

    private static final int SAMPLE = 20_000;
    private static final int FEW_WELLS = 6;

    /** Each cell of a log runs this far under the next, or the casing would show between them. */
    private static final double OVERLAP = 1;

    private static final Color CASING = new Color(0x1C2530);
    private static final double LOG_WIDTH = 7;
    private static final double FADE_BAR_ROOM = ColourBar.BAR_ROOM + 22;

    private final Brush brush;
    private final Section section;

    SectionPainter(Brush brush, Section section) {
        this.brush = brush;
        this.section = section;
    }

    static Box naturalSize(Section section) {
        int panels = Math.max(1, section.panels().size());
        if (panels == 1) {
            return section.y().reversed() ? new Box(0, 0, 1100, 520) : new Box(0, 0, 700, 620);
        }
        return section.y().reversed() && panels < 4
                ? new Box(0, 0, 1100, 100 + 260 * panels)
                : new Box(0, 0, 1200, 100 + (section.y().reversed() ? 330 : 440) * ((panels + 1) / 2));
    }

    List<Pane> paint(Box box, Viewport viewport) {
        Box rest = brush.title(box, section.title());
        int count = section.panels().size();
        if (count == 0) {
            return List.of();
        }
        float[][] first = section.panels().get(0).values();
        Axis x = Axes.fixed(section.x(), edges(section.x(), first.length), viewport.minX(), viewport.maxX());
        Axis y = Axes.fixed(
                section.y(),
                edges(section.y(), first.length == 0 ? 0 : first[0].length),
                viewport.minY(),
                viewport.maxY());
        Box inner = Axes.fit(x, y, rest).frame().withY(rest.top(), rest.bottom() - 35);
        inner = inner.withX(inner.left(), rest.right() + 8);
        int columns = FigurePainter.columns(count, inner, y.reversed() ? 2 : 1.2);
        int rows = (count + columns - 1) / columns;
        boolean fades = section.panels().stream().anyMatch(panel -> panel.uncertainty().length > 0);
        List<Pane> panes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Axes axes = Axes.in(
                    x,
                    y,
                    inner.cell(i, columns, rows).inset(0, 24, (fades ? FADE_BAR_ROOM : ColourBar.BAR_ROOM) + 8, 8));
            paintPanel(section.panels().get(i), axes, i == 0 || section.wells().size() <= FEW_WELLS);
            if (i % columns == 0) {
                axes.paintVertical(brush, rest);
            }
            if (i >= (rows - 1) * columns) {
                axes.paintHorizontal(
                        brush, rest.withX(axes.frame().left() - 12, axes.frame().right() + 6));
            }
            panes.add(new Pane(i, axes.x(), axes.y()));
        }
        return panes;
    }

    /** The outer edges of the first and last of so many cells. */
    private static ValueRange.Ends edges(Axis axis, int cells) {
        ValueRange.Ends centres =
                new ValueRange(false).add(0, Math.max(1, cells - 1)).ends(axis.min(), axis.max(), 0);
        double half = cells > 1 ? (centres.max() - centres.min()) / (cells - 1) / 2 : 0;
        return axis.min() == axis.max()
                ? new ValueRange.Ends(axis.min() - 0.5, axis.max() + 0.5)
                : new ValueRange.Ends(centres.min() - half, centres.max() + half);
    }

    private void paintPanel(Section.Panel panel, Axes axes, boolean namesWells) {
        Box frame = axes.frame();
        ColourBar shades = new ColourBar(panel.scale(), sample(panel.values()));
        ValueRange.Ends doubt = doubt(panel);
        brush.write(TextRun.at(panel.title(), Lettering.SUBTITLE, frame.left(), frame.top() - 12, TextRun.START)
                .within(frame.width()));
        brush.canvas().image(colour(panel, axes, shades, doubt), frame);
        if (panel.wiggles().length > 0) {
            new Wiggles(section, axes).paint(brush, panel.wiggles());
        }
        LabelPlacer labels = new LabelPlacer(brush, frame);
        brush.canvas().clipped(frame.shape(), () -> section.horizons().forEach(horizon -> paintHorizon(horizon, axes)));
        brush.canvas()
                .clipped(
                        frame.shape(),
                        () -> section.wells().forEach(well -> paintWell(well, axes, panel, shades, labels)));
        if (namesWells) {
            section.wells().forEach(well -> nameWell(well, axes, labels));
        }
        section.horizons()
                .forEach(horizon -> labels.along(
                        horizon.name(), segments(horizon, axes), brush.palette().ink()));
        brush.frame(frame);
        if (panel.uncertainty().length == 0) {
            shades.paintBar(brush, frame);
            return;
        }
        Box bar = frame.withX(frame.right() + 12, frame.right() + 46);
        shades.paintBar(brush, bar, frame.right() + FADE_BAR_ROOM, true);
        String key = panel.uncertaintyLabel() + " " + rough(doubt.min()) + " → " + rough(doubt.max());
        brush.write(
                TextRun.at(key, Lettering.SMALL, bar.left(), bar.top() - 14, TextRun.START)
                        .within(FADE_BAR_ROOM - 10),
                brush.palette().muted());
    }

    /** Colour is gone only once the doubt is as large as the spread of the values, a quarter of their range. */
    private static ValueRange.Ends doubt(Section.Panel panel) {
        if (panel.uncertainty().length == 0) {
            return new ValueRange.Ends(0, 1);
        }
        ValueRange.Ends values =
                new ValueRange(false).addBulk(sample(panel.values()), 0.01).ends(Double.NaN, Double.NaN, 0);
        ValueRange.Ends doubt =
                new ValueRange(false).addBulk(sample(panel.uncertainty()), 0.03).ends(Double.NaN, Double.NaN, 0);
        return new ValueRange.Ends(doubt.min(), Math.max(doubt.max(), (values.max() - values.min()) / 4));
    }

    private static String rough(double value) {
        return Ticks.format(new BigDecimal(value, new MathContext(2)).doubleValue());
    }

    private BufferedImage colour(Section.Panel panel, Axes axes, ColourBar shades, ValueRange.Ends doubt) {
        Box frame = axes.frame();
        float[][] values = panel.values();
        double[] columns = cells(section.x(), values.length, axes.x(), frame.left(), frame.width());
        double[] rows =
                cells(section.y(), values.length == 0 ? 0 : values[0].length, axes.y(), frame.top(), frame.height());
        BufferedImage image = new BufferedImage(columns.length, rows.length, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int blank = Palette.mix(brush.palette().paper(), brush.palette().grid(), 0.3)
                .getRGB();
        for (int column = 0; column < columns.length; column++) {
            for (int row = 0; row < rows.length; row++) {
                double value = at(values, columns[column], rows[row]);
                int colour = shades.of(value, blank);
                if (panel.uncertainty().length > 0 && !Double.isNaN(value)) {
                    double share = (at(panel.uncertainty(), columns[column], rows[row]) - doubt.min())
                            / (doubt.max() - doubt.min());
                    colour = ColourBar.fade(colour, Double.isNaN(share) ? 1 : share, brush.palette());
                }
                pixels[row * columns.length + column] = colour;
            }
        }
        return image;
    }

    /** For each pixel along an axis, the fractional index of the cell under it, or NaN beyond the data. */
    private double[] cells(Axis axis, int count, Ruler ruler, double start, double length) {
        ValueRange.Ends edges = edges(axis, count);
        int pixels = brush.pixels(length);
        return IntStream.range(0, pixels)
                .mapToDouble(pixel -> (ruler.value(start + (pixel + 0.5) * length / pixels) - edges.min())
                        / (edges.max() - edges.min())
                        * count)
                .map(cell -> cell >= 0 && cell < count ? Math.max(0, Math.min(count - 1, cell - 0.5)) : Double.NaN)
                .toArray();
    }

    /** Interpolates between four cells, or takes the nearest beside a dead one, so that dead traces keep their width. */
    private static double at(float[][] values, double column, double row) {
        if (Double.isNaN(column + row)) {
            return Double.NaN;
        }
        float[] left = values[(int) column];
        float[] right = values[(int) Math.ceil(column)];
        int above = (int) row;
        int below = (int) Math.ceil(row);
        double across = column - (int) column;
        double upper = left[above] + across * (right[above] - left[above]);
        double lower = left[below] + across * (right[below] - left[below]);
        double value = upper + (row - above) * (lower - upper);
        return Double.isNaN(value) ? (across < 0.5 ? left : right)[(int) Math.round(row)] : value;
    }

    private static double[] sample(float[][] values) {
        int rows = values.length == 0 ? 0 : values[0].length;
        long cells = (long) values.length * rows;
        // The golden ratio spreads the sample over both axes, whatever their lengths.
        return IntStream.range(0, (int) Math.min(SAMPLE, cells))
                .mapToLong(i -> cells <= SAMPLE ? i : (long) (i * 0.6180339887498949 % 1 * cells))
                .mapToDouble(cell -> values[(int) (cell / rows)][(int) (cell % rows)])
                .toArray();
    }

    /** Dark on a light edge, which shows on every palette. */
    private void paintHorizon(Line horizon, Axes axes) {
        Shape path = Polyline.path(segments(horizon, axes));
        brush.canvas().stroke(path, Palette.faint(Color.WHITE, 0.8), Brush.solid(2.6));
        brush.canvas().stroke(path, CASING, Brush.solid(1.1));
    }

    private static List<Line2D> segments(Line horizon, Axes axes) {
        return Polyline.inside(axes.x().positions(horizon.x()), axes.y().positions(horizon.y()), axes.frame());
    }

    private void paintWell(
            Section.Borehole well, Axes axes, Section.Panel panel, ColourBar shades, LabelPlacer labels) {
        boolean showsLog = panel.showsLogs();
        double[] x = axes.x().positions(well.x());
        double[] y = axes.y().positions(well.y());
        Canvas canvas = brush.canvas();

        if (x.length == 1 && axes.frame().contains(x[0], y[0])) {
            canvas.fill(Symbols.shape(Symbol.DOT, x[0], y[0], 6.8), Color.WHITE);
            canvas.fill(Symbols.shape(Symbol.DOT, x[0], y[0], 5.8), CASING);
            canvas.fill(
                    Symbols.shape(Symbol.DOT, x[0], y[0], 4.6),
                    showsLog ? new Color(shades.of(well.log()[0], 0xFFFFFF)) : Color.WHITE);
            labels.reserve(Box.around(x[0], y[0], 6, 6).shape());
            return;
        }
        Shape path = Polyline.path(Polyline.inside(x, y, axes.frame()));
        // Among many wells the logs are drawn narrower, or they would hide the section that they are to be compared
        // with.
        double width = Math.max(
                2.5,
                Math.min(LOG_WIDTH, 0.2 * axes.frame().width() / section.wells().size()));
        if (!showsLog || DoubleStream.of(well.log()).allMatch(Double::isNaN)) {
            canvas.stroke(
                    path,
                    Palette.faint(
                            panel.scale().map() == ColourMap.DIVERGING ? CASING : Color.WHITE, width > 5 ? 0.75 : 0.5),
                    Brush.solid(width > 5 ? 1.2 : 0.6));
            return;
        }
        canvas.stroke(
                path,
                Palette.faint(CASING, width > 5 ? 1 : 0.5),
                new BasicStroke((float) width + 1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        for (int i = 0; i < x.length; i++) {
            double before = (y[Math.max(0, i - 1)] + y[i]) / 2;
            double after = (y[Math.min(x.length - 1, i + 1)] + y[i]) / 2;
            Box cell = new Box(
                    x[i] - width / 2,
                    brush.snap(Math.min(before, after)),
                    x[i] + width / 2,
                    Math.max(before, after) + OVERLAP);
            if (!Double.isNaN(x[i] + before + after)
                    && cell.shape().intersects(axes.frame().shape())) {
                canvas.fill(cell.shape(), new Color(shades.of(well.log()[i], 0xFFFFFF)));
            }
        }
    }

    private void nameWell(Section.Borehole well, Axes axes, LabelPlacer labels) {
        double[] x = axes.x().positions(well.x());
        double[] y = axes.y().positions(well.y());
        Box frame = axes.frame();
        IntStream.range(0, x.length)
                .filter(i -> frame.contains(x[i], y[i]))
                .boxed()
                .min(Comparator.comparingDouble(i -> y[i]))
                .ifPresent(top -> {
                    if (x.length == 1) {
                        labels.beside(
                                well.name(),
                                x[top],
                                y[top],
                                new Point2D.Double(),
                                brush.palette().ink());
                    } else {
                        double half = Lettering.SMALL.width(well.name()) / 2 + 4;
                        double across = Math.max(frame.left() + half, Math.min(frame.right() - half, x[top]));
                        labels.place(
                                IntStream.range(0, section.wells().size() > FEW_WELLS ? 1 : 3)
                                        .mapToObj(row -> TextRun.at(
                                                well.name(),
                                                Lettering.SMALL,
                                                across,
                                                Math.max(frame.top() + 10, y[top] - 10) + 15 * row,
                                                TextRun.MIDDLE)),
                                brush.palette().ink());
                    }
                });
    }
}
