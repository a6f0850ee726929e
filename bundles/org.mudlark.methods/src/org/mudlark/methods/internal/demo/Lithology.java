package org.mudlark.methods.internal.demo;

/** The rocks of the synthetic field, with the log responses of their pure matrix. */
public enum Lithology {
    MUDSTONE("Mudstone", 2.65, 55.5, -0.035, 1.8),
    SANDSTONE("Sandstone", 2.65, 55.5, -0.035, 1.8),
    CHALK("Chalk", 2.71, 47.5, 0, 5.1),
    DOLOMITE("Dolomite", 2.87, 43.5, 0.035, 3.1),
    ANHYDRITE("Anhydrite", 2.98, 50, -0.005, 5.05);

    final String label;

    /** In g/cc; for mudstone, that of its silt. */
    final double density;

    /** In us/ft. */
    final double slowness;

    final double neutron;
    final double photoelectric;

    Lithology(String label, double density, double slowness, double neutron, double photoelectric) {
        this.label = label;
        this.density = density;
        this.slowness = slowness;
        this.neutron = neutron;
        this.photoelectric = photoelectric;
    }

    public boolean isCarbonate() {
        return this == CHALK || this == DOLOMITE;
    }
}
