package org.mudlark.numerics.mudstone;

/**
 * The mechanical compaction of a mudstone, after Yang and Aplin (2004, 2010), with coefficients as secondary sources
 * quote them. Holds from 0.8 to 40 MPa and 8 to 90% clay.
 *
 * @param clay the mass fraction of particles finer than 2 micrometres, from 0 to 1
 */
public record Compaction(double clay) {
    private static final double REFERENCE_STRESS = 0.1;
    private static final double SQUARE_METRES_PER_MILLIDARCY = 9.869233e-16;

    /** Porosity as a fraction at a vertical effective stress in MPa: e = e100 - beta ln(s / 100 kPa). */
    public double porosity(double effectiveStress) {
        double voidRatio = referenceVoidRatio() - compressibility() * Math.log(effectiveStress / REFERENCE_STRESS);
        return voidRatio / (1 + voidRatio);
    }

    /** The greatest vertical effective stress, in MPa, that rock of this porosity has borne. */
    public double effectiveStress(double porosity) {
        return REFERENCE_STRESS * Math.exp((referenceVoidRatio() - voidRatio(porosity)) / compressibility());
    }

    /** Permeability across the bedding, in m2, at a porosity given as a fraction. */
    public double permeability(double porosity) {
        double e = voidRatio(porosity);
        double root = Math.sqrt(clay);
        return Math.exp(-69.59
                - 26.79 * clay
                + 44.07 * root
                + (-53.61 - 80.03 * clay + 132.78 * root) * e
                + (86.61 + 81.91 * clay - 163.61 * root) * Math.sqrt(e));
    }

    /** The same permeability in mD. */
    public double millidarcies(double porosity) {
        return permeability(porosity) / SQUARE_METRES_PER_MILLIDARCY;
    }

    /** Whether the relations were fitted on such clay content. */
    public boolean coversClay() {
        return clay >= 0.08 && clay <= 0.90;
    }

    /** Whether the relations were fitted at such an effective stress, in MPa. */
    public static boolean coversStress(double effectiveStress) {
        return effectiveStress >= 0.8 && effectiveStress <= 40;
    }

    private double referenceVoidRatio() {
        return 0.3024 + 1.6867 * clay + 1.9505 * clay * clay;
    }

    private double compressibility() {
        return 0.0407 + 0.2479 * clay + 0.3684 * clay * clay;
    }

    private static double voidRatio(double porosity) {
        return porosity > 0 && porosity < 1 ? porosity / (1 - porosity) : Double.NaN;
    }
}
