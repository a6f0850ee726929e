package org.mudlark.ui.internal.prepare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.WarningList;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Method;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.core.run.Selection;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.run.MethodEditor;
import org.mudlark.ui.internal.run.Methods;
import org.mudlark.ui.internal.run.WellList;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** A method tried out on one well as its arguments change. Keeping them records one run on all the ticked wells. */
abstract class PreparationEditor<P> extends ItemEditor<Project> implements MethodEditor {
    /** What has not been kept outlives the editor, for as long as its project is open. */
    private static final Map<Project, Map<String, Arguments>> DRAFTS = new WeakHashMap<>();

    private static final int STATUS_LINES = 3;
    private static final int SIDE_WIDTH = 215;

    private final String methodId;
    private Composite wellPanel;
    private WellList wells;
    private List<Well> listed = List.of();
    private Choice<Well> previewed;
    private FigurePanel panel;
    private Text status;
    private Button keep;
    private LatestTask previews;
    private LatestTask offers;
    private Arguments draft = Arguments.NONE;

    /** Works out a preview, away from the UI thread. */
    interface Previewer<P> {
        P preview(List<Logs> wells, Logs shown, Arguments arguments);
    }

    PreparationEditor(String methodId) {
        super(Project.class);
        this.methodId = methodId;
    }

    /** Adds controls below the list of wells, to the bar that chooses the well, and between that and the plot. */
    abstract void buildControls(Composite side, Composite bar, Composite above);

    /** Reads from the wells, away from the UI thread, what the controls can offer, and gives the action that offers it. */
    abstract Runnable offersOf(List<Logs> all);

    /** Puts arguments in the controls. */
    abstract void load(Arguments arguments);

    /** What the controls say. It may throw a {@link UsageException}. */
    abstract Arguments arguments();

    /** What makes the preview for the controls as they are now; empty if there is nothing to show yet. */
    abstract Optional<Previewer<P>> previewer();

    /** Shows a preview, and gives the sentence to go below it. */
    abstract String show(P preview);

    /** Whether the arguments would do anything. */
    abstract boolean isWorthKeeping(Arguments arguments);

    /** Is told that a run has been recorded. */
    void kept() {}

    /** The words for a refusal, which may also be marked in the controls. */
    String explain(RuntimeException refusal) {
        return Problems.sentence(refusal);
    }

    @Override
    protected final Optional<String> purpose() {
        return Optional.of(method().declaration().title());
    }

    @Override
    protected final void build(Composite parent) {
        Composite columns = Forms.panel(parent, 2);
        Composite side = Forms.panel(columns, 1);
        GridDataFactory.fillDefaults().grab(false, true).hint(SIDE_WIDTH, 120).applyTo(side);
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(side);
        wellPanel = Forms.panel(side, 1);
        Composite main = Forms.panel(columns, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(main);

        Composite bar = Forms.bar(main);
        previewed = new Choice<>(Forms.named(bar, "Well"), "The well to preview", 140, Well::getName, well -> {
            canvas().look(Viewport.WHOLE);
            update();
        });
        Composite above = Forms.panel(main, 1);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(above);
        panel = new FigurePanel(main);
        buildFoot(main);
        previews = new LatestTask(main, "Previewing", this::refuse);
        offers = new LatestTask(main, "Reading the wells", this::refuse);
        buildControls(side, bar, above);
        listWells(item().getWells());
        load(DRAFTS.getOrDefault(item(), Map.of()).getOrDefault(methodId, Arguments.NONE));
        parent.addListener(
                SWT.Dispose,
                event -> DRAFTS.computeIfAbsent(item(), project -> new HashMap<>())
                        .put(methodId, draft));
    }

    @Override
    protected final void refresh() {
        if (!listed.equals(item().getWells())) {
            listWells(item().getWells().stream()
                    .filter(well -> ticked().contains(well) || !listed.contains(well))
                    .toList());
        }
        Runner runner = document().runner();
        offers.request(progress -> offersOf(runner.logs(Arguments.NONE, Warnings.IGNORED)), Runnable::run);
        update();
    }

    @Override
    public final void take(Arguments arguments, List<Well> given, boolean recalled) {
        boolean asked = !recalled && !arguments.given().isEmpty();
        if (given.size() > 1 || asked && !given.isEmpty()) {
            listWells(given);
        }
        if (asked || recalled && recallsLastRun() && !isWorthKeeping(draft)) {
            load(arguments.with(Selection.ONLY.name(), List.of()).with(Selection.EXCEPT.name(), List.of()));
        }
        previewed.offer(ticked());
        given.stream().findFirst().ifPresent(previewed::select);
        update();
    }

    /** Whether it starts with the arguments of the method's last run. */
    boolean recallsLastRun() {
        return true;
    }

    /** Previews again, after the controls have changed. */
    final void update() {
        previewed.offer(ticked());
        keep.setEnabled(false);
        try {
            draft = arguments();
            wells.check();
        } catch (UsageException e) {
            previews.forget();
            refuse(explain(e));
            return;
        }
        Arguments arguments = withWells(draft);
        String name = well().getName();
        Runner runner = document().runner();
        previewer()
                .ifPresentOrElse(
                        previewer -> previews.request(
                                progress -> attempt(runner, arguments, name, previewer), Runnable::run),
                        () -> {
                            previews.forget();
                            say("", false);
                        });
    }

    final Method method() {
        return Registry.installed().method(methodId).orElseThrow();
    }

    final FigurePanel panel() {
        return panel;
    }

    final FigureCanvas canvas() {
        return panel.canvas();
    }

    /** The well that is previewed. */
    final Well well() {
        return previewed.selected().orElseThrow();
    }

    final List<Well> ticked() {
        return wells.ticked();
    }

    /** Gives the action that shows how it went. */
    private Runnable attempt(Runner runner, Arguments arguments, String name, Previewer<P> previewer) {
        WarningList warnings = new WarningList();
        try {
            List<Logs> all = runner.logs(arguments, warnings);
            Logs shown = all.stream()
                    .filter(logs -> logs.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("Well " + name + " has no logs."));
            P preview = previewer.preview(all, shown, arguments);
            List<String> remarks = WarningList.folded(warnings.sentences());
            return () -> {
                // The box has room for few lines, so what could change the answer comes first.
                List<String> serious = WarningList.serious(remarks);
                say(
                        Stream.of(
                                        serious.stream().map(warning -> "Warning: " + warning),
                                        Stream.of(show(preview)),
                                        remarks.stream().filter(remark -> !serious.contains(remark)))
                                .flatMap(lines -> lines)
                                .filter(line -> !line.isEmpty())
                                .collect(Collectors.joining("\n")),
                        false);
                keep.setEnabled(!previews.isBusy() && isWorthKeeping(arguments));
            };
        } catch (UsageException | BadInputException e) {
            return () -> {
                if (!previews.isBusy()) {
                    refuse(explain(e));
                }
            };
        }
    }

    private void buildFoot(Composite main) {
        Composite foot = Forms.wide(Forms.panel(main, 2));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(6, 6, 0, 6)
                .applyTo(foot);
        status = new Text(foot, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);

        // A fixed height, so that the plot does not move under a drag.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(120, STATUS_LINES * status.getLineHeight())
                .applyTo(status);
        keep = Forms.button(foot, "&Keep", this::record);
        keep.setToolTipText("Add the new curves to all the ticked wells, as one run that can be undone");
    }

    private void listWells(List<Well> toTick) {
        listed = List.copyOf(item().getWells());
        Forms.clear(wellPanel);
        wells = new WellList(wellPanel, listed, toTick, this::update);
        Forms.fill(wellPanel.getChildren()[0]);
        wellPanel.requestLayout();
    }

    private Arguments withWells(Arguments own) {
        return new Arguments(Stream.concat(own.given().stream(), wells.arguments().given().stream())
                .toList());
    }

    private void record() {
        keep.setEnabled(false);
        Request request = Request.of(methodId, withWells(arguments()))
                .on(Preferences.threads())
                .from(Methods.inputsOf(document(), method().declaration()));
        Runner runner = document().runner();
        Work.of(method().declaration().title(), progress -> {
                    Outcome outcome = runner.run(request, progress);
                    outcome.fingerprint().complete();
                    return outcome;
                })
                .otherwise(sentence -> {
                    if (!status.isDisposed()) {
                        refuse(sentence);
                    }
                })
                .then(outcome -> {
                    if (!document().isClosed()) {
                        if (!status.isDisposed()) {
                            kept();
                        }
                        Editors.open(document().add(outcome, ""));
                    }
                });
    }

    /** The plot of earlier arguments must not stand for these. */
    private void refuse(String sentence) {
        canvas().say("");
        say(sentence, true);
    }

    private void say(String text, boolean fault) {
        status.setText(FieldNames.in(text));
        status.setForeground(fault ? faultColour() : status.getParent().getForeground());
    }

    final Color faultColour() {
        return Forms.isDark(status) ? new Color(255, 130, 120) : new Color(190, 30, 30);
    }
}
