package org.mudlark.methods.internal.seismic.volumes;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The volumes of a prediction. The probability needs a cut-off. */
public enum OutputVolume {
    MEAN("mean"),
    SD("standard deviation"),
    RELATIVE_ERROR("standard deviation over absolute mean"),
    LOWER("lower bound"),
    UPPER("upper bound"),
    BIAS("estimated bias, predicted less true"),
    PROBABILITY("probability of lying");

    private final String description;

    OutputVolume(String description) {
        this.description = description;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".sgy";
    }

    /** The output whose first line of text this is, as in "AI: lower bound of the 80% interval". */
    public static Optional<OutputVolume> headed(String line) {
        return Stream.of(values())
                .filter(output -> line.contains(": " + output.description))
                .max(Comparator.comparingInt(output -> output.description.length()));
    }

    /** What the values are, given that first line. */
    public String quantityIn(String line) {
        return switch (this) {
            case RELATIVE_ERROR -> "Share of the mean";
            case PROBABILITY -> "Probability";
            default -> line.substring(0, line.lastIndexOf(": " + description));
        };
    }

    String description() {
        return description;
    }
}
