package org.mudlark.methods.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.mudlark.numerics.learning.CrossValidation;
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

/**
 * Small tanh networks under a weight penalty that is chosen on hidden wells among the training wells. Laboratory values
 * are noisy and wells differ, so what carries to a new well is far smoother than what fits the old ones.
 */
public record DefaultTeacher(int members) implements Teacher {
    /** Strongest first. */
    private static final double[] PENALTIES = {0.06, 0.02, 0.004, 0.0003};

    /** A weaker penalty must cut the hidden error by this factor: smaller gains are mostly the luck of the folds. */
    private static final double WORTHWHILE = 0.97;

    private static final int INNER_FOLDS = 3;
    private static final double HIDDEN_SHARE = 0.3;
    private static final double SPECIALIST_SHARE = 0.2;
    private static final int MANY_ROWS = 8000;
    private static final int PASSES = 10;
    private static final int FEWEST_STEPS = 500;
    private static final int MOST_STEPS = 3000;

    @Override
    public Lesson teach(
            Plan plan, Observations observations, UnaryOperator<Columns> derive, long seed, Monitor monitor) {
        Observations own = observations.select(observations.rowsOf(plan.target()));
        List<Course> courses = new ArrayList<>();
        for (Plan.Variant variant : plan.variants()) {
            Observations rows = Teacher.rowsFor(plan, variant, own, derive);
            if (rows.size() >= Math.max(Plan.FEWEST_SAMPLES, SPECIALIST_SHARE * own.size())) {
                courses.add(new Course(
                        variant.needs(), Estimator.usable(variant.inputs(), rows.columns(), 0.5, false), rows));
            }
        }
        Observations gappy =
                own.with(derive.apply(Columns.stack(List.of(own.columns(), hideLogs(plan, own.columns(), seed)))));
        courses.add(new Course(List.of(), Estimator.usable(plan.generalInputs(), gappy.columns(), 0.1, true), gappy));
        courses.removeIf(course -> course.inputs.isEmpty());
        if (courses.isEmpty()) {
            return new Lesson(new Blend(plan.logs(), List.of(), null), List.of(), List.of());
        }
        List<Recipe.Trained> trained = monitor.map(courses.size(), (i, part) -> {
            Dataset data = courses.get(i).dataset(plan.target());
            double penalty = choosePenalty(plan.target(), data, seed, part.part(0.6));
            return recipe(plan.target(), data.size(), penalty, 1).train(data, seed + i, part.part(0.4));
        });
        return lesson(plan, courses, trained);
    }

    /** What one ensemble learns from. */
    private record Course(List<String> needs, List<Estimator.Input> inputs, Observations rows) {
        Dataset dataset(Target target) {
            return rows.dataset(target, inputs);
        }
    }

    private static Lesson lesson(Plan plan, List<Course> courses, List<Recipe.Trained> trained) {
        List<Estimator> specialists = new ArrayList<>();
        Estimator generalist = null;
        for (int i = 0; i < courses.size(); i++) {
            Estimator estimator = new Estimator(
                    courses.get(i).needs, courses.get(i).inputs, trained.get(i).ensemble());
            if (estimator.needs().isEmpty()) {
                generalist = estimator;
            } else {
                specialists.add(estimator);
            }
        }
        List<TrainingCurve> curves = trained.get(0).curves();
        return new Lesson(new Blend(plan.logs(), specialists, generalist), curves, List.of());
    }

    /** A copy of the rows in which each log is missing now and then, but never all of them. */
    private static Columns hideLogs(Plan plan, Columns columns, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Columns hidden = columns;
        for (String log : plan.logs()) {
            hidden = hidden.blank(log, row -> random.nextDouble() < HIDDEN_SHARE);
        }
        for (String extra : plan.extras()) {
            hidden = hidden.blank(extra, row -> random.nextDouble() < HIDDEN_SHARE);
        }
        Columns result = hidden;
        return result.select(result.where(row -> plan.logs().stream().anyMatch(log -> result.has(log, row))));
    }

    private double choosePenalty(Target target, Dataset data, long seed, Monitor monitor) {
        Folds folds = Folds.of(data, INNER_FOLDS, seed);
        List<Double> errors = monitor.map(PENALTIES.length, (i, part) -> {
            Recipe trial = recipe(target, data.size(), PENALTIES[i], 0.6).withMembers(1);
            return CrossValidation.run(data, folds, trial, seed, part).score().rmse();
        });
        int best = 0;
        for (int i = 1; i < PENALTIES.length; i++) {
            best = errors.get(i) < WORTHWHILE * errors.get(best) ? i : best;
        }
        return PENALTIES[best];
    }

    private Recipe recipe(Target target, int rows, double penalty, double effort) {
        boolean indicator = target.kind() == Target.Kind.INDICATOR;
        // Labelled metres are many, but repeat one another and are easily told apart.
        List<Integer> hidden = rows < MANY_ROWS || indicator ? List.of(16) : List.of(32, 16);
        Architecture architecture = new Architecture(
                hidden, Activation.TANH, 1, 1, indicator ? Activation.SIGMOID : Activation.LINEAR, Loss.SQUARED);
        // A 0 to 1 target has a far smaller error than a standardised one, so the same penalty would flatten it.
        Schedule schedule = Schedule.adam(0.02).withAnnealing().withRidge(indicator ? penalty / 30 : penalty);
        int steps = indicator
                ? FEWEST_STEPS
                : Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, PASSES * rows / schedule.batch()));
        Scaling.Rule scaling = data -> new Scaling(
                Arrays.stream(data.columns()).map(Scale::standard).toList(),
                indicator ? Scale.between(0, 1) : Scale.standard(data.target()));
        return new Recipe(
                List.of(architecture),
                schedule.withSteps((int) (effort * steps), rows),
                members,
                Stopping.NONE,
                scaling);
    }
}
