package org.mudlark.methods.internal.learning.quantity;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.Evidence;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.TrainingRange;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Everything that a model file keeps about one target.
 *
 * @param mean of the training samples, in the learning scale: the baseline for any new well
 * @param evidence null in a model of 0.1.0, as is the correlation
 */
public record TrainedTarget(
        TargetQuantity target,
        double mean,
        NetworkBlend blend,
        List<Range> ranges,
        IntervalCalibration intervals,
        Validation validation,
        @Nullable Evidence evidence,
        @Nullable ErrorCorrelation correlation)
        implements ModelledTarget {
    /**
     * The values of one log among the training samples.
     *
     * @param fifths the four values that divide them into fifths; none for classes, and in a model of 0.1.0
     */
    public record Range(String log, TrainingRange range, double[] fifths) {
        public Range {
            fifths = fifths == null ? new double[0] : fifths;
        }

        static Range of(WellInput input, double[] values) {
            double[] sorted = Statistics.sorted(values);
            double[] fifths = IntStream.rangeClosed(1, 4)
                    .mapToDouble(i -> Statistics.quantileOfSorted(sorted, i / 5.0))
                    .distinct()
                    .toArray();
            return new Range(
                    input.name(),
                    TrainingRange.of(sorted),
                    input.classes().isEmpty() && fifths.length == 4 ? fifths : new double[0]);
        }

        /** The share that some values have in common with those of training: 1 if they fill each fifth alike, 0 if all lie outside. */
        double overlap(double[] values) {
            double[] finite = Statistics.finite(values);
            double[] shares = new double[5];
            for (double value : finite) {
                int found = Arrays.binarySearch(fifths, value);
                shares[found < 0 ? -found - 1 : found] += range.excludes(value) ? 0 : 1.0 / finite.length;
            }
            return fifths.length == 0 || finite.length == 0
                    ? Double.NaN
                    : Arrays.stream(shares).map(share -> Math.min(0.2, share)).sum();
        }
    }

    public TrainedTarget {
        ranges = List.copyOf(ranges);
    }

    /** Joins networks with the results of their test. */
    static TrainedTarget of(NetworkBlend blend, BlindTest test) {
        Columns trained = test.samples().columns().select(test.samples().rowsOf(test.target()));
        List<Range> ranges = test.inputs().stream()
                .filter(input -> trained.count(input.name()) > 0)
                .map(input -> Range.of(input, trained.get(input.name())))
                .toList();
        if (blend.inputs().isEmpty()) {
            throw new BadInputException(test.target().name()
                    + " cannot be learnt: too few of its samples have logs that vary from one to the next.");
        }
        return new TrainedTarget(
                test.target(),
                Statistics.mean(trained.get(test.target().column())),
                blend,
                ranges,
                test.intervals(),
                test.validation(),
                test.evidence(),
                test.correlation());
    }

    /** Puts an interval at a level of 0 to 1 around predictions from these logs, in the learning scale. */
    CalibratedValues estimate(Prediction predicted, Columns logs, double level) {
        return target.calibrate(predicted, row -> intervals.of(MissingLogs.at(blend.logs(), logs, row)), level);
    }

    /** How like the training samples each of a well's logs is, from 0 to 1. */
    Map<String, Double> likeness(Columns logs) {
        Map<String, Double> likeness = new LinkedHashMap<>();
        ranges.forEach(range -> likeness.put(range.log, range.overlap(logs.get(range.log))));
        likeness.values().removeIf(overlap -> overlap.isNaN());
        return likeness;
    }

    @Override
    public String expectation() {
        Evidence known = evidence;
        Evidence.Baseline rival = known == null
                ? new Evidence.Baseline("mean", validation.baseline().rmse())
                : known.best();
        return "In validation " + target.name() + " had an RMSE of "
                + Verdicts.withUnit(validation.score().rmse(), target.errorUnit())
                + ", against " + Words.number(rival.rmse(), 3) + " for the " + rival.name()
                + (known == null ? "." : "; over many new wells, expect " + Verdicts.range(known.rmseRange()) + ".");
    }

    @Override
    public List<String> logs() {
        return blend.logs();
    }

    @Override
    public Optional<String> unbeatenRival() {
        Evidence known = evidence;
        return known == null
                ? Optional.of("mean").filter(any -> !validation.beatsBaseline())
                : Optional.of(known.best().name()).filter(any -> !known.beatsBaselines());
    }

    /** Says which of its logs a well lacks altogether, and what follows from that. */
    public void warnOfMissingLogs(Logs well, Columns logs) {
        List<String> absent =
                blend.logs().stream().filter(log -> logs.count(log) == 0).toList();
        if (absent.isEmpty()) {
            return;
        }

        well.warn("no usable " + Words.list(absent) + ", so "
                + (blend.answersWithout(absent)
                        ? "the other logs are used, and the intervals allow for that"
                        : target.name() + " is null")
                + ". If a log goes by another name, give --curve MEANING=NAME.");
    }

    /** Whether a log in a row lies outside the range of the training samples. */
    public boolean extrapolates(Columns logs, int row) {
        return ranges.stream()
                .anyMatch(range -> logs.has(range.log, row) && range.range.excludes(logs.get(range.log)[row]));
    }
}
