package org.mudlark.numerics.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How well predictions match measurements, in the unit of the measurements.
 *
 * @param count the rows that have both
 * @param bias the mean of predicted less measured
 * @param r2 one less the squared error over the variance of the measurements; negative when worse than their mean
 */
public record Score(int count, double rmse, double mae, double bias, double correlation, double r2) {

    public static Score of(double[] measured, double[] predicted) {
        int[] rows = IntStream.range(0, measured.length)
                .filter(i -> Double.isFinite(measured[i] - predicted[i]))
                .toArray();
        double[] errors =
                Arrays.stream(rows).mapToDouble(i -> predicted[i] - measured[i]).toArray();
        double squared = Statistics.mean(Arrays.stream(errors).map(e -> e * e).toArray());
        double deviation = Statistics.standardDeviation(Statistics.select(measured, rows));
        double variance = deviation * deviation * (rows.length - 1) / rows.length;
        return new Score(
                rows.length,
                Math.sqrt(squared),
                Statistics.mean(Arrays.stream(errors).map(Math::abs).toArray()),
                Statistics.mean(errors),
                Statistics.correlation(measured, predicted),
                variance > 0 ? 1 - squared / variance : Double.NaN);
    }

    /** The share, 0 to 1, of predictions that lie within a tolerance of the measurement. */
    public static double shareWithin(double[] measured, double[] predicted, double tolerance) {
        return IntStream.range(0, measured.length)
                .mapToDouble(i -> Math.abs(measured[i] - predicted[i]))
                .filter(Double::isFinite)
                .map(error -> error <= tolerance ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
