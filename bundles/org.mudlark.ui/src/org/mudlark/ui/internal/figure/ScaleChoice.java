package org.mudlark.ui.internal.figure;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.model.wells.Wells;
import org.mudlark.ui.internal.widgets.Choice;

/** A list of true scales for a log plot, such as 1:200. Zooming gives up the one that is chosen. */
public final class ScaleChoice {
    private static final int ANY = 0;
    private static final List<Integer> SCALES = List.of(ANY, 20, 50, 100, 200, 240, 500, 600, 1000, 2000, 5000);
    private static final double METRES_PER_POINT = 0.0254 / 96;

    private final FigureCanvas canvas;
    private final DepthScroller scroller;
    private final Choice<Integer> scales;

    public ScaleChoice(Composite bar, FigureCanvas canvas, DepthScroller scroller) {
        this.canvas = canvas;
        this.scroller = scroller;
        scales = new Choice<>(bar, "Scale", 110, scale -> scale == ANY ? "Any scale" : "1:" + scale, scale -> hold());
        scales.offer(SCALES);
        // The tracks change in height with the window, and with their headers.
        canvas.onShown(this::hold);
    }

    /** The denominator of the chosen scale, if there is one. */
    public Optional<Integer> chosen() {
        return scales.selected().filter(scale -> scale != ANY);
    }

    private void hold() {
        if (canvas.figure().orElse(null) instanceof LogPlot plot
                && !canvas.panes().isEmpty()) {
            scales.offer(Wells.lengthUnit(plot.depthUnit()).isPresent() ? SCALES : List.of(ANY));
            double lifeSize = canvas.panes().get(0).bounds().getHeight()
                    * METRES_PER_POINT
                    * Wells.depthFactor("m", plot.depthUnit());
            scroller.hold(chosen().map(scale -> scale * lifeSize).orElse(Double.NaN), () -> scales.select(ANY));
        }
    }
}
