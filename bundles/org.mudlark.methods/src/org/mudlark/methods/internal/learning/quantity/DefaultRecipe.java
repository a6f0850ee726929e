package org.mudlark.methods.internal.learning.quantity;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.TrainingCurve;

/**
 * Trains networks that are smooth by design. Laboratory values are noisy and wells differ, so what carries to a new
 * well is far smoother than what fits the old ones.
 */
public record DefaultRecipe(int members) implements QuantityRecipe {

    /** A specialist needs at least this share of the samples. */
    private static final double SPECIALIST_SHARE = 0.2;

    /** The networks for one set of logs, which is empty for the generalist. */
    private record Trained(InputEnsemble estimator, Optional<RadialSmoother> smoother, List<TrainingCurve> curves) {}

    @Override
    public Fit train(
            InputPlan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor) {
        Observations own = PenaltySearch.withInnerFolds(observations.select(observations.rowsOf(plan.target())), seed);
        List<Trained> sets = monitor
                .map(plan.variants().size() + 1, (i, part) -> {
                    PenaltySearch search = new PenaltySearch(plan.target(), members, seed + 100 * i);
                    Optional<Trained> set = i < plan.variants().size()
                            ? specialist(plan, plan.variants().get(i), own, derive, search, part)
                            : generalist(plan, own, derive, search, part);
                    part.advanceTo(set.isEmpty() ? 1 : 0);
                    return set;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        Map<Boolean, List<InputEnsemble>> general = sets.stream()
                .map(Trained::estimator)
                .collect(Collectors.partitioningBy(each -> each.needs().isEmpty()));
        NetworkBlend blend = new NetworkBlend(
                plan.logs(),
                general.get(false),
                general.get(true).isEmpty() ? null : general.get(true).get(0),
                sets.stream().flatMap(set -> set.smoother.stream()).toList(),
                null,
                null);
        return new Fit(blend, sets.isEmpty() ? List.of() : sets.get(0).curves, List.of());
    }

    /** Its smoother also learns from samples that lack one of its logs: more wells help it more than their gaps hurt. */
    private static Optional<Trained> specialist(
            InputPlan plan,
            InputPlan.Variant variant,
            Observations own,
            UnaryOperator<Columns> derive,
            PenaltySearch search,
            Monitor monitor) {
        List<String> needs = variant.needs();
        Observations complete = QuantityRecipe.rowsFor(plan, variant, own, derive, 0);
        Function<List<String>, List<NetworkInput>> usable =
                names -> NetworkInput.usable(names, complete.columns(), 0.5, false);
        if (usable.apply(variant.inputs()).isEmpty()
                || complete.size() < Math.max(InputPlan.FEWEST_SAMPLES, SPECIALIST_SHARE * own.size())) {
            return Optional.empty();
        }
        PenaltySearch.Perceptrons perceptrons =
                search.perceptrons(complete, variant.inputs(), plan.optional(), usable, monitor);
        Observations wider = QuantityRecipe.rowsFor(plan, variant, own, derive, needs.size() > 2 ? 1 : 0);
        Optional<RadialSmoother> smoother = search.smoother(
                needs,
                wider,
                NetworkInput.usable(
                        Stream.concat(plan.generalInputs().stream(), perceptrons.added().stream())
                                .toList(),
                        wider.columns(),
                        0.5,
                        false),
                perceptrons.hiddenError());
        return Optional.of(new Trained(
                new InputEnsemble(
                        needs, perceptrons.inputs(), perceptrons.trained().ensemble()),
                smoother,
                perceptrons.trained().curves()));
    }

    private static Optional<Trained> generalist(
            InputPlan plan, Observations own, UnaryOperator<Columns> derive, PenaltySearch search, Monitor monitor) {
        Observations gappy = QuantityRecipe.withLogsHidden(plan, own, derive, search.seed());
        Function<List<String>, List<NetworkInput>> usable =
                names -> NetworkInput.usable(names, gappy.columns(), 0.1, true);
        if (usable.apply(plan.generalInputs()).isEmpty()) {
            return Optional.empty();
        }
        PenaltySearch.Perceptrons perceptrons =
                search.perceptrons(gappy, plan.generalInputs(), plan.optional(), usable, monitor);
        Recipe.Trained trained = perceptrons.trained();
        return Optional.of(new Trained(
                new InputEnsemble(List.of(), perceptrons.inputs(), trained.ensemble()),
                Optional.empty(),
                trained.curves()));
    }
}
