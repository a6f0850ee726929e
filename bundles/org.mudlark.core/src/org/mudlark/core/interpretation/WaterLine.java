package org.mudlark.core.interpretation;

/**
 * The line Rt = aRw / phi^m of one zone's Pickett plot. Resistivities are in ohm.m, depths in the well's unit, and
 * what is not known is NaN.
 *
 * @param mError the standard error of m
 * @param aRwError the standard error of aRw
 * @param cleanPoints how many points its plot has
 * @param wetPoints how many of them the line rests on
 * @param shaleCutoff the greatest shale volume among the points to which it was fitted
 * @param lowPorosity the 5th percentile of the wet points' porosity
 * @param highPorosity the 95th
 * @param scatter the standard deviation of ln Rt about the line
 * @param staticSp in mV
 * @param rw the water's resistivity at formation temperature, as given or from SP
 * @param a aRw / Rw
 */
public record WaterLine(
        String well,
        String zone,
        double top,
        double base,
        Basis basis,
        double m,
        double mError,
        double aRw,
        double aRwError,
        double n,
        int cleanPoints,
        int wetPoints,
        double shaleCutoff,
        double lowPorosity,
        double highPorosity,
        double scatter,
        double staticSp,
        double rw,
        double a) {

    /** Where a line came from. */
    public enum Basis {
        /** Both m and aRw were fitted. */
        FITTED,
        /** The points could not fix m, so only aRw was fitted. */
        M_ASSUMED,
        /** The user gave m, and aRw was fitted. */
        M_GIVEN,
        /** The user gave aRw. */
        GIVEN
    }

    /** The resistivity on the line at a porosity, which is a fraction. */
    public double resistivityAt(double porosity) {
        return aRw / Math.pow(porosity, m);
    }
}
