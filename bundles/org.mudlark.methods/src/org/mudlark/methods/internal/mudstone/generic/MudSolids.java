package org.mudlark.methods.internal.mudstone.generic;

import org.mudlark.methods.internal.mudstone.passey.PasseyLog;
import org.mudlark.numerics.mudstone.DeltaLogR;

/**
 * The solids of a mudstone as a mixture of clay minerals, silt, kerogen and pyrite, with what logs would read in them alone.
 * docs/generic-mudstone.md gives the source of each constant; none was fitted to laboratory samples.
 *
 * @param clay the weight fraction of clay among the minerals
 * @param carbon TOC in wt%
 * @param kerogen its share of the volume
 * @param density in g/cc
 * @param neutron in limestone units, as a fraction
 * @param gammaRay in API units
 * @param separation Passey's, in decades
 */
record MudSolids(
        double clay,
        double carbon,
        double kerogen,
        double density,
        double neutron,
        double gammaRay,
        double separation) {
    /** In wt%: the 1% of organic matter in Shaw and Weaver's average shale, and the TOC of Passey's baseline. */
    static final double LEAN = 0.8;

    /** In g/cc: the siderite, dolomite and feldspar that the mixture leaves out. */
    static final double MINERAL_SCATTER = 0.06;

    /** Dry illite, with some kaolinite, smectite and chlorite. */
    private static final Constituent CLAY = new Constituent(2.76, 0.39, 140);

    /** Quartz, with some feldspar and carbonate. */
    private static final Constituent SILT = new Constituent(2.67, -0.02, 20);

    /** Its gamma ray is that of the uranium which comes with it: 15 API for each wt% of TOC. */
    private static final Constituent KEROGEN = new Constituent(1.25, 0.6, 1200);

    private static final Constituent PYRITE = new Constituent(5, -0.03, 0);

    /** By weight: marine mud keeps 1 of sulphur for 2.8 of carbon (Berner and Raiswell, 1983). */
    private static final double PYRITE_PER_CARBON = 0.67;

    /** What the neutron makes of pore water in mudstone: brine has less hydrogen than water, and the tool levels off. */
    private static final double PORE_NEUTRON = 0.88;

    /** In wt%. */
    private static final double CARBON_IN_KEROGEN = 80;

    /** Shaw and Weaver's 61% is of claystones alone; mudstones include the silty ones. */
    static final MudSolids AVERAGE = of(0.55, LEAN);

    private record Constituent(double density, double neutron, double gammaRay) {}

    /** Density and neutron mix by volume, and gamma ray by weight. */
    static MudSolids of(double clay, double carbon) {
        double kerogen = carbon / CARBON_IN_KEROGEN;
        Constituent[] parts = {CLAY, SILT, KEROGEN, PYRITE};
        double pyrite = PYRITE_PER_CARBON * carbon / 100;
        double rest = 1 - kerogen - pyrite;
        double[] weights = {clay * rest, (1 - clay) * rest, kerogen, pyrite};
        double volume = 0;
        double hydrogen = 0;
        double gammaRay = 0;
        for (int i = 0; i < parts.length; i++) {
            volume += weights[i] / parts[i].density;
            hydrogen += weights[i] / parts[i].density * parts[i].neutron;
            gammaRay += weights[i] * parts[i].gammaRay;
        }
        double separation = (carbon - LEAN) / DeltaLogR.organicCarbon(1, PasseyLog.USUAL_MATURITY);
        return new MudSolids(
                clay, carbon, kerogen / KEROGEN.density / volume, 1 / volume, hydrogen / volume, gammaRay, separation);
    }

    /** What the neutron reads in a rock of these solids. */
    double neutronAt(double porosity) {
        return porosity * PORE_NEUTRON + (1 - porosity) * neutron;
    }
}
