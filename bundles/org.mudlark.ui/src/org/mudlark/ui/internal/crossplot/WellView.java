package org.mudlark.ui.internal.crossplot;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;
import org.mudlark.core.Progress;
import org.mudlark.core.figure.Span;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.document.DocumentActions;
import org.mudlark.ui.internal.document.Focus;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.figure.Lasso;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.LatestTask;

/** A crossplot of the well and zone that have the focus. A lasso selects depths, and selected depths stand out. */
abstract class WellView extends ViewPart {
    /** How near the mouse must be to take hold of something, in points. */
    static final int REACH = 9;

    /** What the plot depends on, besides the view's own settings. */
    record Subject(ProjectDocument document, Well well, Zone zone, int revision) {}

    private Composite page;
    private Choice<Well> wells;
    private Choice<Zone> zones;
    private FigurePanel panel;
    private LatestTask latest;
    private Optional<Subject> subject = Optional.empty();
    private Optional<DepthChart> cloud = Optional.empty();
    private List<Span> lit = List.of();
    private boolean stale;

    /** Makes the controls, in a one-column grid. It must call {@link #createPanel} once. */
    abstract void build(Composite parent, Composite bar);

    /** Starts to make the plot, with {@link #request}. */
    abstract void compute(Subject shown);

    /** Called when the view moves to another well or zone. */
    void moved() {}

    /** Called when the view moves to another project, or to none. */
    void leftProject() {}

    /** Called when there is no plot to show. */
    void emptied() {}

    /** What a drag from here does, if it is not a lasso. */
    Optional<Drag> grab(PanePosition spot) {
        return Optional.empty();
    }

    @Override
    public final void createPartControl(Composite parent) {
        page = Forms.panel(parent, 1);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        Composite bar = Forms.bar(page);
        wells = new Choice<>(bar, "Well", 140, Well::getName, OpenProjects::focusOn);
        zones = new Choice<>(bar, "Zone", 170, Zone::name, OpenProjects::focusOn);
        latest = new LatestTask(page, getPartName(), this::say);
        build(page, bar);
        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(panel.exportAction());
        new DocumentActions(page).install(bars);
        OpenProjects.watch(page, this::follow);
        say("Open a project or import a well, and its points appear here.");
        follow();
    }

    @Override
    public final void setFocus() {
        panel.canvas().setFocus();
    }

    final FigurePanel createPanel(Composite parent, String hint) {
        panel = new FigurePanel(parent);
        panel.hint(hint);
        panel.readOut(this::readOut);
        Gestures gestures = panel.canvas().gestures();
        gestures.onDrag(spot -> grab(spot)
                .or(() -> cloud.filter(DepthChart::hasDepths)
                        .map(shown -> new Lasso(spot, lasso -> OpenProjects.light(shown.caughtBy(lasso))))));
        gestures.onClick(spot -> OpenProjects.light(List.of()));
        // A view behind another does no work until it is painted again.
        panel.canvas().addListener(SWT.Paint, event -> {
            if (stale) {
                recompute();
            }
        });
        return panel;
    }

    final Optional<Subject> subject() {
        return subject;
    }

    final void recompute() {
        stale = !panel.isVisible();
        subject.filter(any -> !stale).ifPresent(this::compute);
    }

    final <T> void request(Function<Progress, T> task, Consumer<T> done) {
        latest.request(task, done);
    }

    final void show(DepthChart newCloud) {
        cloud = Optional.of(newCloud);
        panel.canvas().show(newCloud.lighting(lit));
    }

    private void say(String sentence) {
        cloud = Optional.empty();
        panel.canvas().say(sentence);
        emptied();
    }

    private void follow() {
        Focus focus = OpenProjects.focus();
        wells.offer(focus.document()
                .<List<Well>>map(document -> document.project().getWells())
                .orElse(List.of()));
        zones.offer(focus.well().map(Focus::zonesOf).orElse(List.of()));
        focus.well().ifPresent(wells::select);
        zones.select(focus.zone());
        Optional<Subject> next = focus.document()
                .flatMap(document ->
                        focus.well().map(well -> new Subject(document, well, focus.zone(), document.revision())));
        boolean relit = !lit.equals(focus.lit());
        lit = focus.lit();
        if (!next.equals(subject)) {
            change(next);
        } else if (relit) {
            cloud.ifPresent(this::show);
        }
    }

    private void change(Optional<Subject> next) {
        boolean elsewhere = !next.map(Subject::well).equals(subject.map(Subject::well))
                || !next.map(Subject::zone).equals(subject.map(Subject::zone));
        if (!next.map(Subject::document).equals(subject.map(Subject::document))) {
            leftProject();
        }
        subject = next;
        if (elsewhere) {
            latest.forget();
            cloud = Optional.empty();
            if (panel.canvas().figure().isEmpty()) {
                say("Plotting…");
            }
            moved();
        }
        if (next.isEmpty()) {
            say("Open a project or import a well, and its points appear here.");
        }
        recompute();
    }

    private String readOut(PanePosition spot) {
        OptionalDouble depth = cloud.map(shown -> shown.depthAt(spot)).orElse(OptionalDouble.empty());
        String unit = subject.map(shown -> shown.well().getDepthUnit()).orElse("");
        return (depth.isPresent() ? String.format(Locale.ROOT, "%.2f %s     ", depth.getAsDouble(), unit) : "")
                + panel.coordinates(spot);
    }
}
