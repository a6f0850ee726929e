package org.mudlark.ui.internal.prepare;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Track;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.preparation.ConditionMethod.ConditionPreview;
import org.mudlark.core.internal.preparation.ConditionMethod.CoreRun;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.method.Parameter.Range;
import org.mudlark.plot.Pane;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.well.DepthDrag;

/**
 * What can be done by hand in the preview of one log of one well. Each drag makes a {@link HandEdit}.
 *
 * @param steps as they are before the drag
 * @param changed takes the steps as they are to be
 */
record ConditionDrags(
        FigureCanvas canvas,
        ConditionPreview preview,
        String well,
        String log,
        ConditionSteps steps,
        Consumer<ConditionSteps> changed) {

    /** What a drag over the plot does, where it does not start on a handle. */
    enum Tool {
        PAN("Pan", "The wheel zooms, and a double click shows all."),
        TIE("Tie depths", "Drag a bed in the track Before to the depth where it belongs. Right-click to pin a depth."),
        ERASE("Erase", "Drag over the depths to erase. Up to 1.5 m is bridged."),
        SPLICE("Splice", "Choose another curve, and drag over the depths to take from it.");

        private final String title;
        private final String hint;

        Tool(String title, String hint) {
            this.title = title;
            this.hint = hint;
        }

        String title() {
            return title;
        }

        String hint() {
            return hint;
        }
    }

    Optional<Drag> start(Tool tool, String spliceFrom, PanePosition spot) {
        return Optional.of(tool).filter(any -> preview.cores().isEmpty()).flatMap(chosen -> switch (chosen) {
            case PAN -> Optional.empty();
            case TIE -> before(canvas.panes()).map(pane -> new TieDrag(this, pane, spot));
            case ERASE ->
                Optional.of(new DepthDrag(
                        canvas,
                        spot,
                        span -> add(HandEdit.of(
                                ConditionMethod.ERASE, well, log, round(span.top()), round(span.bottom())))));
            case SPLICE ->
                Optional.of(spliceFrom)
                        .filter(curve -> !curve.isEmpty())
                        .map(curve -> new DepthDrag(
                                canvas,
                                spot,
                                span -> add(
                                        HandEdit.splice(well, log, curve, round(span.top()), round(span.bottom())))));
        });
    }

    void tie(double from, double to) {
        add(HandEdit.of(ConditionMethod.TIE, well, log, round(from), round(to)));
    }

    /** The levels, the ties and the core runs, which can each be moved. */
    List<Handle> handles(List<Pane> panes) {
        List<Handle> handles = new ArrayList<>();
        before(panes).ifPresent(pane -> {
            preview.levels()
                    .ifPresent(levels ->
                            handles.addAll(List.of(levelHandle(pane, levels, true), levelHandle(pane, levels, false))));
            ties().forEach(tie -> handles.add(tieHandle(panes.get(pane.index() + 1), tie)));
        });
        if (!panes.isEmpty()) {
            preview.cores()
                    .forEach(run -> handles.add(
                            coreHandle(panes.get(Math.max(0, panes.size() - 2)), panes.get(panes.size() - 1), run)));
        }
        return handles;
    }

    /** Marks where each tie's bed was. Its handle shows where it is now. */
    void paint(GC gc) {
        before(canvas.panes())
                .ifPresent(pane -> ties().forEach(tie -> paintTie(gc, pane, tie.numbers(2)[0], tie.numbers(2)[1])));
    }

    private static void paintTie(GC gc, Pane pane, double from, double to) {
        Rectangle2D box = pane.bounds();
        int right = (int) box.getMaxX();
        int start = (int) Math.round(pane.y().position(from));
        gc.setClipping((int) box.getX(), (int) box.getY(), (int) box.getWidth() + 1, (int) box.getHeight());
        gc.setForeground(Gestures.SELECTION);
        gc.setLineWidth(2);
        gc.drawPolyline(new int[] {
            (int) box.getX(),
            start,
            right - 24,
            start,
            right,
            (int) Math.round(pane.y().position(to))
        });
        gc.setLineWidth(1);
        gc.setClipping((Rectangle) null);
    }

    private List<HandEdit> ties() {
        return steps.edits(ConditionMethod.TIE, well, log);
    }

    private Handle levelHandle(Pane pane, Range levels, boolean low) {
        double other = low ? levels.to() : levels.from();
        double least = (levels.to() - levels.from()) / 20;
        return live(
                Handle.upright(
                                pane,
                                low ? levels.from() : levels.to(),
                                Double.NEGATIVE_INFINITY,
                                Double.POSITIVE_INFINITY)
                        .limited(at -> new Handle.Place(
                                significant(low ? Math.min(at.x(), other - least) : Math.max(at.x(), other + least)),
                                at.y()))
                        .labelled(at -> (low ? "Low level " : "High level ") + Words.number(at.x(), 4)),
                at -> steps.with(
                        HandEdit.of(
                                ConditionMethod.LEVELS,
                                well,
                                log,
                                low ? at.x() : significant(other),
                                low ? significant(other) : at.x()),
                        earlier -> true));
    }

    private Handle tieHandle(Pane after, HandEdit tie) {
        double from = tie.numbers(2)[0];
        return live(
                Handle.level(after, after, tie.numbers(2)[1]).labelled(at -> "Moved by " + distance(at.y() - from)),
                at -> steps.with(HandEdit.of(ConditionMethod.TIE, well, log, from, round(at.y())), tie::equals));
    }

    private Handle coreHandle(Pane first, Pane last, CoreRun run) {
        return live(
                Handle.level(first, last, run.top() + run.shift())
                        .labelled(at -> run.name() + " shifted by " + distance(at.y() - run.top())),
                at -> steps.with(
                        HandEdit.of(
                                ConditionMethod.CORE_SHIFT, well, "", run.top(), run.base(), round(at.y() - run.top())),
                        earlier -> earlier.numbers(3)[0] == run.top() && earlier.numbers(3)[1] == run.base()));
    }

    private Handle live(Handle handle, Function<Handle.Place, ConditionSteps> edited) {
        return handle.drawnIn(Gestures.SELECTION)
                .onMove(at -> changed.accept(edited.apply(at)), () -> changed.accept(steps))
                .onDrop(at -> changed.accept(edited.apply(at)));
    }

    private void add(HandEdit edit) {
        changed.accept(steps.with(edit, edit::equals));
    }

    private Optional<Pane> before(List<Pane> panes) {
        List<Track> tracks = preview.plot().tracks();
        return panes.stream()
                .filter(pane -> panes.size() == tracks.size()
                        && tracks.get(pane.index()).title().equals(ConditionMethod.BEFORE_TRACK))
                .findFirst();
    }

    private String distance(double shift) {
        return String.format(Locale.ROOT, "%+.2f %s", shift, preview.plot().depthUnit())
                .strip();
    }

    private static double round(double depth) {
        return Math.rint(100 * depth) / 100;
    }

    private static double significant(double value) {
        return Double.parseDouble(Words.number(value, 4));
    }

    /** From a bed to where it belongs, with a line across all the tracks to lay on the reference log. */
    private static final class TieDrag implements Drag {
        private final ConditionDrags drags;
        private final Pane pane;
        private final double from;
        private double to;

        TieDrag(ConditionDrags drags, Pane pane, PanePosition start) {
            this.drags = drags;
            this.pane = pane;
            from = start.valueY();
            to = from;
        }

        @Override
        public void moveTo(PanePosition spot) {
            to = Math.max(pane.y().min(), Math.min(pane.y().max(), spot.valueY()));
        }

        @Override
        public void end() {
            drags.tie(from, to);
        }

        @Override
        public void paint(GC gc) {
            int y = (int) Math.round(pane.y().position(to));
            Rectangle across = DepthDrag.across(drags.canvas, y, y);
            paintTie(gc, pane, from, to);
            gc.drawLine(across.x, y, across.x + across.width, y);
            gc.drawText(drags.distance(to - from), (int) pane.bounds().getMaxX() + 6, y + 2, true);
        }
    }
}
