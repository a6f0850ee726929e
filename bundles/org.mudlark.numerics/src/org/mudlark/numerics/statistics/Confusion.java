package org.mudlark.numerics.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A confusion matrix over classes numbered from 0.
 *
 * @param counts rows by true class, then by predicted class
 */
public record Confusion(int[][] counts) {

    /** Counts the rows at which neither class is negative. */
    public static Confusion of(int classes, int[] actual, int[] predicted) {
        int[][] counts = new int[classes][classes];
        for (int i = 0; i < actual.length; i++) {
            if (actual[i] >= 0 && predicted[i] >= 0) {
                counts[actual[i]][predicted[i]]++;
            }
        }
        return new Confusion(counts);
    }

    public int total() {
        return classes().map(this::support).sum();
    }

    /** The rows that truly belong to a class. */
    public int support(int actual) {
        return Arrays.stream(counts[actual]).sum();
    }

    public double accuracy() {
        return classes().map(c -> counts[c][c]).sum() / (double) total();
    }

    /** The share of a class that was found; NaN for a class with no rows. */
    public double recall(int actual) {
        return counts[actual][actual] / (double) support(actual);
    }

    /** The share of a class's predictions that were right; NaN for a class that was never predicted. */
    public double precision(int predicted) {
        return counts[predicted][predicted]
                / (double) classes().map(c -> counts[c][predicted]).sum();
    }

    /** The mean recall of the classes that occur. */
    public double balancedAccuracy() {
        return Statistics.mean(classes().mapToDouble(this::recall).toArray());
    }

    /** The mean cost of a row, for costs by true class and then by predicted class. */
    public double meanPenalty(double[][] penalty) {
        return classes()
                        .mapToDouble(a -> classes()
                                .mapToDouble(p -> counts[a][p] * penalty[a][p])
                                .sum())
                        .sum()
                / total();
    }

    private IntStream classes() {
        return IntStream.range(0, counts.length);
    }
}
