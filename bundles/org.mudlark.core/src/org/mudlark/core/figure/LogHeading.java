package org.mudlark.core.figure;

import java.util.List;

/**
 * What stands above a printed log.
 *
 * @param well short facts, set in columns
 * @param parameters what made the computed curves, a paragraph each
 * @since 0.2
 */
public record LogHeading(List<Item> well, List<Item> parameters) {

    public static final LogHeading NONE = new LogHeading(List.of(), List.of());

    /** A label and what it stands for. */
    public record Item(String label, String text) {}

    public LogHeading {
        well = List.copyOf(well);
        parameters = List.copyOf(parameters);
    }
}
