package org.mudlark.ui.internal.well;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.study.Names;
import org.mudlark.ui.internal.study.Preferences;

/** The templates on offer: Mudlark's own choice, one for each set of results, and those that the user has kept. */
final class Templates {
    static final String AUTOMATIC = "Automatic tracks";

    private static final String CONVENTIONAL = "Conventional logs";
    private static final String RESULTS = "Logs and ";
    private static final int LEAST_ROOM = 7;

    private Templates() {}

    static List<String> namesFor(Well well) {
        Stream<String> results =
                well.getCurveSets().stream().filter(CurveSet::isDerived).map(set -> RESULTS + set.getName());
        return Stream.of(Stream.of(AUTOMATIC, CONVENTIONAL), results, kept().stream())
                .flatMap(names -> names)
                .toList();
    }

    /** The names of the user's own, which are files in the workspace. */
    static List<String> kept() {
        return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .filter(file -> file.endsWith("." + Template.EXTENSION))
                .map(file -> file.substring(0, file.lastIndexOf('.')))
                .sorted()
                .toList();
    }

    /** All that is worth seeing in a well. A plot's own choice has a limit, which a new result must not fall beyond. */
    static Template everything(Logs logs) {
        Well well = logs.well();
        Stream<String> labels = Names.labelKinds(List.of(well)).stream();
        Stream<String> predictions = Names.curves(List.of(well)).stream().filter(name -> name.endsWith("_PRED"));
        return new Template(Stream.concat(
                        WellPlots.templateFor(logs).tracks().stream(),
                        Stream.concat(labels, predictions).map(Templates::columnOf))
                .distinct()
                .toList());
    }

    /** The template of a name, for a plot with room for so many ordinary tracks. It may read a file. */
    static Template named(String name, Logs logs, Template everything, double room) {
        if (name.equals(AUTOMATIC)) {
            return fitted(everything, logs, room);
        }
        if (name.equals(CONVENTIONAL)) {
            return Template.CONVENTIONAL;
        }
        return logs.well().getCurveSets().stream()
                .filter(set -> name.equals(RESULTS + set.getName()))
                .findFirst()
                .map(set -> resultsOf(set, logs))
                .orElseGet(() -> Template.read(fileOf(name)));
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

    /** The conventional tracks, and as many of the others as there is room for: the newest first. */
    private static Template fitted(Template everything, Logs logs, double room) {
        List<Template.Column> byRank = everything.tracks().stream()
                .sorted(Comparator.comparingDouble(column -> -rankOf(column, logs)))
                .toList();
        Set<Template.Column> kept = new HashSet<>();
        double left = Math.max(LEAST_ROOM, room);
        for (Template.Column column : byRank) {
            double width = WellPlots.track(logs, column).map(Track::width).orElse(0.0);
            if (width <= left) {
                kept.add(column);
                left -= width;
            }
        }
        return new Template(everything.tracks().stream().filter(kept::contains).toList());
    }

    /** The logs come first, then the kind of label that was last added, then results by the number of their run. */
    private static double rankOf(Template.Column column, Logs logs) {
        String name = column.curves().get(0).curve();
        List<LabelledInterval> labels = logs.well().getLabels();
        if (Template.CONVENTIONAL.tracks().contains(column)) {
            return Double.MAX_VALUE;
        }
        if (!labels.isEmpty() && labels.get(labels.size() - 1).getName().equals(name)) {
            return Integer.MAX_VALUE;
        }
        return Meaning.parse(name)
                .flatMap(logs::curve)
                .or(() -> logs.curve(name))
                .map(curve -> (CurveSet) curve.eContainer())
                .filter(CurveSet::isDerived)
                .map(set -> set.getRun() + 1)
                .orElse(1);
    }

    /** A prediction's deviation, bounds and flag are drawn with it. */
    private static Template resultsOf(CurveSet set, Logs logs) {
        Stream<Template.Column> results = set.getCurves().stream()
                .map(Curve::getName)
                .filter(name -> !name.matches(".*_(SD|LO|HI|FLAG|PROB)")
                        || logs.curve(name.replaceFirst("_[A-Z]+$", "_PRED")).isEmpty())
                .map(Templates::columnOf);
        Stream<Template.Column> context =
                Template.CONVENTIONAL.tracks().stream().limit(set.getCurves().size() > 3 ? 2 : 4);

        return new Template(Stream.concat(context, results).toList());
    }

    private static Template.Column columnOf(String name) {
        return Template.Column.of(Template.Entry.of(name));
    }

    private static Path fileOf(String name) {
        return folder().resolve(name + "." + Template.EXTENSION);
    }

    private static Path folder() {
        return Preferences.stateFolder().resolve("templates");
    }
}
