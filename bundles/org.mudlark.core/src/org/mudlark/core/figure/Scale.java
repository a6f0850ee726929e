package org.mudlark.core.figure;

/** The values at the left and right edges of a log track. An end that is NaN fits the data. */
public record Scale(double left, double right, boolean logarithmic) {

    /** Fits the data, and is shared by the curves of a track that have the same unit. */
    public static final Scale AUTO = new Scale(Double.NaN, Double.NaN, false);

    /** As {@link #AUTO}, in whole decades. */
    public static final Scale AUTO_LOG = new Scale(Double.NaN, Double.NaN, true);

    public static Scale linear(double left, double right) {
        return new Scale(left, right, false);
    }

    public static Scale log(double left, double right) {
        return new Scale(left, right, true);
    }
}
