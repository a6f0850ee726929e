package org.mudlark.core.internal.curves;

import java.util.List;
import java.util.Map;

/** The lithology codes of the FORCE 2020 wells, whose files do not name them. */
public final class ForceCodes {

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("30000", "Sandstone"),
            Map.entry("65030", "Sandstone/Shale"),
            Map.entry("65000", "Shale"),
            Map.entry("80000", "Marl"),
            Map.entry("74000", "Dolomite"),
            Map.entry("70000", "Limestone"),
            Map.entry("70032", "Chalk"),
            Map.entry("88000", "Halite"),
            Map.entry("86000", "Anhydrite"),
            Map.entry("99000", "Tuff"),
            Map.entry("90000", "Coal"),
            Map.entry("93000", "Basement"));

    private ForceCodes() {}

    /** The classes of one curve with names for their codes. One code of another scheme leaves them all as they are. */
    public static List<String> named(List<String> classes) {
        return classes.stream().allMatch(name -> NAMES.containsKey(name) || !name.matches("-?[\\d.]+"))
                ? classes.stream().map(name -> NAMES.getOrDefault(name, name)).toList()
                : classes;
    }
}
