package org.mudlark.core.figure;

import java.util.List;
import java.util.stream.Stream;

/**
 * One column of a {@link LogPlot}.
 *
 * @param title a heading over the names of its items; may be empty
 * @param width relative to an ordinary track's, which is 1
 */
public record Track(String title, double width, List<TrackItem> items) {

    public Track {
        items = List.copyOf(items);
    }

    /** An ordinary track, or a narrow one if it holds only classes. */
    public static Track of(String title, TrackItem... items) {
        boolean column = items.length > 0
                && Stream.of(items).allMatch(item -> item instanceof LogClasses || item instanceof LogFlags);
        boolean wordy = title.length() > 9
                || Stream.of(items).anyMatch(item -> item.name().length() > 9);
        return new Track(title, !column ? 1 : wordy ? 0.7 : 0.55, List.of(items));
    }

    public Track with(TrackItem... more) {
        return new Track(title, width, Lists.join(items, List.of(more)));
    }

    public Track withWidth(double newWidth) {
        return new Track(title, newWidth, items);
    }
}
