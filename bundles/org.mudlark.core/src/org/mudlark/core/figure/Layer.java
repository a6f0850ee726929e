package org.mudlark.core.figure;

/** One thing drawn in a {@link Chart}. Later layers lie over earlier ones. */
public sealed interface Layer permits Points, Line, Band, Bars, Mark, Arrow, Region, Rule {

    /** What the legend or a label calls it; if empty, it gets neither. */
    String name();

    Colour colour();
}
