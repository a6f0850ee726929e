package org.mudlark.core.figure;

import java.util.stream.IntStream;

/**
 * A line through points, broken at missing values. Segments are straight as painted, so two points give a power law on
 * logarithmic axes.
 *
 * @param marked whether each point gets a dot
 * @param guide whether it is a construction line: named beside itself rather than in the legend, and cut off by the
 *     axes rather than stretching them
 */
public record Line(String name, double[] x, double[] y, Colour colour, Pen pen, boolean marked, boolean guide)
        implements Layer {

    public Line {
        Lists.requireSameLength(name, x.length, y.length);
    }

    public static Line of(String name, double[] x, double[] y) {
        return new Line(name, x, y, Colour.AUTO, Pen.SOLID, false, false);
    }

    /** A series against 1, 2, 3 and so on, such as the error by epoch. */
    public static Line of(String name, double[] y) {
        return of(name, IntStream.rangeClosed(1, y.length).asDoubleStream().toArray(), y);
    }

    /** A straight construction line, such as a line of equal saturation. */
    public static Line guide(String name, double x1, double y1, double x2, double y2) {
        return of(name, new double[] {x1, x2}, new double[] {y1, y2})
                .in(Colour.INK)
                .drawn(Pen.THIN)
                .asGuide();
    }

    public Line in(Colour newColour) {
        return new Line(name, x, y, newColour, pen, marked, guide);
    }

    public Line drawn(Pen newPen) {
        return new Line(name, x, y, colour, newPen, marked, guide);
    }

    public Line withDots() {
        return new Line(name, x, y, colour, pen, true, guide);
    }

    public Line asGuide() {
        return new Line(name, x, y, colour, pen, marked, true);
    }
}
