package org.mudlark.methods.internal.learning.inputs;

import java.util.List;
import org.mudlark.model.units.Unit;

/** An input's own value as networks take it: itself, its logarithm if it spans decades, or a 0 or 1 for each class. */
public final class InputLevels {
    private InputLevels() {}

    /** The names of the columns that {@link #derive} gives an input. */
    public static List<String> names(WellInput input) {
        if (input.equals(WellInput.POSITION)) {
            return List.of();
        }
        if (!input.classes().isEmpty()) {
            return input.classes().stream()
                    .map(value -> input.name() + " = " + value)
                    .toList();
        }
        return List.of(isLogarithmic(input) ? "log " + input.name() : input.name());
    }

    public static Columns derive(List<WellInput> inputs, Columns columns) {
        Columns derived = columns;
        for (WellInput input : inputs) {
            double[] values = columns.get(input.name());
            List<String> names = names(input);
            if (isLogarithmic(input)) {
                derived = derived.with(names.get(0), row -> Math.log10(values[row]));
            }
            for (int i = 0; i < input.classes().size(); i++) {
                int place = i;
                derived = derived.with(
                        names.get(i), row -> Double.isNaN(values[row]) ? Double.NaN : values[row] == place ? 1 : 0);
            }
        }
        return derived;
    }

    private static boolean isLogarithmic(WellInput input) {
        return input.logarithmic() || spansDecades(input.unit());
    }

    /** Whether a unit is one of resistivity or permeability. */
    public static boolean spansDecades(String unit) {
        return Unit.parse(unit)
                .map(Unit::dimension)
                .filter(d -> d == Unit.Dimension.RESISTIVITY || d == Unit.Dimension.PERMEABILITY)
                .isPresent();
    }
}
