package org.mudlark.ui.internal;

import java.awt.geom.Rectangle2D;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchPartReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.plot.Ruler;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;

/** Times the opening of the project that MUDLARK_PROJECT names, scrolling in its longest well, and dragging parameters
 * there. It is run by name. */
class WorkbenchBenchmark {
    private static final int STEPS = 150;

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void measure() {
        Path file = Path.of(System.getenv("MUDLARK_PROJECT"));
        long start = System.nanoTime();
        Projects.open(file);
        Screen.grid(Screen.window(), "Well");
        Project project = OpenProjects.focus().document().orElseThrow().project();
        System.out.printf(
                Locale.ROOT, "Opened %d wells in %.0f ms%n", project.getWells().size(), since(start));
        Screen.settle();

        Well longest = project.getWells().stream()
                .max(Comparator.comparingInt(WorkbenchBenchmark::rows))
                .orElseThrow();
        start = System.nanoTime();
        Editors.open(longest);
        FigureCanvas plot = Screen.canvas(LogPlot.class, longest.getName());
        System.out.printf(
                Locale.ROOT, "Drew %s, %d rows, in %.0f ms%n", longest.getName(), rows(longest), since(start));
        Rectangle2D track = plot.panes().get(0).bounds();
        Point at = new Point((int) track.getCenterX(), (int) track.getMinY() + 1);
        for (int zoom : List.of(2, 10)) {
            Screen.wheel(plot, at, zoom, SWT.NONE);
            Screen.settle();
            double[] times = IntStream.range(0, STEPS)
                    .mapToDouble(step -> scroll(plot, at, step % 8 < 4 ? -1 : 1))
                    .sorted()
                    .toArray();
            Ruler depth = plot.panes().get(0).y();
            System.out.printf(
                    Locale.ROOT,
                    "Scrolled %.0f m of it: median %.0f ms a frame, 95th percentile %.0f ms%n",
                    depth.max() - depth.min(),
                    times[STEPS / 2],
                    times[STEPS * 95 / 100]);
        }
    }

    @Test
    void dragAParameter() {
        Projects.open(Path.of(System.getenv("MUDLARK_PROJECT")));
        Screen.settle();
        Well longest = OpenProjects.focus().document().orElseThrow().project().getWells().stream()
                .max(Comparator.comparingInt(WorkbenchBenchmark::rows))
                .orElseThrow();
        OpenProjects.focusOn(longest);
        Interpreter.open();
        FigureCanvas log = Interpreter.log();
        Grid grid = Interpreter.grid();
        // The first drag also waits for Java's compiler, so it is made again at the end.
        for (String line : List.of("Shale line", "Saturation cut-off", "Water line", "Shale line")) {
            FigureCanvas dragged = line.equals("Water line") ? Interpreter.chart() : log;
            Point from = (dragged == log
                            ? Interpreter.handle(log, line, "")
                            : dragged.gestures().handles().get(1))
                    .middle();
            Screen.hold(dragged, from);
            long busy = busyNanos();
            double[] times = IntStream.range(0, STEPS)
                    .mapToDouble(step -> dragTo(dragged, new Point(from.x - 5 - 3 * (step % 10), from.y), log, grid))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%s, with all %d rows in view: median %.0f ms a step, 95th percentile %.0f ms; threads busy for %.0f ms a step%n",
                    line,
                    rows(longest),
                    times[STEPS / 2],
                    times[STEPS * 95 / 100],
                    (busyNanos() - busy) / 1e6 / STEPS);
            Screen.key(dragged, SWT.ESC);
            Screen.settle();
        }
    }

    /** From a move of the mouse to the new logs and sums on the screen. */
    private static double dragTo(FigureCanvas dragged, Point to, FigureCanvas log, Grid grid) {
        Figure plot = log.figure().orElseThrow();
        GridContent cells = grid.cells();
        long start = System.nanoTime();
        Screen.hover(dragged, to);
        Screen.waitFor(
                "the frame", () -> log.figure().orElseThrow() != plot && grid.cells() != cells && !log.isPainting());
        log.update();
        return since(start);
    }

    /** The processor time of all Java threads, which other programs on the machine change less than they do the clock's. */
    private static long busyNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return LongStream.of(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .sum();
    }

    /** The twenty longest wells, flattened on the top that most of them have: as many as fit, and then all in the whole window. */
    @Test
    void measureCorrelation() {
        Projects.open(Path.of(System.getenv("MUDLARK_PROJECT")));
        Screen.settle();
        ProjectDocument document = OpenProjects.documents().get(0);
        List<Well> wells = document.project().getWells().stream()
                .sorted(Comparator.comparingInt(WorkbenchBenchmark::rows).reversed())
                .limit(20)
                .toList();
        FieldZones zones = new FieldZones(wells);
        String top = zones.names(zones.level("", "")).stream()
                .max(Comparator.comparingLong(name -> zones.having(name).count()))
                .orElseThrow();
        long start = System.nanoTime();
        Correlations.create(document, wells);
        document.change(
                "Flatten", () -> document.project().getCorrelations().get(0).setFlatten(top));
        Screen.canvas(LogPlot.class, "Flattened");
        System.out.printf(Locale.ROOT, "Flattened %d wells on %s in %.0f ms%n", wells.size(), top, since(start));
        scrollCorrelation();
        IWorkbenchPartReference editor = Editors.page().getActivePartReference();
        Editors.page().toggleZoom(editor);
        Screen.choose("Wells in view", "All wells");
        scrollCorrelation();
        Editors.page().toggleZoom(editor);
    }

    private static void scrollCorrelation() {
        FigureCanvas plot = Screen.canvas(LogPlot.class, "Flattened");
        for (double length : List.of(300.0, 2000.0, 300.0)) {
            plot.look(Viewport.depths(-0.6 * length, 0.4 * length));
            Screen.settle();
            Point at = Screen.atDepth(plot, 0);
            long cpu = busyNanos();
            double[] times = IntStream.range(0, STEPS)
                    .mapToDouble(step -> scroll(plot, at, step % 8 < 4 ? -1 : 1))
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "Scrolled %.0f m of %d wells in %d by %d: median %.0f ms a frame, 95th percentile %.0f ms;"
                            + " %.0f ms of processor time a frame, over all threads%n",
                    length,
                    ((LogPlot) plot.figure().orElseThrow()).wells().size(),
                    plot.getSize().x,
                    plot.getSize().y,
                    times[STEPS / 2],
                    times[STEPS * 95 / 100],
                    (busyNanos() - cpu) / 1e6 / STEPS);
        }
    }

    /** From a notch of the wheel to the new picture on the screen. */
    private static double scroll(FigureCanvas plot, Point at, int direction) {
        long start = System.nanoTime();
        Screen.wheel(plot, at, direction, SWT.SHIFT);
        Screen.waitFor("the frame", () -> !plot.isPainting());
        plot.update();
        return since(start);
    }

    private static int rows(Well well) {
        return well.getCurveSets().get(0).getIndex().getValues().size();
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
