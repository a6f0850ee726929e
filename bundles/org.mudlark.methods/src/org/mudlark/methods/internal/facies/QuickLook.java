package org.mudlark.methods.internal.facies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.facies.labels.Bed;
import org.mudlark.methods.internal.facies.labels.ClassList;
import org.mudlark.methods.internal.facies.labels.RowLabels;
import org.mudlark.methods.internal.facies.prediction.FaciesPrediction;
import org.mudlark.methods.internal.facies.prediction.PredictedWell;
import org.mudlark.methods.internal.facies.training.CauveryClassifier;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.GammaRayLines;
import org.mudlark.numerics.statistics.Statistics;

/**
 * {@code quick-look}: proposes labels of hydrocarbon, water and shale by the rules of Pandey, Chatterjee and Choudhury,
 * for the user to correct. The paper applies them by eye; the limits are customary ones. Doubtful rows get no label.
 */
public final class QuickLook implements Method {
    static final String TARGET = "FLUID";

    private static final ClassList FLUIDS = ClassList.of(List.of("Hydrocarbon", "Shale", "Water"));
    private static final double SHALE_INDEX = 0.6;
    private static final double CLEAN_INDEX = 0.35;
    private static final double LEAST_POROSITY = 0.08;

    /** A neutron log on the limestone scale reads about this much too low in sandstone. */
    private static final double SANDSTONE_SHIFT = 0.04;

    /** Density porosity less neutron porosity: gas is above the first, and rock below the second is too shaly to call. */
    private static final double GAS_CROSSOVER = 0.06;

    private static final double SHALY_SEPARATION = -0.08;

    /** The keys of {@code --json}: the thickness of each label, in metres. */
    record Summary(double hydrocarbon, double water, double shale, int intervals) {}

    private record Interval(Logs logs, Bed bed) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "quick-look",
                        "Propose fluid labels",
                        "Propose hydrocarbon, water and shale intervals, to correct and train on.")
                .description(
                        "The rules are gamma ray for shale, and neutron-density crossover and resistivity separation for hydrocarbon."
                                + " Correct tables/labels.csv, and give it to train-facies --recipe cauvery as --labels.")
                .example("wells/ -o proposed")
                .needs(Meaning.GAMMA_RAY, Meaning.DEEP_RESISTIVITY, Meaning.DENSITY, Meaning.NEUTRON)
                .uses(Meaning.FLUSHED_RESISTIVITY)
                .parameters(FaciesPrediction.MIN_BED)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        Result.Builder result = Result.builder();
        List<Interval> intervals = new ArrayList<>();
        double[] metres = new double[FLUIDS.count()];
        for (Logs logs : context.wells()) {
            context.progress().checkCancelled();
            int[] classes = propose(logs).numbered(FLUIDS);
            double unit = PredictedWell.metresPerUnit(logs);
            double least = context.get(FaciesPrediction.MIN_BED) / unit;
            double[] depth = PredictedWell.depths(logs);
            Bed.of(depth, classes, least).stream()
                    .filter(bed -> bed.thickness() >= least - 1e-6)
                    .forEach(bed -> {
                        intervals.add(new Interval(logs, bed));
                        metres[bed.number()] += unit * bed.thickness();
                    });
            result.curves(
                    logs,
                    List.of(PredictedWell.classCurve(
                            logs, FLUIDS, TARGET + "_RULE", "Fluid by the quick-look rules", classes)));
            if (context.wells().indexOf(logs) < FaciesPrediction.MOST_PLOTS) {
                result.figure(WellPlots.conventional(logs)
                        .with(Track.of(
                                "",
                                LogClasses.of(
                                        "Proposed", depth, classes, Category.named(FLUIDS.names(), logs.well())))));
            }
        }
        Summary summary = new Summary(
                metres[FLUIDS.indexOf("Hydrocarbon")],
                metres[FLUIDS.indexOf("Water")],
                metres[FLUIDS.indexOf("Shale")],
                intervals.size());
        return result.table(Table.of("classes", "Proposed labels", FLUIDS.labels())
                        .text(TARGET, label -> label)
                        .number("THICKNESS", "m", 1, label -> metres[FLUIDS.indexOf(label)])
                        .build())
                .table(Table.of("labels", "Proposed intervals, in each well's depth unit", intervals)
                        .text("WELL", interval -> interval.logs().name())
                        .number(
                                "TOP",
                                "",
                                2,
                                interval ->
                                        FaciesPrediction.rounded(interval.bed().top()))
                        .number(
                                "BASE",
                                "",
                                2,
                                interval ->
                                        FaciesPrediction.rounded(interval.bed().base()))
                        .text(
                                TARGET,
                                interval -> FLUIDS.labels().get(interval.bed().number()))
                        .build())
                .build(
                        "The rules propose " + Words.count(intervals.size(), "interval")
                                + ", to be checked before they are trained on."
                                + " They assume sand and shale: coal, porous carbonate and fresh water can pass for"
                                + " hydrocarbon. Shaly, tight"
                                + " and doubtful rock has no label.",
                        summary);
    }

    static RowLabels propose(Logs logs) {
        List<WellInput> inputs = Stream.concat(CauveryClassifier.NEEDED.stream(), Stream.of(CauveryClassifier.RXO))
                .toList();
        WellRows well = WellRows.read(logs, inputs).checked(logs, inputs);
        CauveryClassifier.NEEDED.stream()
                .filter(input -> !well.has(input))
                .forEach(input -> logs.warn("there is no " + input.label() + ", which the quick-look rules need."));
        if (!well.has(CauveryClassifier.RXO)) {
            logs.warn("there is no flushed-zone resistivity (Rxo), so the quick-look rules compare Rt with the well's"
                    + " wettest clean rock instead.");
        }
        double[] gammaRay = well.values(WellInput.of(Meaning.GAMMA_RAY));
        double[] deep = well.values(WellInput.of(Meaning.DEEP_RESISTIVITY));
        double[] flushed = well.values(CauveryClassifier.RXO);
        double[] neutron = well.values(WellInput.of(Meaning.NEUTRON));
        double[] porosity =
                Rowwise.map(well.values(WellInput.of(Meaning.DENSITY)), density -> (2.65 - density) / (2.65 - 1));
        GammaRayLines lines = GammaRayLines.pick(gammaRay);
        IntToDoubleFunction crossover = row -> porosity[row] - neutron[row] - SANDSTONE_SHIFT;
        IntPredicate reservoir = row -> lines.index(gammaRay[row]) <= CLEAN_INDEX
                && porosity[row] >= LEAST_POROSITY
                && crossover.applyAsDouble(row) > SHALY_SEPARATION
                && !well.suspect().get(row);
        // Apparent water resistivity, by Archie with a = 1 and m = 2.
        IntToDoubleFunction apparent = row -> deep[row] * porosity[row] * porosity[row];
        double water = Statistics.quantile(
                IntStream.range(0, well.size())
                        .filter(reservoir)
                        .mapToDouble(apparent)
                        .toArray(),
                0.1);
        return new RowLabels(IntStream.range(0, well.size())
                .mapToObj(row -> {
                    if (!reservoir.test(row)) {
                        return lines.index(gammaRay[row]) >= SHALE_INDEX ? "Shale" : "";
                    }
                    // Twice Rxo, or four times the wet resistivity (half saturation), counts as a separation of 2.
                    double separation = Double.isNaN(flushed[row])
                            ? Math.sqrt(apparent.applyAsDouble(row) / water)
                            : deep[row] / flushed[row];
                    return fluid(separation, crossover.applyAsDouble(row) >= GAS_CROSSOVER);
                })
                .toArray(String[]::new));
    }

    private static String fluid(double separation, boolean gasCrossover) {
        if (separation >= 2 || gasCrossover && separation > 1.4) {
            return "Hydrocarbon";
        }
        return separation <= 1.4 && !gasCrossover ? "Water" : "";
    }
}
