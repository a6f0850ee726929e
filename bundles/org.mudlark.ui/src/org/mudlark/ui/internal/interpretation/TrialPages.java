package org.mudlark.ui.internal.interpretation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.WarningList;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.plot.Pane;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Pages;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.LatestTask;

/** Under the grid: the charts whose lines are dragged, and what a run would say of all the wells of the scope. */
final class TrialPages {
    private final Composite parent;
    private final ProjectDocument document;
    private final Function<Preview.LiveChart, Function<List<Pane>, List<Handle>>> grips;
    private final Map<String, FigureCanvas> canvases = new HashMap<>();
    private Optional<Pages> pages = Optional.empty();
    private Optional<Trial> trial = Optional.empty();

    TrialPages(
            Composite parent,
            ProjectDocument document,
            Function<Preview.LiveChart, Function<List<Pane>, List<Handle>>> grips) {
        this.parent = parent;
        this.document = document;
        this.grips = grips;
    }

    void clear() {
        Forms.clear(parent);
        canvases.clear();
        pages = Optional.empty();
        trial = Optional.empty();
    }

    /** Under a drag, only a chart that is itself being dragged is drawn again. */
    void show(Trial next, boolean dragging) {
        if (!trial.map(TrialPages::namesOf).equals(Optional.of(namesOf(next)))) {
            clear();
        }
        trial = Optional.of(next);
        if (pages.isEmpty()) {
            build(next);
        } else if (dragging) {
            canvases.keySet().stream()
                    .filter(name -> canvases.get(name).gestures().isDragging())
                    .forEach(this::showChart);
        } else {
            pages.get().refresh();
        }
    }

    private static List<String> namesOf(Trial trial) {
        return trial.preview().charts().stream().map(Preview.LiveChart::name).toList();
    }

    private void build(Trial first) {
        Pages tabs = new Pages(parent);
        pages = Optional.of(tabs);
        for (String name : namesOf(first)) {
            tabs.add(name, page -> {
                canvases.put(name, Forms.fill(new FigureCanvas(page)));
                return () -> showChart(name);
            });
        }
        tabs.add("Wells", page -> {
            Grid grid = new Grid(page);
            Label waiting = Forms.hint(page, "");
            return dryRun(
                    page,
                    outcome -> grid.show(
                            GridContent.of(trial.orElseThrow().method().overview(outcome.result()))),
                    text -> {
                        grid.show(GridContent.NONE);
                        Forms.setText(waiting, text);
                        Forms.reveal(waiting, !text.isEmpty());
                    });
        });
        tabs.add("Verdict", page -> {
            Text text = Forms.fill(new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
            return dryRun(
                    page,
                    outcome -> text.setText(FieldNames.in(outcome.result().verdict() + "\n\n"
                            + String.join("\n\n", WarningList.folded(outcome.warnings())))),
                    text::setText);
        });
        parent.requestLayout();
    }

    private void showChart(String name) {
        Preview.LiveChart chart = trial.orElseThrow().preview().charts().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        canvases.get(name).gestures().handles(grips.apply(chart));
        canvases.get(name).show(chart.chart());
    }

    /** A page that runs the method in full, without recording it, whenever it is on top and something has changed. */
    private Pages.Page dryRun(Composite page, Consumer<Outcome> done, Consumer<String> say) {
        LatestTask task = new LatestTask(page, "Summing up", say).visible();
        return () -> {
            Trial shown = trial.orElseThrow();
            Runner runner = document.runner();
            Request request =
                    Request.of(shown.method().declaration().id(), shown.scope().arguments());
            say.accept("Summing up…");
            task.request(progress -> runner.run(request, progress), outcome -> {
                if (!task.isBusy()) {
                    say.accept("");
                    done.accept(outcome);
                }
            });
        };
    }
}
