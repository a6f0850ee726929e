package org.mudlark.ui.internal.well;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.mudlark.core.figure.LogHeading;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.plot.FigureFile;
import org.mudlark.plot.Pane;
import org.mudlark.plot.View;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Focus;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.TopEdits;
import org.mudlark.ui.internal.figure.DepthScroller;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.figure.ScaleChoice;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/**
 * A well's log plot with all that is done to its depths: choosing a zone, an axis or a scale, selecting and labelling
 * depths, and adding and dragging tops. Its owner makes the plot.
 */
public final class LogPanel {
    /** A plot of a well, on its depths. */
    private record Plotted(Well well, PlotDepths depths, LogPlot plot) {}

    private final ProjectDocument document;
    private final DepthPicker picks;
    private final FigurePanel panel;
    private final FigureCanvas canvas;
    private final Choice<Zone> zones;
    private final Choice<DepthAxis.Kind> axes;
    private final DepthScroller scroller;
    private final ScaleChoice scales;
    private final ToolBar tools;
    private final ToolItem label;
    private final ToolItem top;
    private UnaryOperator<LogPlot> inView = UnaryOperator.identity();
    private Function<List<Pane>, List<Handle>> otherHandles = panes -> List.of();
    private BiConsumer<IMenuManager, Optional<PanePosition>> otherItems = (menu, spot) -> {};
    private Optional<Plotted> plotted = Optional.empty();
    /** The same, but kept while a sentence is in its place. */
    private Optional<Plotted> last = Optional.empty();

    private BiFunction<Logs, Project, LogHeading> heading = (logs, project) -> LogHeading.NONE;
    private List<Span> lit = List.of();
    private Zone zone = Zone.WHOLE_WELL;

    /** Its controls go into the bar. It asks for a new plot when the axis or the unit of depth changes. */
    public LogPanel(Composite bar, Composite parent, ProjectDocument document, Runnable replot) {
        this.document = document;
        picks = new DepthPicker(document);
        zones = new Choice<>(bar, "Zone", 160, Zone::name, this::choose);
        axes = new Choice<>(bar, "Depth axis", 90, DepthAxis.Kind::name, kind -> replot.run());
        axes.offer(List.of(DepthAxis.Kind.values()));
        Composite row = Forms.panel(parent, 2);
        ((GridLayout) row.getLayout()).horizontalSpacing = 0;
        panel = new FigurePanel(row);
        canvas = panel.canvas();
        scroller = new DepthScroller(row, canvas);
        scales = new ScaleChoice(bar, canvas, scroller);
        tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        label = Forms.tool(
                tools,
                Icon.LABEL,
                "Label",
                "Label the selected depths",
                () -> plotted.ifPresent(shown -> picks.label(shown.well(), shown.depths(), lit)));
        top = Forms.tool(
                tools,
                Icon.TOP,
                "Top",
                "Add a top at the start of the selected depths",
                () -> plotted.ifPresent(shown -> picks.top(
                        shown.well(),
                        shown.depths(),
                        shown.depths().axis().toPlot(lit.get(0).top()))));
        Forms.tool(tools, Icon.FIT, "", "Show the whole well", () -> canvas.look(Viewport.WHOLE));
        Forms.tool(tools, Icon.EXPORT, "", "Export the figure as PNG, SVG or PDF", panel::export);
        connect();
        IPropertyChangeListener onUnit = event -> {
            if (event.getProperty().equals(Preferences.DEPTH_UNIT)) {
                replot.run();
            }
        };
        Preferences.store().addPropertyChangeListener(onUnit);
        panel.addListener(SWT.Dispose, event -> Preferences.store().removePropertyChangeListener(onUnit));
    }

    public FigurePanel panel() {
        return panel;
    }

    /** The axis for the next plot. */
    public DepthAxis.Kind axis() {
        return axes.selected().orElseThrow();
    }

    /** Handles besides the tops. */
    public void handles(Function<List<Pane>, List<Handle>> source) {
        otherHandles = source;
    }

    /** What stands above a printed log. The function is given copies, off the UI thread. */
    public void headed(BiFunction<Logs, Project, LogHeading> source) {
        heading = source;
    }

    /** Shows a plot that is on these depths. */
    public void show(Well well, PlotDepths depths, LogPlot plot) {
        Optional<Plotted> before = last;
        plotted = Optional.of(new Plotted(well, depths, plot));
        last = plotted;
        if (before.filter(old -> old.depths() == depths).isEmpty()) {
            before.ifPresentOrElse(old -> comeFrom(old, plotted.orElseThrow()), () -> scroller.over(depths.whole()));
            follow();
        }
        repaint();
    }

    /** The same rock stays in view, whatever its depths are now called. In another well, it is the chosen zone. */
    private void comeFrom(Plotted old, Plotted now) {
        Span seen = old.depths().axis().toMeasured(scroller.shown());
        scroller.over(now.depths().whole());
        if (old.well() != now.well()) {
            zone = OpenProjects.focus().zone();
            lookAt(new Span(zone.top(), zone.base()));
        } else if (!old.depths().whole().equals(now.depths().whole())
                && !Double.isNaN(canvas.viewport().minY())) {
            scroller.lookAt(now.depths().axis().toPlot(seen), 0);
        }
    }

    private void lookAt(Span measured) {
        plotted.ifPresent(shown -> scroller.lookAt(shown.depths().axis().toPlot(measured)));
    }

    /** Shows a sentence in place of a plot. */
    public void say(String sentence) {
        plotted = Optional.empty();
        canvas.say(sentence);
    }

    ToolBar tools() {
        return tools;
    }

    /** For a plot that is too wide: gives the part of it that is in view. */
    void crop(UnaryOperator<LogPlot> part) {
        inView = part;
    }

    void onMenu(BiConsumer<IMenuManager, Optional<PanePosition>> items) {
        otherItems = items;
    }

    void repaint() {
        plotted.ifPresent(shown -> {
            if (shown.plot().tracks().isEmpty()) {
                canvas.say("This template has nothing to show of "
                        + shown.well().getName() + ". Choose another, or add a track.");
            } else {
                canvas.show(inView.apply(highlighted(shown)));
            }
        });
    }

    private void connect() {
        panel.onMenu(this::fillMenu);
        panel.readOut(spot -> plotted.filter(shown -> shown.depths().axis().reference() != DepthReference.MD)
                        .map(shown -> measuredWords(shown, spot.valueY()) + "     ")
                        .orElse("")
                + panel.coordinates(spot));
        panel.exports(
                () -> plotted.filter(shown -> !shown.plot().tracks().isEmpty()).map(this::highlighted));
        Gestures gestures = canvas.gestures();
        gestures.onDrag(spot -> plotted.filter(any -> spot.isInside())
                .map(shown -> new DepthDrag(
                        canvas,
                        spot,
                        span -> select(List.of(shown.depths().axis().toMeasured(span))))));
        gestures.onClick(spot -> select(List.of()));
        gestures.overlay(this::paintCursor);
        gestures.handles(panes -> Stream.concat(
                        otherHandles.apply(panes).stream(), plotted.stream().flatMap(shown -> tops(shown, panes)))
                .toList());
        canvas.addListener(SWT.MouseMove, event -> canvas.redraw());
        canvas.addListener(SWT.MouseExit, event -> canvas.redraw());
        OpenProjects.watch(panel, this::follow);
        follow();
    }

    private Stream<Handle> tops(Plotted shown, List<Pane> panes) {
        DepthAxis axis = shown.depths().axis();
        return shown.well().getTops().stream()
                .filter(each -> !shown.plot().tops().isEmpty() && axis.shows(each.getDepth()))
                .map(each -> Handle.level(panes.get(0), panes.get(panes.size() - 1), axis.toPlot(each.getDepth()))
                        .limited(at -> {
                            Span room = axis.toPlot(TopEdits.room(each));
                            return new Handle.Place(at.x(), Math.max(room.top(), Math.min(room.bottom(), at.y())));
                        })
                        .labelled(at -> TopEdits.nameOf(each) + ": " + measuredWords(shown, at.y()))
                        .onDrop(at -> Problems.guard(
                                "Moving the top", () -> TopEdits.move(document, each, axis.toMeasured(at.y())))));
    }

    private static String measuredWords(Plotted shown, double depth) {
        return String.format(
                Locale.ROOT,
                "%.2f %s MD",
                shown.depths().axis().toMeasured(depth),
                shown.well().getDepthUnit());
    }

    private void follow() {
        Focus focus = OpenProjects.focus();
        boolean followed = plotted.filter(shown -> focus.isOn(shown.well())).isPresent();
        List<Span> nowLit = followed ? focus.lit() : List.of();
        if (!nowLit.equals(lit)) {
            lit = nowLit;
            repaint();
        }
        label.setEnabled(!lit.isEmpty());
        top.setEnabled(!lit.isEmpty());
        zones.offer(plotted.map(shown -> Focus.zonesOf(shown.well())).orElse(List.of(zone)));
        if (followed) {
            zones.select(focus.zone());
            if (!focus.zone().name().equals(zone.name())) {
                zone = focus.zone();
                lookAt(new Span(zone.top(), zone.base()));
            }
        }
    }

    private void choose(Zone chosen) {
        plotted.ifPresent(shown -> {
            OpenProjects.focusOn(shown.well());
            OpenProjects.focusOn(chosen);
            lookAt(new Span(chosen.top(), chosen.base()));
        });
    }

    private void select(List<Span> spans) {
        plotted.ifPresent(shown -> OpenProjects.focusOn(shown.well()));
        OpenProjects.light(spans);
    }

    private LogPlot highlighted(Plotted shown) {
        return shown.plot()
                .highlighting(lit.stream().map(shown.depths().axis()::toPlot).toList());
    }

    private void paintCursor(GC gc) {
        panel.pointed().ifPresent(spot -> {
            Rectangle across = DepthDrag.across(canvas, spot.y(), spot.y());
            gc.setForeground(Gestures.SELECTION);
            gc.drawLine(across.x, spot.y(), across.x + across.width, spot.y());
        });
    }

    private void fillMenu(IMenuManager menu, Optional<PanePosition> spot) {
        plotted.ifPresent(shown -> {
            if (!lit.isEmpty()) {
                menu.add(Forms.action(
                        "&Label the Selected Depths…",
                        Icon.LABEL,
                        () -> picks.label(shown.well(), shown.depths(), lit)));
                menu.add(Forms.action("&Zoom to the Selected Depths", () -> lookAt(DepthPicker.around(lit))));
            }
            spot.filter(PanePosition::isInside)
                    .ifPresent(at -> menu.add(Forms.action(
                            "Add a &Top Here…", Icon.TOP, () -> picks.top(shown.well(), shown.depths(), at.valueY()))));
            menu.add(new Separator());
            otherItems.accept(menu, spot);
            menu.add(new Separator());
            menu.add(Forms.action("Export to &Scale…", () -> exportToScale(shown)));
        });
    }

    private void exportToScale(Plotted shown) {
        Span part = scroller.shown();
        View view = View.of(shown.plot()).showing(Viewport.depths(part.top(), part.bottom()));
        Project copy = EcoreUtil.copy(document.project());
        Well well = copy.getWells().get(document.project().getWells().indexOf(shown.well()));
        BiFunction<Logs, Project, LogHeading> above = heading;
        new Question("Export to Scale", "The depths in view are written so that they print at a true scale.")
                .suggesting(
                        "Scale 1:", scales.chosen().orElse(500).toString(), List.of("200", "240", "500", "600", "1000"))
                .ask(answers -> {
                    double scale = Typed.number("The scale", answers.get(0));
                    Work.onUiThread(() -> Choosers.save(
                                    "Export to Scale", shown.well().getName(), List.of("pdf", "svg", "png"))
                            .ifPresent(file -> Work.start(
                                    "Writing " + file.getFileName(),
                                    () -> FigureFile.writeToScale(
                                            shown.plot(), above.apply(Logs.of(well), copy), view, scale, file))));
                });
    }
}
