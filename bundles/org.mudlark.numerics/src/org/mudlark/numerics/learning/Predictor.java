package org.mudlark.numerics.learning;

import java.util.Arrays;
import org.mudlark.numerics.network.Evaluator;

/** Runs an ensemble tile by tile without allocating. A row's answer is the same however the rows are split. Not thread-safe. */
public final class Predictor {
    private static final int TILE = Evaluator.TILE;

    private final Scaling scaling;
    private final int members;
    private final Evaluator evaluator;

    // Sums are of departures from the first member, so that a small spread is not lost to rounding.
    private final float[] first = new float[TILE];
    private final float[] sum = new float[TILE];
    private final float[] sumOfSquares = new float[TILE];

    Predictor(Ensemble ensemble) {
        scaling = ensemble.scaling();
        members = ensemble.members().size();
        evaluator = new Evaluator(ensemble.members());
    }

    /** Predicts the rows from {@code from} up to {@code to} into the same places of {@code mean} and {@code spread}. */
    public void predict(float[][] columns, int from, int to, float[] mean, float[] spread) {
        requireInputs(columns.length);
        float[] tile = evaluator.inputs();
        for (int start = from; start < to; start += TILE) {
            int count = Math.min(TILE, to - start);
            for (int i = 0; i < columns.length; i++) {
                Scale scale = scaling.inputs().get(i);
                float[] column = columns[i];
                for (int row = 0; row < count; row++) {
                    tile[i * TILE + row] = scale.apply(column[start + row]);
                }
            }
            runMembers();
            for (int row = 0; row < count; row++) {
                mean[start + row] = (float) mean(row);
                spread[start + row] = (float) spread(row);
            }
        }
    }

    public Prediction predict(double[][] columns) {
        requireInputs(columns.length);
        int rows = columns[0].length;
        Prediction prediction = new Prediction(new double[rows], new double[rows]);
        float[] tile = evaluator.inputs();
        for (int start = 0; start < rows; start += TILE) {
            int count = Math.min(TILE, rows - start);
            for (int i = 0; i < columns.length; i++) {
                Scale scale = scaling.inputs().get(i);
                for (int row = 0; row < count; row++) {
                    tile[i * TILE + row] = scale.apply(columns[i][start + row]);
                }
            }
            runMembers();
            for (int row = 0; row < count; row++) {
                prediction.mean()[start + row] = mean(row);
                prediction.spread()[start + row] = spread(row);
            }
        }
        return prediction;
    }

    private void requireInputs(int count) {
        if (count != scaling.inputs().size()) {
            throw new IllegalArgumentException(
                    "The ensemble takes " + scaling.inputs().size() + " inputs, not " + count);
        }
    }

    private void runMembers() {
        Arrays.fill(sum, 0);
        Arrays.fill(sumOfSquares, 0);
        System.arraycopy(evaluator.run(0), 0, first, 0, TILE);
        markMissing();
        for (int member = 1; member < members; member++) {
            add(evaluator.run(member));
        }
    }

    private void markMissing() {
        float[] tile = evaluator.inputs();
        for (int i = 0; i < scaling.inputs().size() * TILE; i++) {
            if (Float.isNaN(tile[i])) {
                first[i % TILE] = Float.NaN;
            }
        }
    }

    private void add(float[] outputs) {
        for (int row = 0; row < sum.length; row++) {
            float departure = outputs[row] - first[row];
            sum[row] += departure;
            sumOfSquares[row] += departure * departure;
        }
    }

    private double mean(int row) {
        return scaling.target().centre() + scaling.target().width() * (first[row] + sum[row] / members);
    }

    private double spread(int row) {
        float squares = Math.max(0, sumOfSquares[row] - sum[row] * sum[row] / members);
        return Float.isNaN(first[row])
                ? Double.NaN
                : scaling.target().width() * Math.sqrt(squares / Math.max(1, members - 1));
    }
}
