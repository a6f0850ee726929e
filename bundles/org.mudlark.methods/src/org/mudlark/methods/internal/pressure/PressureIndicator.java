package org.mudlark.methods.internal.pressure;

import static org.mudlark.methods.internal.pressure.TrendConstant.BOWERS_EXPONENT;
import static org.mudlark.methods.internal.pressure.TrendConstant.BOWERS_GAIN;
import static org.mudlark.methods.internal.pressure.TrendConstant.CLAY;
import static org.mudlark.methods.internal.pressure.TrendConstant.RESISTIVITY_EXPONENT;
import static org.mudlark.methods.internal.pressure.TrendConstant.RESISTIVITY_LENGTH;
import static org.mudlark.methods.internal.pressure.TrendConstant.RESISTIVITY_SURFACE;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_EXPONENT;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_LENGTH;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_SHAPE;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_SURFACE;
import static org.mudlark.methods.internal.pressure.TrendConstant.UNLOADING_EXPONENT;

import java.util.List;
import org.mudlark.numerics.mudstone.Compaction;

/**
 * A way to read pressure from mudstone. Each gives the excess: the share of the way from hydrostatic pressure to the
 * overburden, which is 1 less the effective stress over its normal value.
 */
enum PressureIndicator {
    EATON_SONIC("Eaton on sonic", 0.35, SONIC_SURFACE, SONIC_LENGTH, SONIC_SHAPE, SONIC_EXPONENT),
    EATON_RESISTIVITY("Eaton on resistivity", 0.07, RESISTIVITY_SURFACE, RESISTIVITY_LENGTH, RESISTIVITY_EXPONENT),
    BOWERS("Bowers", 0.55, BOWERS_GAIN, BOWERS_EXPONENT, UNLOADING_EXPONENT),
    COMPACTION("Clay compaction", 0.03, CLAY);

    /** In us/ft: mudstone without pores. */
    static final double MATRIX_SONIC = 55;

    /** In m/s: Bowers' 5,000 ft/s, of mud that bears no stress. */
    static final double MUD_VELOCITY = 1524;

    /** In MPa. Stated at a stress in the middle of the data, the gain hardly depends on the exponent. */
    static final double REFERENCE_STRESS = 20;

    private final String label;
    private final double weight;
    private final List<TrendConstant> constants;

    PressureIndicator(String label, double weight, TrendConstant... constants) {
        this.label = label;
        this.weight = weight;
        this.constants = List.of(constants);
    }

    String label() {
        return label;
    }

    /** Its part in the best estimate. Salinity moves resistivity, and clay moves density, as much as pressure does. */
    double weight() {
        return weight;
    }

    List<TrendConstant> constants() {
        return constants;
    }

    /** Negative in rock more compact than the trend; NaN where its log is missing or its equation does not hold. */
    double excess(MudstoneBed bed, double[] constants) {
        return 1
                - switch (this) {
                    case EATON_SONIC ->
                        Math.pow(normalSonic(bed.burial(), constants) / bed.sonic(), SONIC_EXPONENT.in(constants));
                    case EATON_RESISTIVITY ->
                        Math.pow(
                                bed.resistivity() / normalResistivity(bed.burial(), constants),
                                RESISTIVITY_EXPONENT.in(constants));
                    case BOWERS -> bowersStress(bed, constants) / bed.normalStress();
                    case COMPACTION -> compactionStress(bed, constants) / bed.normalStress();
                };
    }

    static double normalSonic(double burial, double[] constants) {
        double decay = Math.pow(burial / SONIC_LENGTH.in(constants), SONIC_SHAPE.in(constants));
        return MATRIX_SONIC + (SONIC_SURFACE.in(constants) - MATRIX_SONIC) * Math.exp(-decay);
    }

    static double normalResistivity(double burial, double[] constants) {
        return RESISTIVITY_SURFACE.in(constants) * Math.exp(burial / RESISTIVITY_LENGTH.in(constants));
    }

    /** Deep rock slower than some above it has been unloaded, from a stress that cannot have exceeded the normal one. */
    private static double bowersStress(MudstoneBed bed, double[] constants) {
        double loading = loadingStress(bed.sonic(), constants);
        if (!bed.deep()) {
            return loading;
        }
        double greatest = Math.min(loadingStress(bed.fastestAbove(), constants), bed.normalStress());
        return loading < greatest ? greatest * Math.pow(loading / greatest, UNLOADING_EXPONENT.in(constants)) : loading;
    }

    private static double loadingStress(double sonic, double[] constants) {
        double gain = Math.max(1, 304_800 / sonic - MUD_VELOCITY);
        return REFERENCE_STRESS * Math.pow(gain / BOWERS_GAIN.in(constants), 1 / BOWERS_EXPONENT.in(constants));
    }

    private static double compactionStress(MudstoneBed bed, double[] constants) {
        double clay = Double.isNaN(bed.clay()) ? CLAY.in(constants) : bed.clay();
        return bed.deep() ? Double.NaN : new Compaction(clay / 100).effectiveStress(bed.porosity());
    }
}
