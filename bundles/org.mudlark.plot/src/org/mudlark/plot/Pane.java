package org.mudlark.plot;

import java.awt.geom.Rectangle2D;

/**
 * Where data was painted: a chart's frame, a log track, or a panel of a section.
 *
 * @param index of the track, the panel, or the chart in its grid
 * @param x in a log track, the scale of its first curve
 */
public record Pane(int index, Ruler x, Ruler y) {

    /** In points. */
    public Rectangle2D bounds() {
        Rectangle2D bounds = new Rectangle2D.Double();
        bounds.setFrameFromDiagonal(x.start(), y.start(), x.end(), y.end());
        return bounds;
    }

    /** What is shown now. */
    public Viewport viewport() {
        return Viewport.of(x, y);
    }

    /** What to show after magnifying about a position; a factor under 1 zooms out. */
    public Viewport zoomed(double aboutX, double aboutY, double factor) {
        return Viewport.of(x.zoomed(aboutX, factor), y.zoomed(aboutY, factor));
    }

    /** What to show after the data is dragged by a distance in points. */
    public Viewport panned(double right, double down) {
        return Viewport.of(x.panned(right), y.panned(down));
    }
}
