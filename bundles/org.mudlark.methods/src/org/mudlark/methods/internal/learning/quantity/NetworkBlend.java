package org.mudlark.methods.internal.learning.quantity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.numerics.learning.Prediction;

/**
 * The networks that predict one quantity. A specialist learned from the samples that have all of its logs. The
 * generalist learned from every sample, with logs hidden at random. The answer is the mean of the generalist and the
 * first specialist whose logs are there, drawn toward the first smoother whose logs are there, and toward the trees.
 *
 * @param logs the logs that it reads; a row with none of them gets no answer
 * @param plugin what a plug-in's learner made, in place of networks
 */
public record NetworkBlend(
        List<String> logs,
        List<InputEnsemble> specialists,
        @Nullable InputEnsemble generalist,
        List<RadialSmoother> smoothers,
        @Nullable TreeVote trees,
        @Nullable PluginFit plugin) {
    /** The inputs that a plug-in is handed, and its record as JSON. */
    public record PluginFit(List<NetworkInput> inputs, String json) {}

    public NetworkBlend {
        logs = List.copyOf(logs);
        specialists = List.copyOf(specialists);
        smoothers = List.copyOf(smoothers);
    }

    /** Predicts from columns that hold the logs and the inputs derived from them. */
    public Prediction predict(Columns columns) {
        Prediction result = Prediction.missing(columns.rows());
        BitSet answered = new BitSet();
        for (InputEnsemble specialist : specialists) {
            int[] rows = claim(specialist.needs(), columns, answered);
            result.place(rows, specialist.predict(columns.select(rows)));
        }
        InputEnsemble general = generalist;
        if (general != null) {
            int[] rows = columns.withAny(logs);
            result.place(rows, mix(result.select(rows), general.predict(columns.select(rows)), 0.5));
        }
        TreeVote vote = trees;
        if (vote != null) {
            int[] rows = columns.withAny(logs);
            result.place(rows, mix(result.select(rows), vote.predict(columns.select(rows)), vote.share()));
        }
        BitSet smoothed = new BitSet();
        for (RadialSmoother smoother : smoothers) {
            int[] rows = claim(smoother.needs(), columns, smoothed);
            result.place(rows, mix(result.select(rows), smoother.predict(columns.select(rows)), smoother.share()));
        }
        return result;
    }

    /** The name of every input that any of the networks takes. */
    public List<String> inputs() {
        Stream<NetworkInput> own = Stream.concat(specialists.stream(), Stream.<InputEnsemble>ofNullable(generalist))
                .flatMap(ensemble -> ensemble.inputs().stream());
        return Stream.concat(own, Stream.<PluginFit>ofNullable(plugin).flatMap(fit -> fit.inputs.stream()))
                .map(NetworkInput::name)
                .distinct()
                .toList();
    }

    /** Whether it has an answer in a well that lacks these of its logs. */
    boolean answersWithout(List<String> absent) {
        return (generalist != null || plugin != null) && absent.size() < logs.size()
                || specialists.stream().anyMatch(specialist -> Collections.disjoint(specialist.needs(), absent));
    }

    /** The rows that have some logs and are not yet taken. They are taken from then on. */
    private static int[] claim(List<String> needs, Columns columns, BitSet taken) {
        int[] rows = columns.where(row -> !taken.get(row) && columns.hasAll(needs, row));
        Arrays.stream(rows).forEach(taken::set);
        return rows;
    }

    /** The mean and spread of two sets of networks together, or of the second alone where the first has no answer. */
    private static Prediction mix(Prediction first, Prediction second, double shareOfSecond) {
        double[] mean = second.mean().clone();
        double[] spread = second.spread().clone();
        double shareOfFirst = 1 - shareOfSecond;
        for (int row = 0; row < mean.length; row++) {
            double difference = first.mean()[row] - mean[row];
            if (!Double.isNaN(difference)) {
                double within = shareOfFirst * first.spread()[row] * first.spread()[row]
                        + shareOfSecond * spread[row] * spread[row];
                mean[row] += shareOfFirst * difference;
                spread[row] = Math.sqrt(within + shareOfFirst * shareOfSecond * difference * difference);
            }
        }
        return new Prediction(mean, spread);
    }
}
