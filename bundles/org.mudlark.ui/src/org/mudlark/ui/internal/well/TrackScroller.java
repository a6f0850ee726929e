package org.mudlark.ui.internal.well;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Slider;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.ui.internal.widgets.Forms;

/** Scrolls tracks sideways past the depth scale, when there are more than can be read in the width of the plot. */
final class TrackScroller {
    private final Slider slider;
    private int wanted;
    private int first;

    TrackScroller(Composite parent, Runnable scrolled) {
        slider = Forms.wide(new Slider(parent, SWT.HORIZONTAL));
        slider.setToolTipText("More tracks");
        slider.addListener(SWT.Selection, event -> {
            wanted = slider.getSelection();
            scrolled.run();
        });
        Forms.reveal(slider, false);
    }

    /** The position among all tracks of the first that is in view. */
    int first() {
        return first;
    }

    /** Brings a track into the next view, at its left unless the tracks end sooner. */
    void scrollTo(int track) {
        wanted = track;
    }

    /** The part of a plot that is in view, with room for so many ordinary tracks. */
    LogPlot inView(LogPlot plot, double room) {
        List<Track> tracks = plot.tracks();
        int last = 0;
        while (end(tracks, last, room) < tracks.size()) {
            last++;
        }
        first = Math.min(wanted, last);
        slider.setValues(first, 0, tracks.size(), tracks.size() - last, 1, tracks.size() - last);
        if (slider.getVisible() != last > 0) {
            Forms.reveal(slider, last > 0);
        }
        return new LogPlot(
                plot.title(),
                plot.caption(),
                plot.depthUnit(),
                plot.range(),
                tracks.subList(first, end(tracks, first, room)),
                plot.tops(),
                plot.highlights(),
                plot.depthName(),
                plot.wells());
    }

    /** Where the tracks that fit end. One always does. */
    private static int end(List<Track> tracks, int start, double room) {
        int end = start + 1;
        double width = tracks.get(start).width();
        while (end < tracks.size() && width + tracks.get(end).width() <= room + 1e-9) {
            width += tracks.get(end++).width();
        }
        return end;
    }
}
