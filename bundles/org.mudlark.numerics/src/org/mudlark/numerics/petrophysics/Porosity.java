package org.mudlark.numerics.petrophysics;

/** Porosity from logs, as a fraction from 0 to 1. */
public final class Porosity {

    private Porosity() {}

    /** From bulk, matrix and fluid density, all in one unit. */
    public static double fromDensity(double bulk, double matrix, double fluid) {
        return matrix > fluid ? bounded((matrix - bulk) / (matrix - fluid)) : Double.NaN;
    }

    /** Wyllie's time average, from slownesses in one unit. It reads high in rock that is not compacted. */
    public static double fromSonic(double slowness, double matrix, double fluid) {
        return fluid > matrix ? bounded((slowness - matrix) / (fluid - matrix)) : Double.NaN;
    }

    /**
     * Density porosity corrected for light hydrocarbon: where the neutron reads lower, the two logs' root mean square.
     * Elsewhere the neutron's excess is clay, and is ignored.
     */
    public static double fromDensityAndNeutron(double densityPorosity, double neutron) {
        double lower = Math.max(0, neutron);
        return lower < densityPorosity
                ? Math.sqrt((densityPorosity * densityPorosity + lower * lower) / 2)
                : densityPorosity;
    }

    /** Effective porosity, phi (1 - Vsh) (Pandey and others, eq. 14). */
    public static double effective(double total, double shaleVolume) {
        return total * (1 - shaleVolume);
    }

    /** Irreducible saturation, phi Sw / phiE, at most 1 (eq. 10). It is irreducible only above the transition zone. */
    public static double irreducibleSaturation(double total, double effective, double saturation) {
        return effective == 0 && !Double.isNaN(saturation) ? 1 : Math.min(1, total * saturation / effective);
    }

    private static double bounded(double porosity) {
        return Math.max(0, Math.min(1, porosity));
    }
}
