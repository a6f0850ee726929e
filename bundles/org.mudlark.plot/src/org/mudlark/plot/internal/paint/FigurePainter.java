package org.mudlark.plot.internal.paint;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.ConfusionMatrix;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.plot.Pane;
import org.mudlark.plot.View;
import org.mudlark.plot.Viewport;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.canvas.Lettering;

/** Paints any figure on any canvas. */
public final class FigurePainter {

    static final double MARGIN = 16;

    private FigurePainter() {}

    /** The size at which a figure reads best. */
    public static Box naturalSize(Figure figure) {
        if (figure instanceof Chart chart) {
            return ChartPainter.naturalSize(chart);
        } else if (figure instanceof LogPlot plot) {
            return new LogPainter(plot).naturalSize();
        } else if (figure instanceof Section section) {
            return SectionPainter.naturalSize(section);
        } else if (figure instanceof ConfusionMatrix matrix) {
            return MatrixPainter.naturalSize(matrix);
        }
        int count = Math.max(1, ((ChartGrid) figure).charts().size());
        int columns = count == 4 ? 4 : Math.min(3, count);
        return new Box(
                0,
                0,
                count == 4 ? 1200 : 400 * columns,
                60 + (count == 4 ? 320 : 370) * ((count + columns - 1) / columns));
    }

    /** Paints a figure, and returns where its data went. */
    public static List<Pane> paint(Figure figure, View view, Canvas canvas) {
        Sheet sheet = new Sheet(canvas, Palette.of(view.theme()));
        Box whole = new Box(0, 0, view.width(), view.height());
        sheet.fill(whole.inset(0, 0, -1, -1), sheet.palette().paper());
        Box box = whole.inset(MARGIN, MARGIN, MARGIN, MARGIN);
        if (figure instanceof Chart chart) {
            return List.of(new ChartPainter(sheet, chart).paint(box, Lettering.TITLE, view.viewport(), 0));
        } else if (figure instanceof LogPlot plot) {
            return new LogPainter(plot).paint(sheet, box, view.viewport());
        } else if (figure instanceof Section section) {
            return new SectionPainter(sheet, section).paint(box, view.viewport());
        } else if (figure instanceof ConfusionMatrix matrix) {
            return List.of(new MatrixPainter(sheet, matrix).paint(box));
        }
        return paintGrid(sheet, (ChartGrid) figure, box);
    }

    /** How many columns give so many cells of a given shape (width over height) the most room in a box. */
    static int columns(int count, Box box, double shape) {
        return IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(columns ->
                        Math.min(box.width() / columns / shape, box.height() / ((count + columns - 1) / columns))))
                .orElse(1);
    }

    private static List<Pane> paintGrid(Sheet sheet, ChartGrid grid, Box box) {
        Box rest = sheet.paragraph(
                        box, grid.title(), Lettering.TITLE, sheet.palette().ink())
                .inset(0, 4, -14, -10);
        int count = grid.charts().size();
        int columns = columns(count, rest, 1);
        return IntStream.range(0, count)
                .mapToObj(i -> new ChartPainter(sheet, grid.charts().get(i))
                        .paint(
                                rest.cell(i, columns, (count + columns - 1) / columns)
                                        .inset(0, 0, 14, 10),
                                Lettering.SUBTITLE,
                                Viewport.WHOLE,
                                i))
                .toList();
    }
}
