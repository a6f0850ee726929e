package org.mudlark.ui.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.ConfusionMatrix;
import org.mudlark.core.figure.Figure;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Viewport;

/**
 * The mouse and keys of a figure. The wheel zooms, and a double click shows all. A drag pans, unless it starts on a
 * {@link Handle} or the figure has a use of its own for it; with Shift or the middle button it always does.
 */
public final class Gestures {
    /** The colour of what is being selected. */
    public static final Color SELECTION = new Color(232, 130, 20);

    private static final double ZOOM_STEP = 1.25;
    private static final int DRAG_THRESHOLD = 3;
    private static final int PAN_STEP = 60;
    /** Further in than this share of an axis's values, doubles could no longer tell its ticks apart. */
    private static final double NARROWEST = 1e-6;

    private final FigureCanvas canvas;
    private Function<PanePosition, Optional<Drag>> tool = spot -> Optional.empty();
    private Consumer<PanePosition> click = spot -> {};
    private Consumer<GC> overlay = gc -> {};
    private Optional<PanePosition> pressed = Optional.empty();
    private Optional<Drag> drag = Optional.empty();
    private Function<List<Pane>, List<Handle>> handles = panes -> List.of();
    private Optional<Point> mouse = Optional.empty();
    private BooleanSupplier wheelPans = () -> false;
    private boolean overHandle;
    private boolean panning;

    Gestures(FigureCanvas canvas) {
        this.canvas = canvas;
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        canvas.addListener(SWT.MouseDoubleClick, event -> canvas.look(Viewport.WHOLE));
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    }

    /** Whether a figure has one pair of axes, which can be zoomed and panned. */
    public static boolean zooms(Figure figure) {
        return !(figure instanceof ChartGrid || figure instanceof ConfusionMatrix);
    }

    /** Gives drags a use. Where the function gives none, they pan. */
    public void onDrag(Function<PanePosition, Optional<Drag>> newTool) {
        tool = newTool;
    }

    /** Gives the figure handles. They are asked for often, with the panes as they are then, which are never none. */
    public void handles(Function<List<Pane>, List<Handle>> source) {
        handles = source;
    }

    /** The handles that are in view. */
    public List<Handle> handles() {
        List<Pane> panes = canvas.panes();
        return panes.isEmpty()
                ? List.of()
                : handles.apply(panes).stream().filter(Handle::isInView).toList();
    }

    /** Has the wheel pan while a condition holds, and zoom only with Ctrl. */
    public void wheelPans(BooleanSupplier condition) {
        wheelPans = condition;
    }

    public boolean isDragging() {
        return drag.isPresent();
    }

    public void onClick(Consumer<PanePosition> action) {
        click = action;
    }

    /** Draws over the figure, without its being painted again. */
    public void overlay(Consumer<GC> painter) {
        overlay = painter;
    }

    void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        overlay.accept(gc);
        handles().forEach(handle -> handle.paintAtRest(gc));
        drag.ifPresentOrElse(
                active -> active.paint(gc),
                () -> mouse.ifPresent(at -> handleAt(at.x, at.y).ifPresent(handle -> handle.paintLit(gc, at))));
    }

    private Optional<Handle> handleAt(int x, int y) {
        return handles().stream()
                .filter(handle -> handle.distanceTo(x, y) <= 0)
                .min(Comparator.comparingDouble(handle -> handle.distanceTo(x, y)));
    }

    private void hover(Optional<Point> at) {
        mouse = at;
        if (pressed.isEmpty()) {
            Optional<Handle> under = at.flatMap(point -> handleAt(point.x, point.y));
            if (overHandle || under.isPresent()) {
                canvas.setCursor(under.map(handle -> canvas.getDisplay().getSystemCursor(handle.cursor()))
                        .orElse(null));
                canvas.redraw();
            }
            overHandle = under.isPresent();
        }
    }

    private Optional<Drag> grab(PanePosition start) {
        return handleAt(start.x(), start.y()).map(handle -> handle.grab(start)).or(() -> tool.apply(start));
    }

    private void press(Event event) {
        canvas.setFocus();
        panning = event.button == 2 || (event.stateMask & SWT.SHIFT) != 0;
        pressed = event.button > 2 || event.count > 1 ? Optional.empty() : canvas.spotAt(event.x, event.y);
    }

    private void move(Event event) {
        hover(Optional.of(new Point(event.x, event.y)));
        pressed.ifPresent(start -> {
            if (drag.isEmpty() && Math.hypot(event.x - start.x(), event.y - start.y()) > DRAG_THRESHOLD) {
                drag = (panning ? Optional.<Drag>empty() : grab(start)).or(() -> Optional.of(pan(start)));
            }
            drag.ifPresent(active -> {
                active.moveTo(new PanePosition(start.pane(), event.x, event.y));
                canvas.redraw();
            });
        });
    }

    private void release() {
        Optional<Drag> finished = drag;
        Optional<PanePosition> start = pressed;
        drag = Optional.empty();
        pressed = Optional.empty();
        canvas.redraw();
        finished.ifPresentOrElse(
                Drag::end, () -> start.filter(PanePosition::isInside).ifPresent(click));
    }

    private Drag pan(PanePosition start) {
        return spot -> look(start.pane().panned(spot.x() - start.x(), spot.y() - start.y()));
    }

    private void wheel(Event event) {
        event.doit = false;
        // A notch is three lines by default; a touch pad sends fewer at a time.
        double notches = Math.max(-2, Math.min(2, event.count / 3.0));
        canvas.spotAt(event.x, event.y)
                .map(PanePosition::pane)
                .ifPresent(pane -> look(
                        (event.stateMask & SWT.SHIFT) != 0
                                        || wheelPans.getAsBoolean() && (event.stateMask & SWT.MOD1) == 0
                                ? pane.panned(0, notches * PAN_STEP)
                                : pane.zoomed(event.x, event.y, Math.pow(ZOOM_STEP, notches))));
    }

    private void key(Event event) {
        canvas.panes().stream().findFirst().ifPresent(pane -> {
            Rectangle2D box = pane.bounds();
            switch (event.keyCode) {
                case SWT.ARROW_UP -> look(pane.panned(0, PAN_STEP));
                case SWT.ARROW_DOWN -> look(pane.panned(0, -PAN_STEP));
                case SWT.ARROW_LEFT -> look(pane.panned(PAN_STEP, 0));
                case SWT.ARROW_RIGHT -> look(pane.panned(-PAN_STEP, 0));
                case SWT.PAGE_UP -> look(pane.panned(0, 0.9 * box.getHeight()));
                case SWT.PAGE_DOWN -> look(pane.panned(0, -0.9 * box.getHeight()));
                case '+', '=', SWT.KEYPAD_ADD -> look(pane.zoomed(box.getCenterX(), box.getCenterY(), ZOOM_STEP));
                case '-', SWT.KEYPAD_SUBTRACT -> look(pane.zoomed(box.getCenterX(), box.getCenterY(), 1 / ZOOM_STEP));
                case SWT.HOME -> canvas.look(Viewport.WHOLE);
                case SWT.ESC -> {
                    drag.ifPresent(Drag::cancel);
                    drag = Optional.empty();
                    pressed = Optional.empty();
                    canvas.redraw();
                }
                default -> {}
            }
        });
    }

    private void look(Viewport wanted) {
        boolean zooms = canvas.figure().filter(Gestures::zooms).isPresent();
        double height = wanted.maxY() - wanted.minY();
        if (zooms && Double.isFinite(height) && height > NARROWEST * Math.abs(wanted.maxY())) {
            canvas.look(wanted);
        }
    }
}
