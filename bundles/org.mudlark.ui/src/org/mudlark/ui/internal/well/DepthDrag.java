package org.mudlark.ui.internal.well;

import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.mudlark.core.figure.Span;
import org.mudlark.plot.Pane;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.figure.PanePosition;

/** A drag up or down the tracks, which selects the depths between its ends. */
public final class DepthDrag implements Drag {
    private final FigureCanvas canvas;
    private final PanePosition start;
    private final Consumer<Span> selected;
    private PanePosition end;

    public DepthDrag(FigureCanvas canvas, PanePosition start, Consumer<Span> selected) {
        this.canvas = canvas;
        this.start = start;
        this.selected = selected;
        end = start;
    }

    /** The band across all tracks between two heights. */
    public static Rectangle across(FigureCanvas canvas, int one, int other) {
        Rectangle2D all = canvas.panes().stream()
                .map(Pane::bounds)
                .reduce(Rectangle2D::createUnion)
                .orElseGet(Rectangle2D.Double::new);
        return new Rectangle((int) all.getX(), Math.min(one, other), (int) all.getWidth(), Math.abs(one - other));
    }

    @Override
    public void moveTo(PanePosition spot) {
        Rectangle2D box = spot.pane().bounds();
        end = new PanePosition(spot.pane(), spot.x(), (int) Math.max(box.getMinY(), Math.min(box.getMaxY(), spot.y())));
    }

    @Override
    public void end() {
        if (start.y() != end.y()) {
            selected.accept(new Span(Math.min(start.valueY(), end.valueY()), Math.max(start.valueY(), end.valueY())));
        }
    }

    @Override
    public void paint(GC gc) {
        gc.setBackground(Gestures.SELECTION);
        gc.setAlpha(70);
        gc.fillRectangle(across(canvas, start.y(), end.y()));
        gc.setAlpha(255);
    }
}
