package org.mudlark.methods.internal.pressure;

import java.util.Locale;
import org.mudlark.core.method.Parameter;

/** A constant of an indicator's equation. The user may give it; otherwise it is fitted, starting from its usual value. */
enum TrendConstant {
    SONIC_SURFACE(
            "us/ft",
            60,
            260,
            170,
            0.13,
            "Normal sonic at the sea floor or ground."
                    + " At a burial z it is 55 + (surface - 55) exp(-(z / length)^shape)."),
    SONIC_LENGTH("m", 100, 20_000, 1900, 0.25, "The length of the normal sonic trend."),
    SONIC_SHAPE("", 0.5, 3, 1.5, 0.25, "The shape of the normal sonic trend: 1 for a plain exponential."),
    SONIC_EXPONENT("", 0.5, 10, 3, 0.3, "Eaton's exponent for sonic."),
    RESISTIVITY_SURFACE(
            "ohm.m",
            0.01,
            1000,
            0.8,
            0.7,
            "Normal resistivity at the sea floor or ground." + " At a burial z it is surface exp(z / length)."),
    RESISTIVITY_LENGTH("m", 100, 1_000_000, 2200, 0.3, "The length of the normal resistivity trend."),
    RESISTIVITY_EXPONENT("", 0.2, 5, 1.2, 0.3, "Eaton's exponent for resistivity."),
    BOWERS_GAIN(
            "m/s",
            100,
            5000,
            1700,
            0.2,
            "Bowers' loading curve:" + " at an effective stress s in MPa, velocity is 1524 + gain (s / 20)^exponent."),
    BOWERS_EXPONENT("", 0.3, 3, 1.1, 0.3, "The exponent of Bowers' loading curve, his B."),
    UNLOADING_EXPONENT("", 1, 10, 3, 0.3, "Bowers' U: 1 for no unloading."),
    CLAY(
            "%",
            8, 90, 45, 0.3, "One clay content for the compaction of mudstone, in place of CLAY_PRED or a clay curve."),
    EXCESS_FACTOR(
            "", 0.1, 10, 1, 0.3, "What the best estimate's overpressure is multiplied by. Measured pressures fit it.");

    private final double lowest;
    private final double highest;
    private final double usual;
    private final double spread;
    private final Parameter<Double> option;

    TrendConstant(String unit, double lowest, double highest, double usual, double spread, String help) {
        this.lowest = lowest;
        this.highest = highest;
        this.usual = usual;
        this.spread = spread;
        option = Parameter.real(name().toLowerCase(Locale.ROOT).replace('_', '-'), lowest, highest, help)
                .in(unit)
                .advanced();
    }

    Parameter<Double> option() {
        return option;
    }

    double usual() {
        return usual;
    }

    /** The nearest value that its option allows. */
    double nearest(double value) {
        return Math.max(lowest, Math.min(highest, value));
    }

    /** The standard deviation of its logarithm between basins, as a judgement. */
    double spread() {
        return spread;
    }

    /** Whether it turns a departure from the trend into pressure, of which only a measured pressure can tell. */
    boolean needsPressures() {
        return this == SONIC_EXPONENT || this == RESISTIVITY_EXPONENT || this == UNLOADING_EXPONENT;
    }

    /** Its value among those of all constants, in their order. */
    double in(double[] constants) {
        return constants[ordinal()];
    }
}
