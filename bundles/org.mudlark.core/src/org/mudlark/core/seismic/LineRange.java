package org.mudlark.core.seismic;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The values that a header field takes, such as the inline numbers of a survey.
 *
 * @param step the least difference between two values, or null if there is only one
 * @param count how many different values there are
 */
public record LineRange(int min, int max, @Nullable Integer step, int count) {

    /** The range of some numbers, of which there must be at least one. */
    public static LineRange of(IntStream numbers) {
        int[] sorted = numbers.distinct().sorted().toArray();
        long step = Integer.MAX_VALUE;
        for (int i = 1; i < sorted.length; i++) {
            step = Math.min(step, (long) sorted[i] - sorted[i - 1]);
        }
        return new LineRange(
                sorted[0],
                sorted[sorted.length - 1],
                sorted.length > 1 ? Integer.valueOf((int) step) : null,
                sorted.length);
    }

    /** The step, or 1 if there is only one value. */
    public int increment() {
        Integer known = step;
        return known == null ? 1 : known;
    }

    /** The value in step with the others that is closest to a number. It may lie beyond the ends. */
    public int nearest(double number) {
        return (int) (min + Math.rint((number - min) / increment()) * increment());
    }

    /** How many places there are from the least value to the greatest, gaps included. */
    public long places() {
        return ((long) max - min) / increment() + 1;
    }
}
