package org.mudlark.methods.internal.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.statistics.Statistics;

/** A ridge regression on standardised columns. A null counts as the mean of its column. */
public record LinearFit(List<Scale> scales, double[] weights, double mean) {
    /** The penalty on the weights is in rows. */
    public static LinearFit of(double[][] columns, double[] target, double penalty) {
        double mean = Statistics.mean(target);
        List<Scale> scales = Arrays.stream(columns).map(Scale::standard).toList();
        if (columns.length == 0) {
            return new LinearFit(scales, new double[0], mean);
        }
        double[][] x = IntStream.range(0, columns.length)
                .mapToObj(i -> Rowwise.map(columns[i], value -> scaled(scales.get(i), value)))
                .toArray(double[][]::new);
        double[] centred = Arrays.stream(target).map(value -> value - mean).toArray();
        double[][] normal = new double[x.length][x.length];
        double[] moments = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            moments[i] = dot(x[i], centred);
            for (int j = 0; j <= i; j++) {
                normal[i][j] = dot(x[i], x[j]) + (i == j ? penalty : 0);
                normal[j][i] = normal[i][j];
            }
        }
        double[] weights = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .solve(new ArrayRealVector(moments, false))
                .toArray();
        return new LinearFit(scales, weights, mean);
    }

    public double[] predict(double[][] columns, int rows) {
        double[] predicted = new double[rows];
        Arrays.fill(predicted, mean);
        for (int i = 0; i < weights.length; i++) {
            Scale scale = scales.get(i);
            for (int row = 0; row < rows; row++) {
                predicted[row] += weights[i] * scaled(scale, columns[i][row]);
            }
        }
        return predicted;
    }

    private static double scaled(Scale scale, double value) {
        return Double.isFinite(value) ? scale.apply(value) : 0;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int row = 0; row < first.length; row++) {
            sum += first[row] * second[row];
        }
        return sum;
    }
}
