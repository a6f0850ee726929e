package org.mudlark.methods.internal.minerals;

import org.mudlark.numerics.petrophysics.MnPoint;

/**
 * One fixed point, with what is known of its mineral.
 *
 * @param density in g/cc; NaN if only the point was given
 * @param evaporite whether it forms beds without pores
 */
record Mineral(String name, MnPoint point, double density, boolean evaporite) {

    boolean isCalled(String other) {
        return name.equalsIgnoreCase(other);
    }

    Mineral at(MnPoint other) {
        return new Mineral(name, other, density, evaporite);
    }
}
