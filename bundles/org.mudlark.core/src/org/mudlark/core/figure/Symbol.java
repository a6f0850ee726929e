package org.mudlark.core.figure;

/** How a point is drawn. */
public enum Symbol {
    DOT,
    RING,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    CROSS
}
