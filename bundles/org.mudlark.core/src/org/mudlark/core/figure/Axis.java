package org.mudlark.core.figure;

import java.util.List;

/**
 * One axis of a chart or section.
 *
 * @param label the quantity and its unit, as in "Porosity (v/v)"
 * @param min the least value shown, or NaN to fit the data
 * @param max the greatest value shown, or NaN to fit the data
 * @param reversed whether values grow leftward or downward
 * @param names if not empty, the labels of the positions 0, 1, 2 and so on, shown instead of numbers
 */
public record Axis(String label, double min, double max, boolean logarithmic, boolean reversed, List<String> names) {

    public Axis {
        names = List.copyOf(names);
    }

    /** A linear axis that fits the data. */
    public static Axis of(String label) {
        return new Axis(label, Double.NaN, Double.NaN, false, false, List.of());
    }

    /** A logarithmic axis that fits the data. Values that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, Double.NaN, Double.NaN, true, false, List.of());
    }

    /** An axis of names at 0, 1, 2 and so on. Long names read best on a reversed vertical axis. */
    public static Axis ofNames(String label, List<String> names) {
        return new Axis(label, -0.6, names.size() - 0.4, false, false, names);
    }

    /** Fixes the ends; either may be NaN. If {@code from} is the greater, the axis is reversed. */
    public Axis range(double from, double to) {
        return from > to
                ? new Axis(label, to, from, logarithmic, true, names)
                : new Axis(label, from, to, logarithmic, reversed, names);
    }

    /** Makes values grow leftward or downward. */
    public Axis reverse() {
        return new Axis(label, min, max, logarithmic, true, names);
    }
}
