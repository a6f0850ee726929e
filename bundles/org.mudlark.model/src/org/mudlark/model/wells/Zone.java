package org.mudlark.model.wells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;

/** The depths from one top down to the next of its level, in the well's depth unit. The last zone has no base. */
public record Zone(String name, double top, double base) {
    /** Every depth of a well. */
    public static final Zone WHOLE_WELL = new Zone("Whole well", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean contains(double depth) {
        return depth >= top && depth < base;
    }

    /** The levels of a well's tops, from that with the fewest zones to that with the most. */
    public static List<String> levels(Well well) {
        return well.getTops().stream()
                .map(Top::getLevel)
                .distinct()
                .sorted(Comparator.comparingInt(level -> of(well, level).size()))
                .toList();
    }

    /** The zones of the finest level, downward; none for a well without tops. */
    public static List<Zone> of(Well well) {
        List<String> levels = levels(well);
        return levels.isEmpty() ? List.of() : of(well, levels.get(levels.size() - 1));
    }

    /** The zones of one level, downward. A top that repeats the name above it continues that zone. */
    public static List<Zone> of(Well well, String level) {
        List<Top> tops = well.getTops().stream()
                .filter(top -> top.getLevel().equalsIgnoreCase(level))
                .sorted(Comparator.comparingDouble(Top::getDepth))
                .toList();
        List<Zone> zones = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= tops.size(); next++) {
            Top top = tops.get(first);
            boolean last = next == tops.size();
            if (last || !tops.get(next).getName().equals(top.getName())) {
                if (!top.getName().isEmpty()) {
                    double base =
                            last ? Double.POSITIVE_INFINITY : tops.get(next).getDepth();
                    zones.add(new Zone(top.getName(), top.getDepth(), base));
                }
                first = next;
            }
        }
        return zones;
    }
}
