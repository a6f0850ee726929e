package org.mudlark.methods.internal.seismic.maps;

import java.util.Optional;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;

/** A value of the target that good rock passes, by lying above it or below. */
public record CutOff(double value, boolean below) {

    public static final Parameter<Double> VALUE = Parameter.real(
            "cut-off",
            -1e12,
            1e12,
            "Give the probability of lying above this value, in the target's unit, and map the thickness that does.");

    public static final Parameter<Boolean> BELOW =
            Parameter.flag("below", "Rock passes the cut-off by lying below it.");

    public static Optional<CutOff> of(Arguments options) {
        if (options.get(BELOW) && !options.has(VALUE)) {
            throw new UsageException("--below needs a --cut-off.");
        }
        return options.find(VALUE).map(value -> new CutOff(value, options.get(BELOW)));
    }

    /** By how much a value passes; negative if it fails. */
    public double margin(double of) {
        return below ? value - of : of - value;
    }

    /** The probability of passing, given that of lying below. */
    public double probability(double ofBelow) {
        return below ? ofBelow : 1 - ofBelow;
    }

    /** Such as "above 0.2". */
    @Override
    public String toString() {
        return (below ? "below " : "above ") + Words.number(value);
    }
}
