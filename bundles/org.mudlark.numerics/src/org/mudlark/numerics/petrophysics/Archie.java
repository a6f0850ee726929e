package org.mudlark.numerics.petrophysics;

/**
 * Archie's law for clean rock, Rt = aRw / (phi^m Sw^n). Porosity and saturation are fractions, resistivity is in ohm.m.
 *
 * @param aRw the tortuosity factor times the water's resistivity
 * @param m the cementation exponent
 * @param n the saturation exponent
 */
public record Archie(double aRw, double m, double n) {

    /** The resistivity of the rock when it holds only water. */
    public double wetResistivity(double porosity) {
        return aRw / Math.pow(porosity, m);
    }

    public double resistivity(double porosity, double saturation) {
        return wetResistivity(porosity) / Math.pow(saturation, n);
    }

    /** Water saturation, at most 1; rock without pores counts as wet. */
    public double saturation(double porosity, double resistivity) {
        return Math.min(1, Math.pow(wetResistivity(porosity) / resistivity, 1 / n));
    }
}
