package org.mudlark.methods.internal.seismic.attributes;

/**
 * The best linear estimate of a log from a trace and the wells together: the trace's inversion, plus what the inversion
 * misses at the wells, kriged along each level of a {@link WellTrend}. {@link CokrigingFit} finds it.
 *
 * @param range of the covariance, in well spacings
 * @param mean of the residual at each level
 * @param weights by well and level: what multiplies the covariance with that well
 */
public record Cokriging(InversionFilter filter, double range, float[] mean, float[][] weights) {

    /** Exponential, for a distance in ranges. A smoother one overshoots beyond the outer wells. */
    static double covariance(double distance) {
        return StrictMath.exp(-distance);
    }
}
