package org.mudlark.plot;

import java.util.ArrayList;
import java.util.List;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;
import org.mudlark.plot.internal.drawing.Brush;

/** Paints the framed heading of a printed log: the well's facts in columns, and below them the parameters. */
final class HeadingPainter {

    private static final double PADDING = 8;
    private static final double COLUMN = 300;
    private static final double LINE = Lettering.PLAIN.leading();

    /** A label and its text, by their distances from the top left of the frame. */
    private record Placed(double x, double y, String label, double indent, List<String> lines) {}

    private final List<Placed> placed = new ArrayList<>();
    private final double rule;
    private final double bottom;

    /** For a figure of this width, margins included. */
    HeadingPainter(LogHeading heading, double width) {
        double inside = width - 2 * (FigurePainter.MARGIN + PADDING);
        int columns = Math.max(1, (int) (inside / COLUMN));
        int rows = (heading.well().size() + columns - 1) / columns;
        double lowest = 0;
        for (int first = 0; first < heading.well().size(); first += rows) {
            List<LogHeading.Item> column = heading.well()
                    .subList(first, Math.min(first + rows, heading.well().size()));
            lowest = Math.max(
                    lowest, place(column, PADDING + first / rows * inside / columns, 0, inside / columns - PADDING));
        }
        rule = lowest;
        bottom = heading.parameters().isEmpty() ? rule : place(heading.parameters(), PADDING, rule, inside);
    }

    /** With the gap below it; 0 for an empty heading. */
    double height() {
        return placed.isEmpty() ? 0 : Math.ceil(bottom + 1.5 * PADDING);
    }

    /** Paints it at the top of a box, and returns the rest of that. */
    Box paint(Brush brush, Box box) {
        if (!placed.isEmpty()) {
            brush.frame(box.withY(box.top(), box.top() + bottom));
            brush.across(
                    box.top() + rule, box.left(), box.right(), brush.palette().frame());
        }
        for (Placed item : placed) {
            double x = box.left() + item.x();
            double y = box.top() + item.y() + LINE / 2;
            brush.write(TextRun.at(item.label(), Lettering.STRONG, x, y, TextRun.START)
                    .within(item.indent() - PADDING / 2));
            for (String line : item.lines()) {
                brush.write(TextRun.at(line, Lettering.PLAIN, x + item.indent(), y, TextRun.START));
                y += LINE;
            }
        }
        return box.inset(0, height(), 0, 0);
    }

    /** Sets items one below another, and gives the bottom of their block. */
    private double place(List<LogHeading.Item> items, double x, double top, double width) {
        double indent = Math.min(
                width / 2,
                Lettering.STRONG.widest(
                                items.stream().map(LogHeading.Item::label).toList())
                        + PADDING);
        double y = top + PADDING;
        for (LogHeading.Item item : items) {
            List<String> lines = Lettering.PLAIN.wrap(item.text(), width - indent, Integer.MAX_VALUE);
            placed.add(new Placed(x, y, item.label(), indent, lines));
            y += LINE * Math.max(1, lines.size());
        }
        return y + PADDING;
    }
}
