package org.mudlark.methods.internal.ranges;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.mudlark.core.interpretation.PickettSummary;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;

/** The one table of the values that each computed curve can have, in the unit in which methods write it. */
public enum PhysicalRange {
    FRACTION(0, 1, "VSH", "SW", "SWIRR", "PICKETT_SW", "LITHOLOGY_PROB"),
    /** The loosest packing of equal grains leaves 48%. Beyond that a log is reading mud, coal or the hole. */
    RESERVOIR_POROSITY(0, 0.48, "PHIT", "PHIE"),
    /** In mD; that of loose, coarse sand. */
    RESERVOIR_PERMEABILITY(0, 20_000, "PERM"),
    CEMENTATION_EXPONENT(PickettSummary.LEAST_M, PickettSummary.GREATEST_M, "PICKETT_M"),
    WATER_RESISTIVITY(PickettSummary.LEAST_A_RW, PickettSummary.GREATEST_A_RW, "PICKETT_A_RW"),
    ROCK_RESISTIVITY(0.001, Meaning.DEEP_RESISTIVITY.highest(), "PICKETT_RO"),
    /** From rock as slow as water to beyond sylvite, the lightest mineral that forms beds. */
    M(0, 1.6, "M"),
    N(0, 1.3, "N"),
    /** The diagonal of the M-N plot. */
    MN_DISTANCE(0, 2.1, "MINERAL_DISTANCE", "MINERAL_MARGIN"),
    /** Fresh mud on the sea floor. */
    MUD_POROSITY(0, 0.9, "PHI_MUD"),
    /** In mD; that of silt. */
    MUD_PERMEABILITY(0, 100, "PERM_MUD"),
    /** In MPa; the weight of 12 km of rock. */
    STRESS(0, 320, "OVERBURDEN", "HYDROSTATIC"),
    EFFECTIVE_STRESS(Bound.of(0), new Bound(1, "OVERBURDEN"), "EFFECTIVE_STRESS"),
    /** Mudstone is not drained to under half of the hydrostatic pressure, and breaks at the overburden. */
    PORE_PRESSURE(
            new Bound(0.5, "HYDROSTATIC"),
            new Bound(1, "OVERBURDEN"),
            "PORE_PRESSURE",
            "PP_EATON_SONIC",
            "PP_EATON_RESISTIVITY",
            "PP_BOWERS",
            "PP_COMPACTION"),
    /** In g/cc; the same limits as a density. */
    MUD_WEIGHT(
            0.5,
            2.7,
            "PORE_PRESSURE_EMW",
            "PP_EATON_SONIC_EMW",
            "PP_EATON_RESISTIVITY_EMW",
            "PP_BOWERS_EMW",
            "PP_COMPACTION_EMW",
            "HYDROSTATIC_EMW"),
    /** In g/cc; no rock is denser. */
    OVERBURDEN_WEIGHT(0, Meaning.DENSITY.highest(), "OVERBURDEN_EMW"),
    /** In decades. */
    LOG_SEPARATION(-4, 4, "DLOGR"),
    ORGANIC_CARBON(Meaning.TOC.lowest(), Meaning.TOC.highest(), "TOC_PASSEY", "TOC_PRED"),
    CLAY(Meaning.CLAY.lowest(), Meaning.CLAY.highest(), "CLAY_PRED"),
    GRAIN_DENSITY(Meaning.GRAIN_DENSITY.lowest(), Meaning.GRAIN_DENSITY.highest(), "GRAIN_DENSITY_PRED");

    /** A number, or that many times another curve of the same run. */
    private record Bound(double factor, String curve) {
        static Bound of(double value) {
            return new Bound(value, "");
        }

        /** NaN, which nothing exceeds, where the run has no such curve. */
        IntToDoubleFunction among(List<Curve> curves) {
            return curves.stream()
                    .filter(other -> other.getName().equals(curve))
                    .<IntToDoubleFunction>map(
                            other -> row -> factor * other.getValues().get(row))
                    .findFirst()
                    .orElse(row -> curve.isEmpty() ? factor : Double.NaN);
        }
    }

    private final Bound lowest;
    private final Bound highest;
    private final List<String> curveNames;

    PhysicalRange(double lowest, double highest, String... curveNames) {
        this(Bound.of(lowest), Bound.of(highest), curveNames);
    }

    PhysicalRange(Bound lowest, Bound highest, String... curveNames) {
        this.lowest = lowest;
        this.highest = highest;
        this.curveNames = List.of(curveNames);
    }

    /** The range of the computed curve of a name. Flags, classes and the ends of intervals have none. */
    public static Optional<PhysicalRange> of(String curveName) {
        return Stream.of(values())
                .filter(range -> range.curveNames.contains(curveName))
                .findFirst();
    }

    /** The rows at which any of one well's computed curves leaves its range. A null does not. */
    public static BitSet rowsOutside(List<Curve> curves) {
        BitSet rows = new BitSet();
        for (Curve curve : curves) {
            of(curve.getName()).ifPresent(range -> rows.or(range.rowsOutside(curve, curves)));
        }
        return rows;
    }

    /** The rows at which one curve leaves this range, whose limits may be other curves of its run. */
    public BitSet rowsOutside(Curve curve, List<Curve> all) {
        IntToDoubleFunction low = lowest.among(all);
        IntToDoubleFunction high = highest.among(all);
        double[] values = curve.getValues().toArray();
        return Rowwise.mask(
                values.length, row -> values[row] < low.applyAsDouble(row) || values[row] > high.applyAsDouble(row));
    }

    /** Whether a value lies beyond those of its limits that are plain numbers. False for a null. */
    public boolean excludes(double value) {
        return lowest.curve.isEmpty() && value < lowest.factor || highest.curve.isEmpty() && value > highest.factor;
    }
}
