package org.mudlark.numerics.learning;

import java.util.Arrays;
import org.mudlark.numerics.network.Evaluator;

/** Runs an ensemble tile by tile without allocating. A row's answer is the same however the rows are split. Not thread-safe. */
public final class Predictor {
    private static final int TILE = Evaluator.TILE;

    private final Scaling scaling;
    private final int members;
    private final Evaluator evaluator;
    private final boolean[] missing = new boolean[TILE];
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
        for (int start = from; start < to; start += TILE) {
            int count = Math.min(TILE, to - start);
            Arrays.fill(missing, false);
            for (int i = 0; i < columns.length; i++) {
                load(i, columns[i], start, count);
            }
            evaluator.runAll(first, sum, sumOfSquares);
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
        for (int start = 0; start < rows; start += TILE) {
            int count = Math.min(TILE, rows - start);
            Arrays.fill(missing, false);
            for (int i = 0; i < columns.length; i++) {
                load(i, columns[i], start, count);
            }
            evaluator.runAll(first, sum, sumOfSquares);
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

    /** As {@link Scale#apply}, but faster: it divides once, and limits only the rare value that needs it. */
    private void load(int input, float[] column, int start, int count) {
        Scale scale = scaling.inputs().get(input);
        double centre = scale.centre();
        double perWidth = 1 / scale.width();
        float limit = (float) scale.limit();
        float[] tile = evaluator.inputs();
        for (int row = 0; row < count; row++) {
            float scaled = (float) ((column[start + row] - centre) * perWidth);
            if (!(Math.abs(scaled) <= limit)) {
                missing[row] |= Float.isNaN(scaled);
                scaled = Math.copySign(limit, scaled);
            }
            tile[input * TILE + row] = scaled;
        }
    }

    private void load(int input, double[] column, int start, int count) {
        Scale scale = scaling.inputs().get(input);
        float[] tile = evaluator.inputs();
        for (int row = 0; row < count; row++) {
            missing[row] |= Double.isNaN(column[start + row]);
            tile[input * TILE + row] = scale.apply(column[start + row]);
        }
    }

    private double mean(int row) {
        return missing[row]
                ? Double.NaN
                : scaling.target().centre() + scaling.target().width() * (first[row] + sum[row] / members);
    }

    private double spread(int row) {
        float squares = Math.max(0, sumOfSquares[row] - sum[row] * sum[row] / members);
        return missing[row] ? Double.NaN : scaling.target().width() * Math.sqrt(squares / Math.max(1, members - 1));
    }
}
