package org.mudlark.ui.internal.well;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.CurveOrigin;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.document.Preferences;

/** The templates on offer: Mudlark's own choice, one for each set of results, and those that the user has kept. */
public final class TemplateLibrary {
    static final String AUTOMATIC = "Automatic tracks";

    private static final String ALL = "All tracks";
    private static final String CONVENTIONAL = "Conventional logs";
    private static final String RESULTS = "Logs and ";
    private static final int LEAST_ROOM = 4;
    private static final int MOST_COMPARED = 4;

    private TemplateLibrary() {}

    static List<String> namesFor(Well well) {
        return Stream.of(Stream.of(AUTOMATIC, ALL, CONVENTIONAL), results(well).keySet().stream(), kept().stream())
                .flatMap(names -> names)
                .toList();
    }

    static String nameFor(CurveSet results) {
        return RESULTS + results.getName();
    }

    /** The names of the user's own, which are files in the workspace. */
    public static List<String> kept() {
        return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .filter(file -> file.endsWith("." + Template.EXTENSION))
                .map(file -> file.substring(0, file.lastIndexOf('.')))
                .sorted()
                .toList();
    }

    /** One of the user's own, from its file. */
    public static Template kept(String name) {
        return Template.read(fileOf(name));
    }

    /** The template of a name, for a plot with room for so many ordinary tracks. It may read a file. */
    static Template named(String name, Logs logs, double room) {
        return switch (name) {
            case AUTOMATIC -> fitted(WellPlots.fullTemplateFor(logs).tracks(), logs, room);
            case ALL -> WellPlots.fullTemplateFor(logs);
            case CONVENTIONAL -> WellPlots.templateFor(logs, List.of());
            default ->
                Optional.ofNullable(results(logs.well()).get(name))
                        .map(sets -> WellPlots.templateFor(logs, sets))
                        .orElseGet(() -> kept(name));
        };
    }

    /** Keeps a template, and gives the name under which it is listed. */
    static String keep(String name, Template template) {
        String stem = WellNames.fileStem(name);
        template.write(fileOf(stem));
        return stem;
    }

    static void remove(String name) {
        fileOf(name).toFile().delete();
    }

    /** The sets that each template of results shows: one, or the newest few of a method that has run more than once. */
    private static Map<String, List<CurveSet>> results(Well well) {
        Map<String, List<CurveSet>> results = new LinkedHashMap<>();
        List<CurveSet> sets =
                well.getCurveSets().stream().filter(CurveSet::isDerived).toList();
        sets.forEach(set -> results.put(nameFor(set), List.of(set)));
        sets.stream()
                .collect(Collectors.groupingBy(CurveOrigin::methodOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((method, runs) -> {
                    if (runs.size() > 1) {
                        results.put(
                                "Compare " + method + " runs",
                                runs.subList(Math.max(0, runs.size() - MOST_COMPARED), runs.size()));
                    }
                });
        return results;
    }

    /**
     * As many tracks as there is room for. First come two logs, the labels last added and the chief results, then the
     * other logs, and then the other results, newest first.
     */
    private static Template fitted(List<Template.Column> all, Logs logs, double room) {
        List<Template.Column> usual =
                all.stream().filter(TemplateLibrary::isConventional).toList();
        List<Template.Column> newest = all.stream()
                .sorted(Comparator.comparingInt((Template.Column column) -> computedIn(column, logs)
                                .mapToInt(curve -> ((CurveSet) curve.eContainer()).getRun())
                                .max()
                                .orElse(0))
                        .reversed())
                .toList();
        List<LabelledInterval> labels = logs.well().getLabels();
        List<Template.Column> wanted = Stream.of(
                        usual.stream().limit(2),
                        all.stream()
                                .filter(column -> !labels.isEmpty()
                                        && labels.get(labels.size() - 1)
                                                .getName()
                                                .equals(column.curves().get(0).curve())),
                        newest.stream()
                                .filter(column -> computedIn(column, logs)
                                        .anyMatch(curve -> is(curve, Meaning.WATER_SATURATION, logs)))
                                .limit(1),
                        newest.stream()
                                .filter(column -> computedIn(column, logs)
                                        .anyMatch(curve ->
                                                curve.getName().endsWith("_PRED") || is(curve, Meaning.POROSITY, logs)))
                                .limit(1),
                        usual.stream(),
                        newest.stream())
                .flatMap(columns -> columns)
                .distinct()
                .toList();
        Set<Template.Column> kept = new HashSet<>();
        double left = Math.max(LEAST_ROOM, room);
        for (Template.Column column : wanted) {
            double width = WellPlots.track(logs, column).map(Track::width).orElse(0.0);
            if (width <= left) {
                kept.add(column);
                left -= width;
            }
        }
        return new Template(all.stream().filter(kept::contains).toList());
    }

    private static Stream<Curve> computedIn(Template.Column column, Logs logs) {
        return column.curves().stream()
                .flatMap(entry -> WellPlot.curveOf(logs, entry).stream())
                .filter(curve -> ((CurveSet) curve.eContainer()).isDerived());
    }

    private static boolean is(Curve curve, Meaning meaning, Logs logs) {
        return logs.aliases().meaningOf(curve.getName()).equals(Optional.of(meaning));
    }

    private static boolean isConventional(Template.Column column) {
        return Template.CONVENTIONAL.tracks().stream()
                .anyMatch(usual -> usual.curves()
                        .get(0)
                        .curve()
                        .equals(column.curves().get(0).curve()));
    }

    private static Path fileOf(String name) {
        return folder().resolve(name + "." + Template.EXTENSION);
    }

    private static Path folder() {
        return Preferences.stateFolder().resolve("templates");
    }

    /** A track with a change made to its curves. */
    public static Template.Column edited(Template.Column column, Consumer<List<Template.Entry>> change) {
        List<Template.Entry> curves = new ArrayList<>(column.curves());
        change.accept(curves);
        return new Template.Column(column.title(), column.width(), curves);
    }
}
