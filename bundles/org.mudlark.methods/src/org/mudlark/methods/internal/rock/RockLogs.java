package org.mudlark.methods.internal.rock;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.RunContext;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.GammaRayLines;

/**
 * What a well's logs say before anything is known of its water.
 *
 * @param resistivity the deep log, in ohm.m
 * @param doubts on the resistivity or the porosity of each row
 */
public record RockLogs(
        ChosenDepths chosen,
        WellParameters parameters,
        ShaleLog shale,
        PorosityLog porosity,
        double[] resistivity,
        RowDoubt[] doubts) {
    public static final Parameter<Boolean> KEEP_FLAGGED = Parameter.flag(
                    "keep-flagged",
                    "Fit the water line to flagged rows as well, and let bad hole, coal and salt count as pay.")
            .advanced();

    /** Above this shale volume a row stands for the shale itself. */
    private static final double SHALE = 0.7;

    /** What is read from the logs whatever the parameters are. */
    private record Readings(GammaRayLines lines, FalsePorosity falsePorosity) {
        static Readings of(Logs logs) {
            return new Readings(ShaleLog.pick(logs), new FalsePorosity(logs));
        }
    }

    /** The options that it reads, but for the choice of zones. */
    public static List<Parameter<?>> options() {
        return Stream.<List<Parameter<?>>>of(
                        List.of(ZoneTable.FILE),
                        ShaleLog.PARAMETERS,
                        PorosityLog.PARAMETERS,
                        List.copyOf(FormationTemperature.PARAMETERS),
                        List.of(KEEP_FLAGGED))
                .flatMap(List::stream)
                .toList();
    }

    /** The options that a project holds for it, with a method's own for a zone and for a well. */
    public static List<ProjectOption> projectOptions(List<? extends Parameter<?>> byZone, List<Parameter<?>> byWell) {
        return Stream.of(
                        ProjectOption.Extent.ZONE.of(ShaleLog.PARAMETERS),
                        ProjectOption.Extent.ZONE.of(PorosityLog.PARAMETERS),
                        ProjectOption.Extent.ZONE.of(FormationTemperature.PARAMETERS),
                        ProjectOption.Extent.ZONE.of(byZone),
                        ProjectOption.Extent.WELL.of(byWell))
                .flatMap(List::stream)
                .toList();
    }

    /** The wells of a run that have deep resistivity and a way to porosity. Never empty. */
    public static List<RockLogs> of(RunContext context) {
        ZoneTable table = ZoneTable.of(context);
        List<RockLogs> rocks = new ArrayList<>();
        for (ChosenDepths chosen : ChosenDepths.of(context, List.of(Meaning.DEEP_RESISTIVITY))) {
            context.progress().checkCancelled();
            WellParameters parameters = new WellParameters(chosen, context.arguments(), table);
            PorosityLog.of(parameters, chosen.whole())
                    .ifPresent(porosity -> rocks.add(of(chosen, parameters, porosity, Readings.of(chosen.logs()))));
        }
        if (rocks.isEmpty()) {
            throw new BadInputException(
                    "No well has both deep resistivity and the logs for porosity. Choose another --porosity, or"
                            + " name the curves with --curve MEANING=NAME.");
        }
        return rocks;
    }

    /** Reads a well with the project's parameters as they are at each call. */
    public static Supplier<Optional<RockLogs>> rereading(ChosenDepths chosen) {
        Readings readings = Readings.of(chosen.logs());
        return () -> {
            WellParameters parameters = new WellParameters(chosen, Arguments.NONE, ZoneTable.EMPTY);
            return PorosityLog.of(parameters, chosen.whole()).map(pores -> of(chosen, parameters, pores, readings));
        };
    }

    private static RockLogs of(
            ChosenDepths chosen, WellParameters parameters, PorosityLog porosity, Readings readings) {
        Logs logs = chosen.logs();
        ShaleLog shale = ShaleLog.of(parameters, readings.lines);
        if (shale.source().isEmpty()) {
            logs.warn("with no gamma ray or shale volume curve, all its rock is taken to be clean.");
        }
        return new RockLogs(
                chosen,
                parameters,
                shale,
                porosity,
                logs.orNulls(Meaning.DEEP_RESISTIVITY),
                readings.falsePorosity.doubts(porosity, shale));
    }

    public Logs logs() {
        return chosen.logs();
    }

    /** The same rock with another porosity. */
    public RockLogs with(PorosityLog other) {
        return new RockLogs(
                chosen, parameters, shale, other, resistivity, new FalsePorosity(logs()).doubts(other, shale));
    }

    /** The same rock with another resistivity, such as that at one temperature. */
    public RockLogs withResistivity(double[] other) {
        return new RockLogs(chosen, parameters, shale, porosity, other, doubts);
    }

    /** Some other depths of a well of the same run, if it has the logs. */
    public Optional<RockLogs> elsewhere(ChosenDepths other) {
        WellParameters own = parameters.elsewhere(other);
        return PorosityLog.of(own, other.whole()).map(pores -> of(other, own, pores, Readings.of(other.logs())));
    }

    /** The parameters that have been used so far. */
    public List<UsedParameter> used() {
        return UsedParameter.of(parameters, chosen.whole());
    }

    public boolean isShale(int row) {
        return shale.volume()[row] > SHALE;
    }

    /** A sentence on where shale volume and porosity came from. */
    public String sources() {
        return "Porosity is from " + porosity.description() + ", and shale volume from " + shale.description() + ".";
    }
}
