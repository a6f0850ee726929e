package org.mudlark.core.figure;

/** A curve against depth, broken at missing values and at gaps in depth. Depth may rise or fall from row to row. */
public record LogCurve(
        String name, String unit, double[] depth, double[] values, Scale scale, Colour colour, Pen pen, Fill fill)
        implements TrackItem {

    /** What is shaded beside a curve. */
    public enum Fill {
        NONE,
        LEFT,
        RIGHT,
        /** To the left, from the yellow of sand at low readings to the olive of shale at high ones: for gamma ray. */
        GRADED
    }

    public LogCurve {
        Lists.requireSameLength(name, depth.length, values.length);
    }

    public static LogCurve of(String name, String unit, double[] depth, double[] values) {
        return new LogCurve(name, unit, depth, values, Scale.AUTO, Colour.AUTO, Pen.SOLID, Fill.NONE);
    }

    public LogCurve on(Scale newScale) {
        return new LogCurve(name, unit, depth, values, newScale, colour, pen, fill);
    }

    public LogCurve in(Colour newColour) {
        return new LogCurve(name, unit, depth, values, scale, newColour, pen, fill);
    }

    public LogCurve drawn(Pen newPen) {
        return new LogCurve(name, unit, depth, values, scale, colour, newPen, fill);
    }

    public LogCurve filled(Fill newFill) {
        return new LogCurve(name, unit, depth, values, scale, colour, pen, newFill);
    }
}
