package org.mudlark.methods.internal.rock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.RunContext;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Zone;

/** Parameters per well, zone or range of depth, from a user's table. A column is named as its option is. */
public final class ZoneTable {
    public static final Parameter<Path> FILE = Parameter.file(
            "parameters",
            "A table of parameters per zone. Its rows say where by WELL, ZONE, or TOP and BASE; its other columns are named as"
                    + " the options are, and override them.");

    private static final List<String> PLACE = List.of("well", "zone", "top", "base");
    private static final String POROSITY = "POROSITY";
    private static final double DEEPEST = 100_000;

    /** A row of the table. An empty name or a NaN sets no limit. */
    record Entry(String well, String zone, double top, double base, Map<String, String> words) {
        /** Depths, where given, say more than the zone's name, which is then only a label. */
        List<Zone> placesIn(Well candidate) {
            if (!well.isEmpty() && !WellNames.key(well).equals(WellNames.key(candidate.getName()))) {
                return List.of();
            }
            if (zone.isEmpty() || hasDepths()) {
                return List.of(new Zone(zone, Double.isNaN(top) ? -DEEPEST : top, Double.isNaN(base) ? DEEPEST : base));
            }
            return ParameterSource.zonesCalled(zone, candidate);
        }

        private boolean hasDepths() {
            return !Double.isNaN(top) || !Double.isNaN(base);
        }

        private int specificity() {
            return (zone.isEmpty() && !hasDepths() ? 0 : 2) + (well.isEmpty() ? 0 : 1);
        }
    }

    static final ZoneTable EMPTY = new ZoneTable(List.of());

    private final List<Entry> entries;

    private ZoneTable(List<Entry> entries) {
        this.entries = entries;
    }

    /** The run's table, which is empty if none was given. */
    public static ZoneTable of(RunContext context) {
        return new ZoneTable(
                UserTable.of(context, FILE).map(table -> read(table, context)).orElse(List.of()));
    }

    /** From the most general to the most particular, so that a later one overrides an earlier. */
    List<ParameterSource> sources(Parameter<?> option, Well well) {
        return entries.stream()
                .filter(entry -> entry.words().containsKey(option.name()))
                .flatMap(entry -> entry.placesIn(well).stream()
                        .map(zone -> new ParameterSource(
                                entry.words().get(option.name()), zone, "table of zones", ParameterSource.GIVEN)))
                .toList();
    }

    private static List<Entry> read(UserTable table, RunContext context) {
        List<String> names = Stream.concat(
                        Stream.of(RockParameter.values()).map(RockParameter::name),
                        Stream.of(POROSITY).filter(name -> namesSources(table)))
                .toList();
        if (names.stream().noneMatch(table::has)) {
            throw new BadInputException(
                    table.source() + ": no column names a parameter. The names are " + Words.list(names) + ".");
        }
        List<String> unknown = table.columnsOtherThan(
                Stream.concat(PLACE.stream(), names.stream()).toList());
        if (!unknown.isEmpty()) {
            context.warnings()
                    .add(table.source() + ": " + Words.list(unknown) + " ignored, as the parameters are "
                            + Words.list(names) + ".");
        }
        List<Entry> entries = new ArrayList<>();
        for (int row = 0; row < table.rows(); row++) {
            Entry entry =
                    entry(table, row, context.wells().stream().map(Logs::well).toList());
            if (context.wells().stream()
                    .allMatch(logs -> entry.placesIn(logs.well()).isEmpty())) {
                context.warnings()
                        .add(table.refusal(
                                        row,
                                        "'" + (entry.well() + " " + entry.zone()).strip()
                                                + "' matches no well or zone. Check the names, and that --tops is given.")
                                .getMessage());
            }
            entries.add(entry);
        }
        entries.sort(Comparator.comparingInt(Entry::specificity));
        return entries;
    }

    /** A column of that name may as well hold the zones' mean porosities. */
    private static boolean namesSources(UserTable table) {
        List<String> words = List.of(PorosityLog.SOURCE.type().placeholder().split("\\|"));
        return table.has(POROSITY)
                && IntStream.range(0, table.rows())
                        .mapToObj(row -> table.text(row, POROSITY).toLowerCase(Locale.ROOT))
                        .allMatch(word -> word.isEmpty() || words.contains(word));
    }

    private static Entry entry(UserTable table, int row, List<Well> wells) {
        Map<String, String> words = new HashMap<>();
        for (RockParameter parameter : RockParameter.values()) {
            String word = table.text(row, parameter.name());
            if (RockParameter.number(word).stream().anyMatch(value -> !parameter.allows(value))) {
                throw table.refusal(
                        row, parameter.name() + " must be " + parameter.range() + " or a curve, not " + word + ".");
            }
            if (!word.isEmpty()) {
                words.put(parameter.option().name(), word);
            }
        }
        if (namesSources(table) && !table.text(row, POROSITY).isEmpty()) {
            words.put(PorosityLog.SOURCE.name(), table.text(row, POROSITY));
        }
        double top = table.number(row, "TOP", -DEEPEST, DEEPEST, "");
        double base = table.number(row, "BASE", -DEEPEST, DEEPEST, "");
        if (top >= base) {
            throw table.refusal(row, "TOP must be less than BASE.");
        }
        String named = table.text(row, "WELL");
        String well = named.isEmpty()
                ? ""
                : WellNames.find(wells, named).map(Well::getName).orElse(named);
        return new Entry(well, table.text(row, "ZONE"), top, base, words);
    }
}
