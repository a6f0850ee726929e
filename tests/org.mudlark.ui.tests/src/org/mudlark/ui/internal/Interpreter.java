package org.mudlark.ui.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;

/** Works the editor for interpretation as a user would. */
final class Interpreter {
    static final String SCOPE = "Whose parameters are set, and which wells are kept";

    private Interpreter() {}

    static void open() {
        Screen.command("org.mudlark.ui.interpret");
        Screen.settle();
    }

    static FigureCanvas log() {
        Screen.settle();
        return Screen.canvas(LogPlot.class, "");
    }

    static FigureCanvas chart() {
        Screen.settle();
        return Screen.find(
                Screen.window(),
                FigureCanvas.class,
                canvas -> !canvas.gestures().handles().isEmpty()
                        && canvas.figure().orElseThrow() instanceof Chart);
    }

    static Grid grid() {
        Screen.settle();
        return Screen.find(
                Screen.window(),
                Grid.class,
                grid -> grid.cells().rows() > 0 && !grid.cells().rowName(0).equals("1"));
    }

    static String cell(String row, String zone) {
        return grid().cells().text(rowOf(row), columnOf(zone));
    }

    static GridContent.Look look(String row, String zone) {
        return grid().cells().look(rowOf(row), columnOf(zone));
    }

    static void type(String row, String zone, String text) {
        grid().cells().write(rowOf(row), columnOf(zone), List.of(List.of(text)));
    }

    /** The handle whose label starts and ends so. */
    static Handle handle(FigureCanvas canvas, String start, String end) {
        return canvas.gestures().handles().stream()
                .filter(handle ->
                        handle.label().startsWith(start) && handle.label().endsWith(end))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no " + start + " among "
                        + canvas.gestures().handles().stream()
                                .map(Handle::label)
                                .toList()));
    }

    /** Where a handle must go, sideways, to be at a value of the pane that it is in. */
    static Point moved(FigureCanvas canvas, Handle handle, double value) {
        Point from = handle.middle();
        return new Point(
                (int) Math.round(
                        canvas.spotAt(from.x, from.y).orElseThrow().pane().x().position(value)),
                from.y);
    }

    /** The values of a curve of the plot on the screen. */
    static LogCurve drawn(String name) {
        return ((LogPlot) log().figure().orElseThrow())
                .tracks().stream()
                        .flatMap(track -> track.items().stream())
                        .flatMap(item ->
                                item instanceof LogCurve curve && curve.name().equals(name)
                                        ? Stream.of(curve)
                                        : Stream.empty())
                        .findFirst()
                        .orElseThrow();
    }

    private static int rowOf(String name) {
        GridContent cells = grid().cells();
        return IntStream.range(0, cells.rows())
                .filter(row -> cells.rowName(row).equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("There is no row " + name));
    }

    private static int columnOf(String zone) {
        return grid().cells().headings().stream()
                .map(GridContent.Heading::text)
                .toList()
                .indexOf(zone);
    }
}
