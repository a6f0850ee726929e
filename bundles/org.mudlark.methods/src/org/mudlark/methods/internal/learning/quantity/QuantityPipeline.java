package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.core.Progress;
import org.mudlark.methods.internal.learning.FoldRunner;
import org.mudlark.methods.internal.learning.Trainers;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.Regression;
import org.mudlark.numerics.network.Monitor;

/**
 * Tests a learner on hidden wells, calibrates its intervals on the errors there, and trains it on all samples. Each fold
 * refits all of it: a grain density that had seen the hidden wells would carry them into whatever is learnt from it.
 */
public record QuantityPipeline(List<InputPlan> plans, Observations observations, Learner learner, long seed) {
    /** The share of the work that testing takes. */
    private static final double TESTING = 0.8;

    /** What a method supplies. It is called on several threads at once. */
    @FunctionalInterface
    public interface Learner {
        /** Trains the wanted plans, and any that they depend on, on these rows alone. */
        Map<TargetQuantity, Fitted> train(List<InputPlan> wanted, Observations rows, long seed, Monitor monitor);
    }

    /** One target's networks, and their predictions from columns of logs. */
    public record Fitted(QuantityRecipe.Fit fit, Function<Columns, Prediction> fromLogs) {}

    /** Targets that are tested on the same folds, and so share what is refitted for them. */
    private record Round(FoldRunner runner, List<InputPlan> tested) {}

    /** A report for each plan, in order. The rivals get the inputs, whose training ranges are kept too. */
    public List<BlindReport> run(Progress progress, int threads, List<WellInput> inputs) {
        Monitor monitor = Trainers.monitor(progress, threads);
        Map<TargetQuantity, BlindTest> tests = new HashMap<>();
        progress.stage("Testing on hidden samples");
        for (Round round : rounds()) {
            List<Map<TargetQuantity, Fitted>> models = round.runner.run(
                    monitor.part(TESTING * round.tested.size() / plans.size()),
                    (fold, part) -> learner.train(
                            round.tested, observations.select(fold.training()), seed + fold.number() + 1, part));
            for (InputPlan plan : round.tested) {
                List<Function<Columns, Prediction>> own = models.stream()
                        .map(model -> model.get(plan.target()).fromLogs)
                        .toList();
                tests.put(plan.target(), new BlindTest(plan, observations, round.runner.folds(), own, inputs));
            }
        }
        progress.stage("Training on all samples");
        Map<TargetQuantity, Fitted> whole = learner.train(plans, observations, seed, monitor.part(1 - TESTING));
        return plans.stream()
                .map(plan -> {
                    BlindTest test = tests.get(plan.target());
                    QuantityRecipe.Fit fit = whole.get(plan.target()).fit;
                    return new BlindReport(TrainedTarget.of(fit.blend(), test), test, fit);
                })
                .toList();
    }

    /** A target whose samples crowd into one or two of the common folds, as those of one cored well do, gets its own. */
    private List<Round> rounds() {
        FoldRunner common = FoldRunner.of(observations.family(), observations.depth(), Regression.FOLDS, seed);
        List<InputPlan> sharing = new ArrayList<>();
        List<Round> rounds = new ArrayList<>();
        for (InputPlan plan : plans) {
            int[] rows = observations.rowsOf(plan.target());
            if (Arrays.stream(common.folds().select(rows).foldOfRow())
                            .distinct()
                            .count()
                    >= Folds.FEWEST_WELLS) {
                sharing.add(plan);
            } else {
                rounds.add(new Round(ownFolds(rows), List.of(plan)));
            }
        }
        if (!sharing.isEmpty()) {
            rounds.add(new Round(common, sharing));
        }
        return rounds;
    }

    /** Folds of some rows. Every other row is hidden with the nearest of them in its family, or never if there is none. */
    private FoldRunner ownFolds(int[] rows) {
        Observations own = observations.select(rows);
        Folds folds =
                FoldRunner.of(own.family(), own.depth(), Regression.FOLDS, seed).folds();
        int[] well = observations.family();
        double[] depth = observations.depth();
        int[] foldOfRow = IntStream.range(0, well.length)
                .map(row -> IntStream.range(0, rows.length)
                        .filter(i -> well[rows[i]] == well[row])
                        .reduce((a, b) ->
                                Math.abs(depth[rows[b]] - depth[row]) < Math.abs(depth[rows[a]] - depth[row]) ? b : a)
                        .stream()
                        .map(i -> folds.foldOfRow()[i])
                        .findFirst()
                        .orElse(-1))
                .toArray();
        return new FoldRunner(new Folds(folds.kind(), folds.count(), foldOfRow));
    }
}
