package org.mudlark.methods.internal.curve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.TrainingCurve;

/**
 * Trains networks that are smooth by design. Laboratory values are noisy and wells differ, so what carries to a new
 * well is far smoother than what fits the old ones.
 */
public record DefaultTeacher(int members) implements Teacher {
    /** How often the generalist is shown a sample without a given log. */
    private static final double HIDDEN_SHARE = 0.3;

    /** A specialist needs at least this share of the samples. */
    private static final double SPECIALIST_SHARE = 0.2;

    /** The networks for one set of logs, which is empty for the generalist. */
    private record Pupil(Estimator estimator, Optional<Smoother> smoother, List<TrainingCurve> curves) {}

    @Override
    public Lesson teach(
            Plan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor) {
        Observations own = Tuning.withInnerFolds(observations.select(observations.rowsOf(plan.target())), seed);
        List<Pupil> pupils = monitor
                .map(plan.variants().size() + 1, (i, part) -> {
                    Tuning tuning = new Tuning(plan.target(), members, seed + 100 * i);
                    Optional<Pupil> pupil = i < plan.variants().size()
                            ? specialist(plan, plan.variants().get(i), own, derive, tuning, part)
                            : generalist(plan, own, derive, tuning, part);
                    part.advanceTo(pupil.isEmpty() ? 1 : 0);
                    return pupil;
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        Map<Boolean, List<Estimator>> general = pupils.stream()
                .map(Pupil::estimator)
                .collect(Collectors.partitioningBy(each -> each.needs().isEmpty()));
        Blend blend = new Blend(
                plan.logs(),
                general.get(false),
                general.get(true).isEmpty() ? null : general.get(true).get(0),
                pupils.stream().flatMap(pupil -> pupil.smoother.stream()).toList());
        return new Lesson(blend, pupils.isEmpty() ? List.of() : pupils.get(0).curves, List.of());
    }

    /** Its smoother also learns from samples that lack one of its logs: more wells help it more than their gaps hurt. */
    private static Optional<Pupil> specialist(
            Plan plan,
            Plan.Variant variant,
            Observations own,
            UnaryOperator<Columns> derive,
            Tuning tuning,
            Monitor monitor) {
        List<String> needs = variant.needs();
        Observations complete = Teacher.rowsFor(plan, variant, own, derive, 0);
        List<Estimator.Input> inputs = Estimator.usable(variant.inputs(), complete.columns(), 0.5, false);
        if (inputs.isEmpty() || complete.size() < Math.max(Plan.FEWEST_SAMPLES, SPECIALIST_SHARE * own.size())) {
            return Optional.empty();
        }
        Tuning.Perceptrons perceptrons = tuning.perceptrons(complete, inputs, monitor);
        Observations wider = Teacher.rowsFor(plan, variant, own, derive, needs.size() > 2 ? 1 : 0);
        Optional<Smoother> smoother = tuning.smoother(
                needs,
                wider,
                Estimator.usable(plan.generalInputs(), wider.columns(), 0.5, false),
                perceptrons.hiddenError());
        return Optional.of(new Pupil(
                new Estimator(needs, inputs, perceptrons.trained().ensemble()),
                smoother,
                perceptrons.trained().curves()));
    }

    private static Optional<Pupil> generalist(
            Plan plan, Observations own, UnaryOperator<Columns> derive, Tuning tuning, Monitor monitor) {
        Observations gappy = own.with(
                derive.apply(Columns.stack(List.of(own.columns(), hideLogs(plan, own.columns(), tuning.seed())))));
        List<Estimator.Input> inputs = Estimator.usable(plan.generalInputs(), gappy.columns(), 0.1, true);
        if (inputs.isEmpty()) {
            return Optional.empty();
        }
        Recipe.Trained trained = tuning.perceptrons(gappy, inputs, monitor).trained();
        return Optional.of(
                new Pupil(new Estimator(List.of(), inputs, trained.ensemble()), Optional.empty(), trained.curves()));
    }

    /** A copy of the rows in which each log is missing now and then, but never all of them. */
    private static Columns hideLogs(Plan plan, Columns columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Columns hidden = columns;
        for (String log :
                Stream.concat(plan.logs().stream(), plan.extras().stream()).toList()) {
            hidden = hidden.blank(log, row -> random.nextDouble() < HIDDEN_SHARE);
        }
        Columns result = hidden;
        return result.select(result.where(row -> plan.logs().stream().anyMatch(log -> result.has(log, row))));
    }
}
