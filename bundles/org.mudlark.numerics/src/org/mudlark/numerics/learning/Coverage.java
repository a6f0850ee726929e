package org.mudlark.numerics.learning;

/**
 * How an interval did on hidden rows.
 *
 * @param level the share of values that it should hold, 0 to 1
 * @param measured the share that it held
 */
public record Coverage(double level, double measured, double meanWidth) {}
