package org.mudlark.methods.internal.pickett;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.internal.interpretation.CrossplotMethod;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.interpretation.ZoneOptions;
import org.mudlark.core.interpretation.PickettSummary;
import org.mudlark.core.interpretation.WaterLine;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.methods.internal.ranges.FailedDepths;
import org.mudlark.methods.internal.rock.PorosityLog;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.RockMethod;
import org.mudlark.methods.internal.rock.UsedParameter;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.WaterLineFit;
import org.mudlark.numerics.statistics.Statistics;

/** The {@code pickett} method. */
public final class Pickett extends RockMethod implements CrossplotMethod.OfWaterLine {
    /** The curves in which a well keeps its water lines, and from which {@code evaluate} takes them. */
    public static final String M_CURVE = "PICKETT_M";

    public static final String A_RW_CURVE = "PICKETT_A_RW";

    public static final String RO_CURVE = "PICKETT_RO";
    static final String FLAG_CURVE = "PICKETT_FLAG";
    static final String SW_CURVE = "PICKETT_SW";
    static final Parameter<Double> SHALE_CUTOFF = Parameter.real(
                    "clean-cutoff",
                    0,
                    1,
                    "The greatest shale volume of a point on the plot. The fit lowers it while clay still moves the wet points.")
            .in("v/v")
            .byDefault(CleanPoints.USUAL_SHALE_CUTOFF);
    static final Parameter<Double> LEAST_POROSITY = Parameter.real(
                    "min-porosity", 0.001, 0.4, "The least porosity of a point on the plot.")
            .in("v/v")
            .byDefault(CleanPoints.USUAL_LEAST_POROSITY)
            .advanced();
    static final Parameter<Boolean> N_IS_M = Parameter.flag("n-equals-m", "Take n to be equal to m, as the paper does.")
            .advanced();

    private static final List<Parameter<String>> LINE =
            RockParameter.options(RockParameter.M, RockParameter.A_RW, RockParameter.N, RockParameter.RW);
    private static final int MOST_PLOTS = 12;

    private static final Declaration DECLARATION = Declaration.of(
                    "pickett", "Pickett plot", "Fit the water line, giving m and aRw with their errors, per zone.")
            .description(
                    "The line, Rt = aRw / porosity^m, is the low-resistivity edge of the clean points, so some rock must be wet."
                            + " With an SP log and the mud filtrate it also gives Rw and a."
                            + " Give --m, or --m and --a-rw, to draw the line yourself.")
            .example("well.las --tops tops.csv -o out")
            .needs(Meaning.DEEP_RESISTIVITY)
            .uses(
                    Meaning.DENSITY,
                    Meaning.POROSITY,
                    Meaning.SONIC,
                    Meaning.GAMMA_RAY,
                    Meaning.SPONTANEOUS_POTENTIAL,
                    Meaning.TEMPERATURE)
            .parameters(ZoneOptions.PARAMETERS)
            .parameters(LINE)
            .parameters(REFIT, N_IS_M, FLUID, SHALE_CUTOFF, LEAST_POROSITY)
            .parameters(RockLogs.options())
            .parameters(SpWater.PARAMETERS)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<ProjectOption> projectOptions() {
        return RockLogs.projectOptions(
                Stream.concat(LINE.stream(), Stream.of(FLUID)).toList(),
                Stream.concat(Stream.of(SHALE_CUTOFF, LEAST_POROSITY), SpWater.IN_PROJECT.stream())
                        .toList());
    }

    @Override
    public List<Parameter<?>> draggedOptions() {
        return List.of(RockParameter.M.option(), RockParameter.A_RW.option(), REFIT);
    }

    /** A line means nothing without its porosity, so that is settled with it. */
    @Override
    public Crossplot<PickettSummary> crossplot(Result result) {
        Chart chart = (Chart) result.figures().get(0);
        PickettSummary summary = (PickettSummary) result.summary();
        Arguments settled = PickettSummary.withLine(Arguments.NONE, summary.m(), summary.aRw());
        for (Parameter<?> option : PorosityLog.PARAMETERS) {
            List<String> words = UsedParameter.valuesIn(result, option);
            settled = words.size() == 1 ? settled.with(option.name(), words) : settled;
        }
        return new Crossplot<>(summary, result.verdict(), chart, PickettFigures.depths(chart), settled);
    }

    @Override
    public Result run(RunContext context) {
        List<RockLogs> rocks = RockLogs.of(context);
        List<WellLines> wells = ChosenDepths.each(context, rocks, rock -> new WellLines(rock, context.progress()));
        wells.removeIf(well -> well.lines().isEmpty());
        if (wells.isEmpty()) {
            throw new BadInputException("Fewer than " + WaterLineFit.LEAST_POINTS
                    + " rows are clean, porous and soundly logged, which is too" + " few for a water line. "
                    + rocks.get(0).sources() + " Check those, or raise --clean-cutoff.");
        }
        Result.Builder result = Result.builder();
        FailedDepths failed = new FailedDepths();
        for (WellLines well : wells) {
            List<Curve> curves = well.curves(failed);
            result.curves(well.rock().logs(), curves);
            if (wells.indexOf(well) < ChosenDepths.WELLS_WITH_FIGURES) {
                int most = MOST_PLOTS / Math.min(wells.size(), ChosenDepths.WELLS_WITH_FIGURES);
                if (well.lines().size() > most) {
                    well.rock()
                            .logs()
                            .note("only its first " + most + " zones have a Pickett plot. Choose others with --zone.");
                }
                well.lines().stream()
                        .limit(most)
                        .forEach(zone -> result.figure(PickettFigures.plot(well.rock(), zone)));
                result.figure(PickettFigures.logPlot(well.rock(), curves));
            }
        }
        List<ZoneLine> zones =
                wells.stream().flatMap(well -> well.lines().stream()).toList();
        PickettSummary summary =
                summary(wells, zones.stream().map(ZoneLine::line).toList());
        List<UsedParameter> used =
                wells.stream().flatMap(well -> well.rock().used().stream()).toList();
        return result.table(PickettTables.waterLines(summary.lines()))
                .table(PickettTables.parameters(zones))
                .table(PickettTables.saturationLines(zones))
                .table(PickettTables.permeabilityLines(zones))
                .table(UsedParameter.table(used))
                .build(failed.lead() + verdict(wells, summary) + UsedParameter.sentence(used), summary);
    }

    /** "m = 1.85 +/- 0.03, aRw = 0.021 +/- 0.001 ohm.m". */
    static String figures(WaterLine line) {
        return "m = " + withError(line.m(), line.mError()) + ", aRw = " + withError(line.aRw(), line.aRwError())
                + " ohm.m";
    }

    private static String withError(double value, double error) {
        return Words.number(value, 3) + (error > value / 2000 ? " +/- " + Words.number(error, 1) : "");
    }

    private static PickettSummary summary(List<WellLines> wells, List<WaterLine> lines) {
        return new PickettSummary(
                median(wells, WaterLine::m),
                median(wells, WaterLine::mError),
                median(wells, WaterLine::aRw),
                median(wells, WaterLine::aRwError),
                median(wells, WaterLine::rw),
                median(wells, WaterLine::a),
                Statistics.median(
                        wells.stream().mapToDouble(WellLines::meanSaturation).toArray()),
                lines);
    }

    private static double median(List<WellLines> wells, ToDoubleFunction<WaterLine> value) {
        return Statistics.median(wells.stream()
                .map(well -> well.lines().get(0).line())
                .mapToDouble(value)
                .toArray());
    }

    private static String verdict(List<WellLines> wells, PickettSummary summary) {
        String caution = " A line is right only if the least resistive clean rock is wet.";
        if (wells.size() > 1) {
            return "Over " + Words.count(wells.size(), "well") + " the median m is " + Words.number(summary.m(), 3)
                    + " and the median aRw " + Words.number(summary.aRw(), 3)
                    + " ohm.m. Each well and zone has its own line." + caution;
        }
        WaterLine line = summary.lines().get(0);
        String support = " It rests on " + Words.count(line.wetPoints(), "wet point") + " with porosities of "
                + Words.number(line.lowPorosity(), 2) + " to " + Words.number(line.highPorosity(), 2) + " and up to "
                + Words.percent(line.shaleCutoff()) + " shale. The errors are standard errors.";
        String basis = switch (line.basis()) {
            case FITTED -> "." + support;
            case M_ASSUMED -> ", but m is assumed: the points cannot fix it." + support;
            case M_GIVEN -> ", with m as given." + support;
            case GIVEN ->
                ", as given."
                        + (line.cleanPoints() == 0
                                ? ""
                                : " The clean rock's mean Sw is " + Words.percent(summary.meanSaturation()) + ".");
        };
        return "The water line has " + figures(line) + basis
                + (Double.isNaN(line.rw())
                        ? ""
                        : " Rw is " + Words.number(line.rw(), 3) + " ohm.m, so a is " + Words.number(line.a(), 3) + ".")
                + " " + wells.get(0).rock().sources() + caution;
    }
}
