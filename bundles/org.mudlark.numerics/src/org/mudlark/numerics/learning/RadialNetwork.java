package org.mudlark.numerics.learning;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.mudlark.numerics.network.Training;

/**
 * A network of Gaussian units centred on training rows, with its output weights solved exactly. It is the mean of a
 * sparse Gaussian process: far from the training rows it returns to their mean, where a perceptron carries a trend on.
 *
 * @param centres by unit and then by input, in standard deviations
 */
public record RadialNetwork(Scaling scaling, float[][] centres, double[] weights) {
    private static final int MOST_UNITS = 128;

    /** Keeps the equations solvable when two centres coincide. */
    private static final double JITTER = 1e-4;

    public RadialNetwork {
        int inputs = scaling.inputs().size();
        if (centres.length != weights.length || Arrays.stream(centres).anyMatch(centre -> centre.length != inputs)) {
            throw new IllegalArgumentException("The units of a radial network do not fit its inputs");
        }
    }

    /** The least-squares equations of some complete rows, which can be solved under any penalty. */
    public static final class Equations {
        private final Scaling scaling;
        private final float[][] centres;
        private final double[][] products;
        private final double[] moments;

        public Equations(Dataset data, long seed) {
            scaling = Scaling.standard(data);
            int[] order = IntStream.range(0, data.size()).toArray();
            Training.shuffle(order, new SplittableRandom(seed));
            centres = Arrays.stream(order)
                    .limit(MOST_UNITS)
                    .mapToObj(row -> scaled(scaling, data.columns(), row))
                    .toArray(float[][]::new);
            int units = centres.length;
            products = new double[units][units];
            moments = new double[units];
            double[] outputs = new double[units];
            for (int row = 0; row < data.size(); row++) {
                respond(centres, scaled(scaling, data.columns(), row), outputs);
                double target = (data.target()[row] - scaling.target().centre())
                        / scaling.target().width();
                for (int i = 0; i < units; i++) {
                    moments[i] += outputs[i] * target;
                    addScaled(products[i], outputs, outputs[i]);
                }
            }
        }

        /** The network under a penalty above zero: the variance of the noise over that of the signal. */
        public RadialNetwork solve(double penalty) {
            double[][] matrix = new double[centres.length][centres.length];
            for (int i = 0; i < centres.length; i++) {
                respond(centres, centres[i], matrix[i]);
                matrix[i][i] += JITTER;
                for (int j = 0; j < centres.length; j++) {
                    matrix[i][j] = products[i][j] + penalty * matrix[i][j];
                }
            }
            double[] weights = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-9, 0)
                    .getSolver()
                    .solve(new ArrayRealVector(moments))
                    .toArray();
            return new RadialNetwork(scaling, centres, weights);
        }

        private static void addScaled(double[] sums, double[] values, double factor) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += factor * values[i];
            }
        }
    }

    /** Predicts every row of the columns, which are by input and then by row. */
    public double[] predict(double[][] columns) {
        double[] predicted = new double[columns[0].length];
        double[] outputs = new double[centres.length];
        for (int row = 0; row < predicted.length; row++) {
            respond(centres, scaled(scaling, columns, row), outputs);
            double sum = 0;
            for (int unit = 0; unit < outputs.length; unit++) {
                sum += weights[unit] * outputs[unit];
            }
            predicted[row] = scaling.target().centre() + scaling.target().width() * sum;
        }
        return predicted;
    }

    private static float[] scaled(Scaling scaling, double[][] columns, int row) {
        float[] point = new float[columns.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = scaling.inputs().get(i).apply(columns[i][row]);
        }
        return point;
    }

    /** A unit is one standard deviation wide in the root mean square of its inputs. */
    private static void respond(float[][] centres, float[] point, double[] outputs) {
        for (int unit = 0; unit < centres.length; unit++) {
            float[] centre = centres[unit];
            double squares = 0;
            for (int i = 0; i < point.length; i++) {
                double difference = (double) point[i] - centre[i];
                squares += difference * difference;
            }
            outputs[unit] = Math.exp(-squares / (2 * point.length));
        }
    }
}
