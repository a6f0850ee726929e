package org.mudlark.methods.internal.mudstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.curve.BlindTest;
import org.mudlark.methods.internal.curve.Columns;
import org.mudlark.methods.internal.curve.Observations;
import org.mudlark.methods.internal.curve.Plan;
import org.mudlark.methods.internal.curve.Teacher;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.Regression;
import org.mudlark.numerics.network.Monitor;

/**
 * Tests the chain by refitting all of it without each fold: a grain density that had seen the hidden wells would carry
 * them into every other property.
 */
record HiddenWells(Constants constants, List<Plan> plans, Observations observations, Teacher teacher, long seed) {
    /** Properties that are tested on the same folds, and so share the refitted grain density. */
    private record Round(Folds folds, List<Plan> tested) {}

    Map<Property, BlindTest> run(Monitor monitor) {
        Map<Property, BlindTest> tests = new EnumMap<>(Property.class);
        for (Round round : rounds()) {
            List<Plan> trained = plans.stream()
                    .filter(plan -> round.tested.contains(plan) || Property.of(plan.target()) == Property.GRAIN_DENSITY)
                    .toList();
            List<Chain> chains = monitor.part((double) round.tested.size() / plans.size())
                    .map(
                            round.folds.count(),
                            (fold, part) -> Chain.train(
                                            constants,
                                            trained,
                                            observations.select(round.folds.trainingRows(fold)),
                                            teacher,
                                            seed + fold + 1,
                                            part)
                                    .chain());
            for (Plan plan : round.tested) {
                Property property = Property.of(plan.target());
                List<Function<Columns, Prediction>> models = chains.stream()
                        .<Function<Columns, Prediction>>map(
                                chain -> logs -> chain.predict(property, chain.derive(logs)))
                        .toList();
                tests.put(property, new BlindTest(plan, observations, round.folds, models));
            }
        }
        return tests;
    }

    /** A property whose samples crowd into one or two of the common folds, as those of one cored well do, gets its own. */
    private List<Round> rounds() {
        Folds common = Folds.of(observations.well(), observations.depth(), Regression.FOLDS, seed);
        List<Plan> sharing = new ArrayList<>();
        List<Round> rounds = new ArrayList<>();
        for (Plan plan : plans) {
            int[] rows = observations.rowsOf(plan.target());
            if (Arrays.stream(common.select(rows).foldOfRow()).distinct().count() >= Folds.FEWEST_WELLS) {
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

    /** Folds of some rows. Every other row is hidden with the nearest of them in its well, or never if there is none. */
    private Folds ownFolds(int[] rows) {
        Observations own = observations.select(rows);
        Folds folds = Folds.of(own.well(), own.depth(), Regression.FOLDS, seed);
        int[] well = observations.well();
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
        return new Folds(folds.kind(), folds.count(), foldOfRow);
    }
}
