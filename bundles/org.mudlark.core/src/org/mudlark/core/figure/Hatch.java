package org.mudlark.core.figure;

/** The ornament of a class in a lithology column. */
public enum Hatch {
    NONE,
    DOTS,
    DASHES,
    DOTS_AND_DASHES,
    BRICKS,
    SLANTED_BRICKS,
    BRICKS_AND_DASHES,
    DIAGONALS,
    CROSSES,
    GRID,
    VEES
}
