package org.mudlark.ui.internal.well;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Slider;
import org.mudlark.core.figure.Span;
import org.mudlark.model.wells.Wells;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.widgets.Choice;

/** Which depths a log plot shows: its scroll bar, the ends of the well, and a true scale if one is chosen. */
final class DepthWindow {
    private static final int ANY_SCALE = 0;
    private static final List<Integer> SCALES = List.of(ANY_SCALE, 20, 50, 100, 200, 240, 500, 600, 1000, 2000, 5000);
    private static final double METRES_PER_POINT = 0.0254 / 96;
    private static final int SLIDER_STEPS = 100_000;
    /** The share of a zone's thickness that is shown above and below it. */
    private static final double MARGIN = 0.08;

    private final FigureCanvas canvas;
    private final Slider slider;
    private final Choice<Integer> scales;
    private Optional<PlotDepths> depths = Optional.empty();
    /** How much is in view at the chosen scale; NaN without one. */
    private double length = Double.NaN;

    /** The scroll bar goes into the parent, beside the canvas. */
    DepthWindow(Composite bar, Composite parent, FigureCanvas canvas) {
        this.canvas = canvas;
        scales = new Choice<>(
                bar, "Scale", 110, scale -> scale == ANY_SCALE ? "Any scale" : "1:" + scale, scale -> keepScale());
        slider = new Slider(parent, SWT.VERTICAL);
        GridDataFactory.fillDefaults().applyTo(slider);
        slider.addListener(SWT.Selection, event -> scroll());
        canvas.limit(wanted -> depths.map(shown -> limit(shown, wanted)).orElse(wanted));
        canvas.onLook(this::moveSlider);
        // The tracks change in height with the window, and with their headers.
        canvas.onShown(this::keepScale);
        canvas.gestures().wheelPans(() -> !Double.isNaN(length));
    }

    /** The denominator of the chosen scale, if there is one. */
    Optional<Integer> scale() {
        return scales.selected().filter(scale -> scale != ANY_SCALE);
    }

    /** The same rock stays in view, whatever its depths are now called. */
    void use(PlotDepths next) {
        Optional<Span> seen = depths.filter(old -> !old.whole().equals(next.whole())
                        && !Double.isNaN(canvas.viewport().minY()))
                .map(old -> next.axis().toPlot(old.axis().toMeasured(old.shownBy(canvas.viewport()))));
        depths = Optional.of(next);
        scales.offer(Wells.lengthUnit(next.unit()).isPresent() ? SCALES : List.of(ANY_SCALE));
        seen.ifPresent(span -> look(span, 0));
        moveSlider();
    }

    /** Shows some measured depths, which may be endless, or at a true scale as much of them as fits. */
    void lookAt(Span measured) {
        depths.ifPresent(shown -> look(shown.axis().toPlot(measured), MARGIN));
    }

    private void look(Span span, double marginShare) {
        PlotDepths shown = depths.orElseThrow();
        double from = Math.max(shown.whole().top(), span.top());
        double to = Math.min(shown.whole().bottom(), span.bottom());
        double margin = marginShare * (Double.isNaN(length) ? to - from : length);
        if (Double.isNaN(length)) {
            canvas.look(to > from ? Viewport.depths(from - margin, to + margin) : Viewport.WHOLE);
        } else {
            canvas.look(shown.from(to > from ? from - margin : shown.whole().top(), length));
        }
    }

    private void keepScale() {
        if (scale().isEmpty()) {
            length = Double.NaN;
        } else if (depths.isPresent() && !canvas.panes().isEmpty()) {
            PlotDepths shown = depths.get();
            double wanted = canvas.panes().get(0).bounds().getHeight()
                    * METRES_PER_POINT
                    * scale().orElseThrow()
                    * Wells.depthFactor("m", shown.unit());
            if (wanted > 0 && !isLength(wanted)) {
                length = wanted;
                canvas.look(shown.from(shown.shownBy(canvas.viewport()).top(), length));
            }
        }
    }

    private boolean isLength(double other) {
        return Math.abs(other / length - 1) < 1e-6;
    }

    /** Zooming gives up the scale. */
    private Viewport limit(PlotDepths shown, Viewport wanted) {
        double asked = wanted.maxY() - wanted.minY();
        if (isLength(asked)) {
            return shown.from(wanted.minY(), length);
        }
        length = Double.NaN;
        scales.select(ANY_SCALE);
        return asked < shown.whole().bottom() - shown.whole().top() ? shown.from(wanted.minY(), asked) : Viewport.WHOLE;
    }

    private void moveSlider() {
        depths.ifPresent(shown -> {
            Span whole = shown.whole();
            Span part = shown.shownBy(canvas.viewport());
            double steps = SLIDER_STEPS / (whole.bottom() - whole.top());
            int thumb = (int) Math.max(1, Math.min(SLIDER_STEPS, Math.round(steps * (part.bottom() - part.top()))));
            slider.setValues(
                    (int) Math.round(steps * (part.top() - whole.top())),
                    0,
                    SLIDER_STEPS,
                    thumb,
                    Math.max(1, thumb / 10),
                    thumb);
        });
    }

    private void scroll() {
        depths.ifPresent(shown -> {
            Span whole = shown.whole();
            Span part = shown.shownBy(canvas.viewport());
            double from = whole.top() + (whole.bottom() - whole.top()) * slider.getSelection() / SLIDER_STEPS;
            canvas.look(Viewport.depths(from, from + part.bottom() - part.top()));
        });
    }
}
