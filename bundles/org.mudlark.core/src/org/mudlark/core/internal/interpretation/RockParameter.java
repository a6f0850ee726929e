package org.mudlark.core.internal.interpretation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.interpretation.PickettSummary;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;

/** A quantity that the interpreter chooses: one number, a curve, or a value per zone. NaN stands for no default. */
public enum RockParameter {
    GR_CLEAN("gAPI", 0, 2000, Double.NaN, "Gamma ray of clean rock. By default, the log's 2nd percentile."),
    GR_SHALE("gAPI", 0, 2000, Double.NaN, "Gamma ray of shale. By default, the log's 95th percentile."),
    MATRIX_DENSITY(
            "g/cc", 2, 3.5, 2.65, "Density of the grains: 2.65 for sandstone, 2.71 for limestone, 2.87 for dolomite."),
    FLUID_DENSITY("g/cc", 0, 1.5, 1, "Density of the fluid in the flushed zone."),
    MATRIX_SLOWNESS("us/ft", 35, 80, 55.5, "Slowness of the grains, for sonic porosity."),
    FLUID_SLOWNESS("us/ft", 150, 300, 189, "Slowness of the fluid, for sonic porosity."),
    A("", 0.3, 5, 1, "Archie's tortuosity factor, which multiplies --rw."),
    M(
            "",
            PickettSummary.LEAST_M,
            PickettSummary.GREATEST_M,
            Double.NaN,
            "Archie's cementation exponent. By default it is fitted."),
    N("", 1, 5, 2, "Archie's saturation exponent."),
    RW(
            "ohm.m",
            0.001,
            100,
            Double.NaN,
            "Resistivity of the formation water, at formation temperature unless --rw-temperature is given."),
    RW_TEMPERATURE(
            "degC",
            0,
            300,
            Double.NaN,
            "The temperature at which Rw holds, from which it is taken to that of each depth."),
    TEMPERATURE(
            "degC",
            0,
            300,
            Double.NaN,
            "Formation temperature. By default, from --gradient, a curve, or the header's bottom-hole temperature."),
    GRADIENT("degC/km", 1, 300, Double.NaN, "The rise of temperature with burial."),
    SURFACE_TEMPERATURE("degC", -10, 50, 15, "The temperature of the sea floor or ground."),
    A_RW(
            "ohm.m",
            PickettSummary.LEAST_A_RW,
            PickettSummary.GREATEST_A_RW,
            Double.NaN,
            "The water line's resistivity at a porosity of 1, which is a times Rw. By default it is fitted."),
    RSH(
            "ohm.m",
            0.05,
            1000,
            Double.NaN,
            "Resistivity of shale. By default, the median deep resistivity of the shales."),
    VSH_CUTOFF("v/v", 0, 1, 0.4, "The greatest shale volume of reservoir."),
    POROSITY_CUTOFF("v/v", 0, 1, 0.08, "The least effective porosity of reservoir."),
    SW_CUTOFF("v/v", 0, 1, 0.6, "The greatest water saturation of pay.");

    private final double lowest;
    private final double highest;
    private final double usual;
    private final Parameter<String> option;

    RockParameter(String unit, double lowest, double highest, double usual, String help) {
        this.lowest = lowest;
        this.highest = highest;
        this.usual = usual;
        Parameter<String> plain = Parameter.text(
                        name().toLowerCase(Locale.ROOT).replace('_', '-'), help + " A number or a curve.")
                .in(unit);
        Parameter<String> declared = Double.isNaN(usual) ? plain : plain.byDefault(Words.number(usual));
        option = unit.equals("us/ft") || name().startsWith("SURFACE") ? declared.advanced() : declared;
    }

    public static List<Parameter<String>> options(RockParameter... parameters) {
        return Stream.of(parameters).map(RockParameter::option).toList();
    }

    /** The parameter whose option this is, if it is one of these. */
    public static Optional<RockParameter> of(Parameter<?> option) {
        return Stream.of(values()).filter(each -> each.option.equals(option)).findFirst();
    }

    /** The number that a word spells, if it does. Any other word names a curve. */
    public static OptionalDouble number(String word) {
        try {
            return OptionalDouble.of(new BigDecimal(word.strip()).doubleValue());
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    public Parameter<String> option() {
        return option;
    }

    public double usual() {
        return usual;
    }

    public boolean allows(double value) {
        return value >= lowest && value <= highest;
    }

    /** The nearest value that it allows. */
    public double nearest(double value) {
        return Math.max(lowest, Math.min(highest, value));
    }

    public String range() {
        return (new ValueType.Real(lowest, highest).expected() + " " + option.unit()).strip();
    }
}
