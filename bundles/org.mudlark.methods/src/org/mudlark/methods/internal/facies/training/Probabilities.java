package org.mudlark.methods.internal.facies.training;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.learning.inputs.DepthWindows;
import org.mudlark.numerics.network.Softmax;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The probability of each class in each row; NaN in a row that has no answer.
 *
 * @param values row after row
 */
public record Probabilities(int classes, float[] values) {
    private static final int FEWEST_TO_CALIBRATE = 100;
    private static final int MOST_TO_CALIBRATE = 20_000;
    private static final float LEAST = 1e-12f;

    /** The powers that are tried: eighths of an octave from 1/4 to 2. */
    private static final double[] POWERS = IntStream.rangeClosed(-16, 8)
            .mapToDouble(i -> StrictMath.pow(2, i / 8.0))
            .toArray();

    static Probabilities none(int rows, int classes) {
        float[] values = new float[Math.multiplyExact(rows, classes)];
        Arrays.fill(values, Float.NaN);
        return new Probabilities(classes, values);
    }

    int rows() {
        return values.length / classes;
    }

    public boolean has(int row) {
        return !Float.isNaN(values[row * classes]);
    }

    public double get(int row, int number) {
        return values[row * classes + number];
    }

    void copyRow(int row, Probabilities source, int sourceRow) {
        System.arraycopy(source.values, sourceRow * classes, values, row * classes, classes);
    }

    Probabilities select(int[] rows) {
        Probabilities selected = none(rows.length, classes);
        IntStream.range(0, rows.length).forEach(i -> selected.copyRow(i, this, rows[i]));
        return selected;
    }

    Probabilities meanWith(Probabilities other) {
        float[] mean = new float[values.length];
        for (int i = 0; i < mean.length; i++) {
            mean[i] = (values[i] + other.values[i]) / 2;
        }
        return new Probabilities(classes, mean);
    }

    /**
     * Averages each row with those around it in its zone, whose weight falls evenly to nothing at a distance. Depths are
     * from the top down.
     */
    Probabilities smoothed(double[] depth, int[] zone, double distance) {
        if (distance == 0) {
            return this;
        }
        DepthWindows.Reach reach = new DepthWindows(depth).within(distance);
        Probabilities smooth = none(rows(), classes);
        IntStream.range(0, rows()).filter(this::has).forEach(row -> {
            double[] sums = new double[classes];
            IntStream.range(reach.first()[row], reach.end()[row])
                    .filter(other -> has(other) && zone[other] == zone[row])
                    .forEach(other -> Arrays.setAll(
                            sums, c -> sums[c] + (distance - Math.abs(depth[other] - depth[row])) * get(other, c)));
            double total = Arrays.stream(sums).sum();
            IntStream.range(0, classes).forEach(c -> smooth.values[row * classes + c] = (float) (sums[c] / total));
        });
        return smooth;
    }

    /** Temperature scaling: a power below 1 makes the probabilities more modest, and one above 1 bolder. */
    Probabilities raisedTo(double power) {
        float[] raised = new float[values.length];
        for (int first = 0; first < values.length; first += classes) {
            for (int i = first; i < first + classes; i++) {
                raised[i] = (float) (power * StrictMath.log(Math.max(LEAST, values[i])));
            }
            Softmax.apply(raised, first, 1, classes);
        }
        return new Probabilities(classes, raised);
    }

    /** The mean of minus the logarithm of the true class's probability, which counts as at least 0.1%. */
    double logLoss(int[] actual) {
        return Statistics.mean(IntStream.range(0, rows())
                .mapToDouble(row -> -StrictMath.log(Math.max(1e-3, get(row, actual[row]))))
                .toArray());
    }

    /** The power that gives the least log loss in some of the rows; 1 when they are too few to tell. */
    double bestPower(int[] actual, int[] rows) {
        if (rows.length < FEWEST_TO_CALIBRATE) {
            return 1;
        }
        int step = (rows.length - 1) / MOST_TO_CALIBRATE + 1;
        int[] some = IntStream.iterate(0, i -> i < rows.length, i -> i + step)
                .map(i -> rows[i])
                .toArray();
        Probabilities sample = select(some);
        int[] truth = Arrays.stream(some).map(row -> actual[row]).toArray();
        double best = 1;
        double least = sample.logLoss(truth);
        for (double power : POWERS) {
            double loss = sample.raisedTo(power).logLoss(truth);
            if (loss < least) {
                least = loss;
                best = power;
            }
        }
        return best;
    }
}
