package org.mudlark.plot;

/** The part of a figure that is shown, in the units of its axes. An end that is NaN is left to the figure. */
public record Viewport(double minX, double maxX, double minY, double maxY) {

    /** What the figure itself asks for. */
    public static final Viewport WHOLE = new Viewport(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Part of a log plot. */
    public static Viewport depths(double top, double bottom) {
        return new Viewport(Double.NaN, Double.NaN, top, bottom);
    }

    static Viewport of(Ruler x, Ruler y) {
        return new Viewport(x.min(), x.max(), y.min(), y.max());
    }
}
