package org.mudlark.model.units;

import static org.mudlark.model.units.Unit.API;
import static org.mudlark.model.units.Unit.BARNS_PER_ELECTRON;
import static org.mudlark.model.units.Unit.CELSIUS;
import static org.mudlark.model.units.Unit.FRACTION;
import static org.mudlark.model.units.Unit.GRAMS_PER_CC;
import static org.mudlark.model.units.Unit.INCH;
import static org.mudlark.model.units.Unit.METRE;
import static org.mudlark.model.units.Unit.MICROSECONDS_PER_FOOT;
import static org.mudlark.model.units.Unit.MILLIDARCY;
import static org.mudlark.model.units.Unit.MILLIVOLT;
import static org.mudlark.model.units.Unit.OHM_METRE;
import static org.mudlark.model.units.Unit.PERCENT;
import static org.mudlark.model.units.Unit.WEIGHT_PERCENT;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a curve or a laboratory value measures, with the unit in which methods get it and its possible range. */
public enum Meaning {
    GAMMA_RAY("gr", "gamma ray", API, 0, 2000),
    DEEP_RESISTIVITY("rt", "deep resistivity", OHM_METRE, 0.01, 100_000),
    MEDIUM_RESISTIVITY("rmed", "medium resistivity", OHM_METRE, 0.01, 100_000),
    SHALLOW_RESISTIVITY("rshal", "shallow resistivity", OHM_METRE, 0.01, 100_000),
    FLUSHED_RESISTIVITY("rxo", "flushed-zone resistivity", OHM_METRE, 0.01, 100_000),
    SONIC("dt", "sonic", MICROSECONDS_PER_FOOT, 35, 260),
    SHEAR_SONIC("dts", "shear sonic", MICROSECONDS_PER_FOOT, 60, 1500),
    DENSITY("rhob", "bulk density", GRAMS_PER_CC, 1, 3.5),
    DENSITY_CORRECTION("drho", "density correction", GRAMS_PER_CC, -1, 1),
    NEUTRON("nphi", "neutron porosity", FRACTION, -0.15, 1),
    PHOTOELECTRIC("pef", "photoelectric factor", BARNS_PER_ELECTRON, 0, 30),
    SPONTANEOUS_POTENTIAL("sp", "spontaneous potential", MILLIVOLT, -1000, 1000),
    CALIPER("cali", "caliper", INCH, 2, 45),
    BIT_SIZE("bs", "bit size", INCH, 2, 45),
    TEMPERATURE("temp", "formation temperature", CELSIUS, -10, 350),
    VERTICAL_DEPTH("tvd", "true vertical depth", METRE, -100, 15_000),
    SHALE_VOLUME("vsh", "shale volume", FRACTION, 0, 1),
    POROSITY("phi", "porosity", FRACTION, 0, 1),
    WATER_SATURATION("sw", "water saturation", FRACTION, 0, 1),
    PERMEABILITY("perm", "permeability", MILLIDARCY, 0, 1_000_000),
    GRAIN_DENSITY("grain_density", "grain density", GRAMS_PER_CC, 2, 3.2),
    TOC("toc", "total organic carbon", WEIGHT_PERCENT, 0, 60),
    CLAY("clay", "clay content", PERCENT, 0, 100),
    CEMENTATION("cementation", "cementation factor", FRACTION, 0, 1),
    CARBONATE("carbonate", "carbonate discriminant", FRACTION, 0, 1);

    private final String key;
    private final String label;
    private final Unit unit;
    private final double lowest;
    private final double highest;

    Meaning(String key, String label, Unit unit, double lowest, double highest) {
        this.key = key;
        this.label = label;
        this.unit = unit;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** Finds a meaning by its key ({@code rhob}) or its name ({@code density}), in any letter case. */
    public static Optional<Meaning> parse(String word) {
        String plain = word.strip().toLowerCase(Locale.ROOT).replaceAll("[- ]", "_");
        return Arrays.stream(values())
                .filter(meaning -> meaning.key.equals(plain) || meaning.name().equalsIgnoreCase(plain))
                .findFirst();
    }

    /** The word for it in {@code --curve KEY=NAME} and in alias tables. */
    public String key() {
        return key;
    }

    /** The words for it in a sentence. */
    public String label() {
        return label;
    }

    public Unit unit() {
        return unit;
    }

    public double lowest() {
        return lowest;
    }

    public double highest() {
        return highest;
    }

    /** Whether rock or a working tool can give this value, in the standard unit. False for NaN. */
    public boolean isPossible(double value) {
        return value >= lowest && value <= highest;
    }

    /** Whether it spans decades, and so is plotted and learnt as a logarithm. */
    public boolean isLogarithmic() {
        return unit == OHM_METRE || unit == MILLIDARCY;
    }

    /** Whether a logging tool records it, as opposed to an interpreter or a laboratory. */
    public boolean isLogged() {
        return compareTo(BIT_SIZE) <= 0;
    }
}
