package org.mudlark.core.interpretation;

/** A fixed point of the M-N plot. A mineral may have several. */
public record MineralPoint(String mineral, double m, double n) {}
