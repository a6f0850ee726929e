package org.mudlark.core.figure;

/** A named line right across a chart, such as a baseline or a cut-off. */
public record Rule(String name, double position, boolean vertical, Colour colour, Pen pen) implements Layer {

    public static Rule atX(String name, double x) {
        return new Rule(name, x, true, Colour.INK, Pen.DASHED);
    }

    public Rule in(Colour newColour) {
        return new Rule(name, position, vertical, newColour, pen);
    }

    public Rule drawn(Pen newPen) {
        return new Rule(name, position, vertical, colour, newPen);
    }
}
