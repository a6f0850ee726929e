package org.mudlark.methods.internal.curve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Predictions with their standard deviation and the bounds of an interval, row by row. */
public record Estimate(double[] value, double[] deviation, double[] lower, double[] upper) {
    /** From the learning scale to the target's unit. A deviation in decades becomes half the range that it spans. */
    Estimate inUnitOf(Target target) {
        if (target.kind() != Target.Kind.LOGARITHMIC) {
            return this;
        }
        return new Estimate(
                Arrays.stream(value).map(target::toUnit).toArray(),
                IntStream.range(0, value.length)
                        .mapToDouble(row -> (target.toUnit(value[row] + deviation[row])
                                        - target.toUnit(value[row] - deviation[row]))
                                / 2)
                        .toArray(),
                Arrays.stream(lower).map(target::toUnit).toArray(),
                Arrays.stream(upper).map(target::toUnit).toArray());
    }
}
