package org.mudlark.ui.internal.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.mudlark.plot.Pane;

/**
 * A line or a point of a figure that can be dragged; see {@link Gestures#handles}. Under the mouse it lights up and
 * changes the cursor. It stays within its pane, and Esc puts it back.
 */
public final class Handle {
    /** Where a handle is, in the units of its pane's axes. */
    public record Place(double x, double y) {}

    private static final int REACH = 4;
    private static final int RADIUS = 5;
    private static final Color PAPER = new Color(255, 255, 255);
    private static final Color INK = new Color(30, 33, 38);

    private final Pane pane;
    private final Place place;
    private final Line2D line;
    private final int cursor;
    private UnaryOperator<Place> limits = UnaryOperator.identity();
    private Function<Place, String> label = at -> "";
    private Optional<Color> colour = Optional.empty();
    private Consumer<Place> moved = at -> {};
    private Consumer<Place> dropped = at -> {};
    private Runnable cancelled = () -> {};

    private Handle(Pane pane, Place place, Line2D line, int cursor) {
        this.pane = pane;
        this.place = place;
        this.line = line;
        this.cursor = cursor;
    }

    /** A level line from one pane across to another, which may be the same. It moves up and down. */
    public static Handle level(Pane first, Pane last, double y) {
        double at = first.y().position(y);
        return new Handle(
                first,
                new Place(Double.NaN, y),
                new Line2D.Double(first.bounds().getMinX(), at, last.bounds().getMaxX(), at),
                SWT.CURSOR_SIZENS);
    }

    /** An upright line between two values of the vertical axis, which may be endless. It moves sideways. */
    public static Handle upright(Pane pane, double x, double fromY, double toY) {
        double at = pane.x().position(x);
        double from = Math.max(pane.y().min(), Math.min(fromY, toY));
        double to = Math.min(pane.y().max(), Math.max(fromY, toY));
        return new Handle(
                pane,
                new Place(x, Double.NaN),
                new Line2D.Double(
                        at,
                        from < to ? pane.y().position(from) : Double.NaN,
                        at,
                        pane.y().position(to)),
                SWT.CURSOR_SIZEWE);
    }

    /** A point that moves freely. */
    public static Handle point(Pane pane, double x, double y) {
        double across = pane.x().position(x);
        double down = pane.y().position(y);
        return new Handle(pane, new Place(x, y), new Line2D.Double(across, down, across, down), SWT.CURSOR_SIZEALL);
    }

    /** Turns where the mouse would put it into where it may go, as by rounding or by stopping at a neighbour. */
    public Handle limited(UnaryOperator<Place> allowed) {
        limits = allowed;
        return this;
    }

    /** The words beside it while it is under the mouse or being dragged. */
    public Handle labelled(Function<Place, String> text) {
        label = text;
        return this;
    }

    /** Has it drawn at all times. Without this, the figure itself is taken to show it. */
    public Handle drawnIn(Color ink) {
        colour = Optional.of(ink);
        return this;
    }

    /** Follows every step of a drag. The second action takes those steps back if the drag is cancelled. */
    public Handle onMove(Consumer<Place> action, Runnable takeBack) {
        moved = action;
        cancelled = takeBack;
        return this;
    }

    /** Is told where it was let go. */
    public Handle onDrop(Consumer<Place> action) {
        dropped = action;
        return this;
    }

    /** The middle of it on the canvas. */
    public Point middle() {
        return new Point((int) Math.round((line.getX1() + line.getX2()) / 2), (int)
                Math.round((line.getY1() + line.getY2()) / 2));
    }

    /** What it says where it is now. */
    public String label() {
        return label.apply(place);
    }

    boolean isInView() {
        Rectangle2D box = pane.bounds();
        return line.getX1() >= box.getMinX() - 1
                && line.getX1() <= box.getMaxX() + 1
                && line.getY1() >= box.getMinY() - 1
                && line.getY1() <= box.getMaxY() + 1;
    }

    /** How far out of reach a position is: negative within it. A point wins over an upright line, and that over a level one. */
    double distanceTo(int x, int y) {
        return line.ptSegDist(x, y) - REACH - (isPoint() ? RADIUS : cursor == SWT.CURSOR_SIZEWE ? RADIUS / 2.0 : 0);
    }

    int cursor() {
        return cursor;
    }

    void paintAtRest(GC gc) {
        colour.ifPresent(ink -> paint(gc, place, ink, 2));
    }

    void paintLit(GC gc, Point mouse) {
        paintLit(gc, place, mouse);
    }

    Drag grab(PanePosition start) {
        return new Drag() {
            private Place now = place;
            private Point mouse = new Point(start.x(), start.y());

            @Override
            public void moveTo(PanePosition spot) {
                mouse = new Point(spot.x(), spot.y());
                Place next = limits.apply(shifted(spot.x() - start.x(), spot.y() - start.y()));
                if (!next.equals(now)) {
                    now = next;
                    moved.accept(now);
                }
            }

            @Override
            public void end() {
                if (mouse.equals(new Point(start.x(), start.y())) || now.equals(place)) {
                    cancelled.run();
                } else {
                    dropped.accept(now);
                }
            }

            @Override
            public void cancel() {
                cancelled.run();
            }

            @Override
            public void paint(GC gc) {
                paintLit(gc, now, mouse);
            }
        };
    }

    private boolean isPoint() {
        return cursor == SWT.CURSOR_SIZEALL;
    }

    private Place shifted(int right, int down) {
        Rectangle2D box = pane.bounds();
        double x = Math.max(box.getMinX(), Math.min(box.getMaxX(), pane.x().position(place.x()) + right));
        double y = Math.max(box.getMinY(), Math.min(box.getMaxY(), pane.y().position(place.y()) + down));
        return new Place(pane.x().value(x), pane.y().value(y));
    }

    private void paintLit(GC gc, Place at, Point mouse) {
        paint(gc, at, colour.orElse(Gestures.SELECTION), 3);
        String text = label.apply(at);
        if (!text.isEmpty()) {
            Point size = gc.textExtent(text);
            Rectangle room = gc.getClipping();
            int x = Math.max(4, Math.min(mouse.x + 16, room.x + room.width - size.x - 8));
            int y = Math.max(2, mouse.y - size.y - 12);
            gc.setBackground(INK);
            gc.setForeground(PAPER);
            gc.fillRoundRectangle(x - 4, y - 2, size.x + 8, size.y + 4, 6, 6);
            gc.drawText(text, x, y, true);
        }
    }

    private void paint(GC gc, Place at, Color ink, int width) {
        double x = pane.x().position(at.x());
        double y = pane.y().position(at.y());
        int left = (int) Math.round(Double.isNaN(x) ? line.getX1() : x);
        int top = (int) Math.round(Double.isNaN(y) ? line.getY1() : y);
        gc.setForeground(ink);
        gc.setLineWidth(width);
        if (isPoint()) {
            gc.setBackground(PAPER);
            gc.fillOval(left - RADIUS, top - RADIUS, 2 * RADIUS, 2 * RADIUS);
            gc.drawOval(left - RADIUS, top - RADIUS, 2 * RADIUS, 2 * RADIUS);
        } else {
            gc.drawLine(
                    left,
                    top,
                    left + (int) Math.round(line.getX2() - line.getX1()),
                    top + (int) Math.round(line.getY2() - line.getY1()));
        }
        gc.setLineWidth(1);
    }
}
