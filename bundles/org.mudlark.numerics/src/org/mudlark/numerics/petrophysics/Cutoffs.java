package org.mudlark.numerics.petrophysics;

/** What counts as reservoir and as pay. All are fractions, and a value on the cut-off passes. */
public record Cutoffs(double shaleVolume, double porosity, double saturation) {

    /** The grades of rock, from worst to best. */
    public enum Grade {
        UNKNOWN,
        NOT_RESERVOIR,
        RESERVOIR,
        PAY
    }

    /** A row that fails a cut-off is not reservoir whatever else is missing; any other row with a gap is unknown. */
    public Grade grade(double rowShaleVolume, double effectivePorosity, double waterSaturation) {
        if (rowShaleVolume > shaleVolume || effectivePorosity < porosity) {
            return Grade.NOT_RESERVOIR;
        }
        if (Double.isNaN(rowShaleVolume + effectivePorosity + waterSaturation + shaleVolume + porosity + saturation)) {
            return Grade.UNKNOWN;
        }
        return waterSaturation <= saturation ? Grade.PAY : Grade.RESERVOIR;
    }
}
