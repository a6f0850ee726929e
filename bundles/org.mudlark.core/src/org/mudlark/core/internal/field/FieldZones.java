package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.figure.Span;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;

/** The zones of several wells, which are one zone where they have one name in any letter case. */
public record FieldZones(List<Well> wells) {
    private static final int COLOURS = 12;

    public FieldZones {
        wells = List.copyOf(wells);
    }

    /** Wherever a well is in a zone, of any level: a fault or a tongue may bring it back. The last span may be endless. */
    public static List<Span> spansOf(Well well, String zone) {
        return Zone.levels(well).stream()
                .flatMap(level -> Zone.of(well, level).stream())
                .filter(each -> each.name().equalsIgnoreCase(zone))
                .map(each -> new Span(each.top(), Math.nextDown(each.base())))
                .sorted(Comparator.comparingDouble(Span::top))
                .distinct()
                .toList();
    }

    /** The test of each well's depths for a zone; for an empty name, every depth passes. */
    public static Function<Logs, DoublePredicate> depthsIn(String zone) {
        return logs -> {
            List<Span> spans = logs.hasDepths() ? spansOf(logs.well(), zone) : List.of();
            return depth -> {
                for (Span span : spans) {
                    if (depth >= span.top() && depth <= span.bottom()) {
                        return true;
                    }
                }
                return zone.isEmpty();
            };
        };
    }

    /** A chart of one zone, which its title then names. */
    public static Chart titled(Chart chart, String zone) {
        return new Chart(
                chart.title() + (zone.isEmpty() ? "" : " in " + zone),
                chart.caption(),
                chart.x(),
                chart.y(),
                chart.layers(),
                chart.equalScales(),
                chart.note());
    }

    /** From that with the fewest zones to that with the most. */
    public List<String> levels() {
        List<String> levels = new ArrayList<>();
        wells.stream()
                .flatMap(well -> Zone.levels(well).stream())
                .filter(level -> indexOf(level, levels) < 0)
                .forEachOrdered(levels::add);
        levels.sort(Comparator.comparingInt(level -> names(level).size()));
        return levels;
    }

    /** The level of a name if there is one, or else the finest that has the zone, or else the finest of all. */
    public String level(String wanted, String zone) {
        List<String> levels = levels();
        return levels.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .or(() -> levelOf(zone))
                .orElse(levels.isEmpty() ? "" : levels.get(levels.size() - 1));
    }

    /** The finest level that has a zone. */
    public Optional<String> levelOf(String zone) {
        return levels().stream()
                .filter(level -> indexOf(zone, names(level)) >= 0)
                .reduce((coarser, finer) -> finer);
    }

    /** The zones of one level, downward as far as the wells agree. */
    public List<String> names(String level) {
        List<String> names = new ArrayList<>();
        for (Well well : wells) {
            List<Zone> zones = Zone.of(well, level);
            int place = names.size();
            for (int i = zones.size() - 1; i >= 0; i--) {
                int known = indexOf(zones.get(i).name(), names);
                if (known < 0) {
                    names.add(place, zones.get(i).name());
                } else {
                    place = known;
                }
            }
        }
        return names;
    }

    /** The zones of every level, the coarsest first. */
    public List<String> names() {
        return levels().stream()
                .map(this::names)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** A colour for each zone of a level, unlike those of the two zones above and below it in any well. */
    List<Category> looks(String level) {
        List<List<String>> columns = wells.stream()
                .map(well -> Zone.of(well, level).stream().map(Zone::name).toList())
                .toList();
        List<Category> looks = new ArrayList<>();
        for (String name : names(level)) {
            List<Colour> near = looks.stream()
                    .filter(other -> columns.stream().anyMatch(column -> areNear(name, other.name(), column)))
                    .map(Category::colour)
                    .toList();
            Colour colour = IntStream.range(looks.size(), looks.size() + COLOURS)
                    .mapToObj(Colour::series)
                    .filter(free -> !near.contains(free))
                    .findFirst()
                    .orElse(Colour.GREY);
            looks.add(new Category(name, colour, Hatch.NONE));
        }
        return looks;
    }

    private static boolean areNear(String one, String other, List<String> column) {
        return IntStream.range(0, column.size())
                .filter(i -> column.get(i).equalsIgnoreCase(one))
                .anyMatch(i -> indexOf(other, column.subList(Math.max(0, i - 2), Math.min(column.size(), i + 3))) >= 0);
    }

    /** The wells that have a zone. */
    public Stream<Well> having(String zone) {
        return wells.stream().filter(well -> !spansOf(well, zone).isEmpty());
    }

    static int indexOf(String name, List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            if (names.get(i).equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }
}
