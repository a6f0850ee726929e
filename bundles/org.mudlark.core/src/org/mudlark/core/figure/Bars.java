package org.mudlark.core.figure;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bars from zero. They lie flat if the chart's vertical axis has names. On an axis of names several layers of bars
 * stand side by side; on any other they overlap, translucently.
 *
 * @param width in the unit of the positions
 */
public record Bars(String name, double[] positions, double[] values, double width, Colour colour) implements Layer {

    public Bars {
        Lists.requireSameLength(name, positions.length, values.length);
    }

    /** One bar for each name of an {@link Axis#ofNames axis of names}. */
    public static Bars of(String name, double[] values) {
        return new Bars(name, IntStream.range(0, values.length).asDoubleStream().toArray(), values, 0.72, Colour.AUTO);
    }

    /** Counts the finite values in equal bins, as many as Rice's rule gives, up to 60. */
    public static Bars histogram(String name, double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double min = Arrays.stream(known).min().orElse(0);
        double max = Arrays.stream(known).max().orElse(0);
        if (min == max) {
            double half = min == 0 ? 0.5 : Math.abs(min) / 100;
            return histogram(name, known, min - half, max + half, 1);
        }
        return histogram(name, known, min, max, (int) Math.min(60, Math.ceil(2 * Math.cbrt(known.length))));
    }

    /** Counts the values from {@code min} to {@code max}, both included, in equal bins. */
    public static Bars histogram(String name, double[] values, double min, double max, int bins) {
        double width = (max - min) / bins;
        double[] counts = new double[bins];
        for (double value : values) {
            if (value >= min && value <= max) {
                counts[Math.min(bins - 1, (int) ((value - min) / width))]++;
            }
        }
        double[] centres = IntStream.range(0, bins)
                .mapToDouble(i -> min + (i + 0.5) * width)
                .toArray();
        return new Bars(name, centres, counts, width, Colour.AUTO);
    }

    public Bars in(Colour newColour) {
        return new Bars(name, positions, values, width, newColour);
    }
}
