package org.mudlark.core.figure;

/**
 * Turns values into colours, and is painted as a colour bar. An end that is NaN fits the data, leaving out the most
 * extreme 1% so that a spike does not wash the picture out.
 */
public record ColourScale(String label, ColourMap map, double min, double max, boolean logarithmic) {

    /** A linear viridis scale that fits the data. */
    public static ColourScale of(String label) {
        return of(label, ColourMap.VIRIDIS);
    }

    public static ColourScale of(String label, ColourMap map) {
        return new ColourScale(label, map, Double.NaN, Double.NaN, false);
    }

    public ColourScale range(double from, double to) {
        return new ColourScale(label, map, from, to, logarithmic);
    }

    public ColourScale log() {
        return new ColourScale(label, map, min, max, true);
    }
}
