package org.mudlark.numerics.mudstone;

/**
 * The logs with which Yang, Aplin and Larter (2004) take the pores out of a log's response. Each gives NaN where an
 * argument is NaN or outside its range.
 */
public final class TransformedLogs {
    /** The paper's pore-water resistivity, in ohm.m. */
    private static final double WATER_RESISTIVITY = 0.1;

    /** The paper's pore-water transit time, in us/ft. */
    private static final double WATER_SLOWNESS = 200;

    private TransformedLogs() {}

    /** Porosity as a fraction, from bulk, grain and pore-fluid densities in one unit. Not limited to 0 to 1. */
    public static double porosity(double bulkDensity, double grainDensity, double fluidDensity) {
        return (grainDensity - bulkDensity) / (grainDensity - fluidDensity);
    }

    /** The m log (eq. 5): Archie's exponent from resistivity in ohm.m and a porosity strictly between 0 and 1. */
    public static double archieExponent(double resistivity, double porosity) {
        if (!(resistivity > 0 && porosity > 0 && porosity < 1)) {
            return Double.NaN;
        }
        return -Math.log(resistivity / WATER_RESISTIVITY) / Math.log(porosity);
    }

    /**
     * The D log (eq. 6, after Meyer and Nederlof), positive in source rock. Sonic in us/ft, and resistivity in ohm.m at
     * the formation's temperature in degrees Celsius.
     */
    public static double sourceRockScore(double sonic, double resistivity, double celsius) {
        double standard = resistivityAt75F(resistivity, celsius);
        if (!(sonic > 0 && standard > 0)) {
            return Double.NaN;
        }
        return -6.906 + 3.186 * Math.log10(sonic) + 0.487 * Math.log10(standard);
    }

    /** Eq. 7: a resistivity measured at a temperature in degrees Celsius, brought to 75 F. */
    public static double resistivityAt75F(double resistivity, double celsius) {
        double fahrenheit = celsius * 1.8 + 32;
        return resistivity * (fahrenheit + 7) / 82;
    }

    /** The dtm log (eq. 8): Wyllie's matrix transit time in us/ft, for a porosity from 0 to under 1. */
    public static double matrixSlowness(double sonic, double porosity) {
        return porosity >= 0 && porosity < 1 ? (sonic - porosity * WATER_SLOWNESS) / (1 - porosity) : Double.NaN;
    }
}
