package org.mudlark.methods.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Zone;

/**
 * An input of a {@code train-curve} model, and how to find it in any well.
 *
 * @param meaning of a known log, which may go by another name in the next well
 * @param classes the values of a text column, each of which becomes an input of 0 or 1; empty for a number
 */
public record Source(String name, Kind kind, @Nullable Meaning meaning, String unit, List<String> classes) {
    /** Where an input comes from. */
    public enum Kind {
        LOG,
        COLUMN,
        /** Burial depth. */
        DEPTH,
        /** The zone between the well's tops. */
        ZONE
    }

    private static final int MOST_CLASSES = 100;

    static final Source BURIAL = new Source("burial depth", Kind.DEPTH, null, "m", List.of());

    public Source {
        classes = List.copyOf(classes);
    }

    static Source of(Meaning meaning) {
        return new Source(meaning.label(), Kind.LOG, meaning, meaning.unit().symbol(), List.of());
    }

    /** What the user means by a name: a curve of the wells, a kind of log, DEPTH or ZONE. */
    static Source named(String name, List<Logs> wells) {
        for (Logs logs : wells) {
            Optional<Curve> curve = logs.curve(name);
            if (curve.isPresent()) {
                Optional<Meaning> meaning = logs.meaningOf(curve.get())
                        .filter(known -> logs.curve(known).equals(curve));
                return meaning.map(Source::of).orElseGet(() -> column(curve.get(), wells));
            }
        }
        String word = name.toUpperCase(Locale.ROOT);
        if (List.of("DEPTH", "DEPT", "MD", "TVD").contains(word)) {
            return BURIAL;
        }
        if (word.equals("ZONE")
                && wells.stream().anyMatch(logs -> !Zone.of(logs.well()).isEmpty())) {
            return classes(
                    "ZONE",
                    Kind.ZONE,
                    wells.stream()
                            .flatMap(logs -> Zone.of(logs.well()).stream())
                            .map(Zone::name));
        }
        return meaningOf(name)
                .filter(meaning -> wells.stream().anyMatch(logs -> logs.has(meaning)))
                .map(Source::of)
                .orElseThrow(() -> new BadInputException("No well has the input " + name + ". The curves are "
                        + Words.list(Logs.curveNames(wells), 30)
                        + "."));
    }

    /** The meaning of a key such as {@code rt}, or of any name in the alias table. */
    static Optional<Meaning> meaningOf(String name) {
        return Meaning.parse(name)
                .or(() -> Registry.installed().aliases().match(name).map(Aliases.Match::meaning));
    }

    private static Source column(Curve curve, List<Logs> wells) {
        if (curve.getLegend() == null) {
            return new Source(curve.getName(), Kind.COLUMN, null, curve.getUnit(), List.of());
        }
        return classes(
                curve.getName(),
                Kind.COLUMN,
                wells.stream()
                        .flatMap(logs -> logs.curve(curve.getName()).stream())
                        .flatMap(own -> own.getValues().present().distinct().mapToObj(code -> className(own, code))));
    }

    private static Source classes(String name, Kind kind, Stream<String> values) {
        List<String> classes = values.distinct().sorted().toList();
        if (classes.size() > MOST_CLASSES) {
            throw new BadInputException(name + " has " + classes.size()
                    + " different words, too many for an input. Leave it out of --inputs.");
        }
        return new Source(name, kind, null, "", classes);
    }

    private static String className(Curve curve, double code) {
        Legend legend = curve.getLegend();
        return legend != null && legend.text() ? legend.nameOf(code).orElse("") : Words.number(code);
    }

    /** Its value in each row: a number in its unit, or the place of the class in the list. An unknown class is a null. */
    double[] read(Logs logs) {
        Meaning known = meaning;
        if (known != null) {
            return logs.orNulls(known);
        }
        return switch (kind) {
            case DEPTH -> logs.burialDepth();
            case ZONE -> zones(logs);
            default -> logs.curve(name).map(curve -> read(logs, curve)).orElseGet(logs::nulls);
        };
    }

    private double[] zones(Logs logs) {
        List<Zone> zones = Zone.of(logs.well());
        return Arrays.stream(logs.index().toArray())
                .map(depth -> place(zones.stream()
                        .filter(zone -> zone.contains(depth))
                        .map(Zone::name)
                        .findFirst()
                        .orElse("")))
                .toArray();
    }

    private double[] read(Logs logs, Curve curve) {
        double[] values = logs.values(curve);
        if (!classes.isEmpty()) {
            return Arrays.stream(values)
                    .map(code -> Double.isNaN(code) ? code : place(className(curve, code)))
                    .toArray();
        }
        Legend legend = curve.getLegend();
        if (legend != null && legend.text()) {
            logs.warn(name + " holds words here, and numbers in the model, so it is not used.");
            return logs.nulls();
        }
        return inUnit(logs, name, values, curve.getUnit(), unit);
    }

    private double place(String className) {
        int place = classes.indexOf(className);
        return place < 0 ? Double.NaN : place;
    }

    /** Converts between known units. Values in a different unit that cannot be converted are used as they are, with a warning. */
    static double[] inUnit(Logs logs, String name, double[] values, String from, String to) {
        Optional<Unit> source = Unit.parse(from);
        Optional<Unit> target = Unit.parse(to);
        if (source.isPresent() && target.isPresent() && source.get().convertsTo(target.get())) {
            return source.get().to(target.get(), values);
        }
        if (!from.equalsIgnoreCase(to) && !Unit.isBlank(from) && !Unit.isBlank(to)) {
            logs.warn(name + " is in " + from + " here and in " + to
                    + " elsewhere, and is used as it is. If that is wrong, give --unit " + name + "=UNIT.");
        }
        return values;
    }

    /** The names of the network inputs that {@link #derive} adds. */
    List<String> inputs() {
        if (!classes.isEmpty()) {
            return classes.stream().map(value -> name + " = " + value).toList();
        }
        return List.of(isLogarithmic() ? "log " + name : name);
    }

    Columns derive(Columns columns) {
        double[] values = columns.get(name);
        Columns derived = isLogarithmic() ? columns.with(inputs().get(0), row -> Math.log10(values[row])) : columns;
        List<String> inputs = inputs();
        for (int i = 0; i < classes.size(); i++) {
            int place = i;
            derived = derived.with(
                    inputs.get(i), row -> Double.isNaN(values[row]) ? Double.NaN : values[row] == place ? 1 : 0);
        }
        return derived;
    }

    private boolean isLogarithmic() {
        return classes.isEmpty() && spansDecades(unit);
    }

    /** Whether a unit is one of resistivity or permeability. */
    static boolean spansDecades(String unit) {
        return Unit.parse(unit)
                .map(Unit::dimension)
                .filter(d -> d == Unit.Dimension.RESISTIVITY || d == Unit.Dimension.PERMEABILITY)
                .isPresent();
    }
}
