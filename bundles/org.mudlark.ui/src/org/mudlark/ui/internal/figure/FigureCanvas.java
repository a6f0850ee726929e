package org.mudlark.ui.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Figure;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Ruler;
import org.mudlark.plot.Theme;
import org.mudlark.plot.View;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.LatestTask;

/** Shows a figure, which is painted in a job at the screen's density. The last picture stays until the next is ready. */
public final class FigureCanvas extends Canvas {
    private static final int SMALLEST = 40;
    private static final int MESSAGE_WIDTH = 380;

    private final LatestTask painter = new LatestTask(this, "Painting", this::say);
    private final List<Runnable> viewportListeners = new ArrayList<>();
    private final List<Runnable> pictureListeners = new ArrayList<>();
    private final Gestures gestures;
    private Optional<Figure> figure = Optional.empty();
    private Optional<PaintedFigure> frame = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private Viewport viewport = Viewport.WHOLE;
    private UnaryOperator<Viewport> limits = UnaryOperator.identity();
    private String message = "";
    private boolean stale;
    private double density;
    private long densityAskedAt;

    public FigureCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> repaint());
        addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
        gestures = new Gestures(this);
    }

    /** Shows another figure through the same viewport. */
    public void show(Figure newFigure) {
        figure = Optional.of(newFigure);
        repaint();
    }

    /** Shows a sentence in place of a figure. */
    public void say(String sentence) {
        painter.forget();
        message = FieldNames.in(sentence);
        figure = Optional.empty();
        present(Optional.empty());
    }

    public Optional<Figure> figure() {
        return figure;
    }

    /** What it says in place of a figure; empty while it has one. */
    public String message() {
        return figure.isPresent() ? "" : message;
    }

    public Gestures gestures() {
        return gestures;
    }

    public Viewport viewport() {
        return viewport;
    }

    public void look(Viewport wanted) {
        viewport = limits.apply(wanted);
        viewportListeners.forEach(Runnable::run);
        repaint();
    }

    /** Keeps zooming and panning within bounds. */
    public void limit(UnaryOperator<Viewport> newLimits) {
        limits = newLimits;
    }

    public void onLook(Runnable listener) {
        viewportListeners.add(listener);
    }

    /** Calls back when a picture has been put on the screen. */
    public void onShown(Runnable listener) {
        pictureListeners.add(listener);
    }

    /** A colour of figures, for drawing over them. */
    public Color inkOf(Colour colour) {
        int rgb = (Forms.isDark(this) ? Theme.DARK : Theme.LIGHT).rgbOf(colour);
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    /** The panes, with the axes that they will have when painting has caught up with the viewport. */
    public List<Pane> panes() {
        return frame.map(PaintedFigure::panes).orElse(List.of()).stream()
                .map(pane -> isPainting()
                        ? new Pane(
                                pane.index(),
                                showing(pane.x(), viewport.minX(), viewport.maxX()),
                                showing(pane.y(), viewport.minY(), viewport.maxY()))
                        : pane)
                .toList();
    }

    /** The position in the pane that it lies in, or else in the nearest one. */
    public Optional<PanePosition> spotAt(int x, int y) {
        return panes().stream()
                .min(Comparator.comparingDouble(pane -> distance(pane.bounds(), x, y)))
                .map(pane -> new PanePosition(pane, x, y));
    }

    /** Whether what is on the screen is behind what was asked for. */
    public boolean isPainting() {
        return stale || painter.isBusy();
    }

    /** The view that paints what is shown now. */
    View view() {
        Point size = getSize();
        return View.of(Math.max(SMALLEST, size.x), Math.max(SMALLEST, size.y))
                .atDensity(density())
                .in(Forms.isDark(this) ? Theme.DARK : Theme.LIGHT)
                .showing(viewport);
    }

    /** Asking for the monitor takes several trips to the X server, which is too slow for every frame. */
    private double density() {
        long second = System.nanoTime() / 1_000_000_000;
        if (density == 0 || second != densityAskedAt) {
            density = getMonitor().getZoom() / 100.0;
            densityAskedAt = second;
        }
        return density;
    }

    /** A hidden canvas waits: it is sent a paint event when it comes to the top. */
    private void repaint() {
        stale = figure.isPresent();
        if (stale && isVisible() && getSize().x >= SMALLEST && getSize().y >= SMALLEST) {
            stale = false;
            Figure shown = figure.get();
            View view = view();
            Optional<PaintedFigure> last = frame;
            painter.request(
                    progress ->
                            last.map(old -> old.then(shown, view)).orElseGet(() -> PaintedFigure.paint(shown, view)),
                    painted -> present(Optional.of(painted)));
        }
    }

    private void present(Optional<PaintedFigure> newFrame) {
        image.ifPresent(Image::dispose);
        frame = newFrame;
        image = newFrame.map(painted -> painted.toImage(getDisplay()));
        redraw();
        pictureListeners.forEach(Runnable::run);
    }

    private void paint(GC gc) {
        View view = view();
        boolean otherScreen = frame.map(PaintedFigure::view)
                .filter(old -> old.theme() != view.theme() || old.density() != view.density())
                .isPresent();
        if (stale || otherScreen && !painter.isBusy()) {
            repaint();
        }
        boolean dark = view.theme() == Theme.DARK;
        gc.setBackground(dark ? new Color(30, 33, 38) : new Color(255, 255, 255));
        gc.fillRectangle(getClientArea());
        image.ifPresent(shown -> gc.drawImage(shown, 0, 0));
        if (figure.isEmpty()) {
            gc.setForeground(dark ? new Color(170, 174, 180) : new Color(96, 102, 110));
            paintMessage(gc);
        }
        gestures.paint(gc);
    }

    private void paintMessage(GC gc) {
        TextLayout text = new TextLayout(getDisplay());
        try {
            text.setFont(getFont());
            text.setText(message);
            text.setAlignment(SWT.CENTER);
            text.setWidth(Math.max(SMALLEST, Math.min(MESSAGE_WIDTH, getSize().x - SMALLEST)));
            text.draw(gc, (getSize().x - text.getWidth()) / 2, (getSize().y - text.getBounds().height) * 2 / 5);
        } finally {
            text.dispose();
        }
    }

    private static Ruler showing(Ruler ruler, double min, double max) {
        if (Double.isNaN(min) || Double.isNaN(max)) {
            return ruler;
        }
        boolean rising = ruler.from() < ruler.to();
        return new Ruler(rising ? min : max, rising ? max : min, ruler.start(), ruler.end(), ruler.logarithmic());
    }

    private static double distance(Rectangle2D box, int x, int y) {
        return Math.hypot(
                Math.max(0, Math.max(box.getMinX() - x, x - box.getMaxX())),
                Math.max(0, Math.max(box.getMinY() - y, y - box.getMaxY())));
    }
}
