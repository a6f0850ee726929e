package org.mudlark.plot;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.core.internal.plots.UndrawnWells;
import org.mudlark.core.method.Provenance;
import org.mudlark.core.method.Table;
import org.mudlark.plot.internal.canvas.Markup;
import org.mudlark.plot.internal.canvas.SvgCanvas;
import org.mudlark.plot.internal.canvas.Typeface;

/** One page with no scripts, which refers to nothing outside itself. */
final class ReportPage {

    private static final int OPEN_ROWS = 12;
    private static final int MOST_ROWS = 500;
    private static final int OPEN_WELLS = 2;
    private static final int MOST_WELLS = 24;

    private static final double FULL_WIDTH = 1218;
    private static final double HALF_WIDTH = 600;
    private static final double MOST_SQUEEZE = 1.17;
    private static final double MOST_STRETCH = 1.6;

    private static final double DENSITY = 1.5;
    private static final Pattern SENTENCE_END =
            Pattern.compile("(?<=[.!?])(?<!\\b(?:Fm|Gp|Mb|No|e\\.g|i\\.e)\\.)\\s+(?=\\p{Lu})");

    private final StringBuilder body = new StringBuilder();
    private int figures;

    private ReportPage() {}

    static String of(String title, List<Chapter> chapters) {
        ReportPage page = new ReportPage();
        page.body
                .append("<header><p class=\"brand\">Mudlark report</p>")
                .append(element("h1", title))
                .append("</header>\n<main>\n");
        if (chapters.size() > 1) {
            page.contents(chapters);
        }
        for (int i = 0; i < chapters.size(); i++) {
            page.chapter(chapters.get(i), "run" + (i + 1), chapters.size() > 1);
        }
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\"  "
                + "content=\"default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'\">\n"
                + element("title", title) + "<style>\n" + Typeface.css(page.body + "&<>\"'") + "\n" + style()
                + "</style>\n</head>\n<body>\n"
                + page.body + "</main>\n</body>\n</html>\n";
    }

    private void contents(List<Chapter> chapters) {
        body.append("<nav><ol>\n");
        for (int i = 0; i < chapters.size(); i++) {
            body.append("<li><a href=\"#run")
                    .append(i + 1)
                    .append("\">")
                    .append(Markup.escape(chapters.get(i).title()))
                    .append("</a>")
                    .append(element("p", SENTENCE_END.split(chapters.get(i).verdict(), 2)[0]))
                    .append("</li>\n");
        }
        body.append("</ol></nav>\n");
    }

    private void chapter(Chapter chapter, String id, boolean titled) {
        String heading = titled ? "h3" : "h2";
        body.append("<article id=\"").append(id).append("\">\n").append(titled ? element("h2", chapter.title()) : "");
        verdict(chapter, id);
        if (!chapter.figures().isEmpty()) {
            part(heading, id, "Figures");
            String undrawn = UndrawnWells.sentence(chapter.wells(), chapter.figures());
            body.append(
                    undrawn.isEmpty()
                            ? ""
                            : element("p", undrawn + " To see one, run the method on it alone, or plot it."));
            figures(chapter.figures());
        }
        if (!chapter.tables().isEmpty()) {
            part(heading, id, "Tables");
            body.append("<div class=\"tables\">\n");
            Map<Boolean, List<Table>> open = chapter.tables().stream()
                    .collect(Collectors.partitioningBy(
                            table -> table == chapter.tables().get(0) || table.rows() <= OPEN_ROWS));
            open.get(true).forEach(table -> table(table, "section", element("h4", table.title())));
            open.get(false)
                    .forEach(table -> table(
                            table,
                            "details",
                            element("summary", table.title() + " (" + Words.count(table.rows(), "row") + ")")));
            body.append("</div>\n");
        }
        if (!chapter.warnings().isEmpty()) {
            part(heading, id, "Warnings");
            body.append("<ul class=\"warnings\">\n");
            WarningList.folded(chapter.warnings()).forEach(warning -> body.append(element("li", warning)));
            body.append("</ul>\n");
        }
        part(heading, id, "Provenance");
        provenance(chapter.provenance(), chapter.command());
        body.append("</article>\n");
    }

    private void part(String heading, String id, String name) {
        body.append('<')
                .append(heading)
                .append(" class=\"part\" id=\"")
                .append(id)
                .append('-')
                .append(name)
                .append("\">")
                .append(name)
                .append("</")
                .append(heading)
                .append(">\n");
    }

    /** Sets the first sentence apart: it is the one that a reader in a hurry takes away. */
    private void verdict(Chapter chapter, String id) {
        body.append("<section class=\"verdict\">\n");
        String[] parts = SENTENCE_END.split(chapter.verdict().strip(), 2);
        Stream.of(parts)
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .forEach(line -> body.append(element("p", line)));
        int serious = WarningList.serious(chapter.warnings()).size();
        if (serious > 0) {
            body.append("<a href=\"#")
                    .append(id)
                    .append("-Warnings\">")
                    .append(Words.count(serious, "warning"))
                    .append("</a>\n");
        }
        body.append("</section>\n");
    }

    private void figures(List<Figure> all) {
        body.append("<div class=\"figures\">\n");
        List<Figure> waiting = new ArrayList<>(all);
        Map<Class<?>, Integer> seen = new HashMap<>();
        List<String> leftOut = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Figure figure = waiting.remove(0);
            // These come once for every well.
            boolean repeats = figure instanceof LogPlot || figure instanceof Chart && !small(figure);
            int rank = repeats ? seen.merge(figure.getClass(), 1, Integer::sum) : 1;
            if (rank <= OPEN_WELLS) {
                row(figure, waiting);
            } else if (rank <= MOST_WELLS) {
                body.append("<details>").append(element("summary", figure.title()));
                row(figure, waiting);
                body.append("</details>\n");
            } else {
                leftOut.add(figure.title());
            }
        }
        body.append("</div>\n");
        if (!leftOut.isEmpty()) {
            body.append(element(
                    "p",
                    "To stay small, this page leaves out " + Words.count(leftOut.size(), "more figure") + ": "
                            + String.join("; ", leftOut) + ". Report on fewer wells to see them."));
        }
    }

    /** Sets a small figure beside the next small one, at the same height, and any other in a row of its own. */
    private void row(Figure figure, List<Figure> waiting) {
        OptionalInt next = IntStream.range(0, small(figure) ? waiting.size() : 0)
                .filter(i -> small(waiting.get(i)))
                .findFirst();
        if (next.isEmpty()) {
            figure(figure, figure instanceof LogPlot ? acrossThePage(figure) : View.of(figure), true);
            return;
        }
        Figure partner = waiting.remove(next.getAsInt());
        double height = Math.max(View.of(figure).height(), View.of(partner).height());
        for (Figure each : List.of(figure, partner)) {
            figure(
                    each,
                    View.of(
                            HALF_WIDTH,
                            Math.min(height, MOST_STRETCH * View.of(each).height())),
                    false);
        }
    }

    /** Fills the page's width if the tracks can bear it, and makes up in height for a plot that the browser must shrink. */
    private static View acrossThePage(Figure plot) {
        View natural = View.of(plot);
        double width = Math.max(natural.width() / MOST_SQUEEZE, Math.min(FULL_WIDTH, MOST_STRETCH * natural.width()));
        return View.of(Math.round(width), Math.round(natural.height() * Math.max(1, width / FULL_WIDTH)));
    }

    private static boolean small(Figure figure) {
        return !(figure instanceof LogPlot) && View.of(figure).width() <= MOST_SQUEEZE * HALF_WIDTH;
    }

    private void figure(Figure figure, View view, boolean wide) {
        SvgCanvas canvas = new SvgCanvas("f" + ++figures + "-", figure instanceof Section ? 1 : DENSITY);
        FigurePainter.paint(figure, view, canvas);
        body.append(wide ? "<figure class=\"wide\">\n" : "<figure>\n")
                .append(canvas.element(figure.title(), view.width(), view.height()));
        body.append("<figcaption><b>Figure ")
                .append(figures)
                .append(".</b> ")
                .append(Markup.escape(figure.caption().isBlank() ? figure.title() : figure.caption()))
                .append("</figcaption>\n</figure>\n");
    }

    private void table(Table table, String tag, String heading) {
        body.append('<').append(tag).append(" class=\"table\">").append(heading);
        if (table.rows() == 0) {
            body.append("<p>None.</p></section>\n");
            return;
        }
        body.append("<div><table>\n<thead><tr>");
        table.columns().forEach(column -> cell("th", column, column.heading()));
        body.append("</tr></thead>\n<tbody>\n");
        for (int row = 0; row < Math.min(MOST_ROWS, table.rows()); row++) {
            body.append("<tr>");
            for (Table.Column column : table.columns()) {
                cell("td", column, column.text(row));
            }
            body.append("</tr>\n");
        }
        body.append("</tbody></table></div>\n");
        if (table.rows() > MOST_ROWS) {
            body.append(element("p", "The first " + MOST_ROWS + " of " + Words.count(table.rows(), "row") + "."));
        }
        body.append("</").append(tag).append(">\n");
    }

    private void cell(String tag, Table.Column column, String text) {
        String kind = column instanceof Table.Numbers ? " class=\"n\"" : text.length() > 40 ? " class=\"long\"" : "";
        body.append('<')
                .append(tag)
                .append(kind)
                .append('>')
                .append(Markup.escape(text))
                .append("</")
                .append(tag)
                .append('>');
    }

    private void provenance(Provenance provenance, String command) {
        body.append("<dl>\n");
        fact("Made by", "Mudlark " + provenance.version() + ", method " + provenance.method());
        fact("Inputs", String.join(" ", provenance.inputs()));
        fact(
                "Parameters",
                provenance.parameters().stream()
                        .map(parameter -> parameter.name() + " = " + parameter.value())
                        .collect(Collectors.joining(", ")));
        body.append(command.isEmpty() ? "" : "<dt>Command</dt><dd>" + element("code", command) + "</dd>\n")
                .append("</dl>\n");
    }

    private void fact(String name, String value) {
        body.append(value.isEmpty() ? "" : element("dt", name) + element("dd", value));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n";
    }

    private static String style() {
        try (InputStream stream = ReportPage.class.getResourceAsStream("report.css")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
