package org.mudlark.methods.internal.curve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Prediction;

/**
 * What turns predictions into intervals.
 *
 * @param overall from all hidden samples as they were logged; it serves gaps that too few samples could show
 */
public record Intervals(Calibration overall, List<ForGap> byGap) {
    /** The calibration for rows with one kind of gap. */
    public record ForGap(Gap gap, Calibration calibration) {}

    public Intervals {
        byGap = List.copyOf(byGap);
    }

    /** Standard deviations and bounds at a level of 0 to 1, in the learning scale. */
    Estimate around(Target target, Prediction predicted, IntFunction<Gap> gapOfRow, double level) {
        int rows = predicted.mean().length;
        Estimate estimate = new Estimate(predicted.mean(), new double[rows], new double[rows], new double[rows]);
        Map<Gap, Calibration.Interval> known = new HashMap<>();
        for (int row = 0; row < rows; row++) {
            Gap gap = gapOfRow.apply(row);
            Calibration calibration = calibration(gap);
            Calibration.Interval interval = known.computeIfAbsent(gap, any -> calibration.interval(level));
            double mean = predicted.mean()[row];
            double spread = predicted.spread()[row];
            estimate.deviation()[row] = calibration.standardDeviation(mean, spread);
            estimate.lower()[row] = target.limit(interval.lower(mean, spread));
            estimate.upper()[row] = target.limit(interval.upper(mean, spread));
        }
        return estimate;
    }

    private Calibration calibration(Gap gap) {
        for (ForGap candidate : byGap) {
            if (candidate.gap.equals(gap)) {
                return candidate.calibration;
            }
        }
        return overall;
    }
}
