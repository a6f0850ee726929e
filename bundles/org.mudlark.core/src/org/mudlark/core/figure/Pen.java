package org.mudlark.core.figure;

/** How a line is drawn. */
public enum Pen {
    THIN,
    SOLID,
    BOLD,
    DASHED,
    DOTTED
}
