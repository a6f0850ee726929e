package org.mudlark.core.figure;

/** An interval about a prediction. */
public record LogBand(String name, double[] depth, double[] lower, double[] upper, Colour colour) implements TrackItem {

    public LogBand {
        Lists.requireSameLength(name, depth.length, lower.length, upper.length);
    }

    public static LogBand of(String name, double[] depth, double[] lower, double[] upper) {
        return new LogBand(name, depth, lower, upper, Colour.PREDICTED);
    }
}
