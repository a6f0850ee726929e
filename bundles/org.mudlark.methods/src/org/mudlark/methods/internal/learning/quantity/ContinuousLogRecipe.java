package org.mudlark.methods.internal.learning.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.inputs.LogContext;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.learning.Scaling;
import org.mudlark.numerics.learning.Stopping;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Loss;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.network.TrainingCurve;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The default recipe for a target that is itself a log. Its rows are many and its wells few, too few to choose settings by.
 * So nothing is chosen: learners that fail in different ways are averaged, and the number of wells sets their restraint.
 */
public record ContinuousLogRecipe(int members) implements QuantityRecipe {
    /** With fewer rows, so many inputs would be fitted to noise. */
    public static final int FEWEST_ROWS = 1000;

    /** The specialist needs the logs that this share of the rows have, and copes without the others. */
    private static final double USUALLY_THERE = 0.9;

    /** From this many wells on, a new one seldom lies outside their range. */
    private static final int MANY_WELLS = 20;

    /** The weight penalty is this over the number of wells. */
    private static final double RIDGE = 0.02;

    private static final int PASSES = 10;
    private static final int FEWEST_STEPS = 1000;
    private static final int MOST_STEPS = 3000;

    /** In standard deviations: the furthest that an input reaches, and the error beyond which a row pulls no harder. */
    private static final double INPUT_LIMIT = 3;

    private static final double HUBER_LIMIT = 0.5;

    @Override
    public Fit train(
            InputPlan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor) {
        Observations own = observations.select(observations.rowsOf(plan.target()));
        int wells = (int) Arrays.stream(own.family()).distinct().count();
        List<String> names = Stream.concat(
                        plan.generalInputs().stream(), plan.optional().stream().flatMap(List::stream))
                .filter(name -> wells >= Folds.FEWEST_WELLS || !name.equals(LogContext.SHALE_INDEX))
                .toList();
        List<String> needs = plan.logs().stream()
                .filter(log -> own.columns().count(log) >= USUALLY_THERE * own.size())
                .toList();
        Observations usual = own.with(derive.apply(own.columns()
                .select(own.columns().where(row -> own.columns().hasAll(needs, row)))));
        Observations gappy = QuantityRecipe.withLogsHidden(plan, own, derive, seed);
        Optional<Networks> specialist = needs.isEmpty()
                ? Optional.empty()
                : networks(needs, usual, plan.target(), names, wells, seed, monitor.part(0.4));
        Optional<Networks> generalist = networks(
                List.of(), gappy, plan.target(), names, wells, seed + 1, monitor.part(needs.isEmpty() ? 0.8 : 0.4));
        NetworkBlend blend = new NetworkBlend(
                plan.logs(),
                specialist.map(Networks::ensemble).stream().toList(),
                generalist.map(Networks::ensemble).orElse(null),
                List.of(),
                trees(
                                gappy,
                                plan.target(),
                                plan.extras().contains(LogContext.EASTING)
                                        ? Stream.concat(names.stream(), LogContext.MAP_AXES.stream())
                                                .toList()
                                        : names,
                                wells,
                                seed,
                                monitor.part(0.2))
                        .orElse(null),
                null);
        return new Fit(blend, generalist.map(Networks::curves).orElse(List.of()), List.of());
    }

    private record Networks(InputEnsemble ensemble, List<TrainingCurve> curves) {}

    /** Tanh units level off beyond the training values, and ReLU units carry the trend on, as few wells need. */
    private Optional<Networks> networks(
            List<String> needs,
            Observations rows,
            TargetQuantity target,
            List<String> names,
            int wells,
            long seed,
            Monitor monitor) {
        List<NetworkInput> inputs = NetworkInput.usable(names, rows.columns(), 0.1, true);
        if (inputs.isEmpty()) {
            monitor.advanceTo(1);
            return Optional.empty();
        }
        List<Architecture> shapes = (wells < MANY_WELLS
                        ? Stream.of(Activation.RELU, Activation.TANH, Activation.RELU)
                        : Stream.of(Activation.TANH))
                .map(units -> Architecture.regression(units, 32, 16).withLoss(Loss.HUBER))
                .toList();
        Schedule schedule = Schedule.adam(0.015).withAnnealing().withRidge(RIDGE / Math.max(wells, Folds.FEWEST_WELLS));
        int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, PASSES * rows.size() / schedule.batch()));
        Recipe.Trained trained = new Recipe(
                        shapes,
                        schedule.withSteps(steps, rows.size()),
                        members,
                        Stopping.NONE,
                        ContinuousLogRecipe::scaling)
                .train(rows.dataset(target, inputs), seed, monitor);
        return Optional.of(new Networks(new InputEnsemble(needs, inputs, trained.ensemble()), trained.curves()));
    }

    private static Scaling scaling(Dataset data) {
        Scale target = Scale.standard(data.target());
        return new Scaling(
                Arrays.stream(data.columns())
                        .map(ContinuousLogRecipe::withoutSpikes)
                        .toList(),
                new Scale(target.centre(), HUBER_LIMIT * target.width(), target.limit()));
    }

    /** A few spikes would set the standard deviation, and squeeze the rest of a log into nothing. */
    private static Scale withoutSpikes(double[] values) {
        double[] sorted = Statistics.sorted(Statistics.select(values, Rowwise.atMost(values.length, 5000)));
        double low = Statistics.quantileOfSorted(sorted, 0.005);
        double high = Statistics.quantileOfSorted(sorted, 0.995);
        Scale scale = Scale.standard(Rowwise.map(sorted, value -> Math.max(low, Math.min(high, value))));
        return new Scale(scale.centre(), scale.width(), Math.min(INPUT_LIMIT, scale.limit()));
    }

    /** Trees cannot extrapolate, so with few wells they lean on a trend and have a smaller share. Only they are given the position. */
    private static Optional<TreeVote> trees(
            Observations rows, TargetQuantity target, List<String> names, int wells, long seed, Monitor monitor) {
        List<NetworkInput> inputs = NetworkInput.usable(names, rows.columns(), 0.1, true);
        if (inputs.isEmpty()) {
            monitor.advanceTo(1);
            return Optional.empty();
        }
        double many = Math.min(1, wells / (double) MANY_WELLS);
        return Optional.of(TreeVote.fit(inputs, rows.dataset(target, inputs), 1 - many, (1 + many) / 4, seed, monitor));
    }
}
