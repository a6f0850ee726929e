package org.mudlark.core.figure;

/** Shades a track where the curve named {@code left} lies to the left of the curve named {@code right}. */
public record Crossover(String name, String left, String right, Colour colour) implements TrackItem {}
