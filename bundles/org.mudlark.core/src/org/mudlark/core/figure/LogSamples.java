package org.mudlark.core.figure;

/** Measurements at single depths, in any order. */
public record LogSamples(String name, double[] depth, double[] values, Colour colour, Symbol symbol)
        implements TrackItem {

    public LogSamples {
        Lists.requireSameLength(name, depth.length, values.length);
    }

    public static LogSamples of(String name, double[] depth, double[] values) {
        return new LogSamples(name, depth, values, Colour.MEASURED, Symbol.DOT);
    }
}
