package org.mudlark.methods.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.methods.internal.pickett.Pickett;
import org.mudlark.methods.internal.rock.Interval;
import org.mudlark.methods.internal.rock.PorosityLog;
import org.mudlark.methods.internal.rock.Rock;
import org.mudlark.methods.internal.rock.RockParameter;
import org.mudlark.methods.internal.rock.Scope;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.SaturationModel;

/** The {@code evaluate} method. */
public final class Evaluate implements Method {
    private static final Parameter<SaturationModel> SATURATION = Parameter.choice(
                    "saturation",
                    SaturationModel.class,
                    "The equation for water saturation. Archie's is for clean rock; the others allow for shale.")
            .byDefault(SaturationModel.ARCHIE);
    private static final Parameter<Double> THINNEST = Parameter.real(
                    "min-thickness", 0, 1000, "The thinnest bed of pay to list. The summary counts thinner ones too.")
            .in("m")
            .byDefault(1.0)
            .advanced();

    /** The greatest shale volume for which the paper uses Archie's law. */
    private static final double CLEAN = 0.06;

    private static final String UNCHECKED =
            " This is only a first look: with one unchecked water line for all depths, fresher water counts as pay.";

    private static final Declaration DECLARATION = Declaration.of(
                    "evaluate",
                    "Evaluate reservoir",
                    "Compute shale volume, porosity, saturation and permeability, and sum up the pay.")
            .description(
                    "Each parameter is a number, the name of a curve, or a column of the table of zones. Without Rw it takes the"
                            + " lines that pickett has left in the well, or else fits one water line itself.")
            .example("well.las --rw 0.05 --m 1.9 --tops tops.csv -o out")
            .needs(Meaning.DEEP_RESISTIVITY)
            .uses(Meaning.DENSITY, Meaning.GAMMA_RAY, Meaning.NEUTRON, Meaning.SONIC, Meaning.FLUSHED_RESISTIVITY)
            .parameters(Interval.PARAMETERS)
            .parameters(SATURATION, Pickett.FLUID)
            .parameters(RockParameter.options(
                    RockParameter.RW,
                    RockParameter.A,
                    RockParameter.A_RW,
                    RockParameter.M,
                    RockParameter.N,
                    RockParameter.RSH,
                    RockParameter.VSH_CUTOFF,
                    RockParameter.POROSITY_CUTOFF,
                    RockParameter.SW_CUTOFF))
            .parameters(Rock.options())
            .parameters(THINNEST)
            .build();

    /** For each well, all its chosen depths and then each zone; and the beds of pay. */
    record Summary(List<ZonePay> zones, List<ZonePay> beds) {}

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Optional<String> whyNot(List<Logs> wells) {
        return Method.super.whyNot(wells).or(() -> PorosityLog.whyNot(wells));
    }

    @Override
    public Result run(RunContext context) {
        if (context.arguments().has(RockParameter.RW.option())
                && context.arguments().has(RockParameter.A_RW.option())) {
            throw new UsageException("Give --rw or --a-rw, not both: aRw is a times Rw.");
        }
        List<Rock> rocks = Rock.of(context, parameters -> PorosityLog.FROM_LOGS);
        Result.Builder result = Result.builder();
        Summary summary = new Summary(new ArrayList<>(), new ArrayList<>());
        List<ZonePay> wholes = new ArrayList<>();
        String sources = "";
        boolean fitted = false;
        for (Rock rock : rocks) {
            context.progress().checkCancelled();
            Evaluation well = Evaluation.of(rock, context.get(SATURATION), context.get(Pickett.FLUID));
            ZonePay.Summer summer = new ZonePay.Summer(well);
            List<ZonePay> zones =
                    rock.scope().intervals().stream().map(summer::of).toList();
            wholes.add(zones.get(0));
            fitted |= well.water().fitted();
            summary.zones().addAll(zones);
            beds(well, context.get(THINNEST)).forEach(bed -> summary.beds().add(summer.of(bed)));
            result.curves(rock.logs(), well.curves());
            if (wholes.size() <= Scope.WELLS_WITH_FIGURES) {
                result.figure(EvaluationPlot.of(well));
            }
            sources = rocks.size() == 1
                    ? " " + rock.sources() + " " + well.water().description()
                    : "";
            context.progress().done((double) wholes.size() / rocks.size());
        }
        return result.table(PayTables.summary(summary.zones()))
                .table(PayTables.beds(summary.beds(), context.get(Pickett.FLUID)))
                .build(
                        findings(wholes)
                                + (fitted ? UNCHECKED : "")
                                + sources
                                + cautions(wholes, context.get(SATURATION)),
                        summary);
    }

    /** A bed that crosses a top is listed whole, under the zone of its middle. */
    private static List<Interval> beds(Evaluation well, double thinnest) {
        Scope scope = well.rock().scope();
        Logs logs = scope.logs();
        double least = thinnest / logs.metresPerUnit() - 1e-6;
        return Interval.runs("", logs.index(), scope.whole().rows(), well::isPay).stream()
                .filter(bed -> bed.thickness() >= least)
                .map(bed -> {
                    double middle = (bed.top() + bed.base()) / 2;
                    Interval zone = scope.zones().stream()
                            .filter(each -> middle >= each.top() && middle < each.base())
                            .findFirst()
                            .orElse(scope.whole());
                    return Interval.of(zone.name(), logs.index(), bed.rows());
                })
                .toList();
    }

    private static String findings(List<ZonePay> wells) {
        if (wells.size() > 1) {
            return "Found pay in "
                    + wells.stream().filter(well -> well.netPay() > 0).count() + " of "
                    + Words.count(wells.size(), "well") + ".";
        }
        ZonePay well = wells.get(0);
        String pay = well.netPay() == 0
                ? "no pay."
                : length(well.netPay(), well) + " of pay, with an effective porosity of "
                        + Words.percent(well.porosity()) + " and a water saturation of "
                        + Words.percent(well.saturation()) + ".";
        return well.well() + " has " + length(well.netReservoir(), well) + " of reservoir in "
                + length(well.gross(), well) + ", and " + pay
                + (well.nullThickness() > 0
                        ? " Logs or parameters are missing over " + length(well.nullThickness(), well) + "."
                        : "");
    }

    private static String cautions(List<ZonePay> wells, SaturationModel model) {
        double flagged = wells.stream().mapToDouble(ZonePay::flaggedPay).sum()
                / wells.stream().mapToDouble(ZonePay::netPay).sum();
        boolean shaly = model == SaturationModel.ARCHIE && wells.stream().anyMatch(well -> well.shaleVolume() > CLEAN);
        return (flagged >= 0.005
                        ? " Quality control doubts the logs in " + Words.percent(flagged) + " of the pay."
                        : "")
                + (shaly
                        ? " The pay has more than " + Words.percent(CLEAN)
                                + " shale, where Archie's law can overstate the water:"
                                + " compare --saturation indonesia."
                        : "");
    }

    private static String length(double value, ZonePay well) {
        return String.format(Locale.ROOT, "%.1f %s", value, well.unit()).strip();
    }
}
