package org.mudlark.plot;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.ConfusionMatrix;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.drawing.Brush;
import org.mudlark.plot.internal.drawing.Palette;
import org.mudlark.plot.internal.drawing.SwatchKey;

/** Paints any figure on any canvas. */
final class FigurePainter {

    static final double MARGIN = 16;

    private FigurePainter() {}

    /** The size at which a figure reads best. */
    static Box naturalSize(Figure figure) {
        if (figure instanceof Chart chart) {
            return ChartPainter.naturalSize(chart);
        } else if (figure instanceof LogPlot plot) {
            return DepthLayout.of(plot).naturalSize();
        } else if (figure instanceof Section section) {
            return SectionPainter.naturalSize(section);
        } else if (figure instanceof ConfusionMatrix matrix) {
            return MatrixPainter.naturalSize(matrix);
        }
        int count = Math.max(1, ((ChartGrid) figure).charts().size());
        int columns = count == 4 ? 4 : Math.min(3, count);
        double cell = Math.min(520, 1200 / columns);
        return new Box(0, 0, cell * columns, 70 + Math.max(320, 0.92 * cell) * ((count + columns - 1) / columns));
    }

    /** Paints a figure, and returns where its data went. */
    static List<Pane> paint(Figure figure, View view, Canvas canvas) {
        return paint(figure, LogHeading.NONE, view, canvas);
    }

    /** The same below a heading, which takes its height from the view's. */
    static List<Pane> paint(Figure figure, LogHeading heading, View view, Canvas canvas) {
        Brush brush = new Brush(canvas, Palette.of(view.theme() == Theme.DARK));
        Box whole = new Box(0, 0, view.width(), view.height());
        brush.fill(whole.inset(0, 0, -1, -1), brush.palette().paper());
        Box box = new HeadingPainter(heading, view.width()).paint(brush, whole.inset(MARGIN, MARGIN, MARGIN, MARGIN));
        if (figure instanceof Chart chart) {
            ChartPainter painter = new ChartPainter(brush, chart);
            return List.of(painter.paint(box, Lettering.TITLE, painter.legend(), view.viewport(), 0));
        } else if (figure instanceof LogPlot plot) {
            return DepthLayout.of(plot).paint(brush, box, view.viewport());
        } else if (figure instanceof Section section) {
            return new SectionPainter(brush, section).paint(box, view.viewport());
        } else if (figure instanceof ConfusionMatrix matrix) {
            return List.of(new MatrixPainter(brush, matrix).paint(box));
        }
        return paintGrid(brush, (ChartGrid) figure, box);
    }

    /** How many columns give so many cells of a given shape (width over height) the most room in a box. */
    static int columns(int count, Box box, double shape) {
        return IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(columns ->
                        Math.min(box.width() / columns / shape, box.height() / ((count + columns - 1) / columns))))
                .orElse(1);
    }

    /** Charts that all have the same legend share one. */
    private static List<Pane> paintGrid(Brush brush, ChartGrid grid, Box box) {
        List<ChartPainter> charts = grid.charts().stream()
                .map(chart -> new ChartPainter(brush, chart))
                .toList();
        List<SwatchKey> legends = charts.stream().map(ChartPainter::legend).toList();
        boolean shared = legends.stream().map(SwatchKey::names).distinct().count() == 1;
        Box titled = brush.title(box, grid.title());
        Box rest = (shared ? legends.get(0).paint(brush, titled) : titled).inset(0, 6, -14, -10);
        int columns = columns(charts.size(), rest, 1);
        int rows = (charts.size() + columns - 1) / columns;
        return IntStream.range(0, charts.size())
                .mapToObj(i -> charts.get(i)
                        .paint(
                                rest.cell(i, columns, rows).inset(0, 0, 14, 10),
                                Lettering.SUBTITLE,
                                shared ? new SwatchKey() : legends.get(i),
                                Viewport.WHOLE,
                                i))
                .toList();
    }
}
