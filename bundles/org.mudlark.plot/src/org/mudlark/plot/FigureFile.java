package org.mudlark.plot;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mudlark.core.Release;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.model.BadInputException;
import org.mudlark.model.files.AtomicFile;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.canvas.PdfCanvas;
import org.mudlark.plot.internal.canvas.Png;
import org.mudlark.plot.internal.canvas.RasterCanvas;
import org.mudlark.plot.internal.canvas.SvgCanvas;

/** Writes figures as PNG, SVG or PDF, by the ending of the file's name. A failure is a {@link BadInputException}. */
public final class FigureFile {

    /** The endings that are understood. */
    public static final List<String> FORMATS = List.of("png", "svg", "pdf");

    private static final double POINTS_PER_METRE = 96 / 0.0254;

    /** Readers refuse a PDF page over 200 inches (5.08 m) long, so each page gets at most this much track. */
    private static final double METRES_PER_PAGE = 4;

    private static final int MOST_PAGES = 200;
    private static final double MOST_PIXELS = 100e6;

    /** One page. Its view has room for its heading. */
    private record Page(LogHeading heading, View view) {
        static Page of(LogHeading heading, View below) {
            return new Page(
                    heading,
                    below.sized(below.width(), below.height() + new HeadingPainter(heading, below.width()).height()));
        }

        void paint(Figure figure, Canvas canvas) {
            FigurePainter.paint(figure, heading, view, canvas);
        }
    }

    private FigureFile() {}

    /** Writes a figure at the size that suits it. */
    public static void write(Figure figure, Path file) {
        write(figure, View.of(figure), file);
    }

    public static void write(Figure figure, View view, Path file) {
        write(figure, LogHeading.NONE, view, file);
    }

    /**
     * Writes a figure below a heading, which adds to its height.
     *
     * @since 0.2
     */
    public static void write(Figure figure, LogHeading heading, View view, Path file) {
        write(figure, List.of(Page.of(heading, view)), file);
    }

    /**
     * Writes a log plot so that it prints at a true scale. A long PDF continues on further pages, each with its header.
     *
     * @param view gives all but the height
     * @param scale 500 for 1:500
     */
    public static void writeToScale(LogPlot plot, View view, double scale, Path file) {
        writeToScale(plot, LogHeading.NONE, view, scale, file);
    }

    /**
     * The same with a heading on the first page.
     *
     * @since 0.2
     */
    public static void writeToScale(LogPlot plot, LogHeading heading, View view, double scale, Path file) {
        double metres = Wells.lengthUnit(plot.depthUnit())
                .map(unit -> unit.to(Unit.METRE, 1))
                .orElseThrow(() -> new BadInputException(plot.title() + " cannot be drawn to scale, because its depths "
                        + (plot.depthUnit().isBlank() ? "have no unit" : "are in " + plot.depthUnit())
                        + ". Give them a unit of length, or leave the scale out."));
        String ratio = "1:" + BigDecimal.valueOf(scale).stripTrailingZeros().toPlainString();
        LogPlot titled = plot.titled((plot.title().isBlank() ? "Scale " : plot.title() + ", at a scale of ") + ratio);
        DepthLayout layout = DepthLayout.of(titled);
        Span range = layout.range(view.viewport());
        double length = range.bottom() - range.top();
        double perPage = format(file).equals("pdf") ? METRES_PER_PAGE * scale / metres : length;
        if (!(scale > 0) || length * metres / scale > MOST_PAGES * METRES_PER_PAGE) {
            throw BadInputException.in(
                    file,
                    "at " + ratio
                            + " the plot would be too long to write. Choose fewer depths or a scale such as 1:500.");
        }
        List<Page> pages = new ArrayList<>();
        for (int page = 0; page < length / perPage - 1e-9; page++) {
            double top = range.top() + page * perPage;
            double bottom = Math.min(range.bottom(), top + perPage);
            double height = layout.heightFor((bottom - top) * metres / scale * POINTS_PER_METRE, view.width());
            pages.add(Page.of(
                    page == 0 ? heading : LogHeading.NONE,
                    view.sized(view.width(), height).showing(Viewport.depths(top, bottom))));
        }
        write(titled, pages, file);
    }

    /** The format that a file's name asks for, so that a wrong name can be refused before any work is done. */
    public static String format(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return FORMATS.stream()
                .filter(format -> name.endsWith("." + format))
                .findFirst()
                .orElseThrow(() -> BadInputException.in(
                        file, "a figure is written as PNG, SVG or PDF. End the name in .png, .svg or .pdf."));
    }

    private static void write(Figure figure, List<Page> pages, Path file) {
        AtomicFile.write(
                file,
                switch (format(file)) {
                    case "png" -> out -> out.write(png(figure, pages.get(0), file));
                    case "svg" -> out -> out.write(svg(figure, pages.get(0)).getBytes(StandardCharsets.UTF_8));
                    default ->
                        out -> PdfCanvas.write(
                                figure.title(),
                                description(figure),
                                pages.stream()
                                        .map(page -> new PdfCanvas.Page(
                                                page.view().width(),
                                                page.view().height(),
                                                canvas -> page.paint(figure, canvas)))
                                        .toList(),
                                out);
                });
    }

    private static byte[] png(Figure figure, Page page, Path file) {
        View view = page.view();
        double density = Math.min(view.density(), Math.sqrt(MOST_PIXELS / (view.width() * view.height())));
        if (density < Math.min(1, view.density())) {
            throw BadInputException.in(file, "the figure is too large for a PNG. Write a PDF, or make it smaller.");
        }
        RasterCanvas canvas = new RasterCanvas(view.width(), view.height(), density);
        new Page(page.heading(), view.atDensity(density)).paint(figure, canvas);
        return Png.encode(canvas.finish(), density, description(figure));
    }

    /** What the file's properties say. */
    private static String description(Figure figure) {
        return (figure.caption() + " Drawn by Mudlark " + Release.version() + ".").strip();
    }

    private static String svg(Figure figure, Page page) {
        View view = page.view();
        SvgCanvas canvas = new SvgCanvas("clip", view.density());
        page.paint(figure, canvas);
        return canvas.document(figure.title(), description(figure), view.width(), view.height());
    }
}
