package org.mudlark.ui.internal.well;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.Registry;
import org.mudlark.core.figure.Template;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.CurveChoices;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Batch;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.Problems;

/** Which tracks a well editor shows: a template from the list, or one that the user has changed, which the project keeps. */
final class TrackArrangement {

    private static final List<String> FILE_TYPES = List.of(Template.EXTENSION);

    private final ProjectDocument document;
    private final Well well;
    private final SavedTracks saved;
    private final TrackScroller scroller;
    private final Runnable changed;
    private final Choice<String> choice;
    private Optional<WellPlot> plotted = Optional.empty();
    private Optional<CurveAddress> wanted = Optional.empty();

    /** The saved tracks when they were last looked at, and the template to go back to if those in view are undone. */
    private Map<String, String> known = Map.of();

    private String template = Preferences.store().getString(Preferences.TEMPLATE);

    /** Labels of any other kind were added since, and are shown beside saved tracks. */
    private List<String> labelKinds;

    TrackArrangement(Composite bar, ProjectDocument document, Well well, TrackScroller scroller, Runnable changed) {
        this.document = document;
        this.well = well;
        this.scroller = scroller;
        this.changed = changed;
        saved = new SavedTracks(document, well);
        labelKinds = OfferedNames.labelKinds(List.of(well));
        choice = new Choice<>(bar, "Template", 230, Function.identity(), this::use);
    }

    /** What picks the template in the job. Tracks that were just saved, undone or redone come into view. */
    Function<Logs, Template> chooser(double room) {
        Map<String, String> now = saved.all();
        List<String> names = Stream.concat(TemplateLibrary.namesFor(well).stream(), now.keySet().stream())
                .toList();
        String name = now.keySet().stream()
                .filter(each -> !now.get(each).equals(known.get(each)))
                .reduce((earlier, later) -> later)
                .or(() -> choice.selected().filter(names::contains))
                .orElse(names.contains(template) ? template : TemplateLibrary.AUTOMATIC);
        known = now;
        choice.offer(names);
        choice.select(name);
        if (!now.containsKey(name)) {
            return logs -> TemplateLibrary.named(name, logs, room);
        }
        List<Template.Column> labels = OfferedNames.labelKinds(List.of(well)).stream()
                .filter(kind -> !labelKinds.contains(kind))
                .map(kind -> Template.Column.of(Template.Entry.of(kind)))
                .toList();
        return logs ->
                new Template(Stream.concat(Template.parse(now.get(name), name).tracks().stream(), labels.stream())
                        .toList());
    }

    void shown(WellPlot shown) {
        plotted = Optional.of(shown);
        Optional<CurveAddress> waiting = wanted;
        wanted = Optional.empty();
        waiting.ifPresent(this::reveal);
    }

    void showRun(int run) {
        well.getCurveSets().stream()
                .filter(set -> set.isDerived() && set.getRun() == run)
                .findFirst()
                .map(TemplateLibrary::nameFor)
                .ifPresent(this::show);
    }

    /** Scrolls to a curve's track, which is added if there is none. */
    void reveal(CurveAddress curve) {
        if (plotted.isEmpty()) {
            wanted = Optional.of(curve);
            return;
        }
        WellPlot shown = plotted.get();
        IntStream.range(0, shown.pinned().tracks().size())
                .filter(index -> shown.pinned().tracks().get(index).curves().stream()
                        .anyMatch(entry -> curve.equals(shown.drawn().get(entry.curve()))))
                .findFirst()
                .ifPresentOrElse(scroller::scrollTo, () -> addTrack(curve.toString()));
    }

    /** The items that do not depend on where the mouse is. */
    void fillGeneral(IMenuManager menu) {
        plotted.ifPresent(shown -> {
            menu.add(curveMenu("Add a T&rack", this::addTrack));
            MenuManager templates = new MenuManager("Te&mplate");
            templates.add(Forms.action("&Keep These Tracks As…", () -> keep(shown.template())));
            choice.selected()
                    .filter(name -> TemplateLibrary.kept().contains(name))
                    .ifPresent(name -> templates.add(Forms.action("&Forget " + Problems.literal(name), () -> {
                        TemplateLibrary.remove(name);
                        use(TemplateLibrary.AUTOMATIC);
                    })));
            choice.selected()
                    .filter(known::containsKey)
                    .ifPresent(name ->
                            templates.add(Forms.action("&Forget " + Problems.literal(name), () -> saved.forget(name))));
            templates.add(Forms.action(
                    "&Import…",
                    () -> Choosers.open("Import Template", FILE_TYPES)
                            .ifPresent(file -> use(TemplateLibrary.keep(Batch.stemOf(file), Template.read(file))))));
            templates.add(Forms.action(
                    "&Export…",
                    () -> Choosers.save("Export Template", "tracks", FILE_TYPES).ifPresent(shown.template()::write)));
            menu.add(templates);
            menu.add(Forms.action(
                    "Names and Colours of &Classes…", () -> Editors.open(document.project(), Editors.CLASSES)));
        });
    }

    /** The items that change one track. */
    void fillFor(IMenuManager menu, int pane) {
        int index = scroller.first() + pane;
        WellPlot shown = plotted.orElseThrow();
        if (index >= shown.template().tracks().size()) {
            return;
        }
        Template.Column column = shown.pinned().tracks().get(index);
        List<Template.Entry> present = column.curves().stream()
                .filter(entry -> !shown.absent().contains(entry.curve()))
                .toList();
        MenuManager removal = new MenuManager("Remove a Curve");
        for (Template.Entry entry : present) {
            String name = Problems.literal(nameOf(entry));
            menu.add(Forms.action(
                    "Scale and Look of " + name + "…",
                    () -> CurveStyleDialog.ask(
                            nameOf(entry),
                            shown.asDrawn(index, entry),
                            restyled -> editCurves(index, curves -> curves.set(curves.indexOf(entry), restyled)))));
            removal.add(Forms.action(name, () -> editCurves(index, curves -> curves.remove(entry))));
            offer(menu, entry, shown);
        }
        MenuManager track = new MenuManager("T&his Track");
        track.add(curveMenu("Add a Curve", curve -> editCurves(index, curves -> curves.add(Template.Entry.of(curve)))));
        track.add(removal);
        int last = shown.template().tracks().size() - 1;
        track.add(Forms.action(
                "Move Left", () -> edit(columns -> Collections.swap(columns, index, Math.max(0, index - 1)))));
        track.add(Forms.action(
                "Move Right", () -> edit(columns -> Collections.swap(columns, index, Math.min(last, index + 1)))));
        double width = shown.plot().tracks().get(index).width();
        track.add(Forms.action("Wider", () -> resize(index, width * 1.5)));
        track.add(Forms.action("Narrower", () -> resize(index, width / 1.5)));
        track.add(Forms.action("Remove", () -> edit(columns -> columns.remove(index))));
        menu.add(track);
    }

    private MenuManager curveMenu(String title, Consumer<String> chosen) {
        List<String> names =
                OfferedNames.of(ValueType.Subject.CURVE, (Project) well.eContainer(), List.of(well)).stream()
                        .sorted(String.CASE_INSENSITIVE_ORDER)
                        .toList();
        return Forms.longMenu(title, names, Function.identity(), chosen);
    }

    /** A curve can be made the one that serves the meaning of its name. */
    private void offer(IMenuManager menu, Template.Entry entry, WellPlot shown) {
        Optional.ofNullable(shown.drawn().get(entry.curve()))
                .filter(address -> WellPlot.meaningOf(entry).isEmpty())
                .ifPresent(address -> Registry.installed()
                        .aliases()
                        .meaningOf(address.name())
                        .filter(meaning -> CurveChoices.chosen(well, meaning)
                                .map(CurveAddress::of)
                                .filter(address::equals)
                                .isEmpty())
                        .ifPresent(meaning -> menu.add(Forms.action(
                                "Use " + Problems.literal(address.toString()) + " as " + meaning.label(),
                                () -> MeaningsPage.choose(document, well, meaning, address.toString())))));
    }

    private void addTrack(String curve) {
        scroller.scrollTo(Integer.MAX_VALUE);
        edit(columns -> columns.add(Template.Column.of(Template.Entry.of(curve))));
    }

    private static String nameOf(Template.Entry entry) {
        return WellPlot.meaningOf(entry).map(Meaning::label).orElse(entry.curve());
    }

    private void keep(Template tracks) {
        new Question(
                        "Keep These Tracks",
                        "The template is offered for every well, and wells open with the one last chosen.")
                .text("Name", "")
                .ask(answers -> use(TemplateLibrary.keep(Typed.required("A name", answers.get(0)), tracks)));
    }

    private void use(String name) {
        if (!known.containsKey(name)) {
            Preferences.keep(Preferences.TEMPLATE, name);
        }
        show(name);
    }

    private void show(String name) {
        known = saved.all();
        template = known.containsKey(name) ? template : name;
        choice.offer(Stream.concat(TemplateLibrary.namesFor(well).stream(), known.keySet().stream())
                .toList());
        choice.select(name);
        scroller.scrollTo(0);
        changed.run();
    }

    private void resize(int index, double width) {
        edit(columns -> columns.set(
                index,
                new Template.Column(
                        columns.get(index).title(),
                        Math.max(0.2, Math.min(10, width)),
                        columns.get(index).curves())));
    }

    private void editCurves(int index, Consumer<List<Template.Entry>> change) {
        edit(columns -> columns.set(index, TemplateLibrary.edited(columns.get(index), change)));
    }

    private void edit(Consumer<List<Template.Column>> change) {
        List<Template.Column> columns =
                new ArrayList<>(plotted.orElseThrow().pinned().tracks());
        change.accept(columns);
        labelKinds = OfferedNames.labelKinds(List.of(well));
        saved.save(choice.selected().orElseThrow(), columns);
    }
}
