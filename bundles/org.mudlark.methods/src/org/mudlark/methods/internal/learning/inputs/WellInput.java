package org.mudlark.methods.internal.learning.inputs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Project;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Something that a model reads from a well, and how to find it in any other.
 *
 * @param meaning of a known log, which may go by another name in the next well
 * @param classes the words or codes that are read as their places in this list; empty for anything else
 * @param addressed whether the name is an address, and not a curve's own name with an at sign in it
 * @param logarithmic whether a column was found to span decades, whatever its unit
 */
public record WellInput(
        Kind kind,
        String name,
        @Nullable Meaning meaning,
        String unit,
        List<String> classes,
        boolean addressed,
        boolean logarithmic) {
    /** Below the sea floor or the ground. */
    public static final WellInput BURIAL_DEPTH = of(Kind.DEPTH, "burial depth", "m");
    /** Below the depth reference. */
    public static final WellInput VERTICAL_DEPTH = of(Kind.DEPTH, "depth", "m");

    public static final WellInput POSITION = of(Kind.POSITION, "position", "");
    public static final WellInput FINEST_ZONE = of(Kind.ZONE, "ZONE", "");

    private static final int MOST_CLASSES = 100;

    /** How it is found. Model files hold these names. */
    public enum Kind {
        /** A known log, under any of its names and in any unit. */
        LOG,
        /** A column, by its name. */
        COLUMN,
        /** A column of words or a level of tops, by its name. */
        ZONES,
        /** The finest level of tops, whatever its name. */
        ZONE,
        /** {@link #BURIAL_DEPTH} or {@link #VERTICAL_DEPTH}, which model files tell apart by name. */
        DEPTH,
        /** The well's map coordinates. */
        POSITION
    }

    /** A facies model of 0.1.0 has no classes, and names a log by the key of its meaning alone. */
    public WellInput {
        if (kind == Kind.LOG) {
            Meaning log = meaning != null ? meaning : Meaning.parse(name).orElseThrow();
            meaning = log;
            name = log.label();
        }
        classes = classes == null ? List.of() : List.copyOf(classes);
    }

    private static WellInput of(Kind kind, String name, String unit) {
        return new WellInput(kind, name, null, unit, List.of(), false, false);
    }

    public static WellInput of(Meaning log) {
        return new WellInput(Kind.LOG, log.label(), log, log.unit().symbol(), List.of(), false, false);
    }

    /** A curve under its own name. */
    public static WellInput column(Curve curve) {
        return column(curve, curve.getName());
    }

    private static WellInput column(Curve curve, String address) {
        return new WellInput(
                isText(curve) ? Kind.ZONES : Kind.COLUMN,
                address,
                null,
                isText(curve) ? "" : curve.getUnit(),
                List.of(),
                !address.equals(curve.getName()),
                false);
    }

    public static WellInput zones(String name) {
        return of(Kind.ZONES, name, "");
    }

    /**
     * The curve of this name in the first well that has values of it: as a kind of log, if it is one of those accepted. An
     * address stays one.
     */
    public static Optional<WellInput> ofCurve(String name, List<Logs> wells, Predicate<Meaning> accepted) {
        return wells.stream()
                .flatMap(logs -> logs.curve(name).filter(WellInput::hasValues).stream()
                        .map(curve -> !curve.getName().equalsIgnoreCase(name)
                                ? column(curve, name)
                                : logs.meaningOf(curve)
                                        .filter(log -> accepted.test(log)
                                                && logs.curve(log)
                                                        .filter(serving -> PreparedCurves.areVersions(serving, curve))
                                                        .isPresent())
                                        .map(WellInput::of)
                                        .orElseGet(() -> column(curve))))
                .findFirst();
    }

    /** The kind of log that a key or an alias stands for, if it is accepted and a well has it. */
    public static Optional<WellInput> ofAlias(String name, List<Logs> wells, Predicate<Meaning> accepted) {
        return meaningOf(name)
                .filter(accepted)
                .filter(log -> wells.stream().anyMatch(logs -> logs.has(log)))
                .map(WellInput::of);
    }

    /** The meaning of a key such as {@code rt}, or of any name in the alias table. */
    public static Optional<Meaning> meaningOf(String name) {
        return Meaning.parse(name).or(() -> Registry.installed().aliases().meaningOf(name));
    }

    public static boolean hasValues(Curve curve) {
        return curve.getValues().present().findAny().isPresent();
    }

    public static boolean isText(Curve curve) {
        return curve.getLegend() != null && curve.getLegend().text();
    }

    /** This input with the words or codes that it has in some wells as its classes, if it is not one of numbers. */
    public WellInput withClassesIn(List<Logs> wells) {
        if (kind == Kind.LOG
                || kind == Kind.DEPTH
                || kind == Kind.COLUMN
                        && wells.stream()
                                .flatMap(logs -> logs.curve(name).stream())
                                .limit(1)
                                .allMatch(curve -> curve.getLegend() == null)) {
            return this;
        }
        List<String> found = wells.stream()
                .flatMap(logs -> words(logs, false).stream())
                .flatMap(Arrays::stream)
                .filter(word -> !word.isEmpty())
                .distinct()
                .sorted()
                .toList();
        if (found.size() > MOST_CLASSES) {
            throw new BadInputException(name + " has " + found.size()
                    + " different words, too many for an input. Leave it out of --inputs.");
        }
        return new WellInput(kind, name, null, "", found, addressed, false);
    }

    /** A column of positive numbers whose greatest dwarf the usual ones, as a resistivity's do, is taken as a logarithm. */
    public WellInput withScaleIn(List<Logs> wells) {
        if (kind != Kind.COLUMN || !classes.isEmpty()) {
            return this;
        }
        double[] sorted = Statistics.sorted(wells.stream()
                .flatMap(logs -> logs.curve(name).map(logs::values).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray());
        boolean spread = Statistics.quantileOfSorted(sorted, 0.001) > 0
                && Statistics.quantileOfSorted(sorted, 0.99) > 5 * Statistics.quantileOfSorted(sorted, 0.5)
                && Statistics.quantileOfSorted(sorted, 0.99) > 30 * Statistics.quantileOfSorted(sorted, 0.01);
        return new WellInput(kind, name, meaning, unit, classes, addressed, spread);
    }

    /** The meaning of a known log. */
    public Optional<Meaning> log() {
        return Optional.ofNullable(meaning);
    }

    /** Whether, in any of these wells, it is the curve of a name or an address. */
    public boolean reads(String curve, List<Logs> wells) {
        return wells.stream()
                .anyMatch(logs -> (kind == Kind.LOG ? log().flatMap(logs::curve) : logs.curve(name))
                        .filter(own -> logs.curve(curve)
                                .filter(named -> PreparedCurves.areVersions(named, own))
                                .isPresent())
                        .isPresent());
    }

    /** The words for it in a sentence. */
    public String label() {
        return name.isEmpty() ? "tops" : name;
    }

    /** Whether it measures the rock, as opposed to saying where the rock is or how the hole is. */
    public boolean measuresRock() {
        return kind == Kind.COLUMN
                || kind == Kind.LOG
                        && meaning != Meaning.CALIPER
                        && meaning != Meaning.BIT_SIZE
                        && meaning != Meaning.DENSITY_CORRECTION;
    }

    /** Its value in each row, if the well has it: a number in its unit, or the place of a class, with a null for an unknown one. */
    public Optional<double[]> numbers(Logs logs) {
        if (!classes.isEmpty()) {
            return words(logs, false)
                    .map(words -> Arrays.stream(words)
                            .mapToDouble(classes::indexOf)
                            .map(place -> place < 0 ? Double.NaN : place)
                            .toArray());
        }
        return switch (kind) {
            case LOG -> log().filter(logs::has).map(logs::orNulls);
            case COLUMN -> curveIn(logs).flatMap(curve -> numbers(logs, curve));
            case DEPTH ->
                equals(BURIAL_DEPTH)
                        ? Optional.of(logs)
                                .filter(well -> well.hasDepths() || well.domain() == Domain.TIME)
                                .map(Logs::burialDepth)
                        : Optional.of(logs).filter(Logs::hasDepths).map(Logs::verticalDepth);
            case ZONES, ZONE, POSITION -> Optional.empty();
        };
    }

    /**
     * An address is of one project, and a model must also serve elsewhere: there, a well's only curve of the name stands in.
     * Where any well has the address, as in training, a namesake is known to be another curve.
     */
    private Optional<Curve> curveIn(Logs logs) {
        Optional<Curve> own = logs.curve(name);
        if (own.isPresent() || !addressed) {
            return own;
        }
        CurveAddress address = CurveAddress.parse(name);
        List<Curve> namesakes = CurveAddress.parse(address.name()).in(logs.well());
        if (namesakes.size() != 1) {
            return Optional.empty();
        }
        if (logs.well().eContainer() instanceof Project project
                && project.getWells().stream()
                        .anyMatch(well -> !address.in(well).isEmpty())) {
            logs.warn("there is no " + name + ", and " + CurveAddress.of(namesakes.get(0))
                    + " is not used in its place.");
            return Optional.empty();
        }
        logs.warn("there is no " + name + ", so " + CurveAddress.of(namesakes.get(0))
                + " is used in its place. Check that it is the same quantity.");
        return logs.curve(address.name());
    }

    private Optional<double[]> numbers(Logs logs, Curve curve) {
        if (isText(curve)) {
            logs.warn(name + " holds words here, and numbers in the model, so it is not used.");
            return Optional.empty();
        }
        double[] values = Rowwise.map(logs.values(curve), value -> Double.isFinite(value) ? value : Double.NaN);
        return Optional.of(inUnit(logs, name, values, curve.getUnit(), unit));
    }

    /**
     * Its word in each row, or an empty one, if the well has it.
     *
     * @param anyLevel whether a well's only level of tops serves whatever its name
     */
    public Optional<String[]> words(Logs logs, boolean anyLevel) {
        Optional<Curve> column =
                curveIn(logs).filter(curve -> kind == Kind.COLUMN || kind == Kind.ZONES && isText(curve));
        if (column.isPresent() || kind == Kind.COLUMN) {
            return column.map(curve -> Arrays.stream(logs.values(curve))
                    .mapToObj(code -> word(curve, code))
                    .toArray(String[]::new));
        }
        List<String> levels = logs.domain() == Domain.DEPTH ? Zone.levels(logs.well()) : List.of();
        return levels.stream()
                .filter(level -> kind == Kind.ZONE || level.equalsIgnoreCase(name) || anyLevel && levels.size() == 1)
                .reduce((coarser, finer) -> kind == Kind.ZONE ? finer : coarser)
                .map(level -> Zone.of(logs.well(), level))
                .map(zones -> Arrays.stream(logs.index().toArray())
                        .mapToObj(depth -> zones.stream()
                                .filter(zone -> zone.contains(depth))
                                .map(Zone::name)
                                .findFirst()
                                .orElse(""))
                        .toArray(String[]::new));
    }

    private static String word(Curve curve, double code) {
        return Double.isNaN(code)
                ? ""
                : isText(curve) ? curve.getLegend().nameOf(code).orElse("") : Words.number(code);
    }

    /** Converts between known units. Values in a different unit that cannot be converted are used as they are, with a warning. */
    public static double[] inUnit(Logs logs, String name, double[] values, String from, String to) {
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

    /** The rows at which qc doubts one of these inputs: bad hole, a spike or a flat run. */
    public static BitSet suspectRows(Logs logs, List<WellInput> inputs) {
        return QualityFlags.of(logs)
                .suspect(inputs.stream().flatMap(input -> input.log().stream()).toList());
    }
}
