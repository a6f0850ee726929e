package org.mudlark.ui.internal.crossplot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.WarningList;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Crossplots;
import org.mudlark.core.internal.curves.PooledCurve;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.internal.field.AxisEnds;
import org.mudlark.core.internal.field.FieldCrossplot;
import org.mudlark.core.internal.field.FieldHistogram;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.field.TrendLine;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.CurveChoices;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Runner;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Zone;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.WarningLine;

/** Any curve against any other and coloured by a third, or its histogram: in one well, in a correlation's, or in all. */
public final class CrossplotView extends WellView {
    public static final String ID = "org.mudlark.ui.view.crossplot";

    private static final String PLAIN = "(well)";
    private static final String HISTOGRAM = "(histogram)";

    /** The wells to plot, under a name. */
    private record Scope(String name, List<Well> wells) {}

    private record Plotted(DepthChart chart, List<String> warnings) {}

    private final Map<Choice<String>, Meaning> axes = new LinkedHashMap<>();
    private final CrossplotOptions options = new CrossplotOptions(this::restart);
    private Choice<Scope> scopes;
    private WarningLine warnings;
    private FigurePanel panel;

    /** The horizontal curve, and the vertical one of a crossplot. */
    private List<String> onAxes = List.of();

    @Override
    void build(Composite parent, Composite bar) {
        Composite curves = Forms.bar(parent);
        addAxis(curves, "X", Meaning.NEUTRON);
        addAxis(curves, "Y", Meaning.DENSITY);
        addAxis(curves, "Colour", Meaning.GAMMA_RAY);
        scopes = new Choice<>(curves, "Wells to plot", 115, Scope::name, scope -> restart());
        ToolBar tools = new ToolBar(curves, SWT.FLAT);
        Forms.tool(tools, Icon.TRACKS, "", "Axes and lines", () -> Forms.popUp(tools, this::fillMenu));
        warnings = new WarningLine(parent);
        panel = createPanel(parent, "");
        panel.onMenu((menu, spot) -> fillMenu(menu));
    }

    @Override
    void compute(Subject shown) {
        List<String> words = offer(shown.well(), Registry.installed().aliases());
        boolean histogram = words.get(1).isEmpty();
        onAxes = words.subList(0, histogram ? 1 : 2);
        AxisEnds across = options.endsOf(words.get(0));
        AxisEnds up = options.endsOf(words.get(1));
        TrendLine regression = options.regression();
        boolean lithology = options.lithology();
        List<Well> scope = wellsInScope(shown);
        boolean alone = scope.equals(List.of(shown.well()));
        boolean included = scope.contains(shown.well());
        // The well that has the focus goes first, since the lists name its curves and the lasso selects its depths.
        Runner runner = Runner.of(Stream.concat(Stream.of(shown.well()), scope.stream())
                .distinct()
                .toList());
        String own = shown.well().getName();
        Zone zone = shown.zone();
        String zoneName = zone.equals(Zone.WHOLE_WELL) ? "" : zone.name();
        request(
                progress -> {
                    WarningList said = new WarningList();
                    List<Logs> all = runner.logs(Arguments.NONE, said);
                    if (all.isEmpty() || !all.get(0).name().equals(own)) {
                        throw new UsageException(own + " has no logs. Choose another well.");
                    }
                    List<String> wanted = words.stream()
                            .map(word -> alone ? word : inAnyWell(all.get(0), word))
                            .toList();
                    List<Logs> logs = all.subList(included ? 0 : 1, all.size());
                    Function<Logs, DoublePredicate> depths =
                            alone ? any -> zone::contains : FieldZones.depthsIn(zoneName);
                    Chart chart = histogram
                            ? new FieldHistogram(wanted.get(0), classesOrNone(all.get(0), wanted.get(2)), across)
                                    .of(logs, depths)
                            : new FieldCrossplot(
                                            wanted.get(0),
                                            wanted.get(1),
                                            wanted.get(2),
                                            across,
                                            up,
                                            regression,
                                            lithology
                                                    && FieldCrossplot.hasLithologyLines(
                                                            logs, wanted.get(0), wanted.get(1)))
                                    .of(logs, depths);
                    double[] rows = included && !histogram ? all.get(0).index().toArray() : new double[0];
                    return new Plotted(
                            new DepthChart(FieldZones.titled(chart, zoneName), rows, rows), said.sentences());
                },
                plotted -> {
                    warnings.show(plotted.warnings);
                    panel.hint(
                            (plotted.chart.hasDepths() ? "Draw a loop to select depths. " : "") + "The wheel zooms.");
                    show(plotted.chart);
                });
    }

    @Override
    void leftProject() {
        options.forgetAxes();
        onAxes = List.of();
        axes.keySet().forEach(choice -> choice.offer(List.of()));
        scopes.offer(List.of());
    }

    @Override
    void emptied() {
        warnings.show(List.of());
    }

    private List<Well> wellsInScope(Subject shown) {
        Project project = shown.document().project();
        List<Scope> all = new ArrayList<>(List.of(
                new Scope("This well", List.of(shown.well())),
                new Scope("All wells", List.copyOf(project.getWells()))));
        project.getCorrelations().stream()
                .map(saved -> new Scope(saved.getName(), Correlations.wellsOf(saved)))
                .filter(scope -> !scope.wells.isEmpty())
                .forEach(all::add);
        scopes.offer(all);
        return scopes.selected().orElseThrow().wells;
    }

    /** A measurement can colour points, but cannot split a histogram. */
    private static String classesOrNone(Logs logs, String word) {
        return Quantity.find(logs, word)
                                .filter(found -> found.legend().isEmpty())
                                .isPresent()
                        || word.equals(Crossplots.DEPTH)
                ? ""
                : word;
    }

    private void fillMenu(IMenuManager menu) {
        if (!onAxes.isEmpty()) {
            options.fill(menu, onAxes);
        }
    }

    /** Fills the lists with the well's curves, and gives the three that are chosen. */
    private List<String> offer(Well well, Aliases aliases) {
        List<String> curves = OfferedNames.curves(List.of(well));
        List<String> chosen = new ArrayList<>();
        axes.forEach((choice, usual) -> {
            List<String> own = switch (chosen.size()) {
                case 0 -> List.of();
                case 1 -> List.of(HISTOGRAM);
                default -> Stream.concat(Stream.of(PLAIN), zoneWords(well)).toList();
            };
            List<String> plottable =
                    Stream.concat(curves.stream(), Stream.of(Crossplots.DEPTH)).toList();
            List<String> names =
                    Stream.concat(own.stream(), plottable.stream()).distinct().toList();
            Optional<String> before = choice.selected();
            Meaning wanted = before.flatMap(
                            word -> aliases.meaningOf(CurveAddress.parse(word).name()))
                    .orElse(usual);
            choice.offer(names);
            choice.select(before.filter(names::contains)
                    .or(() -> before.map(word -> word + "@file").filter(names::contains))
                    .or(() -> CurveChoices.chosen(well, wanted)
                            .map(curve -> CurveAddress.of(curve).toString())
                            .filter(names::contains))
                    .or(() -> curves.stream()
                            .filter(name -> aliases.meaningOf(
                                            CurveAddress.parse(name).name())
                                    .equals(Optional.of(wanted)))
                            .findFirst()
                            .map(name -> conditioned(well, name)))
                    .or(() -> plottable.stream()
                            .filter(name -> !chosen.contains(name))
                            .findFirst())
                    .orElse(names.get(0)));
            chosen.add(choice.selected()
                    .filter(name -> !name.equals(PLAIN) && !name.equals(HISTOGRAM))
                    .orElse(""));
        });
        return chosen;
    }

    /** The word for a curve's conditioned version, which is what methods read, if it has one. */
    private static String conditioned(Well well, String word) {
        return CurveAddress.parse(word).in(well).stream()
                .map(PreparedCurves::newestOf)
                .filter(curve -> PreparedCurves.isPrepared(curve) && ((CurveSet) curve.eContainer()).isDerived())
                .map(curve -> CurveAddress.of(curve).toString())
                .findFirst()
                .orElse(word);
    }

    /** The zones of each level of tops, or of the only one. */
    private static Stream<String> zoneWords(Well well) {
        List<String> levels = Zone.levels(well);
        return levels.size() > 1 && !levels.contains("")
                ? levels.stream()
                : levels.stream().limit(1).map(any -> PooledCurve.ZONE);
    }

    /** Other wells may have the same log under another name, and the same run in a set of another name. */
    private static String inAnyWell(Logs logs, String word) {
        return logs.curve(word)
                .map(curve -> ((CurveSet) curve.eContainer()).isDerived()
                        ? CurveAddress.acrossWells(curve).toString()
                        : logs.meaningOf(curve)
                                .filter(meaning -> logs.curve(meaning).equals(Optional.of(curve)))
                                .map(Meaning::key)
                                .orElse(word))
                .orElse(word);
    }

    private void addAxis(Composite bar, String name, Meaning usual) {
        axes.put(new Choice<>(Forms.named(bar, name), name, 125, Function.identity(), curve -> restart()), usual);
    }

    private void restart() {
        panel.canvas().look(Viewport.WHOLE);
        recompute();
    }
}
