package org.mudlark.ui.internal.tie;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.internal.surveys.WellTies.Pin;
import org.mudlark.core.logs.Index;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Result;
import org.mudlark.core.run.History;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Survey;
import org.mudlark.model.project.Well;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.DocumentActions;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.Focus;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.run.LiveRun;
import org.mudlark.ui.internal.run.SettingsWizard;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;

/** The tie of the well that has the focus. It is made again at every drag, and recorded only when it is kept. */
public final class TieView extends ViewPart {
    public static final String ID = "org.mudlark.ui.view.tie";

    private static final String NOTHING =
            "Import a well with a sonic log and a seismic volume, and their tie appears here.";

    private record Subject(ProjectDocument document, Well well, Survey survey, int revision) {}

    private Choice<Well> wells;
    private Choice<Survey> surveys;
    private Choice<WellTies.WaveletSource> wavelets;
    private FigurePanel panel;
    private FigureCanvas checks;
    private Label verdict;
    private Button keep;
    private LatestTask latest;
    private Optional<Subject> subject = Optional.empty();
    private Optional<HandTie> shown = Optional.empty();
    private Arguments arguments = Arguments.NONE;
    private boolean stale;

    /** Opens it on the well that has the focus. */
    public static void show(Survey survey) {
        OpenProjects.documentOf(survey).ifPresent(OpenProjects::focusOn);
        TieView view = (TieView) Editors.showView(ID);
        view.surveys.select(survey);
        view.follow();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = Forms.panel(parent, 1);
        Composite bar = Forms.bar(page);
        wells = new Choice<>(bar, "Well", 140, Well::getName, OpenProjects::focusOn);
        surveys = new Choice<>(bar, "Survey", 140, Survey::getName, survey -> follow());
        wavelets = new Choice<>(
                bar, "Wavelet", 190, TieView::nameOf, source -> use(arguments.with(WellTies.WAVELET, source)));
        wavelets.offer(List.of(WellTies.WaveletSource.values()));
        Forms.button(bar, "Automatic", this::automatic);
        Forms.button(bar, "Settings…", this::askSettings);
        keep = Forms.button(bar, "Keep", this::keep);
        keep.setToolTipText("Gives the well these times, for training and for sections");

        SashForm sides = Forms.fill(new SashForm(page, SWT.HORIZONTAL));
        panel = new FigurePanel(sides);
        checks = new FigureCanvas(sides);
        sides.setWeights(5, 2);
        panel.hint("Drag the plot to shift it, or a pin to stretch it. Right-click for pins.");
        panel.onMenu(this::fillMenu);
        panel.canvas().gestures().handles(this::handles);
        panel.canvas().gestures().onDrag(start -> shown.map(tie -> shift(tie, start)));
        // A view behind another does no work until it is painted again.
        panel.canvas().addListener(SWT.Paint, event -> {
            if (stale) {
                use(arguments);
            }
        });
        verdict = Forms.note(page, "");
        // A fixed height keeps the plot still while the words change under a drag.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(120, 3 * verdict.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(verdict);

        latest = new LatestTask(page, getPartName(), this::say);
        getViewSite().getActionBars().getToolBarManager().add(panel.exportAction());
        new DocumentActions(page).install(getViewSite().getActionBars());
        OpenProjects.watch(page, this::follow);
        say(NOTHING);
        follow();
    }

    @Override
    public void setFocus() {
        panel.canvas().setFocus();
    }

    private static String nameOf(WellTies.WaveletSource source) {
        return switch (source) {
            case SEISMIC -> "Wavelet of the seismic";
            case WELL -> "Wavelet at the well";
            case RICKER -> "Ricker wavelet";
        };
    }

    private void follow() {
        Focus focus = OpenProjects.focus();
        Optional<Project> project = focus.document().map(ProjectDocument::project);
        wells.offer(project.<List<Well>>map(Project::getWells).orElse(List.of()));
        surveys.offer(project.<List<Survey>>map(Project::getSurveys).orElse(List.of()));
        focus.well().ifPresent(wells::select);
        Optional<Subject> next = focus.document()
                .flatMap(document -> wells.selected()
                        .flatMap(well -> surveys.selected()
                                .map(survey -> new Subject(document, well, survey, document.revision()))));
        if (next.equals(subject)) {
            return;
        }
        if (!next.map(Subject::well).equals(subject.map(Subject::well))
                || !next.map(Subject::survey).equals(subject.map(Subject::survey))) {
            latest.forget();
            say(next.isEmpty() ? NOTHING : "Tying…");
            panel.canvas().look(Viewport.WHOLE);
            arguments = next.flatMap(TieView::kept).orElse(Arguments.NONE);
        }
        subject = next;
        use(arguments);
    }

    /** The settings of the tie whose times the well has. */
    private static Optional<Arguments> kept(Subject subject) {
        return subject.document.project().getHistory().stream()
                .filter(run -> run.getMethod().equals(WellTies.METHOD)
                        && subject.well.getCurveSets().stream().anyMatch(set -> set.getRun() == run.getNumber()))
                .reduce((earlier, later) -> later)
                .map(History::argumentsOf)
                .filter(given -> given.words(WellTies.VOLUME.name()).contains(subject.survey.getName()));
    }

    private void use(Arguments next) {
        arguments = next;
        wavelets.select(next.get(WellTies.WAVELET));
        preview(next);
    }

    private void preview(Arguments given) {
        stale = !panel.isVisible();
        subject.filter(any -> !stale).ifPresent(now -> {
            Runner runner = now.document.runner();
            Request request = Request.of(WellTies.METHOD, completed(given, now));
            keep.setEnabled(false);
            latest.request(progress -> runner.run(request, progress).result(), this::present);
        });
    }

    private static Arguments completed(Arguments given, Subject subject) {
        return given.with(WellTies.VOLUME, subject.survey.getName())
                .with(Selection.EXCEPT.name(), List.of())
                .with(Selection.ONLY.name(), subject.well.getName());
    }

    private void present(Result result) {
        WellTies.Tied tied = ((WellTies) result.summary()).wells().get(0);
        shown = Optional.of(HandTie.of(tied));
        panel.canvas().show(result.figures().get(0));
        checks.show(result.figures().get(1));
        verdict.setText(Problems.literal(result.verdict()));
        keep.setEnabled(tied.applied());
    }

    private void say(String sentence) {
        shown = Optional.empty();
        panel.canvas().say(sentence);
        checks.say("");
        verdict.setText("");
        keep.setEnabled(false);
    }

    /** Chance is measured when the mouse is let go. */
    private void follow(HandTie dragged) {
        preview(dragged.addedTo(arguments).with(WellTies.TRIALS, 0));
    }

    private Drag shift(HandTie tie, PanePosition start) {
        return new Drag() {
            private HandTie now = tie;

            @Override
            public void moveTo(PanePosition spot) {
                now = tie.later(spot.valueY() - start.valueY());
                follow(now);
            }

            @Override
            public void end() {
                use(now.addedTo(arguments));
            }

            @Override
            public void cancel() {
                use(arguments);
            }
        };
    }

    private List<Handle> handles(List<Pane> panes) {
        return shown.stream()
                .flatMap(tie -> tie.pins().stream().map(pin -> handle(tie, pin, panes)))
                .toList();
    }

    private Handle handle(HandTie tie, Pin pin, List<Pane> panes) {
        double stretch = arguments.get(WellTies.STRETCH) / 100;
        return Handle.level(panes.get(0), panes.get(panes.size() - 1), pin.timeMs())
                .drawnIn(new Color(0, 114, 178))
                .limited(place -> new Handle.Place(place.x(), tie.allowed(pin, place.y(), stretch)))
                .labelled(place -> String.format(Locale.ROOT, "%.1f at %.0f ms", pin.depth(), place.y()))
                .onMove(place -> follow(tie.moving(pin, place.y())), () -> use(arguments))
                .onDrop(place -> use(tie.moving(pin, place.y()).addedTo(arguments)));
    }

    private void fillMenu(IMenuManager menu, Optional<PanePosition> spot) {
        if (shown.isEmpty() || spot.isEmpty()) {
            return;
        }
        HandTie tie = shown.get();
        double time = spot.get().valueY();
        Pin added = new Pin(valueAt(WellTies.DEPTH_CURVE, time), time, valueAt(WellTies.SHIFT_CURVE, time));
        if (!Double.isNaN(added.depth())) {
            menu.add(Forms.action("Add a &Pin Here", () -> use(tie.with(added).addedTo(arguments))));
        }
        if (tie.pins().size() > 1) {
            Pin nearest = Collections.min(tie.pins(), Comparator.comparingDouble(pin -> Math.abs(pin.timeMs() - time)));
            menu.add(Forms.action(
                    "&Remove the Nearest Pin", () -> use(tie.without(nearest).addedTo(arguments))));
        }
    }

    private double valueAt(String curve, double time) {
        return ((LogPlot) panel.canvas().figure().orElseThrow())
                .tracks().stream()
                        .flatMap(track -> track.items().stream())
                        .filter(item -> item.name().equals(curve))
                        .map(LogCurve.class::cast)
                        .mapToDouble(log -> new Index(log.depth().clone()).at(log.values(), time))
                        .findFirst()
                        .orElseThrow();
    }

    private void automatic() {
        use(arguments
                .with(WellTies.PINS.name(), List.of())
                .with(WellTies.SHIFT.name(), List.of())
                .with(WellTies.PHASE.name(), List.of()));
    }

    private void askSettings() {
        subject.ifPresent(now -> SettingsWizard.open(
                now.document,
                Request.of(WellTies.METHOD, arguments).method().declaration(),
                arguments,
                Set.of(WellTies.VOLUME.name(), WellTies.PINS.name()),
                this::use));
    }

    private void keep() {
        subject.ifPresent(now -> LiveRun.apply(
                now.document,
                WellTies.METHOD,
                completed(arguments, now),
                run -> getViewSite()
                        .getActionBars()
                        .getStatusLineManager()
                        .setMessage("The tie is kept as run " + run.getNumber() + ".")));
    }
}
