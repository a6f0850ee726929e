package org.mudlark.methods.internal.minerals;

import org.mudlark.numerics.petrophysics.MnPoint;
import org.mudlark.numerics.petrophysics.Porosity;

/** The filtrate in the pores near the hole, with its slowness in us/ft and density in g/cc. */
enum Mud {
    FRESH(189, 1.0),
    SALT(185, 1.1);

    private final double slowness;
    private final double density;

    Mud(double slowness, double density) {
        this.slowness = slowness;
        this.density = density;
    }

    /** Where a rock or a mineral plots when this fluid fills its pores. */
    MnPoint plot(double rockSlowness, double rockDensity, double neutron) {
        return MnPoint.of(rockSlowness, rockDensity, neutron, slowness, density);
    }

    /** What M and N are divided by, in g/cc. */
    double contrast(double rockDensity) {
        return rockDensity - density;
    }

    double porosity(double rockDensity, double matrixDensity) {
        return Porosity.fromDensity(rockDensity, matrixDensity, density);
    }
}
