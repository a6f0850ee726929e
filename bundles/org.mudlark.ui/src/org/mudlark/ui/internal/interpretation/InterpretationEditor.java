package org.mudlark.ui.internal.interpretation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.mudlark.core.Registry;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.core.figure.Template;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.internal.plots.LogHeadings;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.Focus;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.PlainInput;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.well.LogPanel;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.FieldNames;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** A method's preview of the well that has the focus, beside the parameters of its zones. */
public final class InterpretationEditor extends ItemEditor<Project> {
    private static final String TITLE = "Interpret";
    private static final String KIND = "interpretation";
    /** In points. In less, the editor takes the whole window. */
    private static final int WIDTH_NEEDED = 1100;

    private final ParameterHandles handles = new ParameterHandles(this::drag, this::drop, this::cancelDrag);
    private InterpretationRecord record;
    private Choice<LiveMethod> methods;
    private Choice<Well> wells;
    private Choice<Boolean> scopes;
    private SashForm sash;
    private Button keep;
    private Label sums;
    private Label state;
    private Label warnings;
    private LogPanel log;
    private Grid grid;
    private Label help;
    private TrialPages pages;
    private TrialFeed feed;
    private Optional<Well> well = Optional.empty();
    private Optional<Trial> trial = Optional.empty();
    private Optional<ParameterCells> cells = Optional.empty();
    private Zone zone = Zone.WHOLE_WELL;
    private boolean behind;

    public InterpretationEditor() {
        super(Project.class);
    }

    public static void open(ProjectDocument document) {
        InterpretationEditor editor =
                (InterpretationEditor) Editors.open(KIND, new PlainInput(document.project(), TITLE));
        Work.onUiThread(() -> {
            if (!editor.sash.isDisposed() && editor.sash.getSize().x < WIDTH_NEEDED) {
                IWorkbenchPage page = editor.getSite().getPage();
                IWorkbenchPartReference own = page.getReference(editor);
                page.setPartState(own, IWorkbenchPage.STATE_MAXIMIZED);
                // The next editor would find the views still hidden.
                editor.sash.addListener(SWT.Dispose, event -> {
                    if (!PlatformUI.getWorkbench().isClosing()) {
                        page.setPartState(own, IWorkbenchPage.STATE_RESTORED);
                    }
                });
            }
        });
    }

    @Override
    protected Optional<String> purpose() {
        return Optional.of(TITLE);
    }

    @Override
    protected void build(Composite parent) {
        record = new InterpretationRecord(document());
        Composite bar = Forms.bar(parent);
        methods =
                new Choice<>(bar, "Method", 170, method -> method.declaration().title(), method -> startOver());
        methods.offer(Registry.installed().methods(LiveMethod.class).stream()
                .sorted(Comparator.comparing(method -> method.declaration().title()))
                .toList());
        wells = new Choice<>(bar, "Well", 140, Well::getName, OpenProjects::focusOn);
        sash = Forms.fill(new SashForm(parent, SWT.HORIZONTAL));
        Composite left = column(sash);
        log = new LogPanel(bar, left, document(), this::refresh);
        log.panel()
                .hint(
                        "Drag a line or a top; Esc takes a drag back. With a zone chosen, a line moves in its own zone alone.");
        log.handles(panes -> trial.map(
                        shown -> handles.onLog(shown, zone, panes, log.panel().canvas()::inkOf))
                .orElse(List.of()));
        log.headed((logs, project) -> new LogHeading(
                LogHeadings.of(logs, Template.CONVENTIONAL, project).well(),
                SavedParameter.bearingOn(logs.well()).stream()
                        .map(saved -> new LogHeading.Item(
                                FieldNames.of(saved.name()), saved.value() + " for " + saved.place()))
                        .toList()));
        warnings = fixedLines(left, 2);
        warnings.setForeground(log.panel().canvas().inkOf(Colour.RED));
        buildSide(column(sash));
        sash.setWeights(64, 36);
        feed = new TrialFeed(parent, this::show, this::fail);
        // An editor behind another does no work until it is painted again.
        log.panel().canvas().addListener(SWT.Paint, event -> {
            if (behind) {
                behind = false;
                Work.onUiThread(() -> {
                    if (!parent.isDisposed()) {
                        refresh();
                    }
                });
            }
        });
        OpenProjects.watch(parent, this::follow);
        follow();
    }

    private void buildSide(Composite side) {
        Composite bar = Forms.bar(side);
        scopes = new Choice<>(
                bar,
                "Whose parameters are set, and which wells are kept",
                130,
                field -> field ? "All wells" : "This well",
                field -> startOver());
        scopes.offer(List.of(false, true));
        keep = Forms.button(bar, "Keep", this::keep);
        keep.setToolTipText("Records one run with these parameters, and adds its curves to the wells");
        state = Forms.label(bar, "");
        sums = fixedLines(side, 1);
        sums.setForeground(null);
        sums.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        SashForm halves = Forms.fill(new SashForm(side, SWT.VERTICAL));
        Composite upper = column(halves);
        grid = new Grid(upper);
        grid.onSelect(this::selected);
        help = fixedLines(upper, 1);
        pages = new TrialPages(
                column(halves),
                document(),
                chart -> panes -> trial.map(shown -> handles.onChart(
                                shown,
                                chart,
                                zone,
                                panes.get(0),
                                log.panel().canvas().inkOf(Colour.BLUE)))
                        .orElse(List.of()));
        halves.setWeights(52, 48);
    }

    @Override
    protected boolean focusInside() {
        return log.panel().canvas().setFocus();
    }

    @Override
    protected void refresh() {
        behind = !log.panel().isVisible();
        if (!behind && methods.selected().isPresent()) {
            scope().ifPresentOrElse(
                            scope -> {
                                feed.settle(
                                        Trial.of(document(), method(), scope, ParameterScope.nameOf(zone), log.axis()));
                                state.setText(record.state(method(), scope));
                                state.requestLayout();
                            },
                            () -> fail("Import a well, and it appears here."));
        }
    }

    private void follow() {
        Focus focus = OpenProjects.focus();
        wells.offer(item().getWells());
        Optional<Well> next = focus.well().filter(document()::holds).or(() -> well.filter(document()::holds));
        next.ifPresent(wells::select);
        if (next.filter(focus::isOn).isPresent()) {
            zone = focus.zone();
        }
        if (!next.equals(well)) {
            well = next;
            startOver();
        }
        feed.turnTo(ParameterScope.nameOf(zone));
        showZone();
    }

    /** Nothing of the last well or method may be seen or dragged as if it were this one's. */
    private void startOver() {
        feed.forget();
        pages.clear();
        fail("Interpreting…");
        refresh();
    }

    private void show(Trial shown) {
        trial = Optional.of(shown);
        log.show(shown.scope().well(), shown.depths(), shown.plot());
        showCells();
        pages.show(shown, feed.isDragging());
        if (!feed.isDragging()) {
            setLines(warnings, shown.caution());
            keep.setEnabled(true);
        }
    }

    private void fail(String sentence) {
        trial = Optional.empty();
        log.say(sentence);
        showCells();
        pages.clear();
        setLines(warnings, "");
        keep.setEnabled(false);
    }

    private void showCells() {
        cells = scope().filter(any -> methods.selected().isPresent())
                .map(scope -> new ParameterCells(method(), scope, trial, record::edit));
        sums.setText(
                cells.map(shown -> shown.sumsOf(ParameterScope.nameOf(zone))).orElse(""));
        GridContent content = cells.<GridContent>map(shown -> shown).orElse(GridContent.NONE);
        if (feed.isDragging() || grid.getActiveCellEditor() != null) {
            grid.update(content);
        } else {
            grid.show(content);
            showZone();
        }
    }

    private void showZone() {
        cells.map(shown -> shown.zones().indexOf(ParameterScope.nameOf(zone)))
                .filter(column -> column >= 0)
                .ifPresent(grid::selectColumn);
    }

    private void selected(int row, int column) {
        cells.ifPresent(shown -> {
            setLines(help, shown.explain(row, column));
            String name = shown.zones().get(column);
            if (shown.zones().size() > 1
                    && shown.zones().contains(ParameterScope.nameOf(zone))
                    && !name.equals(ParameterScope.nameOf(zone))
                    && grid.isFocusControl()) {
                ParameterSource.zonesCalled(name, well.orElseThrow()).stream()
                        .findFirst()
                        .ifPresent(OpenProjects::focusOn);
            }
        });
    }

    private void drag(List<SavedParameter> values) {
        feed.drag(values);
    }

    private void drop(List<SavedParameter> values) {
        feed.endDrag();
        if (!Problems.guard("Setting the parameters", () -> record.edit(values, List.of()))) {
            refresh();
        }
    }

    private void cancelDrag() {
        feed.endDrag();
        refresh();
    }

    private void keep() {
        record.keep(method(), scope().orElseThrow());
    }

    private LiveMethod method() {
        return methods.selected().orElseThrow();
    }

    private Optional<ParameterScope> scope() {
        return well.filter(document()::holds)
                .map(shown -> new ParameterScope(shown, scopes.selected().orElseThrow()));
    }

    private static Composite column(Composite parent) {
        Composite column = Forms.panel(parent, 1);
        ((GridLayout) column.getLayout()).verticalSpacing = 0;
        return column;
    }

    /** A fixed height keeps the plots still while the words change. */
    private static Label fixedLines(Composite parent, int lines) {
        Label label = Forms.note(parent, "");
        ((GridData) label.getLayoutData()).heightHint = lines * label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        return label;
    }

    private static void setLines(Label label, String text) {
        label.setText(Problems.literal(text));
        label.setToolTipText(Problems.literal(text));
    }
}
