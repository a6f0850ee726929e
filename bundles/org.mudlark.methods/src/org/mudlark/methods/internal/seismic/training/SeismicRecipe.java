package org.mudlark.methods.internal.seismic.training;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.learning.FoldRunner;
import org.mudlark.methods.internal.learning.GroupedMean;
import org.mudlark.methods.internal.learning.StackedRows;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.attributes.CokrigingFit;
import org.mudlark.methods.internal.seismic.attributes.InputColumns;
import org.mudlark.methods.internal.seismic.attributes.LaggedAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellInterpolation;
import org.mudlark.methods.internal.seismic.attributes.WellTrend;
import org.mudlark.methods.internal.seismic.survey.BinSize;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.learning.Scaling;
import org.mudlark.numerics.learning.Stepwise;
import org.mudlark.numerics.learning.Stopping;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.network.TrainingCurve;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Fits a {@link TraceEnsemble} to some wells. It sees no others: the structure is chosen, the wells are interpolated, the
 * attributes are selected and the inputs are scaled anew for each set.
 *
 * @param tracked the survey's structure, which is used if the wells agree better along it than at equal times
 * @param loneSpacing see {@link WellTrend#of}
 * @param highest the top of the seismic's band, in Hz
 */
public record SeismicRecipe(
        Plan plan,
        Attributes attributes,
        TimeAxis times,
        Structure tracked,
        BinSize binSize,
        double loneSpacing,
        double highest) {

    private static final int MOST_SELECTED = 14;
    private static final int SELECTION_FOLDS = 5;

    /** Beside the cokriging, attributes are left out while that raises the error by no more than this factor. */
    private static final double TOLERANCE = 1.005;

    /** Always kept. The cokriging has taken all that a regression can see in these, but networks find more. */
    private static final List<WellAttribute> WITH_COKRIGING = List.of(
            WellAttribute.COKRIGING,
            WellAttribute.INVERSION,
            WellAttribute.WELL_TREND,
            WellAttribute.WELL_AVERAGE,
            WellAttribute.LEVEL);

    /**
     * What the user asked for.
     *
     * @param candidates the attributes to choose from, or to use if there is no selection
     * @param neighbours how many samples either side of the predicted one the networks see
     */
    public record Plan(
            boolean paper, List<String> candidates, boolean select, int neighbours, int members, long seed) {}

    /** Attributes in the order of their selection, with the error after each; no errors if there was no selection. */
    public record Ranking(List<String> attributes, double[] errors, int kept) {}

    /** An ensemble, with the rows that it learned from and how it came about. */
    public record Fit(TraceEnsemble committee, Dataset data, Ranking ranking, List<TrainingCurve> curves) {}

    /** The wells as the volume sees them, and as each of them sees the others. */
    private record Neighbours(WellTrend trend, IntFunction<WellTrend> seenBy) {}

    Fit fit(List<PlacedWell> wells, int members, Monitor monitor) {
        Neighbours trend = trend(wells);
        Ranking ranking = plan.select()
                ? select(wells, trend)
                : new Ranking(
                        plan.candidates(), new double[0], plan.candidates().size());
        List<LaggedAttribute> inputs = inputs(ranking.attributes().subList(0, ranking.kept()));
        Dataset data = rows(wells, trend, inputs);
        Dataset learnt = beyondCokriging(data, inputs);
        Recipe.Trained trained = recipe(members, data.size()).train(learnt, plan.seed(), monitor);
        double share = inputs.contains(TraceEnsemble.LINEAR) ? share(trained, learnt) : 1;
        return new Fit(
                new TraceEnsemble(inputs, trend.trend, trained.ensemble(), share), data, ranking, trained.curves());
    }

    /** The wells' rows with the attributes of their traces alone, whatever the plan. */
    Dataset traceAttributes(List<PlacedWell> wells) {
        WellTrend unused = WellTrend.of(wells, times, Structure.FLAT, binSize, loneSpacing);
        return rows(
                wells,
                new Neighbours(unused, well -> unused),
                new Attributes(Map.of())
                        .offered(false).stream()
                                .map(id -> new LaggedAttribute(id, 0))
                                .toList());
    }

    private static Dataset beyondCokriging(Dataset data, List<LaggedAttribute> inputs) {
        int linear = inputs.indexOf(TraceEnsemble.LINEAR);
        return linear < 0
                ? data
                : data.withTarget(Rowwise.values(data.size(), row -> data.target()[row] - data.columns()[linear][row]));
    }

    /**
     * How much of the networks' correction holds in the wells that they did not learn from, from 0 to 1. Those wells did
     * choose the inputs and stop the training, so a standard error is taken off.
     */
    private static double share(Recipe.Trained trained, Dataset data) {
        double[] sums = new double[data.size()];
        int[] counts = new int[data.size()];
        for (Recipe.Member member : trained.members()) {
            int[] rows = member.rows().stopping();
            Ensemble alone = trained.ensemble().withMembers(List.of(member.network()));
            double[] corrections = alone.predict(data.select(rows).columns()).mean();
            for (int i = 0; i < rows.length; i++) {
                sums[rows[i]] += corrections[i];
                counts[rows[i]]++;
            }
        }
        double[] corrections = Rowwise.values(sums.length, row -> sums[row] / Math.max(1, counts[row]));
        GroupedMean products =
                GroupedMean.of(data.well(), Rowwise.values(sums.length, row -> corrections[row] * data.target()[row]));
        double share = (products.value() - products.error()) / Statistics.mean(Rowwise.map(corrections, c -> c * c));
        return share > 0 ? Math.min(1, share) : 0;
    }

    private Recipe recipe(int members, int rows) {
        if (plan.paper()) {
            Architecture layers = Architecture.regression(Activation.SIGMOID, 12, 12);
            return Recipe.of(
                            layers, Schedule.momentum(0.05, 0.9).withAnnealing().withSteps(15_000, rows), members)
                    .withStopping(Stopping.ROWS)
                    .withScaling(Scaling::standard);
        }
        Schedule schedule = Schedule.adam(0.01)
                .withAnnealing()
                .withRidge(1e-3)
                .withSteps(2500, rows)
                .withPatience(Integer.MAX_VALUE);
        return Recipe.of(Architecture.regression(Activation.TANH, 12, 12), schedule, members);
    }

    private List<LaggedAttribute> inputs(List<String> ids) {
        return ids.stream()
                .flatMap(id -> LaggedAttribute.window(id, plan.neighbours()).stream())
                .toList();
    }

    private Neighbours trend(List<PlacedWell> wells) {
        Neighbours steered = along(tracked, wells);
        if (tracked == Structure.FLAT || PlacedWell.independent(wells) < Folds.FEWEST_WELLS) {
            return steered;
        }
        Neighbours flat = along(Structure.FLAT, wells);
        return disagreement(wells, flat) < disagreement(wells, steered) ? flat : steered;
    }

    private Neighbours along(Structure structure, List<PlacedWell> wells) {
        WellTrend trend = WellTrend.of(wells, times, structure, binSize, loneSpacing);
        if (inputs(plan.candidates()).stream().noneMatch(LaggedAttribute::isInverted)) {
            return new Neighbours(trend, well -> trend);
        }
        CokrigingFit.Fitted fitted = CokrigingFit.of(trend, wells, times, highest);
        return new Neighbours(fitted.trend(), fitted.withoutFamily()::get);
    }

    private double disagreement(List<PlacedWell> wells, Neighbours trend) {
        WellAttribute carried = trend.trend.cokriging() == null ? WellAttribute.WELL_TREND : WellAttribute.COKRIGING;
        Dataset data = rows(wells, trend, List.of(new LaggedAttribute(carried.id(), 0)));
        return Score.of(data.target(), data.columns()[0]).rmse();
    }

    /** Each well's inputs are interpolated from other families alone, or the networks would learn just to copy them. */
    private Dataset rows(List<PlacedWell> wells, Neighbours trend, List<LaggedAttribute> inputs) {
        List<double[][]> values = IntStream.range(0, wells.size())
                .mapToObj(w -> {
                    InputColumns columns = new InputColumns(
                            inputs,
                            attributes,
                            WellInterpolation.withoutFamily(trend.seenBy.apply(w), wells, w),
                            times);
                    return wells.get(w)
                            .alongAll(
                                    inputs.size(),
                                    leg -> columns.of(leg.bin(), leg.trace()).inputs());
                })
                .toList();
        StackedRows rows = PlacedWell.rowsOf(wells);
        double[][] columns = IntStream.range(0, inputs.size())
                .mapToObj(k -> rows.stack(w -> values.get(w)[k]))
                .toArray(double[][]::new);
        for (int k = 0; k < columns.length; k++) {
            for (int row = 0; row < columns[k].length; row++) {
                if (!Double.isFinite(columns[k][row])) {
                    throw new BadInputException(
                            "The attribute " + inputs.get(k).attribute() + " is not a finite number at "
                                    + wells.get(rows.well()[row]).name() + ". Name the others with --attributes.");
                }
            }
        }
        double[] time =
                IntStream.range(0, times.count()).mapToDouble(times::time).toArray();
        return Dataset.of(
                columns,
                rows.stack(w -> wells.get(w).log()),
                IntStream.of(rows.well()).map(w -> wells.get(w).family()).toArray(),
                rows.stack(w -> time));
    }

    /** Each attribute comes with its square, so that the regression notices one that matters but not in a straight line. */
    private Ranking select(List<PlacedWell> wells, Neighbours trend) {
        List<LaggedAttribute> inputs = inputs(plan.candidates());
        Dataset data = beyondCokriging(rows(wells, trend, inputs), inputs);
        List<String> given = inputs.contains(TraceEnsemble.LINEAR)
                ? WITH_COKRIGING.stream()
                        .map(WellAttribute::id)
                        .filter(plan.candidates()::contains)
                        .toList()
                : List.of();
        List<String> candidates =
                plan.candidates().stream().filter(id -> !given.contains(id)).toList();
        List<double[]> columns = new ArrayList<>(List.of(data.columns()));
        List<int[]> groups = new ArrayList<>();
        for (String id : candidates) {
            double[] centre = data.columns()[inputs.indexOf(new LaggedAttribute(id, 0))];
            Scale scale = Scale.standard(centre);
            IntStream own = IntStream.range(0, inputs.size())
                    .filter(k -> inputs.get(k).attribute().equals(id));
            groups.add(IntStream.concat(own, IntStream.of(columns.size())).toArray());
            columns.add(DoubleStream.of(centre)
                    .map(value -> scale.apply(value) * scale.apply(value))
                    .toArray());
        }
        Stepwise steps = Stepwise.select(
                data.withColumns(columns.toArray(double[][]::new)),
                groups,
                FoldRunner.of(data.well(), data.depth(), SELECTION_FOLDS, plan.seed())
                        .folds(),
                MOST_SELECTED - given.size());
        double linearError = Score.of(data.target(), new double[data.size()]).rmse();
        return new Ranking(
                Stream.concat(given.stream(), IntStream.of(steps.order()).mapToObj(candidates::get))
                        .toList(),
                DoubleStream.concat(given.stream().mapToDouble(id -> linearError), DoubleStream.of(steps.errors()))
                        .toArray(),
                given.isEmpty() ? steps.kept() : given.size() + worthwhile(linearError, steps.errors()));
    }

    /** How many attributes to add, given the error with none and after each. */
    private static int worthwhile(double without, double[] errors) {
        double least = DoubleStream.of(errors).reduce(without, Math::min);
        return IntStream.rangeClosed(0, errors.length)
                .filter(count -> (count == 0 ? without : errors[count - 1]) <= TOLERANCE * least)
                .findFirst()
                .orElse(0);
    }
}
