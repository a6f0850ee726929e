package org.mudlark.ui.internal.figure;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Slider;
import org.mudlark.core.figure.Span;
import org.mudlark.plot.Viewport;

/** The scroll bar beside a log plot, which also keeps zooming and panning within the plot's depths. */
public final class DepthScroller {
    private static final int STEPS = 100_000;

    /** The share of a span's length that is shown above and below it. */
    private static final double MARGIN = 0.08;

    private final FigureCanvas canvas;
    private final Slider slider;
    private Optional<Span> whole = Optional.empty();

    /** How much must be in view; NaN if any length will do. */
    private double length = Double.NaN;

    private Runnable released = () -> {};

    /** In the cell of a grid to the right of the canvas. */
    public DepthScroller(Composite parent, FigureCanvas canvas) {
        this.canvas = canvas;
        slider = new Slider(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().applyTo(slider);
        slider.addListener(SWT.Selection, event -> whole.ifPresent(this::scroll));
        canvas.limit(wanted -> whole.map(all -> within(all, wanted)).orElse(wanted));
        canvas.gestures().wheelPans(() -> !Double.isNaN(length));
        canvas.onLook(() -> whole.ifPresent(this::moveSlider));
    }

    /** The depths that there are to see. */
    public void over(Span all) {
        whole = Optional.of(all);
        moveSlider(all);
    }

    /** The depths in view. */
    public Span shown() {
        Viewport viewport = canvas.viewport();
        return Double.isNaN(viewport.minY()) ? whole.orElseThrow() : new Span(viewport.minY(), viewport.maxY());
    }

    /** Zooms to a span, which may be endless, with a margin. While a length is held, it shows the top of the span. */
    public void lookAt(Span span) {
        lookAt(span, MARGIN);
    }

    /** The same, with a margin that is a share of what is shown. */
    public void lookAt(Span span, double share) {
        whole.ifPresent(all -> {
            double from = Math.max(all.top(), span.top());
            double to = Math.min(all.bottom(), span.bottom());
            double margin = share * (to - from);
            if (Double.isNaN(length)) {
                canvas.look(to > from ? Viewport.depths(from - margin, to + margin) : Viewport.WHOLE);
            } else {
                canvas.look(Viewport.depths(from - share * length, from + (1 - share) * length));
            }
        });
    }

    /** Keeps so much in view, and has the wheel pan, until the user zooms. The action is then told. NaN lets go. */
    public void hold(double newLength, Runnable onRelease) {
        released = onRelease;
        if (!isHeld(newLength)) {
            length = newLength;
            whole.filter(any -> newLength > 0).ifPresent(any -> lookAt(shown(), 0));
        }
    }

    private boolean isHeld(double other) {
        return Math.abs(other / length - 1) < 1e-6;
    }

    private Viewport within(Span all, Viewport wanted) {
        double asked = wanted.maxY() - wanted.minY();
        if (!isHeld(asked)) {
            length = Double.NaN;
            released.run();
            if (!(asked < all.bottom() - all.top())) {
                return Viewport.WHOLE;
            }
        }
        double top = Math.max(all.top(), Math.min(all.bottom() - asked, wanted.minY()));
        return Viewport.depths(top, top + asked);
    }

    private void moveSlider(Span all) {
        Span part = shown();
        double steps = STEPS / (all.bottom() - all.top());
        int thumb = (int) Math.max(1, Math.min(STEPS, Math.round(steps * (part.bottom() - part.top()))));
        slider.setValues(
                (int) Math.round(steps * (part.top() - all.top())), 0, STEPS, thumb, Math.max(1, thumb / 10), thumb);
    }

    private void scroll(Span all) {
        Span part = shown();
        double from = all.top() + (all.bottom() - all.top()) * slider.getSelection() / STEPS;
        canvas.look(Viewport.depths(from, from + part.bottom() - part.top()));
    }
}
