package org.mudlark.numerics.petrophysics;

import org.mudlark.numerics.statistics.Statistics;

/** The gamma-ray readings of clean rock and of shale, in API units. */
public record GammaRayLines(double clean, double shale) {

    private static final double LEAST_CONTRAST = 70;
    private static final double USUAL_BOUNDARY = 75;

    /**
     * Picks the lines at a log's 2nd and 95th percentiles, but at least 70 API apart: stretching a log of one rock from
     * 0 to 1 would invent the other. Which line gives way depends on the log's level.
     */
    public static GammaRayLines pick(double[] gammaRay) {
        double[] sorted = Statistics.sorted(gammaRay);
        double low = Statistics.quantileOfSorted(sorted, 0.02);
        double high = Statistics.quantileOfSorted(sorted, 0.95);
        return low > USUAL_BOUNDARY
                ? new GammaRayLines(Math.min(low, high - LEAST_CONTRAST), high)
                : new GammaRayLines(low, Math.max(high, low + LEAST_CONTRAST));
    }

    /** The gamma-ray index, from 0 to 1; NaN if the shale line is not above the clean line. */
    public double index(double gammaRay) {
        return shale > clean ? Math.max(0, Math.min(1, (gammaRay - clean) / (shale - clean))) : Double.NaN;
    }
}
