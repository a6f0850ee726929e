package org.mudlark.methods.internal.seismic.volumes;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;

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
        return id() + ".sgy";
    }

    /** Those that {@code --volumes} names, in the usual order. */
    static List<OutputVolume> named(List<String> ids) {
        List<String> known = Stream.of(values()).map(OutputVolume::id).toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new UsageException(
                        "There is no volume '" + id + "'. Give --volumes any of " + String.join(", ", known) + ".");
            }
        }
        return Stream.of(values()).filter(output -> ids.contains(output.id())).toList();
    }

    private String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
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
