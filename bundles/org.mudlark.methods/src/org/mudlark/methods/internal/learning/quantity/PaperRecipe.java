package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.learning.Scaling;
import org.mudlark.numerics.learning.Stopping;
import org.mudlark.numerics.mudstone.Acceptance;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Schedule;

/**
 * The recipe of Yang, Aplin and Larter (2004): everything scaled from 0 to 1, sigmoid networks with slopes of 0.7 to 1,
 * each trained on its own five sixths of the samples and tested on the rest. The paper gives no layer sizes or rates.
 *
 * @param ranges the stated range of a target, by its name; any other is scaled over the range of its samples
 */
public record PaperRecipe(int members, Map<String, Scale> ranges) implements QuantityRecipe {
    private static final List<Architecture> ARCHITECTURES =
            List.of(Architecture.sigmoid(1, 8), Architecture.sigmoid(0.7, 8), Architecture.sigmoid(0.85, 8));
    private static final int STEPS = 12_000;
    private static final int ATTEMPTS = 3;

    /** A network with the verdict of the acceptance rule, when it had samples to be tested on. */
    private record Candidate(Recipe.Member member, Optional<Acceptance> acceptance) {
        boolean accepted() {
            return acceptance.map(Acceptance::passes).orElse(true);
        }
    }

    private record Attempted(InputEnsemble estimator, List<Candidate> networks) {}

    @Override
    public Fit train(
            InputPlan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor) {
        Observations own = observations.select(observations.rowsOf(plan.target()));
        List<Attempted> variants = monitor
                .map(plan.variants().size(), (i, part) -> {
                    InputPlan.Variant variant = plan.variants().get(i);
                    return train(
                            plan.target(), variant, QuantityRecipe.rowsFor(plan, variant, own, derive, 0), seed, part);
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return new Fit(
                new NetworkBlend(
                        plan.logs(), variants.stream().map(Attempted::estimator).toList(), null, List.of(), null, null),
                variants.stream()
                        .limit(1)
                        .flatMap(t -> t.networks.stream())
                        .map(c -> c.member.curve())
                        .toList(),
                variants.stream()
                        .flatMap(t -> t.networks.stream())
                        .flatMap(c -> c.acceptance.stream())
                        .toList());
    }

    /** A network that fails the rule is replaced by its counterpart in a new attempt, while attempts last. */
    private Optional<Attempted> train(
            TargetQuantity target, InputPlan.Variant variant, Observations rows, long seed, Monitor monitor) {
        List<NetworkInput> inputs = NetworkInput.usable(variant.inputs(), rows.columns(), 0.5, false);
        if (rows.size() < InputPlan.FEWEST_SAMPLES / 2 || inputs.isEmpty()) {
            monitor.advanceTo(1);
            return Optional.empty();
        }
        Dataset data = rows.dataset(target, inputs);
        Schedule schedule = Schedule.momentum(2, 0.9).withSteps(STEPS, data.size());
        Recipe recipe = new Recipe(
                ARCHITECTURES,
                schedule.withPatience(Math.max(20, schedule.epochs() / 4)),
                members,
                Stopping.ROWS,
                training -> scaling(target, training));
        Recipe.Trained first = recipe.train(data, seed, monitor.part(1.0 / ATTEMPTS));
        List<Candidate> kept = new ArrayList<>(judge(first, data));
        for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
            Monitor part = monitor.part(1.0 / ATTEMPTS);
            if (kept.stream().allMatch(Candidate::accepted)) {
                part.advanceTo(1);
                continue;
            }
            List<Candidate> again = judge(recipe.train(data, seed + 7919L * attempt, part), data);
            for (int i = 0; i < members; i++) {
                if (!kept.get(i).accepted() && again.get(i).accepted()) {
                    kept.set(i, again.get(i));
                }
            }
        }
        Ensemble ensemble = first.ensemble()
                .withMembers(kept.stream().map(c -> c.member.network()).toList());
        return Optional.of(new Attempted(new InputEnsemble(variant.needs(), inputs, ensemble), kept));
    }

    private Scaling scaling(TargetQuantity target, Dataset training) {
        return new Scaling(
                Arrays.stream(training.columns()).map(Scale::range).toList(),
                ranges.getOrDefault(target.name(), Scale.range(training.target())));
    }

    private static List<Candidate> judge(Recipe.Trained trained, Dataset data) {
        List<Candidate> candidates = new ArrayList<>();
        for (Recipe.Member member : trained.members()) {
            double[] predicted = trained.ensemble()
                    .withMembers(List.of(member.network()))
                    .predict(data.columns())
                    .mean();
            double[] training = errors(member.rows().training(), predicted, data);
            double[] test = errors(member.rows().stopping(), predicted, data);
            candidates.add(new Candidate(
                    member, test.length == 0 ? Optional.empty() : Optional.of(Acceptance.of(training, test))));
        }
        return candidates;
    }

    private static double[] errors(int[] rows, double[] predicted, Dataset data) {
        return Rowwise.values(rows, row -> predicted[row] - data.target()[row]);
    }
}
