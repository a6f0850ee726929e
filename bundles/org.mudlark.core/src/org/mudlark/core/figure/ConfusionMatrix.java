package org.mudlark.core.figure;

import java.util.List;

/**
 * How often each class was taken for each other. The painter adds each class's recall.
 *
 * @param counts by true class, then by predicted class
 */
public record ConfusionMatrix(String title, String caption, List<String> classes, long[][] counts) implements Figure {

    public ConfusionMatrix {
        classes = List.copyOf(classes);
        Lists.requireSameLength(title, classes.size(), counts.length);
        for (long[] row : counts) {
            Lists.requireSameLength(title, classes.size(), row.length);
        }
    }

    /** Counts pairs of indices into {@code classes}, skipping any pair with a negative one. */
    public static ConfusionMatrix of(String title, List<String> classes, int[] actual, int[] predicted) {
        Lists.requireSameLength(title, actual.length, predicted.length);
        long[][] counts = new long[classes.size()][classes.size()];
        for (int i = 0; i < actual.length; i++) {
            if (actual[i] >= 0 && predicted[i] >= 0) {
                counts[actual[i]][predicted[i]]++;
            }
        }
        return new ConfusionMatrix(
                title,
                "Each row shows what one true class was taken for. Right answers lie on the diagonal.",
                classes,
                counts);
    }
}
