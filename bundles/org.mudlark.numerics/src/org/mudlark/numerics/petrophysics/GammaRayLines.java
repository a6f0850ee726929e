package org.mudlark.numerics.petrophysics;

import org.mudlark.numerics.statistics.Statistics;

/** The gamma-ray readings of clean rock and of shale, in API units. */
public record GammaRayLines(double clean, double shale) {

    private static final double LEAST_CONTRAST = 30;
    private static final double USUAL_CONTRAST = 100;
    private static final double USUAL_BOUNDARY = 75;

    /**
     * Picks the lines at a log's 2nd and 95th percentiles. A log with little contrast is taken to be all clean or all
     * shale, by its level: stretching its noise from 0 to 1 would invent the other rock.
     */
    public static GammaRayLines pick(double[] gammaRay) {
        double low = Statistics.quantile(gammaRay, 0.02);
        double high = Statistics.quantile(gammaRay, 0.95);
        if (high - low >= LEAST_CONTRAST) {
            return new GammaRayLines(low, high);
        }
        return low > USUAL_BOUNDARY
                ? new GammaRayLines(Math.max(0, high - USUAL_CONTRAST), high)
                : new GammaRayLines(low, low + USUAL_CONTRAST);
    }

    /** The gamma-ray index, from 0 to 1; NaN if the shale line is not above the clean line. */
    public double index(double gammaRay) {
        return shale > clean ? Math.max(0, Math.min(1, (gammaRay - clean) / (shale - clean))) : Double.NaN;
    }
}
