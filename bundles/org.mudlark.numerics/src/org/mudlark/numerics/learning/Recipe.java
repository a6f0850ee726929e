package org.mudlark.numerics.learning;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Examples;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Network;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.network.Training;
import org.mudlark.numerics.network.TrainingCurve;

/**
 * How to train an ensemble for a quantity.
 *
 * @param architectures the members take these in turn
 */
public record Recipe(
        List<Architecture> architectures, Schedule schedule, int members, Stopping stopping, Scaling.Rule scaling)
        implements CrossValidation.Learner {

    /** A member with the rows that it learned from and stopped on. */
    public record Member(Network network, TrainingCurve curve, Stopping.Split rows) {}

    /** An ensemble with the history of its members, which a model file does not need. */
    public record Trained(Ensemble ensemble, List<Member> members) {
        public List<TrainingCurve> curves() {
            return members.stream().map(Member::curve).toList();
        }
    }

    public Recipe {
        architectures = List.copyOf(architectures);
        if (architectures.isEmpty() || members < 1) {
            throw new IllegalArgumentException("An ensemble needs a member");
        }
    }

    /** Members of one shape, on robustly scaled inputs, each stopped on wells that it does not learn from. */
    public static Recipe of(Architecture architecture, Schedule schedule, int members) {
        return new Recipe(List.of(architecture), schedule, members, Stopping.WELLS, Scaling::robust);
    }

    public Recipe withMembers(int other) {
        return new Recipe(architectures, schedule, other, stopping, scaling);
    }

    public Recipe withStopping(Stopping other) {
        return new Recipe(architectures, schedule, members, other, scaling);
    }

    public Recipe withScaling(Scaling.Rule other) {
        return new Recipe(architectures, schedule, members, stopping, other);
    }

    /** Trains the members in parallel. Their seeds are drawn first, so the number of threads changes nothing. */
    public Trained train(Dataset data, long seed, Monitor monitor) {
        if (data.size() == 0 || data.completeRows().length < data.size()) {
            throw new IllegalArgumentException("Training needs rows that have the target and every input");
        }
        Scaling scales = scaling.fit(data);
        Examples examples = scales.examples(data);
        long[] seeds = new SplittableRandom(seed).longs(members).toArray();
        List<Member> trained = monitor.map(members, (i, part) -> {
            Stopping.Split rows = stopping.split(data.well(), data.depth(), i, seed);
            Architecture architecture = architectures.get(i % architectures.size());
            Training.Fit fit =
                    Training.run(architecture, schedule, examples, rows.training(), rows.stopping(), seeds[i], part);
            return new Member(fit.network(), fit.curve(), rows);
        });
        List<TrainingRange> ranges =
                Arrays.stream(data.columns()).map(TrainingRange::of).toList();
        return new Trained(
                new Ensemble(
                        scales, ranges, trained.stream().map(Member::network).toList()),
                trained);
    }

    @Override
    public Prediction trainAndPredict(Dataset training, double[][] hidden, long seed, Monitor monitor) {
        return train(training, seed, monitor).ensemble().predict(hidden);
    }
}
