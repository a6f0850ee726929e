package org.mudlark.methods.internal.mudstone.generic;

import org.mudlark.numerics.mudstone.Compaction;

/**
 * The logs at one depth, in their standard units, with NaN for any that is missing or not to be trusted.
 *
 * @param separation Passey's, from the lean mudstone around, in decades
 * @param burial in m
 */
record MudReading(double gammaRay, double sonic, double density, double neutron, double separation, double burial) {
    /** In g/cc. */
    static final double BRINE = 1.03;

    /** Issler's (1992) transit time of a mudstone's matrix in us/ft, and his exponent. */
    private static final double MATRIX_SONIC = 67;

    private static final double SONIC_EXPONENT = 2.19;

    /** In MPa per m, at hydrostatic pressure. */
    private static final double STRESS_GRADIENT = 0.011;

    /** In m, for logs without depths. */
    private static final double USUAL_BURIAL = 2000;

    /** In us/ft. Slower mud is too soft for the sonic to tell its porosity. */
    private static final double FIRM = 110;

    /** No mixture of minerals makes the density log show this much more porosity than the sonic. */
    private static final double WASHED_OUT = 0.25;

    /**
     * The porosity that any solids would have: by density, by sonic, or else by their normal compaction.
     *
     * @param bySonic that of the average mudstone, or NaN
     * @param sonicShare its weight beside the density's
     * @param stress in MPa
     */
    record Porosities(double density, double bySonic, double sonicShare, double stress) {
        double of(MudSolids solids) {
            // Kerogen is about as slow as pore water.
            double sonic = bySonic - (solids.kerogen() - MudSolids.AVERAGE.kerogen());
            double pores;
            if (Double.isNaN(density)) {
                pores = Double.isNaN(sonic) ? new Compaction(solids.clay()).porosity(stress) : sonic;
            } else {
                double byDensity = byDensity(density, solids);
                pores = sonicShare > 0 ? byDensity + sonicShare * (sonic - byDensity) : byDensity;
            }
            return Math.max(0, Math.min(0.95, pores));
        }

        /** With the heavy minerals that the logs show. Grains are never lighter than the rock that they make. */
        double grainDensity(MudSolids solids) {
            double pores = of(solids);
            return Double.isNaN(density) || pores > 0.9 ? solids.density() : (density - pores * BRINE) / (1 - pores);
        }
    }

    /** In tight rock a little siderite or chlorite hides all the pores from the density log, so the sonic has its say. */
    Porosities porosities() {
        double bySonic = sonicPorosity();
        double ofDensity = MudSolids.MINERAL_SCATTER
                * Math.min(1, 1 - byDensity(density, MudSolids.AVERAGE))
                / (MudSolids.AVERAGE.density() - BRINE);
        double ofSonic = 0.04 + 0.15 * bySonic;
        double stress = STRESS_GRADIENT * (Double.isNaN(burial) ? USUAL_BURIAL : burial);
        return new Porosities(
                density,
                bySonic,
                sonic < FIRM ? Math.pow(ofDensity / Math.hypot(ofDensity, ofSonic), 2) : 0,
                Math.max(0.1, Math.min(40, stress)));
    }

    /** The tool reads radioactivity per unit of mass, which pore water dilutes. */
    double logGammaRayOfSolids(double porosity, double grainDensity) {
        return Math.log(Math.max(1, gammaRay) * (1 + porosity * BRINE / ((1 - porosity) * grainDensity)));
    }

    /** How far the neutron may be from what the mixture gives. Clays differ in their hydrogen, and the tool strays in soft mud. */
    double neutronScatter(double porosity) {
        double ofPorosity = !Double.isNaN(density)
                ? 0.2 * porosity
                : !Double.isNaN(sonic) ? 0.03 + 0.3 * porosity : 0.08 + 0.3 * porosity;
        return Math.hypot(0.05, ofPorosity);
    }

    /** Whether the density reads mud where the sonic reads firm rock, as in a washout that no caliper shows. */
    boolean hasDoubtfulDensity() {
        return sonic < FIRM && byDensity(density, MudSolids.AVERAGE) - sonicPorosity() > WASHED_OUT;
    }

    MudReading withoutPadLogs() {
        return new MudReading(gammaRay, sonic, Double.NaN, Double.NaN, separation, burial);
    }

    private static double byDensity(double density, MudSolids solids) {
        return (solids.density() - density) / (solids.density() - BRINE);
    }

    private double sonicPorosity() {
        return Math.max(0, 1 - Math.pow(MATRIX_SONIC / sonic, 1 / SONIC_EXPONENT));
    }
}
