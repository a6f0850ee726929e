package org.mudlark.methods.internal.mudstone.generic;

/**
 * Finds the opal of diatoms in shallow mud. Their shells are light, hollow and not radioactive, so such mud is far more
 * porous than any other at its burial, and low on the gamma ray.
 */
final class DiatomOoze {
    /** In g/cc. */
    private static final double OPAL_DENSITY = 2.2;

    /** In API units. */
    private static final double OPAL_GAMMA_RAY = 15;

    /** In km. By this burial opal has turned to denser silica. */
    private static final double DEEPEST = 1;

    /** The share of shallow muds that hold some. */
    private static final double HOW_COMMON = 0.2;

    private static final double POROSITY_SCATTER = 0.08;
    private static final double GAMMA_RAY_SCATTER = 0.35;
    private static final int STEPS = 10;

    private DiatomOoze() {}

    /** The density of all the grains, given that of those that are not opal. */
    static MixtureMean grainDensity(MudReading logs, MixtureMean others) {
        double km = Math.max(0, logs.burial() / 1000);
        if (!(km < DEEPEST) || Double.isNaN(logs.density())) {
            return others;
        }
        // Hamilton's (1976) porosities of terrigenous mud, and of diatom ooze down to 500 m.
        double mud = 0.720 - 0.816 * km + 0.361 * km * km;
        double shallow = Math.min(km, 0.5);
        double ooze = 0.861 - 0.549 * shallow + 0.492 * shallow * shallow;
        double chance = HOW_COMMON * (1 - Math.pow(km / DEEPEST, 4));
        double[] grains = new double[STEPS + 1];
        double[] misfit = new double[STEPS + 1];
        for (int step = 0; step <= STEPS; step++) {
            double opal = (double) step / STEPS;
            grains[step] = 1 / ((1 - opal) / others.mean() + opal / OPAL_DENSITY);
            double pores = Math.min(0.95, (grains[step] - logs.density()) / (grains[step] - MudReading.BRINE));
            double tooHot = logs.logGammaRayOfSolids(pores, grains[step])
                    - Math.log((1 - opal) * MudSolids.AVERAGE.gammaRay() + opal * OPAL_GAMMA_RAY);
            misfit[step] = -2 * Math.log(step == 0 ? 1 - chance : chance / STEPS)
                    + Likelihoods.squared((pores - mud - opal * (ooze - mud)) / POROSITY_SCATTER)
                    + Likelihoods.squared(Math.max(0, tooHot) / GAMMA_RAY_SCATTER);
        }
        return Likelihoods.of(misfit).estimate(step -> grains[step], others.spread());
    }
}
