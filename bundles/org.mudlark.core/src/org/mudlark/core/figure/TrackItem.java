package org.mudlark.core.figure;

/** One thing drawn in a {@link Track}. Bands and samples are drawn on the scale of the track's first curve. */
public sealed interface TrackItem permits LogCurve, LogBand, LogSamples, LogFlags, LogClasses, Crossover {

    /** What the track's header calls it. */
    String name();
}
