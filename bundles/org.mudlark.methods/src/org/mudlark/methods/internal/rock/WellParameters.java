package org.mudlark.methods.internal.rock;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Zone;
import org.mudlark.numerics.internal.Rowwise;

/**
 * The interpreter's parameters at each row of one well: from the table of zones, or else as {@link ParameterSource}
 * decides, or else the default. It remembers which of them it was asked for, so that a result can say what it used.
 */
public final class WellParameters {
    /** The source of a parameter that has no value, or plays no part, at a row. */
    public static final ParameterSource NONE = ParameterSource.byDefault("", "");

    private final Logs logs;
    private final double[] index;
    private final Zone depths;
    private final Arguments arguments;
    private final ZoneTable table;
    private final Map<String, ParameterSource[]> used = new LinkedHashMap<>();

    /** What is set for other depths than the chosen ones may be left out. */
    public WellParameters(ChosenDepths chosen, Arguments arguments, ZoneTable table) {
        logs = chosen.logs();
        index = logs.index().toArray();
        int[] rows = chosen.whole().rows();
        depths = new Zone("", logs.index().get(rows[0]), logs.index().get(rows[rows.length - 1]));
        this.arguments = arguments;
        this.table = table;
        SavedParameter.bearingOn(logs.well()).stream()
                .filter(saved -> !saved.well().isEmpty()
                        && ParameterSource.zonesCalled(saved.zone(), logs.well())
                                .isEmpty())
                .forEach(saved -> logs.warn("the project has parameters for its zone " + saved.zone()
                        + ", which no top now names, so they are not used."));
    }

    public Logs logs() {
        return logs;
    }

    /** Those of the same run for other depths, perhaps of another well. */
    WellParameters elsewhere(ChosenDepths other) {
        return new WellParameters(other, arguments, table);
    }

    /** The run's own options, for those that a project does not hold. */
    public Arguments arguments() {
        return arguments;
    }

    /** An option that has one value in a well. */
    public <T> Optional<T> find(Parameter<T> option) {
        ParameterSource source = at(option)[0];
        use(option.name(), source);
        return source == NONE ? Optional.empty() : Optional.of(option.parse(List.of(source.word())));
    }

    /** As {@link #find}, for an option with a default. */
    public <T> T get(Parameter<T> option) {
        return find(option).orElseThrow();
    }

    /** The value at each row of an option that has a default and may change from zone to zone. */
    public <T> List<T> choices(Parameter<T> option) {
        return choices(option, at(option));
    }

    /** The value that each of some sources gives an option, a source per row. They are noted as used. */
    public <T> List<T> choices(Parameter<T> option, ParameterSource[] sources) {
        List<T> values = new ArrayList<>(sources.length);
        for (int row = 0; row < sources.length; row++) {
            values.add(
                    row > 0 && sources[row] == sources[row - 1]
                            ? values.get(row - 1)
                            : option.parse(List.of(sources[row].word())));
        }
        use(option, sources);
        return values;
    }

    /** A value per row. It is null where a curve that gives it is, and where there is neither a value nor a default. */
    public double[] values(RockParameter parameter) {
        return values(parameter, use(parameter.option(), at(parameter.option())));
    }

    /** As {@link #values(RockParameter)}, with a default that was read from the logs. */
    public double[] values(RockParameter parameter, double otherwise) {
        ParameterSource picked = ParameterSource.byDefault(Words.number(otherwise, 4), "picked from the logs");
        ParameterSource[] sources = at(parameter.option());
        double[] values = values(parameter, sources);
        for (int row = 0; row < values.length; row++) {
            if (!sources[row].isChosen()) {
                sources[row] = Double.isNaN(otherwise) ? NONE : picked;
                values[row] = otherwise;
            }
        }
        use(parameter.option(), sources);
        return values;
    }

    /** The values that some sources give, a source per row. */
    public double[] values(RockParameter parameter, ParameterSource[] sources) {
        double[] values = new double[sources.length];
        int start = 0;
        for (int row = 1; row <= sources.length; row++) {
            if (row == sources.length || sources[row] != sources[start]) {
                read(parameter, sources[start], values, start, row);
                start = row;
            }
        }
        return values;
    }

    /** The source that holds at each row. */
    public ParameterSource[] at(Parameter<?> option) {
        return at(option, source -> true);
    }

    /** The source that would hold at each row if there were only those that pass a test. */
    public ParameterSource[] at(Parameter<?> option, Predicate<ParameterSource> test) {
        ParameterSource[] rows = filled(option.defaultWords().stream()
                .findFirst()
                .map(word -> ParameterSource.byDefault(word, "default"))
                .orElse(NONE));
        for (ParameterSource source : sources(option).stream().filter(test).toList()) {
            for (int row = 0; row < rows.length; row++) {
                if (source.zone().contains(index[row])) {
                    rows[row] = source;
                }
            }
        }
        return rows;
    }

    /** All that the user chose, each overriding those before it. */
    public List<ParameterSource> sources(Parameter<?> option) {
        return Stream.concat(
                        ParameterSource.of(option, logs.well(), depths, arguments).stream(),
                        table.sources(option, logs.well()).stream())
                .toList();
    }

    /** Notes the source of the value that the run takes at each row, and gives them back. */
    public ParameterSource[] use(Parameter<?> option, ParameterSource[] sources) {
        used.put(option.name(), sources);
        return sources;
    }

    /** Notes a value that the run takes for the whole well. */
    public void use(String name, ParameterSource source) {
        used.put(name, filled(source));
    }

    /** Notes that a parameter had another source at some rows. */
    public void useAt(Parameter<?> option, int[] rows, ParameterSource source) {
        ParameterSource[] sources = used.computeIfAbsent(option.name(), name -> filled(NONE));
        Arrays.stream(rows).forEach(row -> sources[row] = source);
    }

    /** Notes that at some rows a parameter had the values of a curve, which were not the user's. */
    public void useAt(Parameter<?> option, int[] rows, double[] values, String origin) {
        ParameterSource[] sources = used.computeIfAbsent(option.name(), name -> filled(NONE));
        for (int i = 0; i < rows.length; i++) {
            double value = values[rows[i]];
            sources[rows[i]] = Double.isNaN(value)
                    ? NONE
                    : i > 0 && value == values[rows[i - 1]]
                            ? sources[rows[i - 1]]
                            : ParameterSource.byDefault(Words.number(value, 4), origin);
        }
    }

    /** Notes that a parameter played a part only at some rows. */
    public void useOnly(Parameter<?> option, IntPredicate rows) {
        ParameterSource[] sources = used.getOrDefault(option.name(), new ParameterSource[0]);
        for (int row = 0; row < sources.length; row++) {
            if (sources[row] != NONE && !rows.test(row)) {
                sources[row] = NONE;
            }
        }
    }

    /** By the name of its option, the source at each row of each parameter that has been used. */
    Map<String, ParameterSource[]> used() {
        return used;
    }

    private ParameterSource[] filled(ParameterSource source) {
        ParameterSource[] rows = new ParameterSource[logs.rows()];
        Arrays.fill(rows, source);
        return rows;
    }

    private void read(RockParameter parameter, ParameterSource source, double[] values, int from, int to) {
        OptionalDouble number = source == NONE ? OptionalDouble.of(Double.NaN) : RockParameter.number(source.word());
        if (number.isEmpty()) {
            System.arraycopy(curve(parameter, source), from, values, from, to - from);
            return;
        }
        if (source != NONE && !parameter.allows(number.getAsDouble())) {
            throw new UsageException(parameter.option().label() + " must be " + parameter.range() + " or a curve, not "
                    + source.word() + ".");
        }
        Arrays.fill(values, from, to, number.getAsDouble());
    }

    private double[] curve(RockParameter parameter, ParameterSource source) {
        String name = source.word();
        Curve curve = logs.curve(name)
                .orElseThrow(() -> new BadInputException("'" + name + "', given for "
                        + parameter.option().name()
                        + (source.isSaved() ? " (" + source.origin() + ")" : "")
                        + ", is neither a number nor a curve of well " + logs.name() + ". Its curves are "
                        + Words.list(logs.curves().stream().map(Curve::getName).toList(), 30) + "."));
        double[] own = logs.values(curve);
        double[] values = Unit.parse(curve.getUnit())
                .flatMap(from -> Unit.parse(parameter.option().unit())
                        .filter(from::convertsTo)
                        .map(to -> from.to(to, own)))
                .orElse(own);
        if (Arrays.stream(values).anyMatch(value -> !Double.isNaN(value) && !parameter.allows(value))) {
            logs.warn(name + " is used for " + parameter.option().name() + " only where it is " + parameter.range()
                    + ".");
        }
        return Rowwise.map(values, value -> parameter.allows(value) ? value : Double.NaN);
    }
}
