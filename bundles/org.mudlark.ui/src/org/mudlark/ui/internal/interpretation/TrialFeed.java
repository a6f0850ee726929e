package org.mudlark.ui.internal.interpretation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Widget;
import org.mudlark.core.Progress;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.ui.internal.work.LatestTask;

/**
 * Keeps a preview up with the project and with a drag. A change to the project is worked out in full. The steps of a drag
 * are redrawn from that in a job of their own, so that they never wait for a fit.
 */
final class TrialFeed {
    private final LatestTask settling;
    private final LatestTask redrawing;
    private final Consumer<Trial> shown;
    private Optional<Trial> settled = Optional.empty();
    private List<SavedParameter> dragged = List.of();
    private String zone = "";

    TrialFeed(Widget owner, Consumer<Trial> shown, Consumer<String> failed) {
        this.shown = shown;
        settling = new LatestTask(owner, "Interpreting", sentence -> {
            forgetSettled();
            failed.accept(sentence);
        });
        redrawing = new LatestTask(owner, "Redrawing", failed);
    }

    /** Starts again from the project, and so takes back whatever a drag has done. */
    void settle(Function<Progress, Trial> work) {
        settling.request(work, trial -> {
            if (!settling.isBusy()) {
                forgetSettled();
                settled = Optional.of(trial);
                if (dragged.isEmpty() && trial.scene().zone().equals(zone)) {
                    shown.accept(trial);
                } else {
                    redraw();
                }
            }
        });
    }

    /** Drops all that is under way, when it is of another well or method. */
    void forget() {
        settling.forget();
        forgetSettled();
        dragged = List.of();
    }

    void drag(List<SavedParameter> values) {
        dragged = values;
        redraw();
    }

    void endDrag() {
        dragged = List.of();
    }

    boolean isDragging() {
        return !dragged.isEmpty();
    }

    /** Crossplots another zone. */
    void turnTo(String name) {
        if (!name.equals(zone)) {
            zone = name;
            redraw();
        }
    }

    private void forgetSettled() {
        redrawing.forget();
        settled = Optional.empty();
    }

    private void redraw() {
        List<SavedParameter> values = dragged;
        String name = zone;
        settled.ifPresent(trial -> redrawing.request(progress -> trial.with(values, name), shown));
    }
}
