package org.mudlark.core.internal.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Release;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.core.figure.LogHeading.Item;
import org.mudlark.core.figure.Template;
import org.mudlark.core.internal.CurveOrigin;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Table;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Selection;
import org.mudlark.core.run.Staleness;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;

/** Gathers the heading of a printed log from its well's header, and from the runs whose curves it shows. */
public final class LogHeadings {

    /** A label, and the mnemonics under which files give it. */
    private static final List<Item> FROM_FILES = List.of(
            new Item("Field", "FLD|FIELD|FN"),
            new Item("Company", "COMP|CN"),
            new Item("Location", "LOC"),
            new Item("Country", "CTRY|NATI"),
            new Item("Logged by", "SRVC"),
            new Item("Date in the file", "DATE"),
            new Item("Mud", "DFT|MUD"),
            new Item("Mud density", "DFD|MUDD"),
            new Item("Rmf", "RMF|RMFS"),
            new Item("Rmf at", "MFST|RMFT"),
            new Item("Bottom-hole temperature", "BHT|MRT"));

    private static final Set<String> CHOICE_OF_WELLS = Set.of(Selection.ONLY.name(), Selection.EXCEPT.name());

    private LogHeadings() {}

    /** The project is the one whose history has the runs; the logs may be of a copy of its well. */
    public static LogHeading of(Logs logs, Template template, Project project) {
        List<CurveSet> sets = template.tracks().stream()
                .flatMap(track -> track.curves().stream())
                .flatMap(entry -> Quantity.find(logs, entry.curve()).flatMap(Quantity::curve).stream())
                .map(curve -> (CurveSet) curve.eContainer())
                .distinct()
                .toList();
        return new LogHeading(
                facts(logs, sets).filter(item -> !item.text().isBlank()).toList(),
                project.getHistory().stream()
                        .filter(run -> History.isComputed(run)
                                && sets.stream().anyMatch(set -> set.isDerived() && set.getRun() == run.getNumber()))
                        .flatMap(run -> parameters(logs, project, run))
                        .toList());
    }

    private static Stream<Item> facts(Logs logs, List<CurveSet> sets) {
        Well well = logs.well();
        String files = sets.stream()
                .filter(set -> !set.isDerived())
                .map(CurveOrigin::of)
                .distinct()
                .collect(Collectors.joining(", "));
        return Stream.of(
                        Stream.of(new Item("Well", well.getName()), new Item("UWI", well.getUwi())),
                        FROM_FILES.stream().map(item -> new Item(item.label(), entry(well, item.text()))),
                        Stream.of(
                                new Item(
                                        "X, Y",
                                        Double.isNaN(well.getX() + well.getY())
                                                ? ""
                                                : Words.number(well.getX(), 9) + ", " + Words.number(well.getY(), 9)),
                                new Item(
                                        "Depth datum",
                                        Double.isNaN(logs.datum())
                                                ? "not known"
                                                : metres(logs.datum()) + " above sea level"),
                                new Item("Ground level", metres(well.getGroundLevel())),
                                new Item("Water depth", metres(well.getWaterDepth())),
                                new Item(
                                        "Logs",
                                        range(
                                                logs,
                                                logs.index().top(),
                                                logs.index().base())),
                                new Item("From", files),
                                new Item("Drawn by", "Mudlark " + Release.version())))
                .flatMap(items -> items);
    }

    private static String entry(Well well, String mnemonics) {
        return well.getHeader().stream()
                .filter(entry -> entry.getMnemonic().matches("(?i)" + mnemonics))
                .filter(entry -> !entry.getValue().strip().matches("(?i)|unknown|n/?a|-999(\\.25?0*|\\.0*)?"))
                .map(entry -> (entry.getValue() + " " + entry.getUnit()).strip())
                .findFirst()
                .orElse("");
    }

    /** The values that it used in this well, by depth, if it tells them; otherwise its settings. */
    private static Stream<Item> parameters(Logs logs, Project project, Run run) {
        Outcome outcome = History.outcomeOf(project, run);
        String label = "Run " + run.getNumber();
        String title = outcome.declaration().title() + ". "
                + new Staleness(project)
                        .doubtOn(run.getNumber())
                        .map(doubt -> doubt.sentence() + " ")
                        .orElse("");
        Map<String, List<String>> byDepths = new LinkedHashMap<>();
        outcome.result().tables().stream()
                .filter(table -> table.name().equals("parameters-used"))
                .forEach(table -> {
                    BiFunction<String, Integer, String> cell =
                            (name, row) -> table.column(name).orElseThrow().text(row);
                    IntStream.range(0, table.rows())
                            .filter(row -> cell.apply("WELL", row).equals(logs.name()))
                            .boxed()
                            .sorted(Comparator.comparingDouble((Integer row) -> number(table, "TOP", row))
                                    .thenComparingDouble(row -> -number(table, "BASE", row)))
                            .forEach(row -> byDepths.computeIfAbsent(
                                            range(logs, number(table, "TOP", row), number(table, "BASE", row)),
                                            any -> new ArrayList<>())
                                    .add(setting(outcome, cell.apply("PARAMETER", row), cell.apply("VALUE", row))));
                });
        Stream<String> settings = outcome.provenance().parameters().stream()
                .filter(given -> byDepths.isEmpty()
                        && !CHOICE_OF_WELLS.contains(given.name())
                        && !given.value().equals("false"))
                .map(given -> setting(outcome, given.name(), given.value()));
        return Stream.concat(
                Stream.of(new Item(label, title + settings.collect(Collectors.joining(",  ")))),
                byDepths.entrySet().stream()
                        .map(entry -> new Item(entry.getKey(), String.join(",  ", entry.getValue()))));
    }

    private static double number(Table table, String column, int row) {
        return ((Table.Numbers) table.column(column).orElseThrow()).values()[row];
    }

    private static String setting(Outcome outcome, String name, String value) {
        return name + " = " + value
                + outcome.declaration().parameters().stream()
                        .filter(parameter -> parameter.name().equals(name)
                                && !parameter.unit().isEmpty())
                        .filter(any -> RockParameter.number(value).isPresent())
                        .map(parameter -> " " + parameter.unit())
                        .collect(Collectors.joining());
    }

    private static String range(Logs logs, double top, double base) {
        return String.format(
                Locale.ROOT, "%.1f to %.1f %s%s", top, base, logs.indexUnit(), logs.hasDepths() ? " MD" : "");
    }

    private static String metres(double value) {
        return Double.isNaN(value) ? "" : Words.number(value, 5) + " m";
    }
}
