package org.mudlark.plot;

/** The colour of the paper. */
public enum Theme {
    LIGHT,
    DARK
}
