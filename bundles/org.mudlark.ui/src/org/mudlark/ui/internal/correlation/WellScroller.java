package org.mudlark.ui.internal.correlation;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Slider;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;

/** Scrolls the wells of a correlation sideways past the depth scale, when not all are in view. */
final class WellScroller {
    private static final int FITTING = 0;
    private static final int ALL = Integer.MAX_VALUE;

    /** In points: the least that a track needs with its share of the gap, and what the depths take. */
    private static final int TRACK = 74;

    private static final int MARGINS = 80;

    private final Choice<Integer> counts;
    private final Slider slider;
    private final Runnable scrolled;
    private int first;

    WellScroller(Composite bar, Composite parent, Runnable scrolled) {
        this.scrolled = scrolled;
        counts = new Choice<>(bar, "Wells in view", 96, WellScroller::label, count -> scrolled.run());
        counts.offer(List.of(FITTING, 2, 3, 4, 6, 10, 20, ALL));
        slider = Forms.wide(new Slider(parent, SWT.HORIZONTAL));
        slider.setToolTipText("More wells");
        slider.addListener(SWT.Selection, event -> move(slider.getSelection() - first));
        Forms.reveal(slider, false);
    }

    /** Has the arrow keys and a sideways wheel scroll too. */
    void follow(Control canvas) {
        canvas.addListener(SWT.MouseHorizontalWheel, event -> move(-Integer.signum(event.count)));
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                move(event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            }
        });
    }

    /** The place among all the wells of the first that is in view. */
    int first() {
        return first;
    }

    /** The wells that are in view in a plot of this width. */
    LogPlot inView(Correlation correlation, int width) {
        int wells = correlation.wells().size();
        double tracks =
                correlation.plot().tracks().stream().mapToDouble(Track::width).sum() / wells;
        int asked = counts.selected().orElse(FITTING);
        int fitting = (int) ((width - MARGINS) / (TRACK * Math.max(1, tracks)));
        int count = Math.min(wells, asked == FITTING ? Math.max(1, fitting) : asked);
        first = Math.max(0, Math.min(first, wells - count));
        slider.setValues(first, 0, wells, count, 1, count);
        if (slider.getVisible() != count < wells) {
            Forms.reveal(slider, count < wells);
        }
        return correlation.part(first, count);
    }

    private void move(int wells) {
        first += wells;
        scrolled.run();
    }

    private static String label(int count) {
        return count == FITTING ? "As fit" : count == ALL ? "All wells" : count + " wells";
    }
}
