package org.mudlark.numerics.petrophysics;

/**
 * Averages over part of a well; NaN where it has no thickness.
 *
 * @param shaleVolume weighted by thickness
 * @param porosity weighted by thickness
 * @param saturation weighted by pore volume, so that the averages hold as much hydrocarbon as the rows do
 */
public record RockAverages(double thickness, double shaleVolume, double porosity, double saturation) {

    /** Rows without thickness are left out. */
    public static RockAverages of(double[] thickness, double[] shaleVolume, double[] porosity, double[] saturation) {
        double[] poreVolume = new double[thickness.length];
        for (int i = 0; i < poreVolume.length; i++) {
            poreVolume[i] = thickness[i] > 0 ? thickness[i] * porosity[i] : 0;
        }
        WeightedMoments byThickness = new WeightedMoments(thickness);
        return new RockAverages(
                byThickness.total(),
                byThickness.mean(shaleVolume),
                byThickness.mean(porosity),
                new WeightedMoments(poreVolume).mean(saturation));
    }

    /** Hydrocarbon pore thickness, h phi (1 - Sw). */
    public double hydrocarbonColumn() {
        return thickness > 0 ? thickness * porosity * (1 - saturation) : 0;
    }
}
