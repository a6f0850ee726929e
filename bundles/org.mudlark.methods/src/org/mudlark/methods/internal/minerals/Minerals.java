package org.mudlark.methods.internal.minerals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.internal.interpretation.CrossplotMethod;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.interpretation.ZoneOptions;
import org.mudlark.core.interpretation.MineralPoint;
import org.mudlark.core.interpretation.MineralSummary;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.minerals.MineralClassifier.Answer;
import org.mudlark.methods.internal.minerals.MineralClassifier.Doubt;
import org.mudlark.methods.internal.ranges.FailedDepths;
import org.mudlark.methods.internal.rock.ShaleLog;
import org.mudlark.methods.internal.rock.UsedParameter;
import org.mudlark.methods.internal.rock.WellParameters;
import org.mudlark.methods.internal.rock.ZoneTable;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;

/** The {@code minerals} method. */
public final class Minerals implements CrossplotMethod.OfMinerals {
    private static final Parameter<Double> REACH = Parameter.real(
                    "reject", 0.001, 10, "A point further than this from every fixed point is shale or unknown.")
            .byDefault(0.08);
    private static final Parameter<Double> SHALE_CUTOFF = Parameter.real(
                    "vsh-cutoff", 0, 1, "Above this shale volume the answer is shale.")
            .in("v/v")
            .byDefault(0.5);

    /** A lead that an error of 0.02 g/cc in density could undo. */
    private static final double CLOSE_CALL = 0.01;

    private static final Declaration DECLARATION = Declaration.of(
                    "minerals",
                    "Minerals from the M-N plot",
                    "Name the essential mineral from sonic, density and neutron logs.")
            .description(
                    "Computes M and N, which do not change with porosity, and lets a competitive layer pick the nearest mineral"
                            + " for each row and each zone. It gives the lead over the runner-up, and flags gas and secondary porosity.")
            .example("well.las --neutron compensated --tops tops.csv -o out")
            .needs(Meaning.SONIC, Meaning.DENSITY, Meaning.NEUTRON)
            .uses(Meaning.GAMMA_RAY, Meaning.CALIPER)
            .parameters(
                    MineralTable.RECIPE,
                    MineralTable.MUD,
                    MineralTable.NEUTRON,
                    MineralTable.FILE,
                    POINT,
                    MineralTable.ONLY_POINTS,
                    REACH,
                    SHALE_CUTOFF)
            .parameters(ShaleLog.PARAMETERS)
            .parameters(ZoneOptions.PARAMETERS)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<ProjectOption> projectOptions() {
        return Stream.of(
                        ProjectOption.Extent.FIELD.of(List.of(POINT)),
                        ProjectOption.Extent.WELL.of(List.of(MineralTable.MUD, MineralTable.NEUTRON, REACH)),
                        ProjectOption.Extent.ZONE.of(ShaleLog.PARAMETERS))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public void check(Parameter<?> option, String word) {
        if (option.equals(POINT)) {
            POINT.parse(List.of(word)).forEach(MineralTable::parse);
        }
    }

    @Override
    public List<Parameter<?>> draggedOptions() {
        return List.of(POINT, MineralTable.ONLY_POINTS);
    }

    @Override
    public Crossplot<MineralSummary> crossplot(Result result) {
        double[] depths = result.curves().get(0).set().getIndex().getValues().toArray();
        return new Crossplot<>(
                (MineralSummary) result.summary(),
                result.verdict(),
                (Chart) result.figures().get(0),
                depths,
                Arguments.NONE);
    }

    @Override
    public Result run(RunContext context) {
        ZoneTable zones = ZoneTable.of(context);
        List<Registry.TextFile> contributed = context.registry().mineralTables();
        List<UsedParameter> used = new ArrayList<>();
        List<WellMinerals> wells = ChosenDepths.each(context, ChosenDepths.of(context, DECLARATION.needs()), chosen -> {
            WellParameters parameters = new WellParameters(chosen, context.arguments(), zones);
            MineralClassifier own = new MineralClassifier(
                    MineralTable.of(context, contributed, parameters),
                    parameters.get(MineralTable.MUD),
                    parameters.get(REACH),
                    context.get(SHALE_CUTOFF));
            WellMinerals well = new WellMinerals(chosen, own, ShaleLog.of(parameters));
            used.addAll(UsedParameter.of(parameters, chosen.whole()));
            return well;
        });
        Result.Builder result = Result.builder();
        wells.forEach(well -> result.curves(well.chosen().logs(), well.curves()));
        for (WellMinerals well : wells.subList(0, Math.min(wells.size(), ChosenDepths.WELLS_WITH_FIGURES))) {
            MineralFigures figures =
                    new MineralFigures(well.classifier(), well.chosen().logs().well());
            result.figure(figures.mnPlot(well)).figure(figures.logPlot(well));
        }
        // The wells' points may differ with their muds and tools, but their names do not.
        MineralClassifier classifier = wells.get(0).classifier();
        List<Answer> answers = wells.stream().flatMap(WellMinerals::answers).toList();
        if (answers.isEmpty()) {
            throw new BadInputException(
                    "No row has possible values of sonic, density and neutron together. Check their units, which"
                            + " --unit NAME=UNIT corrects, and the depths.");
        }
        MineralSummary summary = new MineralSummary(
                classifier.minerals().stream()
                        .map(mineral -> new MineralPoint(
                                mineral.name(),
                                mineral.point().m(),
                                mineral.point().n()))
                        .toList(),
                shares(answers, classifier.names()));
        return result.table(Table.of("minerals", "Essential minerals", summary.shares())
                        .text("MINERAL", MineralSummary.Share::mineral)
                        .count("ROWS", MineralSummary.Share::rows)
                        .number("SHARE", "%", 1, share -> 100 * share.share())
                        .build())
                .table(zoneTable(wells, classifier.names()))
                .table(Table.of("mineral-points", "Fixed points", summary.points())
                        .text("MINERAL", MineralPoint::mineral)
                        .number("M", "", 3, MineralPoint::m)
                        .number("N", "", 3, MineralPoint::n)
                        .build())
                .table(UsedParameter.table(used))
                .build(verdict(answers, summary, wells.size()) + UsedParameter.sentence(used), summary);
    }

    private static List<MineralSummary.Share> shares(List<Answer> answers, List<String> names) {
        int[] counts = new int[names.size()];
        answers.forEach(answer -> counts[answer.code()]++);
        return IntStream.range(0, counts.length)
                .filter(code -> counts[code] > 0)
                .mapToObj(code ->
                        new MineralSummary.Share(names.get(code), counts[code], (double) counts[code] / answers.size()))
                .sorted(Comparator.comparingInt(share -> -share.rows()))
                .toList();
    }

    private static Table zoneTable(List<WellMinerals> wells, List<String> names) {
        return Table.of(
                        "zone-minerals",
                        "Essential mineral by zone",
                        wells.stream().flatMap(well -> well.layers().stream()).toList())
                .text("WELL", WellMinerals.ZoneMineral::well)
                .text("ZONE", layer -> layer.interval().name())
                .number("TOP", "", 1, layer -> layer.interval().top())
                .number("BASE", "", 1, layer -> layer.interval().base())
                .count("ROWS", WellMinerals.ZoneMineral::rows)
                .number("M", "", 3, layer -> layer.point().m())
                .number("N", "", 3, layer -> layer.point().n())
                .text("MINERAL", layer -> names.get(layer.answer().code()))
                .number("MARGIN", "", 3, layer -> layer.answer().margin())
                .number("AGREEMENT", "%", 0, layer -> 100 * layer.agreement())
                .text(
                        "FLAG",
                        layer -> layer.answer().flag() == Doubt.NONE
                                ? ""
                                : layer.answer().flag().label())
                .build();
    }

    private static String verdict(List<Answer> answers, MineralSummary summary, int wells) {
        List<String> shares = summary.shares().stream()
                .filter(share -> share.share() >= 0.005)
                .map(share ->
                        Words.percent(share.share()) + " " + share.mineral().toLowerCase(Locale.ROOT))
                .toList();
        FailedDepths failed = new FailedDepths();
        answers.forEach(answer ->
                failed.add(answer.flag() == Doubt.NONE ? "" : answer.flag().label()));
        long close =
                answers.stream().filter(answer -> answer.margin() < CLOSE_CALL).count();
        return failed.lead() + "Classified " + Words.count(answers.size(), "row") + " in " + Words.count(wells, "well")
                + ": "
                + Words.list(shares) + "."
                + (close == 0
                        ? ""
                        : " In " + Words.count(close, "row") + " the runner-up is within " + CLOSE_CALL
                                + ", which noise could undo.")
                + " A mixture takes the name of the nearest mineral, and soft or clayey sand can pass for dolomite or anhydrite.";
    }
}
