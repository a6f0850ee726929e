package org.mudlark.ui.internal.correlation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.mudlark.core.UsageException;
import org.mudlark.core.WarningList;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.internal.field.WellMap;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.DocumentActions;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.figure.WellMarks;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.WarningLine;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** The wells of the project that has the focus, from above. It picks the wells of the correlation that is on top. */
public final class WellMapView extends ViewPart {
    public static final String ID = "org.mudlark.ui.view.map";

    private static final int MOST_NAMED = 20;

    private record Shown(ProjectDocument document, int revision) {}

    private FigurePanel panel;
    private MapColours colours;
    private WarningLine warnings;
    private LatestTask latest;
    private Optional<Shown> shown = Optional.empty();
    private Optional<WellMap> map = Optional.empty();
    private List<String> picked = List.of();
    private boolean stale = true;

    /** Opens a project's newest correlation beside the map, or a new one if it has none. */
    public static void correlate(ProjectDocument document) {
        List<SavedCorrelation> all = document.project().getCorrelations();
        Editors.showView(ID);
        if (all.isEmpty()) {
            Correlations.create(document, List.of());
        } else {
            Editors.open(all.get(all.size() - 1));
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = Forms.panel(parent, 1);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        colours = new MapColours(Forms.bar(page), this::recompute);
        warnings = new WarningLine(page);
        panel = new FigurePanel(page);
        latest = new LatestTask(page, "Mapping the wells", this::say);
        panel.readOut(spot -> wellAt(spot)
                .map(well -> map.orElseThrow().describe(well.getName()))
                .orElseGet(() -> String.format(Locale.ROOT, "%.0f     %.0f", spot.valueX(), spot.valueY())));
        panel.onMenu(this::fillMenu);
        panel.canvas().gestures().onClick(spot -> wellAt(spot).ifPresent(this::pick));
        panel.canvas().gestures().onDrag(spot -> map.map(wells -> new SectionDrag(wells, spot, this::cut)));
        panel.canvas().onLook(this::repaint);
        // A view behind another does no work until it is painted again.
        panel.canvas().addListener(SWT.Paint, event -> {
            if (stale) {
                recompute();
            }
        });
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(panel.exportAction());
        new DocumentActions(page).install(bars);
        IPartListener2 onEditor = new IPartListener2() {
            @Override
            public void partBroughtToTop(IWorkbenchPartReference part) {
                later();
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                later();
            }
        };
        getSite().getPage().addPartListener(onEditor);
        page.addListener(SWT.Dispose, event -> getSite().getPage().removePartListener(onEditor));
        OpenProjects.watch(page, this::follow);
        follow();
    }

    @Override
    public void setFocus() {
        panel.canvas().setFocus();
    }

    /** The page knows its active editor only after it has told of the change. */
    private void later() {
        Work.onUiThread(() -> {
            if (!panel.isDisposed()) {
                follow();
            }
        });
    }

    private void follow() {
        Optional<Shown> next =
                OpenProjects.focus().document().map(document -> new Shown(document, document.revision()));
        boolean elsewhere = !next.map(Shown::document).equals(shown.map(Shown::document));
        boolean changed = !next.equals(shown);
        shown = next;
        if (elsewhere) {
            latest.forget();
            say("");
            panel.canvas().look(Viewport.WHOLE);
        }
        List<String> nowPicked = Correlations.namesOf(section()
                .map(Correlations::wellsOf)
                .orElse(OpenProjects.focus().well().stream().toList()));
        panel.hint(
                section().isPresent()
                        ? "Click to add or take out a well. Drag a new line."
                        : "Drag a line through wells to correlate them.");
        if (!nowPicked.equals(picked)) {
            picked = nowPicked;
            repaint();
        }
        if (changed) {
            recompute();
        }
    }

    private void recompute() {
        stale = !panel.isVisible();
        if (shown.isEmpty()) {
            colours.clear();
            say("Open a project or import wells, and they appear here.");
        } else if (!stale) {
            ProjectDocument document = shown.get().document;
            Function<Warnings, MapColours.Colours> task = colours.task(document);
            WarningList said = new WarningList();
            latest.request(progress -> task.apply(said), found -> {
                if (!latest.isBusy()) {
                    present(document, found, said);
                }
            });
        }
    }

    private void present(ProjectDocument document, MapColours.Colours found, WarningList said) {
        try {
            map = Optional.of(new WellMap(document.project().getWells(), found.values()));
            colours.shown(found);
            warnings.show(said.sentences());
            repaint();
        } catch (UsageException e) {
            say(e.getMessage());
        }
    }

    private void say(String sentence) {
        map = Optional.empty();
        warnings.show(List.of());
        panel.canvas().say(sentence);
    }

    private void repaint() {
        marks().ifPresent(marks -> {
            Chart chart = marks.map();
            panel.canvas()
                    .show(new Chart(
                            chart.title(),
                            chart.caption(),
                            chart.x(),
                            chart.y(),
                            marks.picking(picked, panel.canvas().viewport(), MOST_NAMED),
                            true,
                            chart.note()));
        });
    }

    private Optional<WellMarks> marks() {
        return map.map(wells -> new WellMarks(wells.chart(picked)));
    }

    /** The correlation whose editor is on top, if it is of this project. */
    private Optional<SavedCorrelation> section() {
        return getSite().getPage().getActiveEditor() instanceof CorrelationEditor editor
                ? editor.shown()
                        .filter(saved ->
                                shown.filter(now -> now.document.holds(saved)).isPresent())
                : Optional.empty();
    }

    private Optional<Well> wellAt(PanePosition spot) {
        return marks().flatMap(marks -> marks.at(spot)).flatMap(mark -> named(mark.name()));
    }

    private Optional<Well> named(String name) {
        return shown.flatMap(now -> WellNames.find(now.document.project().getWells(), name));
    }

    private void pick(Well well) {
        section()
                .ifPresentOrElse(
                        saved -> {
                            List<Well> wells = new ArrayList<>(Correlations.wellsOf(saved));
                            if (!wells.remove(well)) {
                                wells.add(well);
                            }
                            Correlations.setWells(shown.orElseThrow().document, saved, wells);
                        },
                        () -> OpenProjects.focusOn(well));
    }

    private void cut(List<String> names) {
        ProjectDocument document = shown.orElseThrow().document;
        List<Well> wells = names.stream().flatMap(name -> named(name).stream()).toList();
        section()
                .ifPresentOrElse(
                        saved -> Correlations.setWells(document, saved, wells),
                        () -> Correlations.create(document, wells));
    }

    private void fillMenu(IMenuManager menu, Optional<PanePosition> spot) {
        Optional<Well> under = spot.flatMap(this::wellAt);
        under.ifPresent(well -> menu.add(
                Forms.action("&Open " + Problems.literal(well.getName()), Icon.WELL, () -> Editors.open(well))));
        shown.ifPresent(now -> menu.add(Forms.action(
                "&New Correlation"
                        + under.map(well -> " from " + Problems.literal(well.getName()))
                                .orElse(""),
                Icon.CORRELATION,
                () -> Correlations.create(now.document, under.stream().toList()))));
        List<Mark> stops = marks().stream()
                .flatMap(WellMarks::all)
                .filter(mark -> picked.contains(mark.name()))
                .toList();
        if (stops.size() > 1) {
            menu.add(Forms.action("&Zoom to the Section", () -> zoomTo(stops)));
        }
    }

    private void zoomTo(List<Mark> stops) {
        DoubleSummaryStatistics x = stops.stream().mapToDouble(Mark::x).summaryStatistics();
        DoubleSummaryStatistics y = stops.stream().mapToDouble(Mark::y).summaryStatistics();
        double margin = 0.2 * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        if (margin > 0) {
            panel.canvas()
                    .look(new Viewport(
                            x.getMin() - margin, x.getMax() + margin, y.getMin() - margin, y.getMax() + margin));
        }
    }
}
