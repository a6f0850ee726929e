package org.mudlark.core.figure;

/** A translucent ribbon between a lower and an upper line, such as a tolerance or an interval. */
public record Band(String name, double[] x, double[] lower, double[] upper, Colour colour) implements Layer {

    public Band {
        Lists.requireSameLength(name, x.length, lower.length, upper.length);
    }

    public static Band of(String name, double[] x, double[] lower, double[] upper) {
        return new Band(name, x, lower, upper, Colour.PREDICTED);
    }

    public Band in(Colour newColour) {
        return new Band(name, x, lower, upper, newColour);
    }
}
