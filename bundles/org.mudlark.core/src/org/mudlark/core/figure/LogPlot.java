package org.mudlark.core.figure;

import java.util.List;

/**
 * Tracks side by side on one axis of depth, which runs downward.
 *
 * @param depthUnit such as "m" or "ft"; "ms" or "s" makes it an axis of time
 * @param range the depths shown; an end that is NaN fits the data
 * @param highlights depths that are lit up across all tracks, such as a selection
 * @param depthName what the depths are, such as "TVDSS"; may be empty; since 0.2
 * @param wells those of a correlation, each with an equal share of the tracks; none in a plot of one well; since 0.2
 */
public record LogPlot(
        String title,
        String caption,
        String depthUnit,
        Span range,
        List<Track> tracks,
        List<Marker> tops,
        List<Span> highlights,
        String depthName,
        List<WellColumn> wells)
        implements Figure {

    /** A named depth, such as the top of a formation. */
    public record Marker(String name, double depth) {}

    public LogPlot {
        tracks = List.copyOf(tracks);
        tops = List.copyOf(tops);
        highlights = List.copyOf(highlights);
        // A figure that 0.1.0 stored has none.
        depthName = depthName == null ? "" : depthName;
        wells = wells == null ? List.of() : List.copyOf(wells);
        if (!wells.isEmpty() && (tracks.isEmpty() || tracks.size() % wells.size() != 0)) {
            throw new IllegalArgumentException(wells.size() + " wells cannot share " + tracks.size() + " tracks");
        }
    }

    public LogPlot(
            String title,
            String caption,
            String depthUnit,
            Span range,
            List<Track> tracks,
            List<Marker> tops,
            List<Span> highlights) {
        this(title, caption, depthUnit, range, tracks, tops, highlights, "", List.of());
    }

    public static LogPlot of(String title, String depthUnit) {
        return new LogPlot(title, "", depthUnit, new Span(Double.NaN, Double.NaN), List.of(), List.of(), List.of());
    }

    /** Adds tracks on the right. */
    public LogPlot with(Track... more) {
        return with(List.of(more));
    }

    /** Adds tracks on the right. */
    public LogPlot with(List<Track> more) {
        return new LogPlot(
                title, caption, depthUnit, range, Lists.join(tracks, more), tops, highlights, depthName, wells);
    }

    public LogPlot between(double top, double bottom) {
        return new LogPlot(
                title, caption, depthUnit, new Span(top, bottom), tracks, tops, highlights, depthName, wells);
    }

    public LogPlot withTops(List<Marker> newTops) {
        return new LogPlot(title, caption, depthUnit, range, tracks, newTops, highlights, depthName, wells);
    }

    public LogPlot highlighting(List<Span> spans) {
        return new LogPlot(title, caption, depthUnit, range, tracks, tops, spans, depthName, wells);
    }

    public LogPlot titled(String newTitle) {
        return new LogPlot(newTitle, caption, depthUnit, range, tracks, tops, highlights, depthName, wells);
    }

    public LogPlot captioned(String newCaption) {
        return new LogPlot(title, newCaption, depthUnit, range, tracks, tops, highlights, depthName, wells);
    }
}
