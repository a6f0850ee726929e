package org.mudlark.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Symbol;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.Canvas;
import org.mudlark.plot.internal.canvas.Lettering;
import org.mudlark.plot.internal.canvas.TextRun;

/** A canvas with a palette, and the strokes that all figures are made of. */
public record Brush(Canvas canvas, Palette palette) {

    private static final double PRINT_DENSITY = 3;

    public static BasicStroke solid(double width) {
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    /** The stroke of a pen whose solid line has the given width. */
    public static BasicStroke stroke(Pen pen, double width) {
        return switch (pen) {
            case THIN -> solid(0.6 * width);
            case SOLID -> solid(width);
            case BOLD -> solid(1.5 * width);
            case DASHED ->
                new BasicStroke(
                        (float) (0.6 + 0.35 * width),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        new float[] {6, 3},
                        0);
            case DOTTED ->
                new BasicStroke(
                        (float) (0.6 + 0.45 * width),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        new float[] {1.5f, 2.5f},
                        0);
        };
    }

    /** Draws things that share no pixel, perhaps at the same time. */
    public <T> void apart(List<T> things, BiConsumer<Brush, T> drawing) {
        canvas.apart(things.stream()
                .<Consumer<Canvas>>map(thing -> own -> drawing.accept(new Brush(own, palette), thing))
                .toList());
    }

    /** The nearest edge of a pixel. */
    public double snap(double position) {
        return Math.round(position * canvas.density()) / canvas.density();
    }

    public Box snap(Box box) {
        return new Box(snap(box.left()), snap(box.top()), snap(box.right()), snap(box.bottom()));
    }

    /** How many pixels a length covers; at least one. */
    public int pixels(double length) {
        return (int) Math.max(1, Math.round(length * canvas.density()));
    }

    public void fill(Box box, Color colour) {
        canvas.fill(snap(box).shape(), colour);
    }

    /** A sharp horizontal hairline. */
    public void across(double y, double left, double right, Color colour) {
        double top = hairlineEdge(y);
        fill(new Box(left, top, right, top + 1), colour);
    }

    /** A sharp vertical hairline. */
    public void down(double x, double top, double bottom, Color colour) {
        double left = hairlineEdge(x);
        fill(new Box(left, top, left + 1, bottom), colour);
    }

    /** Short of print, on a whole point: an SVG may be shown at any density, and is then sharp at each. */
    private double hairlineEdge(double centre) {
        return snap(canvas.density() < PRINT_DENSITY ? Math.round(centre - 0.5) : centre - 0.5);
    }

    public void frame(Box box) {
        across(box.top(), box.left(), box.right() + 0.5, palette.frame());
        across(box.bottom(), box.left(), box.right() + 0.5, palette.frame());
        down(box.left(), box.top(), box.bottom(), palette.frame());
        down(box.right(), box.top(), box.bottom(), palette.frame());
    }

    public Color colour(Colour colour) {
        return palette.of(colour);
    }

    public void write(TextRun text) {
        write(text, palette.ink());
    }

    public void write(TextRun text, Color colour) {
        if (!text.string().isBlank()) {
            canvas.write(text, colour);
        }
    }

    /** Writes over data, on a plate of paper. */
    public void label(TextRun text, Color colour) {
        canvas.fill(text.outline(2.5), Palette.faint(palette.paper(), 0.82));
        write(text, palette.legible(colour));
    }

    /** Writes a text on up to two lines at the top of a box, and returns what is left of the box. */
    public Box paragraph(Box box, String text, Lettering lettering, Color colour) {
        double y = box.top();
        for (String line : lettering.wrap(text, box.width(), 2)) {
            write(TextRun.at(line, lettering, box.left(), y + lettering.leading() / 2, TextRun.START), colour);
            y += lettering.leading();
        }
        return box.inset(0, y - box.top() + (y > box.top() ? 3 : 0), 0, 0);
    }

    /** Draws a symbol; a large filled one gets a rim of paper that sets it off from what lies beneath. */
    /** Writes a heading at the top of the box, and returns the rest of it. */
    public Box title(Box box, String text) {
        return paragraph(box, text, Lettering.TITLE, palette.ink());
    }

    public void symbol(Symbol symbol, double x, double y, double radius, Color colour) {
        if (Symbols.filled(symbol) && radius >= 3) {
            canvas.fill(
                    Symbols.shape(symbol, x, y, radius + 0.8),
                    Palette.faint(palette.paper(), colour.getAlpha() / 280.0));
        }
        canvas.fill(Symbols.shape(symbol, x, y, radius), colour);
    }
}
