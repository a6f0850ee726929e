package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Corrects a prediction by a well's own samples. It first takes out the share of its {@link WiggleNoise} that is noise, and then
 * carries the errors that are left along the hole by simple kriging. All values are in the learning scale, and depths in m.
 */
public final class SampleCorrection {
    /** Further samples add next to nothing to what the nearest say. */
    private static final int NEAREST = 24;

    /** In m from the nearest sample. The wiggles of another formation may well be true. */
    private static final double DOUBT_RANGE = 500;

    private static final int MOST_CANDIDATES = 150;

    /** A prediction and its wiggles at some depths of one well. */
    record Along(double[] metres, CalibratedValues predicted, double[] wiggles) {}

    /** A depth at which to sample next, and the share of the expected error that it and those before it remove. */
    record Suggestion(double metres, double gain) {}

    private final TargetQuantity target;
    private final ErrorCorrelation correlation;
    private final Along rows;
    private final Along samples;
    private final double[] depth;
    private final double[] measured;
    private final double wiggleVariance;

    /** Takes samples that have a prediction, from the top down. */
    SampleCorrection(
            TargetQuantity target, ErrorCorrelation correlation, Along rows, Along samples, double[] measured) {
        this.target = target;
        this.correlation = correlation;
        this.rows = rows;
        this.samples = samples;
        this.measured = measured;
        depth = samples.metres;
        wiggleVariance = meanSquare(Statistics.finite(rows.wiggles));
    }

    CalibratedValues uncorrected() {
        return samples.predicted;
    }

    /** What this well's samples say of the wiggles. Groups of neighbours are taken to be independent of each other. */
    WiggleNoise evidence() {
        return IntStream.iterate(0, first -> first < depth.length, first -> first + NEAREST)
                .mapToObj(first -> evidence(groupOf(first)))
                .reduce(WiggleNoise.UNKNOWN, WiggleNoise::plus);
    }

    /**
     * The prediction down the well, moved toward the samples and with a narrower interval near them.
     *
     * @param pooled the evidence of all wells, this one among them
     */
    CalibratedValues apply(WiggleNoise pooled) {
        CalibratedValues corrected = rows.predicted.map(double[]::clone);
        Map<Integer, RealMatrix> inverses = new HashMap<>();
        for (int row = 0; row < rows.metres.length && depth.length > 0; row++) {
            if (Double.isFinite(rows.wiggles[row])) {
                int found = Arrays.binarySearch(depth, rows.metres[row]);
                int[] near = around(found < 0 ? -found - 1 : found).toArray();
                RealMatrix inverse = inverses.computeIfAbsent(near[0], any -> inverse(near));
                correct(corrected, rows, row, near, inverse, pooled.noise());
            }
        }
        return corrected;
    }

    /** The prediction at each sample, corrected by the others alone. */
    CalibratedValues leavingEachOut(WiggleNoise pooled) {
        CalibratedValues corrected = samples.predicted.map(double[]::clone);
        IntStream.range(0, depth.length > 1 ? depth.length : 0).forEach(sample -> {
            WiggleNoise without = pooled.minus(evidence(groupOf(sample)))
                    .plus(evidence(groupOf(sample).filter(other -> other != sample)));
            int[] near = othersAround(sample);
            correct(corrected, samples, sample, near, inverse(near), without.noise());
        });
        return corrected;
    }

    /** What the other samples say of each with no logs: their mean, weighted by the inverse of distance. */
    double[] samplesAlone() {
        return IntStream.range(0, depth.length)
                .mapToDouble(sample -> {
                    int[] near = othersAround(sample);
                    IntToDoubleFunction weight = other -> 1 / (1 + Math.abs(depth[other] - depth[sample]));
                    return Arrays.stream(near)
                                    .mapToDouble(other -> weight.applyAsDouble(other) * measured[other])
                                    .sum()
                            / Arrays.stream(near).mapToDouble(weight).sum();
                })
                .toArray();
    }

    private IntStream groupOf(int sample) {
        int first = sample - sample % NEAREST;
        return IntStream.range(first, Math.min(depth.length, first + NEAREST));
    }

    /** Samples that are further off than the model expects, as in another basin, count for less. */
    private WiggleNoise evidence(IntStream some) {
        int[] group = some.toArray();
        if (group.length == 0) {
            return WiggleNoise.UNKNOWN;
        }
        double[] errors = Rowwise.values(group, this::error);
        double variance =
                Math.max(meanSquare(errors), meanSquare(Statistics.select(samples.predicted.deviation(), group)));
        return WiggleNoise.at(
                Statistics.select(samples.wiggles, group), errors, inverse(group), variance, wiggleVariance);
    }

    private double error(int sample) {
        return samples.predicted.value()[sample] - measured[sample];
    }

    private static double meanSquare(double[] values) {
        return Statistics.mean(Rowwise.map(values, value -> value * value));
    }

    private IntStream around(int place) {
        int first = Math.max(0, Math.min(depth.length - NEAREST, place - NEAREST / 2));
        return IntStream.range(first, Math.min(depth.length, first + NEAREST));
    }

    private int[] othersAround(int sample) {
        return around(sample).filter(other -> other != sample).toArray();
    }

    private RealMatrix inverse(int[] some) {
        return new CholeskyDecomposition(
                        new Array2DRowRealMatrix(correlation.among(Statistics.select(depth, some)), false))
                .getSolver()
                .getInverse();
    }

    private void correct(CalibratedValues values, Along at, int row, int[] near, RealMatrix inverse, double noise) {
        double metres = at.metres[row];
        double[] alike = Arrays.stream(near)
                .mapToDouble(sample -> correlation.at(depth[sample] - metres))
                .toArray();
        double[] weights = inverse.operate(alike);
        double nearest = Arrays.stream(near)
                .mapToDouble(sample -> Math.abs(depth[sample] - metres))
                .min()
                .orElseThrow();
        double shift = -noise * at.wiggles[row] * Math.exp(-Math.pow(nearest / DOUBT_RANGE, 2));
        double left = 1;
        for (int i = 0; i < near.length; i++) {
            shift -= weights[i] * (error(near[i]) - noise * samples.wiggles[near[i]]);
            left -= weights[i] * alike[i];
        }
        double before = values.value()[row];
        double below = before - values.lower()[row];
        double above = values.upper()[row] - before;
        double narrowing = Math.sqrt(left);
        double after = target.limit(before + shift);
        // A side that was cut off at a physical limit says nothing of how wide it is away from that limit.
        double widest = Math.max(below, above);
        values.value()[row] = after;
        values.deviation()[row] *= narrowing;
        values.lower()[row] = target.limit(after - narrowing * (target.isLimit(values.lower()[row]) ? widest : below));
        values.upper()[row] = target.limit(after + narrowing * (target.isLimit(values.upper()[row]) ? widest : above));
    }

    /** Picks, one after another, the depths among some whose samples would most lower the expected error at all of them. */
    List<Suggestion> suggest(double[] metres, int count) {
        double[] candidates = thinned(metres);
        double[] all = DoubleStream.concat(Arrays.stream(candidates), Arrays.stream(thinned(depth)))
                .toArray();
        double[][] covariance = correlation.among(all);
        IntStream.range(candidates.length, all.length).forEach(sample -> condition(covariance, sample));
        double[][] open = Arrays.copyOf(covariance, candidates.length);
        Set<Integer> taken = new HashSet<>();
        IntToDoubleFunction worth = pick -> IntStream.range(0, open.length)
                .filter(other -> other != pick)
                .mapToDouble(other -> open[pick][other] * open[pick][other] / open[pick][pick])
                .sum();
        double before =
                IntStream.range(0, open.length).mapToDouble(i -> open[i][i]).sum();
        double removed = 0;
        List<Suggestion> suggestions = new ArrayList<>();
        while (taken.size() < Math.min(count, candidates.length)) {
            int best = IntStream.range(0, open.length)
                    .filter(i -> !taken.contains(i))
                    .boxed()
                    .max(Comparator.comparingDouble(worth::applyAsDouble))
                    .orElseThrow();
            removed += worth.applyAsDouble(best);
            taken.add(best);
            condition(covariance, best);
            suggestions.add(new Suggestion(candidates[best], 1 - Math.sqrt(1 - removed / before)));
        }
        return suggestions;
    }

    private static double[] thinned(double[] values) {
        int stride = (values.length - 1) / MOST_CANDIDATES + 1;
        return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** Takes out of a covariance what is learnt by measuring one of its places. */
    private static void condition(double[][] covariance, int known) {
        double[] with = covariance[known].clone();
        for (int i = 0; i < with.length; i++) {
            for (int j = 0; j < with.length; j++) {
                covariance[i][j] -= with[i] * with[j] / with[known];
            }
        }
    }
}
