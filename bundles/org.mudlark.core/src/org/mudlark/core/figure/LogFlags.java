package org.mudlark.core.figure;

import java.util.List;

/** Depths at which a track is greyed, because it is not to be trusted there. */
public record LogFlags(String name, List<Span> spans) implements TrackItem {

    public LogFlags {
        spans = List.copyOf(spans);
    }

    /** Greys the rows whose flag is neither zero nor missing. */
    public static LogFlags of(String name, double[] depth, double[] flags) {
        Lists.requireSameLength(name, depth.length, flags.length);
        return new LogFlags(name, Span.where(depth, row -> Math.abs(flags[row]) > 0));
    }
}
