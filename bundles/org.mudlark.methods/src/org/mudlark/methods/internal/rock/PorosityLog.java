package org.mudlark.methods.internal.rock;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.Porosity;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A well's total porosity, as a fraction per row.
 *
 * @param sources where it is from at each row
 * @param description words for a verdict, such as "density with a matrix of 2.65 g/cc"
 */
public record PorosityLog(double[] total, List<Source> sources, String description) {
    public static final Parameter<Source> SOURCE = Parameter.choice(
            "porosity",
            Source.class,
            "Where total porosity comes from; density-neutron corrects for gas, and curve takes the well's own porosity curve."
                    + " By default, the first that the well has of density, curve and sonic.");
    public static final List<Parameter<?>> PARAMETERS = List.of(
            SOURCE,
            RockParameter.MATRIX_DENSITY.option(),
            RockParameter.FLUID_DENSITY.option(),
            RockParameter.MATRIX_SLOWNESS.option(),
            RockParameter.FLUID_SLOWNESS.option());

    /** The ways to porosity, in the order in which they are tried. */
    public enum Source {
        DENSITY(Meaning.DENSITY),
        DENSITY_NEUTRON(Meaning.DENSITY, Meaning.NEUTRON),
        CURVE(Meaning.POROSITY),
        SONIC(Meaning.SONIC);

        private final List<Meaning> needs;

        Source(Meaning... needs) {
            this.needs = List.of(needs);
        }

        public List<Meaning> needs() {
            return needs;
        }

        private boolean suits(Logs logs) {
            return needs.stream().allMatch(logs::has);
        }
    }

    /** The porosity of a whole well by one way. */
    private record ByOneWay(IntToDoubleFunction porosity, String description) {}

    /** Why none of these wells can give a porosity, if none can. */
    public static Optional<String> whyNot(List<Logs> wells) {
        return wells.stream().anyMatch(logs -> usual(logs).isPresent())
                ? Optional.empty()
                : Optional.of("A density, sonic or porosity curve is needed. "
                        + wells.get(0).whyMissing(Meaning.DENSITY));
    }

    /** From the source that the user chose for each row, or else the usual one. Empty, with a warning, if it lacks their logs. */
    public static Optional<PorosityLog> of(WellParameters parameters, Interval interval) {
        Logs logs = parameters.logs();
        ParameterSource usual = ParameterSource.byDefault(
                SOURCE.type().format(usual(logs).orElse(Source.DENSITY)).get(0), "default");
        ParameterSource[] chosen = parameters.at(SOURCE);
        Arrays.setAll(chosen, row -> chosen[row].isChosen() ? chosen[row] : usual);
        List<Source> sources = parameters.choices(SOURCE, chosen);
        Map<Source, ByOneWay> ways = new EnumMap<>(Source.class);
        List<Source> wanted =
                Arrays.stream(interval.rows()).mapToObj(sources::get).distinct().toList();
        wanted.stream()
                .filter(source -> source.suits(logs))
                .forEach(source -> ways.put(
                        source, by(source, parameters, interval.rowsWhere(row -> sources.get(row) == source))));
        if (ways.isEmpty()) {
            logs.warn("left out, for lack of the logs to give porosity.");
            return Optional.empty();
        }
        if (ways.size() < wanted.size()) {
            logs.warn("porosity is null in the zones for which it lacks the logs of the chosen source.");
        }
        Stream.of(RockParameter.MATRIX_DENSITY, RockParameter.FLUID_DENSITY)
                .forEach(each -> parameters.useOnly(
                        each.option(), row -> sources.get(row).needs.contains(Meaning.DENSITY)));
        Stream.of(RockParameter.MATRIX_SLOWNESS, RockParameter.FLUID_SLOWNESS)
                .forEach(each -> parameters.useOnly(each.option(), row -> sources.get(row) == Source.SONIC));
        double[] total = logs.nulls();
        ways.forEach((source, way) -> Arrays.setAll(
                total, row -> sources.get(row) == source ? way.porosity().applyAsDouble(row) : total[row]));
        return Optional.of(new PorosityLog(
                total,
                sources,
                ways.values().stream()
                        .map(ByOneWay::description)
                        .collect(Collectors.joining(", and elsewhere from "))));
    }

    private static Optional<Source> usual(Logs logs) {
        return Stream.of(Source.values()).filter(source -> source.suits(logs)).findFirst();
    }

    private static ByOneWay by(Source source, WellParameters parameters, int[] rows) {
        Logs logs = parameters.logs();
        double[] log = logs.orNulls(source.needs.get(0));
        if (source == Source.CURVE) {
            return new ByOneWay(
                    row -> log[row],
                    "the curve " + logs.curve(Meaning.POROSITY).orElseThrow().getName());
        }
        boolean sonic = source == Source.SONIC;
        double[] matrix = parameters.values(sonic ? RockParameter.MATRIX_SLOWNESS : RockParameter.MATRIX_DENSITY);
        double[] fluid = parameters.values(sonic ? RockParameter.FLUID_SLOWNESS : RockParameter.FLUID_DENSITY);
        String grains = " with a matrix of " + range(Statistics.select(matrix, rows));
        if (sonic) {
            return new ByOneWay(
                    row -> Porosity.fromSonic(log[row], matrix[row], fluid[row]), "sonic" + grains + " us/ft");
        }
        IntToDoubleFunction density = row -> Porosity.fromDensity(log[row], matrix[row], fluid[row]);
        if (source == Source.DENSITY) {
            return new ByOneWay(density, "density" + grains + " g/cc");
        }
        double[] neutron = logs.orNulls(Meaning.NEUTRON);
        return new ByOneWay(
                row -> Porosity.fromDensityAndNeutron(density.applyAsDouble(row), neutron[row]),
                "density and neutron" + grains + " g/cc");
    }

    private static String range(double[] values) {
        return Stream.of(0, 1)
                .map(end -> Words.number(Statistics.quantile(values, end), 3))
                .distinct()
                .collect(Collectors.joining(" to "));
    }
}
