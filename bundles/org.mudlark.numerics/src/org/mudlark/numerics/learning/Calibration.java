package org.mudlark.numerics.learning;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Turns an ensemble's mean and spread into a standard deviation and intervals, from its errors on hidden rows. This is
 * conformal prediction with each tail on its own, so a skewed quantity gets a skewed interval.
 *
 * @param errors evenly spaced quantiles, least to greatest, of (measured - predicted) / size
 * @param rows how many errors they came from
 * @param deviation the root mean square of those errors
 */
public record Calibration(ErrorSize size, double[] errors, int rows, double deviation) {
    private static final int MOST_QUANTILES = 401;

    /** The bounds at one level. They always hold the prediction. */
    public record Interval(ErrorSize size, double below, double above) {
        public double lower(double mean, double spread) {
            return mean + below * size.at(mean, spread);
        }

        public double upper(double mean, double spread) {
            return mean + above * size.at(mean, spread);
        }
    }

    /** Fits to the rows that have a measurement and a prediction. With none, every answer is NaN. */
    public static Calibration fit(double[] measured, Prediction predicted) {
        int[] rows = Rowwise.where(
                measured.length,
                row -> Double.isFinite(
                        measured[row] - predicted.mean()[row] + predicted.spread()[row]));
        Prediction kept = predicted.select(rows);
        double[] errors = Rowwise.values(rows, row -> measured[row] - predicted.mean()[row]);
        ErrorSize size = ErrorSize.fit(errors, kept);
        double[] sorted = IntStream.range(0, rows.length)
                .mapToDouble(i -> errors[i] / size.at(kept.mean()[i], kept.spread()[i]))
                .sorted()
                .toArray();
        double[] quantiles = sorted.length <= MOST_QUANTILES
                ? sorted
                : Rowwise.values(MOST_QUANTILES, i -> Statistics.quantileOfSorted(sorted, i / (MOST_QUANTILES - 1.0)));
        return new Calibration(
                size, quantiles, rows.length, Math.sqrt(Statistics.mean(Rowwise.map(sorted, e -> e * e))));
    }

    /** The standard deviation of the error to expect in a new well. */
    public double standardDeviation(double mean, double spread) {
        return deviation * size.at(mean, spread);
    }

    /** The interval that should hold a share of the true values, such as 0.8. */
    public Interval interval(double level) {
        if (!(level > 0 && level < 1)) {
            throw new IllegalArgumentException("The level of an interval lies between 0 and 1, not at " + level);
        }
        return new Interval(size, Math.min(0, quantile((1 - level) / 2)), Math.max(0, quantile((1 + level) / 2)));
    }

    /**
     * The probability of an error below so many sizes: the inverse of what gives the bounds.
     *
     * @since 0.2
     */
    public double probabilityBelow(double error) {
        int last = errors.length - 1;
        if (error <= errors[0]) {
            return StrictMath.exp((error - errors[0]) / deviation) / (rows + 1);
        }
        if (!(error < errors[last])) {
            return 1 - StrictMath.exp((errors[last] - error) / deviation) / (rows + 1);
        }
        int found = Arrays.binarySearch(errors, error);
        int next = -found - 1;
        double place = found >= 0 ? found : next - (errors[next] - error) / (errors[next] - errors[next - 1]);
        return (1 + place / last * (rows - 1)) / (rows + 1);
    }

    /** A new error falls below the k-th of n old ones with probability k / (n + 1). Beyond them the tail is exponential. */
    private double quantile(double probability) {
        double rank = probability * (rows + 1);
        if (rank < 1) {
            return Statistics.quantileOfSorted(errors, 0) + deviation * Math.log(rank);
        }
        if (rank > rows) {
            return Statistics.quantileOfSorted(errors, 1) - deviation * Math.log(rows + 1 - rank);
        }
        return Statistics.quantileOfSorted(errors, (rank - 1) / Math.max(1, rows - 1));
    }
}
