package org.mudlark.plot;

import java.util.List;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.drawing.Brush;

/** Lays out a log plot, of one well or of several. */
interface DepthLayout {

    static DepthLayout of(LogPlot plot) {
        return plot.wells().isEmpty() ? new LogPainter(plot) : new CorrelationPainter(plot);
    }

    /** The depths that a view shows. */
    Span range(Viewport viewport);

    /** The height of a view of the given width whose tracks have the given length. */
    double heightFor(double trackLength, double width);

    Box naturalSize();

    /** Gives a pane for each track. */
    List<Pane> paint(Brush brush, Box box, Viewport viewport);
}
