package org.mudlark.core.figure;

import java.util.List;

/** A colour by name, which the painter shades to suit a light or a dark theme. */
public enum Colour {
    /** The next of the {@link #series} colours, in the order of drawing. */
    AUTO,
    /** The colour of text: black on a light theme. */
    INK,
    GREY,
    BLUE,
    ORANGE,
    GREEN,
    RED,
    PURPLE,
    SKY,
    YELLOW,
    BROWN,
    NAVY,
    OLIVE,
    PINK,
    MINT;

    /** Laboratory samples and other truths. */
    public static final Colour MEASURED = RED;

    /** A model's answer. */
    public static final Colour PREDICTED = BLUE;

    /** What a model is compared with. */
    public static final Colour BASELINE = GREY;

    private static final List<Colour> SERIES =
            List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, RED, YELLOW, NAVY, BROWN, MINT, PINK, OLIVE);

    /** The colour of the given series, from zero. The first seven are the easiest to tell apart; twelve differ. */
    public static Colour series(int index) {
        return SERIES.get(Math.floorMod(index, SERIES.size()));
    }
}
