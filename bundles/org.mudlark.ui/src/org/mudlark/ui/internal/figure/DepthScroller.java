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

    /** In the cell of a grid to the right of the canvas. */
    public DepthScroller(Composite parent, FigureCanvas canvas) {
        this.canvas = canvas;
        slider = new Slider(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().applyTo(slider);
        slider.addListener(SWT.Selection, event -> whole.ifPresent(this::scroll));
        canvas.limit(wanted -> whole.map(all -> within(all, wanted)).orElse(wanted));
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

    /** Zooms to a span, which may be endless, with a margin. */
    public void lookAt(Span span) {
        whole.ifPresent(all -> {
            double from = Math.max(all.top(), span.top());
            double to = Math.min(all.bottom(), span.bottom());
            double margin = MARGIN * (to - from);
            canvas.look(to > from ? Viewport.depths(from - margin, to + margin) : Viewport.WHOLE);
        });
    }

    private static Viewport within(Span all, Viewport wanted) {
        double length = wanted.maxY() - wanted.minY();
        if (!(length < all.bottom() - all.top())) {
            return Viewport.WHOLE;
        }
        double top = Math.max(all.top(), Math.min(all.bottom() - length, wanted.minY()));
        return Viewport.depths(top, top + length);
    }

    private void moveSlider(Span all) {
        Span part = shown();
        double steps = STEPS / (all.bottom() - all.top());
        int thumb = (int) Math.max(1, Math.round(steps * (part.bottom() - part.top())));
        slider.setValues(
                (int) Math.round(steps * (part.top() - all.top())), 0, STEPS, thumb, Math.max(1, thumb / 10), thumb);
    }

    private void scroll(Span all) {
        Span part = shown();
        double from = all.top() + (all.bottom() - all.top()) * slider.getSelection() / STEPS;
        canvas.look(Viewport.depths(from, from + part.bottom() - part.top()));
    }
}
