package org.mudlark.methods.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mudlark.core.Progress;
import org.mudlark.core.UsageException;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.interpretation.ZoneOptions;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.evaluate.PayUncertainty.PayRange;
import org.mudlark.methods.internal.pickett.CleanPoints;
import org.mudlark.methods.internal.ranges.FailedDepths;
import org.mudlark.methods.internal.rock.PorosityLog;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.RockMethod;
import org.mudlark.methods.internal.rock.UsedParameter;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.SaturationModel;
import org.mudlark.numerics.statistics.Statistics;

/** The {@code evaluate} method. */
public final class Evaluate extends RockMethod implements LiveMethod {
    static final Parameter<SaturationModel> SATURATION = Parameter.choice(
                    "saturation",
                    SaturationModel.class,
                    "The equation for water saturation. Archie's is for clean rock; the others allow for shale.")
            .byDefault(SaturationModel.ARCHIE);
    private static final Parameter<Double> THINNEST = Parameter.real(
                    "min-thickness", 0, 1000, "The thinnest bed of pay to list. The summary counts thinner ones too.")
            .in("m")
            .byDefault(1.0)
            .advanced();

    private static final List<Parameter<String>> OF_ROCK = RockParameter.options(
            RockParameter.RW,
            RockParameter.A,
            RockParameter.A_RW,
            RockParameter.M,
            RockParameter.N,
            RockParameter.RSH,
            RockParameter.VSH_CUTOFF,
            RockParameter.POROSITY_CUTOFF,
            RockParameter.SW_CUTOFF);

    private static final Declaration DECLARATION = Declaration.of(
                    "evaluate",
                    "Evaluate reservoir",
                    "Compute shale volume, porosity, saturation and permeability, and sum up the pay.")
            .description(
                    "Each parameter is a number, the name of a curve, or a column of the table of zones;"
                            + " one that is not given is the project's. Without Rw or --water-from it takes the lines that pickett has"
                            + " left in the well, or else fits one water line itself. Bad hole, coal and salt stay out of the pay.")
            .example("well.las --rw 0.05 --m 1.9 --tops tops.csv -o out")
            .needs(Meaning.DEEP_RESISTIVITY)
            .uses(Meaning.DENSITY, Meaning.GAMMA_RAY, Meaning.NEUTRON, Meaning.SONIC, Meaning.FLUSHED_RESISTIVITY)
            .parameters(ZoneOptions.PARAMETERS)
            .parameters(SATURATION, FLUID)
            .parameters(OF_ROCK)
            .parameters(ProjectOption.WATER_FROM)
            .parameters(RockLogs.options())
            .parameters(THINNEST, PayUncertainty.DEVIATIONS)
            .build();

    /**
     * What a run reports.
     *
     * @param zones for each well, all its chosen depths and then each zone
     * @param uncertainty an entry for each of those
     * @param flaggedShare of the depths that have a porosity
     */
    record Summary(
            List<ZonePay> zones,
            List<ZonePay> beds,
            List<PayRange> uncertainty,
            double flaggedShare,
            List<UsedParameter> parametersUsed) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<ProjectOption> projectOptions() {
        return RockLogs.projectOptions(
                Stream.concat(OF_ROCK.stream(), Stream.of(SATURATION, FLUID, ProjectOption.WATER_FROM))
                        .toList(),
                List.of());
    }

    @Override
    public List<Parameter<?>> leadingOptions() {
        return List.of(
                RockParameter.GR_CLEAN.option(),
                RockParameter.GR_SHALE.option(),
                PorosityLog.SOURCE,
                RockParameter.MATRIX_DENSITY.option(),
                RockParameter.FLUID_DENSITY.option(),
                RockParameter.RW.option(),
                RockParameter.M.option(),
                RockParameter.N.option(),
                RockParameter.VSH_CUTOFF.option(),
                RockParameter.POROSITY_CUTOFF.option(),
                RockParameter.SW_CUTOFF.option(),
                SATURATION,
                RockParameter.RSH.option(),
                RockParameter.A.option(),
                RockParameter.A_RW.option(),
                ProjectOption.WATER_FROM);
    }

    @Override
    public Table overview(Result result) {
        return Table.of("overview", "Pay", ((Summary) result.summary()).zones())
                .text("Well", ZonePay::well)
                .text("Zone", ZonePay::zone)
                .number("Pay", "", 1, ZonePay::netPay)
                .text("Unit", ZonePay::unit)
                .number("PHIE", "", 3, ZonePay::porosity)
                .number("SW", "", 3, ZonePay::saturation)
                .build();
    }

    @Override
    public Preview preview(Scene scene, Progress progress) {
        return LiveEvaluation.of(scene);
    }

    @Override
    public Result run(RunContext context) {
        if (Stream.of(RockParameter.RW.option(), RockParameter.A_RW.option(), ProjectOption.WATER_FROM)
                        .filter(context.arguments()::has)
                        .count()
                > 1) {
            throw new UsageException("Give only one of --rw, --a-rw and --water-from: aRw is a times Rw.");
        }
        WaterLenders lenders = new WaterLenders(context.wells());
        Result.Builder result = Result.builder();
        FailedDepths failed = new FailedDepths();
        List<List<ZonePay>> zones = new ArrayList<>();
        List<List<PayRange>> ranges = new ArrayList<>();
        List<ZonePay> beds = new ArrayList<>();
        List<Evaluation> wells = ChosenDepths.each(context, RockLogs.of(context), rock -> {
            Evaluation well = new Evaluation(FormationWater.of(rock, lenders));
            ZonePay.Sums sums = new ZonePay.Sums(well);
            zones.add(rock.chosen().intervals().stream().map(sums::of).toList());
            ranges.add(rock.chosen().intervals().stream()
                    .map(new PayUncertainty(well, context.progress())::of)
                    .toList());
            beds(well, context.get(THINNEST)).forEach(bed -> beds.add(sums.of(bed)));
            well.countFailures(failed);
            result.curves(rock.logs(), well.curves());
            return well;
        });
        warnOfDryLines(wells);
        wells.stream()
                .limit(ChosenDepths.WELLS_WITH_FIGURES)
                .map(EvaluationPlot::of)
                .forEach(result::figure);
        Summary summary = new Summary(
                zones.stream().flatMap(List::stream).toList(),
                beds,
                ranges.stream().flatMap(List::stream).toList(),
                failed.share(),
                wells.stream().flatMap(well -> well.rock().used().stream()).toList());
        PayVerdict verdict = new PayVerdict(
                wells,
                zones.stream().map(all -> all.get(0)).toList(),
                ranges.stream().map(all -> all.get(0)).toList());
        return result.table(PayTables.summary(summary.zones(), summary.uncertainty()))
                .table(PayTables.beds(beds))
                .table(PayTables.drivers(summary.zones(), summary.uncertainty()))
                .table(PayTables.leftOut(summary.zones()))
                .table(UsedParameter.table(summary.parametersUsed()))
                .build(verdict.text(failed, summary.parametersUsed()), summary);
    }

    /** A bed that crosses a top is listed whole, under the zone of its middle. */
    private static List<Interval> beds(Evaluation well, double thinnest) {
        ChosenDepths chosen = well.rock().chosen();
        Logs logs = chosen.logs();
        double least = thinnest / logs.metresPerUnit() - 1e-6;
        return Interval.runs("", logs.index(), chosen.whole().rows(), well::isPay).stream()
                .filter(bed -> bed.thickness() >= least)
                .map(bed -> {
                    double middle = (bed.top() + bed.base()) / 2;
                    Interval zone = chosen.zones().stream()
                            .filter(each -> each.contains(middle))
                            .findFirst()
                            .orElse(chosen.whole());
                    return Interval.of(zone.name(), logs.index(), bed.rows());
                })
                .toList();
    }

    /** The wells of a field seldom differ so in their water, whereas a line through pay always lies too high. */
    private static void warnOfDryLines(List<Evaluation> wells) {
        ToDoubleFunction<Evaluation> wet = well -> {
            Interval whole = well.rock().chosen().whole();
            return whole.median(well.water().aRw())
                    / Math.pow(0.2, whole.median(well.water().m()));
        };
        double usual = Statistics.median(wells.stream().mapToDouble(wet).toArray());
        wells.stream()
                .filter(well -> well.water().fitted() && wet.applyAsDouble(well) > CleanPoints.FAR_ABOVE * usual)
                .forEach(well -> well.rock()
                        .logs()
                        .warn("the fitted water line lies far above those of the other wells. If no rock is wet,"
                                + " pay is being missed: give --water-from."));
    }
}
