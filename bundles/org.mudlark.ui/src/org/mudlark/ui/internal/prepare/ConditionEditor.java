package org.mudlark.ui.internal.prepare;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.preparation.ConditionMethod.ConditionPreview;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Arguments.Argument;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.SampleKind;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.prepare.ConditionDrags.Tool;
import org.mudlark.ui.internal.run.SettingsWizard;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Typed;

/** One log of one well before and after, with switches for the automatic steps and drags for those done by hand. */
public final class ConditionEditor extends PreparationEditor<ConditionEditor.Shown> {
    private static final String FIELD = "the field";
    private static final String ALL_DEPTHS = "all depths";

    private ConditionSteps steps = ConditionSteps.NONE;
    private List<Subject> subjects = List.of();
    private Optional<Shown> previewed = Optional.empty();
    private Choice<Subject> subject;
    private Choice<Tool> tool;
    private Choice<String> spliceFrom;
    private Choice<String> keyWell;
    private Choice<String> zone;
    private Composite spliceBar;
    private Composite logBar;
    private Composite coreBar;
    private Button despike;
    private Button match;
    private Button normalise;
    private Button shiftCore;
    private Button allWells;
    private Text step;
    private TableViewer list;

    /** A log or the core, by the word that options have for it. */
    private record Subject(String word, String label) {}

    /** A preview, and what it is of. */
    record Shown(ConditionPreview preview, String well, String log) {}

    public ConditionEditor() {
        super(PreparedCurves.METHOD);
    }

    @Override
    void buildControls(Composite side, Composite bar, Composite above) {
        subject = new Choice<>(Forms.named(bar, "Log"), "The log to work on", 190, Subject::label, chosen -> {
            if (chosen.word().equals(ConditionMethod.CORE)
                    || previewed
                            .filter(old -> old.log().equals(ConditionMethod.CORE))
                            .isPresent()) {
                canvas().look(Viewport.WHOLE);
            }
            update();
        });
        tool = new Choice<>(Forms.named(bar, "Drag to"), "What a drag does", 120, Tool::title, chosen -> update());
        tool.offer(List.of(Tool.values()));
        allWells = check(bar, "All wells", on -> update());
        allWells.setToolTipText("Show the values of a normalised log in all the wells");
        ((GridLayout) above.getLayout()).verticalSpacing = 0;
        buildSwitches(above);
        buildList(side);
        Gestures gestures = canvas().gestures();
        gestures.handles(panes -> inPlot().map(now -> now.handles(panes)).orElse(List.of()));
        gestures.onDrag(spot -> inPlot().flatMap(now ->
                now.start(tool.selected().orElseThrow(), spliceFrom.selected().orElse(""), spot)));
        gestures.overlay(gc -> inPlot().ifPresent(now -> now.paint(gc)));
        panel().onMenu((menu, spot) -> inPlot().filter(
                        now -> now.preview().cores().isEmpty())
                .ifPresent(now -> spot.ifPresent(at ->
                        menu.add(Forms.action("&Pin This Depth", () -> now.tie(at.valueY(), at.valueY()))))));
    }

    private void buildSwitches(Composite above) {
        logBar = Forms.bar(above);
        despike = check(logBar, "Despike", on -> take(steps.with(ConditionMethod.DESPIKE, List.of(log()), on)));
        match = check(logBar, "Match depths", on -> take(steps.with(ConditionMethod.MATCH, List.of(log()), on)));
        match.setToolTipText("Move this log to the depths of the gamma ray");
        Forms.link(logBar, "with…", this::chooseCompanions)
                .setToolTipText("Choose the logs of the same tool string, which move with it");
        normalise =
                check(logBar, "Normalise to", on -> take(steps.with(ConditionMethod.NORMALISE, List.of(log()), on)));
        keyWell = new Choice<>(
                logBar,
                "The key well",
                130,
                name -> name,
                name -> normaliseWith(ConditionMethod.KEY_WELL, name, FIELD));
        zone = new Choice<>(
                Forms.named(logBar, "in"),
                "The reference zone",
                160,
                name -> name,
                name -> normaliseWith(ConditionMethod.REFERENCE_ZONE, name, ALL_DEPTHS));
        coreBar = Forms.bar(above);
        shiftCore = check(
                coreBar,
                "Match each core run to the logs",
                on -> take(steps.with(ConditionMethod.SHIFT_CORE, on ? List.of("true") : List.of())));
        spliceBar = Forms.bar(above);
        Forms.label(spliceBar, "Splice from");
        spliceFrom = new Choice<>(spliceBar, "The curve to splice from", 190, name -> name, name -> update());
        Forms.link(
                spliceBar,
                "Fill the log's nulls from it",
                () -> spliceFrom.selected().filter(curve -> !curve.isEmpty()).ifPresent(curve -> {
                    HandEdit fill = new HandEdit(ConditionMethod.SPLICE, well().getName(), log(), curve);
                    take(steps.with(fill, fill::equals));
                }));
    }

    private void buildList(Composite side) {
        Composite heading = Forms.wide(Forms.panel(side, 3));
        Forms.subheading(heading, "Steps");
        Forms.link(heading, "Remove", this::remove);
        Forms.link(
                        heading,
                        "More…",
                        () -> SettingsWizard.open(
                                document(),
                                method().declaration(),
                                steps.arguments(),
                                Selection.PARAMETERS.stream()
                                        .map(Parameter::name)
                                        .collect(Collectors.toSet()),
                                chosen -> {
                                    load(chosen);
                                    update();
                                }))
                .setToolTipText("Every setting, as text");
        list = new TableViewer(side, SWT.BORDER | SWT.MULTI);
        Forms.fill(list.getControl());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(each -> ConditionSteps.labelOf((Argument) each)));
        list.getControl().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        Composite row = Forms.wide(Forms.panel(side, 3));
        Forms.label(row, "Resample to");
        step = Forms.wide(new Text(row, SWT.BORDER));
        step.setMessage("no step");
        step.addListener(SWT.Modify, event -> {
            List<String> words = step.getText().isBlank()
                    ? List.of()
                    : List.of(step.getText().strip().replace(Typed.decimalMark(), '.'));
            if (!words.equals(steps.arguments().words(ConditionMethod.STEP.name()))) {
                take(steps.with(ConditionMethod.STEP, words));
            }
        });
        Forms.label(row, "m");
    }

    @Override
    Runnable offersOf(List<Logs> all) {
        Stream<Subject> logs = Stream.of(Meaning.values())
                .filter(meaning -> all.stream().anyMatch(well -> well.has(meaning)))
                .map(meaning -> new Subject(meaning.key(), meaning.label()));
        Stream<Subject> core = all.stream()
                .filter(well ->
                        well.well().getSamples().stream().anyMatch(sample -> sample.getKind() == SampleKind.CORE))
                .map(well -> new Subject(ConditionMethod.CORE, "core samples"));
        Stream<Subject> others = all.stream()
                .flatMap(well -> well.curves().stream()
                        .filter(curve -> curve.getLegend() == null
                                && well.meaningOf(curve)
                                        .flatMap(well::curve)
                                        .filter(serving -> PreparedCurves.areVersions(serving, curve))
                                        .isEmpty()))
                .map(curve -> new Subject(curve.getName(), curve.getName()));
        List<Subject> offered =
                Stream.of(logs, core, others).flatMap(each -> each).distinct().toList();
        return () -> {
            subjects = offered;
            subject.offer(offered);
            update();
        };
    }

    @Override
    void load(Arguments arguments) {
        steps = new ConditionSteps(arguments);
        step.setText(String.join("", arguments.words(ConditionMethod.STEP.name())));
    }

    @Override
    Arguments arguments() {
        list.setInput(steps.arguments().given());
        return steps.in(ticked());
    }

    /** Steps that were kept would be taken a second time. */
    @Override
    boolean recallsLastRun() {
        return false;
    }

    @Override
    void kept() {
        load(Arguments.NONE);
    }

    @Override
    boolean isWorthKeeping(Arguments arguments) {
        return ConditionMethod.doesAnything(arguments);
    }

    @Override
    Optional<Previewer<Shown>> previewer() {
        showSwitches();
        if (subject.selected().isEmpty()) {
            return Optional.empty();
        }
        ConditionMethod method = (ConditionMethod) method();

        String log = log();
        String other = spliceBar.getVisible() ? spliceFrom.selected().orElse("") : "";
        return Optional.of((wells, shown, arguments) ->
                new Shown(method.preview(wells, shown, arguments, log, other), shown.name(), log));
    }

    @Override
    String show(Shown shown) {
        ConditionPreview preview = shown.preview();
        previewed = Optional.of(shown);
        canvas().show(preview.field()
                .filter(any -> allWells.getSelection())
                .orElse(preview.plot().titled("")));
        return preview.sentence();
    }

    private void showSwitches() {
        boolean core = log().equals(ConditionMethod.CORE);
        Tool chosen = tool.selected().orElseThrow();
        reveal(logBar, !core && subject.selected().isPresent());
        reveal(coreBar, core);
        reveal(spliceBar, !core && chosen == Tool.SPLICE);
        despike.setSelection(!steps.groupOf(ConditionMethod.DESPIKE, log()).isEmpty());
        match.setSelection(!steps.groupOf(ConditionMethod.MATCH, log()).isEmpty());
        normalise.setSelection(!steps.groupOf(ConditionMethod.NORMALISE, log()).isEmpty());
        allWells.setEnabled(normalise.getSelection());
        shiftCore.setSelection(steps.arguments().get(ConditionMethod.SHIFT_CORE));
        spliceFrom.offer(Stream.concat(
                        Stream.of(""),
                        OfferedNames.curves(List.of(well())).stream().filter(this::couldBeSpliced))
                .toList());
        offer(keyWell, FIELD, ticked().stream().map(Well::getName).toList(), ConditionMethod.KEY_WELL);
        offer(
                zone,
                ALL_DEPTHS,
                OfferedNames.of(ValueType.Subject.ZONE, item(), ticked()),
                ConditionMethod.REFERENCE_ZONE);
        String hint = chosen == Tool.PAN && normalise.getSelection()
                ? "Drag the two lines to set this well's levels by hand."
                : chosen.hint();
        boolean charts = normalise.getSelection() && allWells.getSelection();
        panel().hint(core ? "Drag the line at the top of a run to shift it." : charts ? "" : hint);
    }

    /** Any curve of numbers, unless its unit rules it out. */
    private boolean couldBeSpliced(String word) {
        return CurveAddress.parse(word).in(well()).stream()
                .anyMatch(curve -> curve.getLegend() == null
                        && Meaning.parse(log())
                                .flatMap(meaning ->
                                        Unit.parse(curve.getUnit()).map(unit -> unit.convertsTo(meaning.unit())))
                                .orElse(true));
    }

    private void offer(Choice<String> choice, String none, List<String> names, Parameter<?> option) {
        String given = String.join(",", steps.arguments().words(option.name()));
        choice.offer(Stream.of(List.of(none), names, List.of(given))
                .flatMap(List::stream)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList());
        choice.select(given.isEmpty() ? none : given);
    }

    /** Choosing what to normalise to switches it on. */
    private void normaliseWith(Parameter<?> option, String name, String none) {
        take(steps.with(ConditionMethod.NORMALISE, List.of(log()), true)
                .with(option, name.equals(none) ? List.of() : List.of(name)));
    }

    private void chooseCompanions() {
        List<String> group = steps.groupOf(ConditionMethod.MATCH, log());
        List<Subject> others = subjects.stream()
                .filter(each -> !List.of(log(), ConditionMethod.CORE).contains(each.word()))
                .toList();
        ListSelectionDialog dialog = ListSelectionDialog.of(others)
                .title("Move Together")
                .message("Logs that were recorded on one tool string share their errors of depth.")
                .labelProvider(LabelProvider.createTextProvider(each -> ((Subject) each).label()))
                .preselect(others.stream()
                        .filter(each -> group.contains(each.word()))
                        .toArray())
                .create(getSite().getShell());
        if (dialog.open() == Window.OK) {
            Stream<String> chosen = Stream.of(dialog.getResult()).map(each -> ((Subject) each).word());
            take(steps.with(ConditionMethod.MATCH, group, false)
                    .with(
                            ConditionMethod.MATCH,
                            Stream.concat(Stream.of(log()), chosen).toList(),
                            true));
        }
    }

    /** Those that are selected, or else the last. */
    private void remove() {
        List<Argument> given = steps.arguments().given();
        load(steps.without(
                        list.getStructuredSelection().isEmpty()
                                ? given.subList(Math.max(0, given.size() - 1), given.size())
                                : list.getStructuredSelection().toList())
                .arguments());
        update();
    }

    private void take(ConditionSteps changed) {
        steps = changed;
        update();
    }

    private String log() {
        return subject.selected().map(Subject::word).orElse("");
    }

    /** The drags of the log plot, while that is what is shown. They build on the steps as they are now. */
    private Optional<ConditionDrags> inPlot() {
        return previewed
                .filter(now ->
                        canvas().figure().filter(LogPlot.class::isInstance).isPresent())
                .map(now -> new ConditionDrags(canvas(), now.preview(), now.well(), now.log(), steps, this::take));
    }

    private static void reveal(Composite bar, boolean visible) {
        if (bar.getVisible() != visible) {
            Forms.reveal(bar, visible);
        }
    }

    private static Button check(Composite bar, String text, Consumer<Boolean> toggled) {
        Button box = new Button(bar, SWT.CHECK);
        box.setText(text);
        box.addListener(SWT.Selection, event -> toggled.accept(box.getSelection()));
        return box;
    }
}
