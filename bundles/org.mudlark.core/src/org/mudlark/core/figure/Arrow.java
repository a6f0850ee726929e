package org.mudlark.core.figure;

/** A direction, named at its tip, such as the pull of gas on an M-N plot. */
public record Arrow(String name, double fromX, double fromY, double toX, double toY, Colour colour) implements Layer {

    public static Arrow of(String name, double fromX, double fromY, double toX, double toY) {
        return new Arrow(name, fromX, fromY, toX, toY, Colour.INK);
    }

    public Arrow in(Colour newColour) {
        return new Arrow(name, fromX, fromY, toX, toY, newColour);
    }
}
