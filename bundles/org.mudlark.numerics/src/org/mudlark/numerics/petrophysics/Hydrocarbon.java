package org.mudlark.numerics.petrophysics;

/** The fluid that sets the constant C of Morris and Biggs's permeability, sqrt(K) = C phi^3 / Swi, with K in mD. */
public enum Hydrocarbon {
    OIL(250),
    GAS(79);

    private final double constant;

    Hydrocarbon(double constant) {
        this.constant = constant;
    }

    /** Permeability in mD from total porosity and irreducible saturation, both fractions (Pandey and others, eq. 9). */
    public double permeability(double porosity, double irreducibleSaturation) {
        double root = constant * Math.pow(porosity, 3) / irreducibleSaturation;
        return root * root;
    }

    /**
     * The resistivity in ohm.m of rock at irreducible saturation with a permeability in mD (eq. 11). It holds up to
     * {@link #greatestPorosity}.
     */
    public double resistivity(Archie rock, double porosity, double permeability) {
        return rock.resistivity(porosity, constant * Math.pow(porosity, 3) / Math.sqrt(permeability));
    }

    /** The porosity at which the line of a permeability in mD meets the water line. Above it, Swi would exceed 1. */
    public double greatestPorosity(double permeability) {
        return Math.cbrt(Math.sqrt(permeability) / constant);
    }
}
