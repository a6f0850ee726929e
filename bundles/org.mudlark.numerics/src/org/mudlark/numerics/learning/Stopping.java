package org.mudlark.numerics.learning;

import java.util.stream.IntStream;

/** The rows that each member of an ensemble keeps back, to stop at its least error on them. Members take turns. */
public enum Stopping {
    /** A fifth of the wells, or a depth block when wells are few: a member stops when it starts to learn the wells themselves. */
    WELLS,
    /** A sixth of the rows, at random. */
    ROWS,
    /** Nothing: every member learns from every row, to the end of the schedule. */
    NONE;

    /** The rows that one member learns from, and those that it stops on. */
    public record Split(int[] training, int[] stopping) {}

    /** One member's split. All members pass the same seed, so that each row is kept back equally often. */
    public Split split(int[] well, double[] depth, int member, long seed) {
        int count = this == ROWS ? 6 : 5;
        long round = seed + member / count;
        Folds folds = switch (this) {
            case WELLS -> Folds.of(well, depth, count, round);
            case ROWS -> Folds.atRandom(well.length, count, round);
            case NONE -> new Folds(Folds.Kind.ROWS, 1, new int[well.length]);
        };
        if (folds.count() < 2) {
            return new Split(IntStream.range(0, well.length).toArray(), new int[0]);
        }
        return new Split(folds.trainingRows(member % folds.count()), folds.hiddenRows(member % folds.count()));
    }
}
