package org.mudlark.numerics.petrophysics;

/** A point of Burke, Campbell and Schmidt's M-N plot. Neither coordinate changes with water-filled porosity. */
public record MnPoint(double m, double n) {

    /**
     * M = 0.01 (dtf - dt) / (rho - rhof) and N = (1 - phiN) / (rho - rhof), with slowness in us/ft, density in g/cc and
     * the neutron as a limestone fraction. NaN unless the rock is denser than the fluid.
     */
    public static MnPoint of(
            double slowness, double density, double neutron, double fluidSlowness, double fluidDensity) {
        double contrast = density > fluidDensity ? density - fluidDensity : Double.NaN;
        return new MnPoint(0.01 * (fluidSlowness - slowness) / contrast, (1 - neutron) / contrast);
    }

    public boolean isKnown() {
        return Double.isFinite(m) && Double.isFinite(n);
    }

    public double distanceTo(MnPoint other) {
        return Math.sqrt((m - other.m) * (m - other.m) + (n - other.n) * (n - other.n));
    }
}
