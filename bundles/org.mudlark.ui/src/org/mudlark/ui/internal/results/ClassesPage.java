package org.mudlark.ui.internal.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.internal.plots.ProjectClasses;
import org.mudlark.core.internal.plots.ProjectClasses.RockClass;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Project;
import org.mudlark.model.units.Unit;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.ListContent;
import org.mudlark.ui.internal.grid.TextProperty;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Pages;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.LatestTask;

/** The names, colours and patterns of a project's classes, beside a well that has them. */
final class ClassesPage implements Pages.Page {

    private record Listing(List<RockClass> classes, Optional<LogPlot> example) {}

    private final ProjectDocument document;
    private final ProjectClasses classes;
    private final Choice<String> kinds;
    private final Label note;
    private final Grid grid;
    private final FigurePanel example;
    private final LatestTask listing;
    private final Map<RockClass, String> renamed = new HashMap<>();

    ClassesPage(Composite parent, ProjectDocument document) {
        this.document = document;
        classes = new ProjectClasses(document.project());
        Composite bar = Forms.bar(parent);
        kinds = new Choice<>(bar, "Curve or labels", 330, kind -> kind, kind -> refresh());
        Forms.button(bar, "Another Curve…", this::askForCurve);
        note = Forms.note(parent, "");
        SashForm sash = Forms.fill(new SashForm(parent, SWT.HORIZONTAL));
        grid = new Grid(sash);
        example = new FigurePanel(sash);
        sash.setWeights(60, 40);
        listing = new LatestTask(grid, "Listing the classes", sentence -> Forms.setText(note, sentence));
    }

    @Override
    public void refresh() {
        kinds.offer(classes.kinds());
        String kind = kinds.selected().orElse("");
        Project copy = SavedParameter.copyWithField(document.project().getWells());
        listing.request(progress -> new Listing(new ProjectClasses(copy).of(kind), exampleOf(copy, kind)), this::show);
    }

    /** The well with the most classes. */
    private static Optional<LogPlot> exampleOf(Project project, String kind) {
        return project.getWells().stream()
                .max(Comparator.comparingInt(well -> new ProjectClasses(SavedParameter.copyWithField(List.of(well)))
                        .of(kind)
                        .size()))
                .filter(any -> !kind.isEmpty())
                .map(well -> WellPlots.of(
                                Logs.of(well), new Template(List.of(Template.Column.of(Template.Entry.of(kind)))))
                        .withTops(List.of()));
    }

    private void show(Listing found) {
        Forms.setText(
                note,
                found.classes().isEmpty()
                        ? "There are no classes here. Import or label some, or choose another curve of codes."
                        : "A name holds in every well. A colour or a pattern goes with the name, wherever it is drawn.");
        grid.show(new ListContent<>(
                found.classes(),
                List.of(
                        TextProperty.fixed("Code", RockClass::code),
                        TextProperty.text("Name", RockClass::name, this::rename),
                        TextProperty.choice(
                                "Colour",
                                ProjectClasses.COLOURS,
                                RockClass::colour,
                                (each, word) -> classes.setColour(nameNow(each), word)),
                        TextProperty.choice(
                                "Pattern",
                                ProjectClasses.PATTERNS,
                                RockClass::pattern,
                                (each, word) -> classes.setPattern(nameNow(each), word))),
                edits -> {
                    renamed.clear();
                    document.edit("Changed the classes of " + kinds.selected().orElseThrow() + ".", edits);
                }));
        example.setVisible(found.example().isPresent());
        found.example().ifPresent(example.canvas()::show);
    }

    private void rename(RockClass old, String name) {
        if (!name.equals(old.name())) {
            classes.rename(old.of(), old.key(), name);
            renamed.put(old, name);
        }
    }

    /** One paste may rename a class and then colour it. */
    private String nameNow(RockClass listed) {
        return renamed.getOrDefault(listed, listed.name());
    }

    private void askForCurve() {
        List<String> curves = document.project().getWells().stream()
                .flatMap(well -> well.getCurveSets().stream())
                .filter(set -> !set.isDerived())
                .flatMap(set -> set.getCurves().stream())
                .filter(curve -> Unit.isBlank(curve.getUnit()))
                .map(Curve::getName)
                .distinct()
                .toList();
        new Question(
                        "Another Curve of Classes",
                        "Its whole numbers become classes, which can be named and are drawn as a column.")
                .suggesting("Curve", "", curves)
                .ask(answers -> {
                    String name = Typed.required("A curve", answers.get(0));
                    document.edit("Made classes of " + name + ".", () -> classes.treatAsClasses(name));
                    kinds.offer(classes.kinds());
                    classes.kinds().stream().filter(name::equalsIgnoreCase).forEach(kinds::select);
                    refresh();
                });
    }
}
