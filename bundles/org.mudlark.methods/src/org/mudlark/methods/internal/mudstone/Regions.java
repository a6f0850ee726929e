package org.mudlark.methods.internal.mudstone;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mudlark.core.UsageException;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;

/** The location factor of each region that a model was trained in. With fewer than two, the factor is not an input. */
public record Regions(List<Region> known) {
    /** The paper's factors for its two regions, between which further ones are spread. */
    private static final double FIRST = 0.8;

    private static final double LAST = 0.2;

    /** For a region of which nothing is known. */
    static final double MIDDLE = 0.5;

    /** A region, as the wells table names it, and its factor from 0 to 1. */
    public record Region(String name, double factor) {}

    public Regions {
        known = List.copyOf(known);
    }

    /** Gives each region of the wells a factor, in alphabetical order, unless the user has given one. */
    static Regions of(List<Logs> wells, List<Parameter.Assignment> given) {
        List<String> names = wells.stream()
                .map(Regions::nameOf)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
        Map<String, Double> factors = new TreeMap<>();
        for (int i = 0; i < names.size(); i++) {
            factors.put(
                    names.get(i),
                    Math.round(1000 * (FIRST + (LAST - FIRST) * i / Math.max(1, names.size() - 1))) / 1000.0);
        }
        for (Parameter.Assignment pair : given) {
            if (factors.replace(
                            key(pair.key()),
                            Parameter.real("location", 0, 1, "").parse(List.of(pair.value())))
                    == null) {
                throw new UsageException("--location names the region '" + pair.key()
                        + "', but no sampled well is in it. Regions come from the REGION column of --wells.");
            }
        }
        return new Regions(factors.entrySet().stream()
                .map(entry -> new Region(entry.getKey(), entry.getValue()))
                .toList());
    }

    static String nameOf(Logs logs) {
        return key(logs.well().getRegion());
    }

    private static String key(String name) {
        return name.strip().toUpperCase(Locale.ROOT);
    }

    boolean matter() {
        return known.size() > 1;
    }

    double trainingFactorOf(Logs logs) {
        return matter() ? factorOf(logs).orElse(MIDDLE) : MIDDLE;
    }

    Optional<Double> factorOf(Logs logs) {
        return known.stream()
                .filter(region -> region.name.equals(nameOf(logs)))
                .map(Region::factor)
                .findFirst();
    }
}
