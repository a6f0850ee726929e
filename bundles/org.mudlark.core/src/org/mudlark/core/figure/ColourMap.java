package org.mudlark.core.figure;

/** Perceptually uniform runs of colour. */
public enum ColourMap {
    /** Purple through green to yellow, for properties. */
    VIRIDIS,
    /** Dark blue through red to cream, for errors and spreads. */
    MAGMA,
    /** Blue through white to red, centred on zero unless a range is given, for amplitudes and biases. */
    DIVERGING,
    GREYS
}
