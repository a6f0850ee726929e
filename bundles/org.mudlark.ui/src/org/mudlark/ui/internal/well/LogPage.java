package org.mudlark.ui.internal.well;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.figure.Template;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.internal.plots.LogHeadings;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.Pages;
import org.mudlark.ui.internal.work.LatestTask;

/** The log plot of a well, with the tracks that the user arranges. */
final class LogPage implements Pages.Page {

    /** The width that a track needs to be read, and that the depths and the names of tops take, in points. */
    private static final int TRACK_WIDTH = 92;

    private static final int MARGINS = 190;

    private final Well well;
    private final LogPanel log;
    private final FigureCanvas canvas;
    private final TrackArrangement tracks;
    private final LatestTask latest;
    private int room;

    LogPage(Composite parent, ProjectDocument document, Well well) {
        this.well = well;
        Composite bar = Forms.bar(parent);
        log = new LogPanel(bar, parent, document, this::refresh);
        canvas = log.panel().canvas();
        TrackScroller scroller = new TrackScroller(parent, log::repaint);
        tracks = new TrackArrangement(bar, document, well, scroller, this::refresh);
        Forms.tool(
                log.tools(),
                Icon.TRACKS,
                "Tracks",
                "Add a track, or keep these as a template",
                () -> Forms.popUp(log.tools(), tracks::fillGeneral));
        log.tools().moveBelow(null);
        latest = new LatestTask(canvas, "Plotting " + well.getName(), log::say);
        log.crop(plot -> scroller.inView(plot, room));
        log.onMenu((menu, spot) -> {
            spot.ifPresent(at -> tracks.fillFor(menu, at.pane().index()));
            tracks.fillGeneral(menu);
        });
        log.panel()
                .hint("The wheel zooms. Drag a top to move it, the tracks to select depths, and the depth scale to pan."
                        + " Right-click a track to change it.");
        canvas.addListener(SWT.Resize, event -> {
            if (roomNow() != room) {
                refresh();
            }
        });
    }

    @Override
    public void refresh() {
        Well copy = SavedParameter.copyWithField(List.of(well)).getWells().get(0);
        room = roomNow();
        Function<Logs, Template> chooser = tracks.chooser(room);
        DepthAxis.Kind axis = log.axis();
        latest.request(progress -> WellPlot.of(copy, chooser, axis), shown -> {
            if (!latest.isBusy()) {
                tracks.shown(shown);
                log.headed((logs, project) -> LogHeadings.of(logs, shown.pinned(), project));
                log.show(well, shown.depths(), shown.plot());
            }
        });
    }

    boolean takeFocus() {
        return canvas.isVisible() && canvas.setFocus();
    }

    void showRun(int run) {
        tracks.showRun(run);
    }

    void reveal(CurveAddress curve) {
        tracks.reveal(curve);
        log.repaint();
    }

    /** How many ordinary tracks there is room for. */
    private int roomNow() {
        return (canvas.getSize().x - MARGINS) / TRACK_WIDTH;
    }
}
