package org.mudlark.ui.internal.correlation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.mudlark.core.WarningList;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Template;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.field.Hanging;
import org.mudlark.core.internal.field.HungWell;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Runner;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.WellNames;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.ItemEditor;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.figure.DepthScroller;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.figure.LogReadOut;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.WarningLine;
import org.mudlark.ui.internal.work.LatestTask;
import org.mudlark.ui.internal.work.Problems;

/** Wells side by side on one axis of depth. All that it shows is kept in the project, but for the zoom. */
public final class CorrelationEditor extends ItemEditor<SavedCorrelation> {
    /** Where a new datum is put, as a share of the height from the top. */
    private static final double DATUM_HEIGHT = 0.4;

    /** A correlation, with what it was made by. */
    private record Drawn(Correlation correlation, Hanging hanging, List<String> warnings) {}

    private FigurePanel panel;
    private FigureCanvas canvas;
    private HangingBar hangingBar;
    private WellScroller wells;
    private DepthScroller depths;
    private CorrelationTracks tracks;
    private WarningLine warnings;
    private LatestTask latest;
    private Optional<Drawn> drawn = Optional.empty();

    /** One for each well that is drawn; none while the plot is behind the project. */
    private List<CorrelationTops> tops = List.of();

    public CorrelationEditor() {
        super(SavedCorrelation.class);
    }

    @Override
    protected void build(Composite parent) {
        Composite bar = Forms.bar(parent);
        hangingBar = new HangingBar(
                bar,
                document(),
                item(),
                () -> drawn.map(shown -> shown.hanging.unit()).orElse(""));
        tracks = new CorrelationTracks(document(), item());
        warnings = new WarningLine(parent);
        Composite row = Forms.panel(parent, 2);
        ((GridLayout) row.getLayout()).horizontalSpacing = 0;
        panel = new FigurePanel(row);
        canvas = panel.canvas();
        depths = new DepthScroller(row, canvas);
        wells = new WellScroller(bar, parent, this::repaint);
        wells.follow(canvas);
        ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        Forms.tool(tools, Icon.WELL, "", "Choose the wells from a list", this::askWells);
        Forms.tool(tools, Icon.MAP, "", "Choose the wells on the map", () -> Editors.showView(WellMapView.ID));
        Forms.tool(tools, Icon.TRACKS, "", "Add a track to every well", () -> Forms.popUp(tools, tracks::fillGeneral));
        Forms.tool(tools, Icon.EXPORT, "", "Export the correlation as PNG, SVG or PDF", panel::export);
        latest = new LatestTask(panel, "Correlating wells", this::say);
        panel.hint(
                "The wheel zooms, and a drag pans. Drag a top to move it. Right-click to add one, or to change a track.");
        panel.readOut(this::readOut);
        panel.onMenu(this::fillMenu);
        panel.exports(() -> drawn.map(shown -> shown.correlation.plot()));
        canvas.gestures().handles(this::handles);
        canvas.gestures().onClick(spot -> topsAt(spot).ifPresent(well -> OpenProjects.focusOn(well.well())));
        canvas.addListener(SWT.Resize, event -> repaint());
        IPropertyChangeListener onUnit = event -> {
            if (event.getProperty().equals(Preferences.DEPTH_UNIT)) {
                refresh();
            }
        };
        Preferences.store().addPropertyChangeListener(onUnit);
        panel.addListener(SWT.Dispose, event -> Preferences.store().removePropertyChangeListener(onUnit));
    }

    @Override
    protected boolean focusInside() {
        return canvas.setFocus();
    }

    @Override
    protected void refresh() {
        hangingBar.refresh();
        tops = List.of();
        List<Well> chosen = Correlations.wellsOf(item());
        if (chosen.isEmpty()) {
            latest.forget();
            say("Click wells on the map, or drag a line through them. The first tool above picks them from a list.");
            return;
        }
        Runner runner = Runner.of(chosen);
        Template template = tracks.template();
        DepthReference reference = item().getDepth();
        String flatten = item().getFlatten();
        String level = item().getLevel();
        Optional<String> unit = Preferences.depthUnit().map(Unit::symbol);
        latest.request(
                progress -> {
                    WarningList said = new WarningList();
                    List<Logs> logs = runner.logs(Arguments.NONE, said);
                    String own = Correlation.unitOf(logs);
                    Hanging hanging = new Hanging(reference, flatten, own.isEmpty() ? own : unit.orElse(own));
                    return new Drawn(Correlation.of(logs, template, hanging, level), hanging, said.sentences());
                },
                this::present);
    }

    private void present(Drawn next) {
        if (latest.isBusy()) {
            return;
        }
        Correlation correlation = next.correlation;
        Optional<Viewport> moved =
                drawn.filter(before -> !before.hanging.equals(next.hanging)).map(before -> carriedOver(before, next));
        drawn = Optional.of(next);
        tops = correlation.wells().stream()
                .map(hung -> new CorrelationTops(
                        document(),
                        WellNames.find(Correlations.wellsOf(item()), hung.logs().name())
                                .orElseThrow(),
                        hung,
                        correlation.level()))
                .toList();
        warnings.show(next.warnings);
        depths.over(correlation.plot().range());
        repaint();
        canvas.look(moved.orElse(canvas.viewport()));
    }

    /** On another axis the zoom stays, about a new datum or else about the same rock in the first well in view. */
    private Viewport carriedOver(Drawn before, Drawn next) {
        Span shown = depths.shown();
        double length = shown.bottom() - shown.top();
        if (Double.isNaN(canvas.viewport().minY()) || !before.hanging.unit().equals(next.hanging.unit())) {
            return Viewport.WHOLE;
        }
        HungWell old = before.correlation.wells().get(wells.first());
        double anchor = next.correlation.plot().tops().stream()
                .filter(any -> !before.hanging.flatten().equals(next.hanging.flatten()))
                .map(LogPlot.Marker::depth)
                .findFirst()
                .or(() -> next.correlation.wells().stream()
                        .filter(well -> well.logs().name().equals(old.logs().name()))
                        .map(well -> well.axis().toPlot(old.axis().toMeasured(shown.top() + DATUM_HEIGHT * length)))
                        .findFirst())
                .orElse(Double.NaN);
        return Viewport.depths(anchor - DATUM_HEIGHT * length, anchor + (1 - DATUM_HEIGHT) * length);
    }

    private void say(String sentence) {
        drawn = Optional.empty();
        warnings.show(List.of());
        canvas.say(sentence);
        canvas.look(Viewport.WHOLE);
    }

    private void repaint() {
        drawn.ifPresent(shown -> canvas.show(wells.inView(shown.correlation, canvas.getSize().x)));
    }

    private int tracksEach() {
        return drawn.orElseThrow().correlation.template().tracks().size();
    }

    /** The panes are those of the last picture, which may be of other wells while the next is being painted. */
    private List<Handle> handles(List<Pane> panes) {
        if (tops.isEmpty() || canvas.isPainting()) {
            return List.of();
        }
        int each = tracksEach();
        return IntStream.range(0, panes.size() / each)
                .mapToObj(well -> tops.get(wells.first() + well)
                        .handles(panes.get(well * each), panes.get((well + 1) * each - 1)))
                .flatMap(List::stream)
                .toList();
    }

    private Optional<CorrelationTops> topsAt(PanePosition spot) {
        return tops.isEmpty()
                ? Optional.empty()
                : tops.stream()
                        .skip(wells.first() + spot.pane().index() / tracksEach())
                        .findFirst();
    }

    private String readOut(PanePosition spot) {
        return topsAt(spot)
                .map(well -> {
                    LogPlot own = drawn.orElseThrow().correlation.part(tops.indexOf(well), 1);
                    Pane pane = spot.pane();
                    PanePosition inWell = new PanePosition(
                            new Pane(pane.index() % tracksEach(), pane.x(), pane.y()), spot.x(), spot.y());
                    return well.well().getName() + "     " + well.measured(spot.valueY()) + "     "
                            + well.zoneAt(spot.valueY())
                                    .map(zone -> zone + "     ")
                                    .orElse("")
                            + (own.depthName().equals("MD") ? "" : own.depthName() + " ")
                            + LogReadOut.at(own, inWell);
                })
                .orElse("");
    }

    private void fillMenu(IMenuManager menu, Optional<PanePosition> where) {
        where.ifPresent(spot -> topsAt(spot).ifPresent(well -> {
            Correlation correlation = drawn.orElseThrow().correlation;
            if (spot.isInside()) {
                well.fill(menu, spot, new FieldZones(Correlations.wellsOf(item())));
                well.zoneAt(spot.valueY()).ifPresent(zone -> {
                    menu.add(Forms.action("&Flatten on " + Problems.literal(zone), () -> hangingBar.flattenOn(zone)));
                    menu.add(Forms.action(
                            "&Zoom to " + Problems.literal(zone),
                            () -> correlation.spanOf(zone).ifPresent(depths::lookAt)));
                });
            }
            menu.add(wellMenu(well.well()));
            menu.add(new Separator());
            tracks.fillFor(menu, correlation.template().tracks().get(spot.pane().index() % tracksEach()));
        }));
        tracks.fillGeneral(menu);
    }

    private MenuManager wellMenu(Well well) {
        List<Well> all = Correlations.wellsOf(item());
        int place = all.indexOf(well);
        MenuManager menu = new MenuManager("&Well " + Problems.literal(well.getName()));
        menu.add(Forms.action("&Open", Icon.WELL, () -> Editors.open(well)));
        if (place > 0) {
            menu.add(Forms.action("Move &Left", () -> editWells(list -> Collections.swap(list, place, place - 1))));
        }
        if (place < all.size() - 1) {
            menu.add(Forms.action("Move &Right", () -> editWells(list -> Collections.swap(list, place, place + 1))));
        }
        menu.add(Forms.action("&Take Out", () -> editWells(list -> list.remove(well))));
        return menu;
    }

    private void askWells() {
        ListSelectionDialog dialog = ListSelectionDialog.of(document().project().getWells())
                .contentProvider(ArrayContentProvider.getInstance())
                .labelProvider(LabelProvider.createTextProvider(well -> ((Well) well).getName()))
                .preselect(Correlations.wellsOf(item()).toArray())
                .title("Wells of " + item().getName())
                .message("Those that you add go on the right.")
                .create(Problems.shell());
        if (dialog.open() == Window.OK) {
            List<Well> ticked =
                    Stream.of(dialog.getResult()).map(Well.class::cast).toList();
            editWells(list -> {
                list.retainAll(ticked);
                ticked.stream().filter(well -> !list.contains(well)).forEach(list::add);
            });
        }
    }

    private void editWells(Consumer<List<Well>> change) {
        List<Well> list = new ArrayList<>(Correlations.wellsOf(item()));
        change.accept(list);
        Correlations.setWells(document(), item(), list);
    }
}
