package org.mudlark.ui.internal.section;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Section;
import org.mudlark.core.method.Trainer;
import org.mudlark.core.run.History;
import org.mudlark.core.seismic.Cut;
import org.mudlark.model.Blob;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Survey;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.DocumentActions;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Work;

/** A model's mean, deviation and relative error along one line, predicted when the line is asked for. */
public final class SectionView extends ViewPart {
    public static final String ID = "org.mudlark.ui.view.section";

    private static final String CLICK = "Click a point of the section to see what each network says there.";

    /** Its place among the panels of a model. */
    private static final int SEISMIC = 4;

    /** Some of a section's panels, by their places in it. */
    private record Panels(String title, List<Integer> places) {
        Section of(Section section) {
            List<Section.Panel> all = section.panels();
            List<Section.Panel> kept = places.stream()
                    .filter(place -> place < all.size())
                    .map(all::get)
                    .toList();
            return all.size() == 1 || kept.isEmpty() ? section : section.withPanels(kept);
        }
    }

    private static final List<Panels> PANELS = List.of(
            new Panels("Mean, deviation, error", List.of(0, 1, 2)),
            new Panels("Mean, fading where uncertain", List.of(3)),
            new Panels("Mean and its bounds", List.of(6, 0, 7)),
            new Panels("Seismic and mean", List.of(SEISMIC, 0)),
            new Panels("Mean and bias", List.of(0, 5)),
            new Panels("All panels", List.of()));

    private record Shown(Cut cut, Section section, Chart map) {}

    private final OpenVolume volume = new OpenVolume();
    private Choice<Survey> surveys;
    private Choice<Optional<StoredModel>> models;
    private Choice<Panels> panels;
    private CutBar cuts;
    private StyleBar styles;
    private Spinner interval;
    private Button horizons;
    private FigurePanel section;
    private BaseMap map;
    private FigurePanel histogram;
    private LatestTask lines;
    private LatestTask members;
    private Optional<OpenVolume.Source> source = Optional.empty();
    private Optional<Shown> shown = Optional.empty();
    private Optional<Point2D> clicked = Optional.empty();

    /** Opens the view on a survey or a model, or as it was for anything else. */
    public static void show(EObject item) {
        OpenProjects.documentOf(item).ifPresent(OpenProjects::focusOn);
        SectionView view = (SectionView) Editors.showView(ID);
        if (item instanceof StoredModel model) {
            view.models.select(Optional.of(model));
            view.surveyOf(model).ifPresent(view.surveys::select);
        } else if (item instanceof Survey survey) {
            view.surveys.select(survey);
            view.models.select(seismicModels()
                    .filter(model -> view.surveyOf(model).equals(Optional.of(survey)))
                    .findFirst());
        }
        view.open();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite page = Forms.panel(parent, 1);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        createBars(page);
        SashForm sash = Forms.fill(new SashForm(page, SWT.HORIZONTAL));
        section = new FigurePanel(sash);
        section.hint("The wheel zooms, a drag pans and a double click shows all.");
        section.canvas()
                .gestures()
                .onClick(spot -> inspect(Optional.of(new Point2D.Double(spot.valueX(), spot.valueY()))));
        section.canvas().gestures().overlay(this::paintMark);
        SashForm side = new SashForm(sash, SWT.VERTICAL);
        map = new BaseMap(side, cuts);
        histogram = new FigurePanel(side);
        sash.setWeights(62, 38);
        lines = new LatestTask(page, "Predicting a section", this::say).visible();
        members = new LatestTask(page, "Asking the networks", histogram.canvas()::say);

        IActionBars bars = getViewSite().getActionBars();
        bars.getToolBarManager().add(section.exportAction());
        new DocumentActions(page).install(bars);
        OpenProjects.watch(page, this::follow);
        page.addListener(SWT.Dispose, event -> Work.start("Closing the volume", volume::close));
        follow();
    }

    @Override
    public void setFocus() {
        section.canvas().setFocus();
    }

    private void createBars(Composite page) {
        Composite what = Forms.bar(page);
        surveys = new Choice<>(what, "Survey", 140, Survey::getName, survey -> open());
        models = new Choice<>(
                what, "Model", 160, model -> model.map(StoredModel::getName).orElse("No model"), model -> open());
        panels = new Choice<>(what, "Panels", 240, Panels::title, chosen -> {
            styles.forgetRange();
            repaint();
        });
        Composite where = Forms.bar(page);
        cuts = new CutBar(where, this::predict);
        Forms.label(where, "Interval (%)");
        interval = new Spinner(where, SWT.BORDER);
        interval.setValues(Trainer.INTERVAL.defaultValue().orElseThrow().intValue(), 1, 99, 0, 5, 10);
        interval.setToolTipText(Trainer.INTERVAL.help());
        interval.addListener(SWT.Selection, event -> predict());
        Composite how = Forms.bar(page);
        styles = new StyleBar(how, this::repaint);
        horizons = new Button(how, SWT.CHECK);
        horizons.setText("Horizons");
        horizons.setSelection(true);
        horizons.addListener(SWT.Selection, event -> repaint());
    }

    private void follow() {
        surveys.offer(OpenProjects.focus()
                .document()
                .<List<Survey>>map(document -> document.project().getSurveys())
                .orElse(List.of()));
        models.offer(Stream.concat(seismicModels().map(Optional::of), Stream.of(Optional.<StoredModel>empty()))
                .toList());
        open();
    }

    private void open() {
        Optional<Blob> model = models.selected().flatMap(chosen -> chosen).map(StoredModel::getContent);
        Optional<OpenVolume.Source> next = surveys.selected().map(survey -> OpenVolume.Source.of(survey, model));
        if (next.equals(source) && next.isPresent()) {
            return;
        }
        if (!next.map(OpenVolume.Source::path).equals(source.map(OpenVolume.Source::path))
                || !model.equals(source.flatMap(OpenVolume.Source::model))) {
            styles.forgetRange();
        }
        source = next;
        OpenProjects.focus().document().ifPresent(document -> volume.offer(document.runner()));
        horizons.setEnabled(next.filter(wanted -> !wanted.horizons().isEmpty()).isPresent());
        interval.setEnabled(model.isPresent());
        panels.offer(model.isPresent() ? PANELS : List.of(new Panels("The volume itself", List.of())));
        lines.forget();
        say(
                next.isEmpty()
                        ? "The project has no seismic. Import a SEG-Y file, and train a model on it from the Methods menu."
                        : "Opening the volume…");
        next.ifPresent(wanted -> lines.request(progress -> volume.use(wanted, CutBar.Extent::of), cuts::offer));
    }

    private void predict() {
        Optional<Cut> cut = cuts.cut();
        if (cut.isEmpty()) {
            lines.forget();
            List<String> picked = cuts.pickedWells();
            shown = Optional.empty();
            section.canvas()
                    .say((picked.isEmpty()
                                    ? "Click a well"
                                    : "The line starts at " + picked.get(0) + ". Click the next well")
                            + " on the map.");
            map.showPicked();
            return;
        }
        double level = interval.getSelection();
        source.ifPresent(wanted -> lines.request(
                progress -> volume.use(
                        wanted,
                        open -> new Shown(
                                cut.get(), open.section(cut.get(), level, progress), open.baseMap(cut.get()))),
                this::present));
    }

    private void present(Shown next) {
        boolean sameAxes = shown.map(Shown::section)
                .filter(old -> old.x().equals(next.section().x())
                        && old.y().equals(next.section().y()))
                .isPresent();
        shown = Optional.of(next);
        repaint();
        if (!sameAxes) {
            section.canvas().look(Viewport.WHOLE);
        }
        map.show(next.map());
        inspect(clicked.filter(any -> sameAxes));
    }

    private void repaint() {
        shown.map(Shown::section).ifPresent(all -> {
            Section.Panel traces =
                    all.panels().get(Math.min(SEISMIC, all.panels().size() - 1));
            section.canvas()
                    .show(styles.style()
                            .appliedTo(panels.selected().orElseThrow().of(all), traces)
                            .withHorizons(horizons.getSelection() ? all.horizons() : List.of()));
        });
    }

    private void inspect(Optional<Point2D> point) {
        clicked = point;
        section.canvas().redraw();
        if (point.isEmpty() || shown.isEmpty()) {
            members.forget();
            histogram.canvas().say(source.flatMap(OpenVolume.Source::model).isPresent() ? CLICK : "");
            return;
        }
        Cut cut = shown.get().cut();
        OpenVolume.Source wanted = source.orElseThrow();
        double level = interval.getSelection();
        members.request(
                progress -> volume.use(
                        wanted,
                        open -> open.members(
                                open.placeAt(
                                        cut, point.get().getX(), point.get().getY()),
                                level)),
                found -> found.ifPresentOrElse(
                        each -> histogram.canvas().show(each.histogram()),
                        () -> histogram.canvas().say("No model gives a value here.")));
    }

    /** A ring at the clicked point, in every panel. */
    private void paintMark(GC gc) {
        clicked.ifPresent(point -> {
            for (Pane pane : section.canvas().panes()) {
                PanePosition spot = new PanePosition(pane, (int) pane.x().position(point.getX()), (int)
                        pane.y().position(point.getY()));
                for (int radius = 5; radius <= 6 && spot.isInside(); radius++) {
                    gc.setForeground(radius == 5 ? new Color(255, 255, 255) : new Color(0, 0, 0));
                    gc.drawOval(spot.x() - radius, spot.y() - radius, 2 * radius, 2 * radius);
                }
            }
        });
    }

    private void say(String sentence) {
        shown = Optional.empty();
        section.canvas().say(sentence);
        map.clear();
        inspect(Optional.empty());
    }

    /** The survey that a model was trained on. */
    private Optional<Survey> surveyOf(StoredModel model) {
        Project project = (Project) model.eContainer();
        Set<String> values = project.getHistory().stream()
                .filter(run -> run.getNumber() == model.getRun())
                .flatMap(run -> History.argumentsOf(run).words("volume").stream())
                .collect(Collectors.toSet());
        return project.getSurveys().stream()
                .filter(survey -> values.contains(survey.getName()))
                .findFirst();
    }

    private static Stream<StoredModel> seismicModels() {
        return OpenProjects.focus().document().stream()
                .flatMap(document -> document.project().getModels().stream())
                .filter(Methods::isSeismic)
                .sorted(Comparator.comparingInt(StoredModel::getRun).reversed());
    }
}
