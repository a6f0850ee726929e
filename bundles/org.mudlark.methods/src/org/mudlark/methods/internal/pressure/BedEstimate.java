package org.mudlark.methods.internal.pressure;

/**
 * What the indicators together make of a bed, from its logs alone.
 *
 * @param excess their weighted mean, not below hydrostatic
 * @param margin half of the width of the interval, as an excess
 * @param overcompacted whether the rock is so much more compact than the trends that they say nothing of it
 */
record BedEstimate(MudstoneBed bed, double excess, double margin, boolean overcompacted) {
    /** Rock breaks before its pressure reaches the overburden. */
    static final double GREATEST_EXCESS = 0.95;

    /** One indicator that reads far too compact must not cancel the others. */
    private static final double LEAST_EXCESS = -0.3;

    /** The margins of indicators that agree, as a judgement: they share their trends' errors. */
    private static final double MARGIN = 0.2;

    private static final double MARGIN_WITHOUT_SONIC = 0.4;

    /** Deep mudstone is cemented, and its logs change little with stress, so the margin grows by this towards 3 km. */
    private static final double DEEP_MARGIN = 0.15;

    private static final double CEMENTED_BURIAL = 3000;

    /** Twice the normal effective stress. */
    private static final double OVERCOMPACTED = -1;

    static BedEstimate of(MudstoneBed bed, double[] constants) {
        double weights = 0;
        double sum = 0;
        double squares = 0;
        double overcompacted = 0;
        for (PressureIndicator indicator : PressureIndicator.values()) {
            double excess = indicator.excess(bed, constants);
            if (!Double.isNaN(excess)) {
                double bounded = Math.max(LEAST_EXCESS, Math.min(GREATEST_EXCESS, excess));
                weights += indicator.weight();
                sum += indicator.weight() * bounded;
                squares += indicator.weight() * bounded * bounded;
                overcompacted += excess < OVERCOMPACTED ? indicator.weight() : 0;
            }
        }
        double mean = sum / weights;
        double least = (Double.isNaN(bed.sonic()) ? MARGIN_WITHOUT_SONIC : MARGIN)
                - DEEP_MARGIN * Math.expm1(-Math.pow(bed.burial() / CEMENTED_BURIAL, 4));
        return new BedEstimate(
                bed,
                bounded(TrendConstant.EXCESS_FACTOR.in(constants) * mean),
                Math.sqrt(least * least + squares / weights - mean * mean),
                overcompacted > weights / 2);
    }

    /**
     * By Eaton on Japsen's (2000) trend for marine shale, which is slower at depth than the fitted ones usually are. Only a
     * measured pressure can rule it out. NaN without a sonic.
     */
    static double bySlowTrend(MudstoneBed bed) {
        double normal = 0.3048 * (185 + 460 * Math.exp(-bed.burial() / 2175));
        return 1 - Math.pow(normal / bed.sonic(), TrendConstant.SONIC_EXPONENT.usual());
    }

    static double bounded(double excess) {
        return Math.max(0, Math.min(GREATEST_EXCESS, excess));
    }
}
