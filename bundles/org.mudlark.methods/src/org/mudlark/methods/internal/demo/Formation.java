package org.mudlark.methods.internal.demo;

/** The synthetic field's stratigraphy, downward. */
enum Formation {
    UPPER_MUDSTONE("Upper Mudstone", 0, Lithology.MUDSTONE, 0.55, 0.9, 0),
    SHALLOW_SAND("Shallow Sand", 1240, Lithology.SANDSTONE, 0.35, 0.7, 0),
    SEAL_MUDSTONE("Seal Mudstone", 1320, Lithology.MUDSTONE, 0.52, 1.2, 3.5),
    CHALK("Chalk", 1560, Lithology.CHALK, 0.35, 0.4, 2),
    CEMENTED_MUDSTONE("Cemented Mudstone", 1680, Lithology.MUDSTONE, 0.33, 0.7, 2),
    GREY_MUDSTONE("Grey Mudstone", 1750, Lithology.MUDSTONE, 0.40, 1.1, 2),
    SOURCE_ROCK("Source Rock", 1830, Lithology.MUDSTONE, 0.45, 5.5, 2),
    RESERVOIR_SAND("Reservoir Sand", 1910, Lithology.SANDSTONE, 0.30, 1.0, 0.5),
    LOWER_MUDSTONE("Lower Mudstone", 2060, Lithology.MUDSTONE, 0.32, 1.3, 0.5),
    ANHYDRITE("Anhydrite", 2150, Lithology.ANHYDRITE, 0.30, 0.3, 0.5),
    DOLOMITE("Dolomite", 2185, Lithology.DOLOMITE, 0.30, 0.3, 0.5),
    BASAL_MUDSTONE("Basal Mudstone", 2240, Lithology.MUDSTONE, 0.38, 0.8, 0.5);

    final String label;

    /** Depth below sea level away from the dome, in m. */
    final double top;

    final Lithology lithology;

    /** The mean clay fraction of its mudstone beds. */
    final double clay;

    /** The typical TOC of its mudstone beds, in wt%. */
    final double organicCarbon;

    /** Pore pressure above hydrostatic, in MPa. */
    final double overpressure;

    Formation(String label, double top, Lithology lithology, double clay, double organicCarbon, double overpressure) {
        this.label = label;
        this.top = top;
        this.lithology = lithology;
        this.clay = clay;
        this.organicCarbon = organicCarbon;
        this.overpressure = overpressure;
    }
}
