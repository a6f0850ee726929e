package org.mudlark.methods.internal.curve;

import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.TrainingRange;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Everything that a model file keeps about one target.
 *
 * @param mean of the training samples, in the learning scale: the baseline for any new well
 */
public record TrainedTarget(
        Target target, double mean, Blend blend, List<Range> ranges, Intervals intervals, Validation validation) {
    /** The values of one log among the training samples. */
    public record Range(String log, TrainingRange range) {}

    public TrainedTarget {
        ranges = List.copyOf(ranges);
    }

    /**
     * Joins networks with the results of their test.
     *
     * @param watched columns besides the logs whose training range is kept
     */
    public static TrainedTarget of(Blend blend, BlindTest test, List<String> watched) {
        Columns trained = test.samples().columns().select(test.samples().rowsOf(test.target()));
        List<Range> ranges = Stream.concat(blend.logs().stream(), watched.stream())
                .distinct()
                .filter(log -> trained.count(log) > 0)
                .map(log -> new Range(log, TrainingRange.of(trained.get(log))))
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
                test.validation());
    }

    /** Puts an interval at a level of 0 to 1 around predictions from these logs, and brings all to the target's unit. */
    public Estimate estimate(Prediction predicted, Columns logs, double level) {
        return intervals
                .around(target, predicted, row -> Gap.at(blend.logs(), logs, row), level)
                .inUnitOf(target);
    }

    /** Its logs with their training ranges, for the model's card. */
    public List<TrainedModel.Input> inputs(UnaryOperator<String> unitOfLog) {
        return ranges.stream()
                .map(own ->
                        new TrainedModel.Input(own.log, unitOfLog.apply(own.log), own.range.low(), own.range.high()))
                .toList();
    }

    /** Says which of its logs a well lacks altogether, and what follows from that. */
    public void warnOfMissingLogs(Logs well, Columns logs) {
        List<String> absent =
                blend.logs().stream().filter(log -> logs.count(log) == 0).toList();
        if (absent.isEmpty()) {
            return;
        }
        boolean answers =
                blend.generalist() != null && absent.size() < blend.logs().size()
                        || blend.specialists().stream()
                                .anyMatch(specialist -> Collections.disjoint(specialist.needs(), absent));
        well.warn("no usable " + Words.list(absent) + ", so "
                + (answers ? "the other logs are used, and the intervals allow for that" : target.name() + " is null")
                + ". If a log goes by another name, give --curve MEANING=NAME.");
    }

    /** Whether a log in a row lies outside the range of the training samples. */
    public boolean extrapolates(Columns logs, int row) {
        return ranges.stream()
                .anyMatch(range -> logs.has(range.log, row) && range.range.excludes(logs.get(range.log)[row]));
    }
}
