package org.mudlark.methods.internal.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Progress;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.methods.internal.mudstone.VerticalStress;
import org.mudlark.methods.internal.pressure.PressureRecord.Kind;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.mudstone.Overburden;

/** Estimate pore pressure from the logs of mudstone. */
public final class Pressure implements LiveMethod {
    static final Parameter<Double> WATER_DENSITY = Parameter.real(
                    "water-density", 0.95, 1.3, "The mean density of the pore water, for the hydrostatic pressure.")
            .in("g/cc")
            .byDefault(Overburden.SEA_WATER);
    static final Parameter<Double> UNLOADING_DEPTH = Parameter.real(
                    "unloading-depth",
                    0,
                    15_000,
                    "The burial at about 90 degC. Below it a fall in velocity is read as unloading,"
                            + " and clay compaction is not used.")
            .in("m")
            .byDefault(2500.0);

    static final List<Parameter<Double>> OPTIONS = Stream.concat(
                    Stream.of(VerticalStress.DENSITY_ABOVE, WATER_DENSITY, UNLOADING_DEPTH),
                    Stream.of(TrendConstant.values()).map(TrendConstant::option))
            .toList();

    /**
     * One well's unflagged mudstone. Mud weights are in g/cc.
     *
     * @param peakDepth the measured depth of the greatest mud weight, in m
     * @param peakOverpressure there, in MPa
     * @param peakEmwLow with {@code peakEmwHigh}, the interval there
     */
    public record WellSummary(
            String well,
            int rows,
            int mudstoneRows,
            int unflaggedRows,
            double medianEmw,
            double peakEmw,
            double peakDepth,
            double peakOverpressure,
            double peakEmwLow,
            double peakEmwHigh) {}

    /** The error is in g/cc. */
    public record PressureScore(String name, double rmse) {}

    /** Against hidden measured pressures. The first score is of the logs, and the others of its rivals. */
    public record PressureCheck(int independentWells, int depths, double coverage, List<PressureScore> scores) {}

    /** The shares of the stretches that are plausible, and of those with heavy mud that are found. */
    public record MudWeightScore(String name, double plausible, double highPressuresFound, double correlation) {}

    /** Against hidden mud weights. The first score is of the logs, and the others of its rivals. */
    public record MudWeightCheck(int independentWells, int stretches, int highPressures, List<MudWeightScore> scores) {}

    /** The keys of {@code --json}. A check is null without records for it. */
    public record Summary(
            List<WellSummary> wells,
            @Nullable PressureCheck pressures,
            @Nullable MudWeightCheck mudWeights) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "pressure", "Pore pressure", "Estimate overburden and pore pressure from the logs of mudstone.")
                .description("Combines Eaton on sonic and resistivity, Bowers with unloading, and clay compaction."
                        + " Their normal trends are fitted across the wells, which should be of one basin;"
                        + " a constant that you give is not fitted. In --samples, PRESSURE calibrates the estimate,"
                        + " and MUD_WEIGHT and LEAK_OFF bound it. It is no basis for planning a well by itself.")
                .example("wells/ --wells headers.csv --samples mud-weights.csv -o pressure")
                .uses(Meaning.SONIC, Meaning.DEEP_RESISTIVITY, Meaning.DENSITY, Meaning.GAMMA_RAY, Meaning.CLAY)
                .parameters(OPTIONS)
                .build();
    }

    @Override
    public List<ProjectOption> projectOptions() {
        return ProjectOption.Extent.WELL.of(OPTIONS);
    }

    @Override
    public List<Parameter<?>> leadingOptions() {
        return Stream.of(TrendConstant.values())
                .<Parameter<?>>map(TrendConstant::option)
                .toList();
    }

    @Override
    public Preview preview(Scene scene, Progress progress) {
        return LivePressure.of(scene, read(scene.wells(), Arguments.NONE, progress), progress);
    }

    @Override
    public Result run(RunContext context) {
        List<PressureWell> wells = read(context.wells(), context.arguments(), context.progress());
        HiddenPressures hidden = HiddenPressures.of(wells, context.progress().part(0.6, 0.9));
        FieldTrends field = FieldTrends.of(wells, hidden);
        List<PressureLog> logs =
                wells.stream().map(well -> new PressureLog(well, field)).toList();
        PressureReport report = new PressureReport(logs, hidden.againstPressures(), hidden.againstMudWeights());
        Result.Builder result = Result.builder();
        logs.forEach(log -> result.curves(log.well().logs(), log.curves()));
        logs.stream()
                .limit(ChosenDepths.WELLS_WITH_FIGURES)
                .forEach(log -> result.figure(PressureCharts.pressures(log)).figure(PressureCharts.mudWeights(log)));
        PressureCharts.trends(logs).forEach(result::figure);
        report.tables().forEach(result::table);
        return result.build(report.verdict(), report.summary());
    }

    private static List<PressureWell> read(List<Logs> all, Arguments arguments, Progress progress) {
        List<PressureWell> wells = new ArrayList<>();
        for (Logs logs : all) {
            progress.checkCancelled();
            Optional.of(logs)
                    .filter(Logs::hasDepths)
                    .map(own -> PressureWell.of(own, arguments))
                    .filter(well -> !well.beds().isEmpty())
                    .ifPresentOrElse(
                            wells::add,
                            () -> logs.warn("no mudstone with a sound sonic, resistivity or density log in depth,"
                                    + " so the well is left out."));
            progress.done(0.5 * wells.size() / all.size());
        }
        if (wells.isEmpty()) {
            throw new BadInputException("No well has mudstone with a sound sonic, deep resistivity or density log in"
                    + " depth. If a log goes by another name, give it as in --curve dt=NAME.");
        }
        for (PressureWell well : wells) {
            long unused = well.records(Kind.PRESSURE).stream()
                    .filter(record -> !well.calibrates(record))
                    .count();
            if (unused > 0) {
                well.logs()
                        .warn("the calibration leaves out " + Words.count(unused, "measured pressure")
                                + ", as depleted or far from any logged mudstone.");
            }
        }
        return wells;
    }
}
