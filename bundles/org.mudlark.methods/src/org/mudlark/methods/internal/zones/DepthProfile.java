package org.mudlark.methods.internal.zones;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Values at a few depths, from the top down, and what they say of the depths between. It has NaN where it has no value. */
public record DepthProfile(double[] depths, double[] values) {
    /** Leaves out the items without a value. */
    public static <T> DepthProfile of(List<T> downward, ToDoubleFunction<T> depth, ToDoubleFunction<T> value) {
        List<T> known = downward.stream()
                .filter(item -> !Double.isNaN(value.applyAsDouble(item)))
                .toList();
        return new DepthProfile(
                known.stream().mapToDouble(depth).toArray(),
                known.stream().mapToDouble(value).toArray());
    }

    /** On the line between the neighbours, and level beyond the ends. */
    public double at(double depth) {
        if (depths.length == 0) {
            return Double.NaN;
        }
        int above = above(depth);
        int below = below(depth);
        return depths[below] > depths[above]
                ? values[above]
                        + (values[below] - values[above]) * (depth - depths[above]) / (depths[below] - depths[above])
                : values[above];
    }

    /** As {@link #at}, but only within reach of a value. */
    public double near(double depth, double reach) {
        return distance(depth) <= reach ? at(depth) : Double.NaN;
    }

    /** As {@link #at}, but only from the first value to the last. */
    public double within(double depth) {
        return spans(depth, 0) ? at(depth) : Double.NaN;
    }

    /** The greater of the neighbours, since the change from one to the other may have come anywhere between. */
    public double ceiling(double depth, double reach) {
        return spans(depth, reach) ? Math.max(values[above(depth)], values[below(depth)]) : Double.NaN;
    }

    /** To the nearest value; infinite if there is none. */
    public double distance(double depth) {
        return depths.length == 0
                ? Double.POSITIVE_INFINITY
                : Math.min(Math.abs(depth - depths[above(depth)]), Math.abs(depth - depths[below(depth)]));
    }

    private boolean spans(double depth, double reach) {
        return depths.length > 0 && depth >= depths[0] - reach && depth <= depths[depths.length - 1] + reach;
    }

    private int above(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    private int below(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        return found >= 0 ? found : Math.min(depths.length - 1, -found - 1);
    }
}
