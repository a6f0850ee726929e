package org.mudlark.methods.internal.seismic.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Band;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Section;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.maps.MapCell.Value;
import org.mudlark.methods.internal.seismic.maps.WindowMap;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.model.Warnings;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Words and draws the map of a window. On a single line it is a profile. */
public final class MapReport {

    private static final int MOST_LINES = 300;
    private static final int MOST_ON_A_PROFILE = 2000;
    private static final double MOSTLY = 0.8;
    private static final String CAPTION =
            "The bounds allow for errors going together down a trace, as they did at hidden wells. They take the horizons"
                    + " to be right. Wells show their own filtered logs, from which the model learned.";

    private final WindowMap map;
    private final Map<Value, DoubleSummaryStatistics> ranges = new EnumMap<>(Value.class);
    private final IntSummaryStatistics predicted = new IntSummaryStatistics();

    /** Each well's share of the window that its log fills. */
    private final DoubleSummaryStatistics logged = new DoubleSummaryStatistics();

    private final boolean profile;
    private final LineRange inlines;
    private final LineRange crosslines;
    private final List<Section.Borehole> wells;

    public MapReport(WindowMap map, SeismicModel model, Volume volume) throws IOException {
        this.map = map;
        map.values().forEach(value -> ranges.put(value, new DoubleSummaryStatistics()));
        map.cells().forEach(cell -> {
            predicted.accept(cell.inline());
            ranges.forEach((value, range) -> {
                if (!Float.isNaN(cell.get(value))) {
                    range.accept(cell.get(value));
                }
            });
        });
        Geometry geometry = volume.geometry();
        LineRange all = geometry.inlines();
        profile = predicted.getMin() == predicted.getMax()
                || geometry.crosslines().count() == 1;
        inlines = thinned(Math.max(all.min(), predicted.getMin()), predicted.getMax(), all.increment());
        crosslines = thinned(
                geometry.crosslines().min(),
                geometry.crosslines().max(),
                geometry.crosslines().increment());
        for (SeismicModel.Log log : model.logs()) {
            map.window()
                    .at(log.bin(), volume.times())
                    .ifPresent(extent -> logged.accept(Math.min(
                            1,
                            log.rowsIn(map.window(), model.window(), volume.times()).length
                                    / (double) (extent.to() - extent.from()))));
        }
        wells = model.logs().stream()
                .filter(log -> log.bin().inline() >= inlines.min() && log.bin().inline() <= inlines.max())
                .map(log -> well(log, model.window(), volume.times()))
                .toList();
    }

    public long mappedTraces() {
        return ranges.get(Value.MEAN).getCount();
    }

    public String verdict() {
        return "The map of " + map.window() + " covers " + Words.count(mappedTraces(), "trace")
                + (mappedTraces() == 0
                        ? "."
                        : ". There the mean of " + map.target() + " has a standard deviation of typically "
                                + (Words.number(ranges.get(Value.SD).getAverage(), 2) + " " + map.unit()).strip()
                                + ".");
    }

    public void addTo(Result.Builder result, Warnings warnings) throws IOException {
        warn(warnings);
        figures().forEach(result.table(table())::figure);
    }

    private void warn(Warnings warnings) {
        long partial = ranges.get(Value.TOP).getCount() - mappedTraces();
        long bare = predicted.getCount() - ranges.get(Value.TOP).getCount();
        if (partial > 0) {
            warnings.add(
                    "On " + Words.count(partial, "trace") + " the window " + map.window()
                            + " reaches beyond the volume's times. The volumes hold the rest of it, and the map is empty there.");
        }
        if (logged.getAverage() < MOSTLY) {
            warnings.add("The logs that the model learned from fill only " + Words.percent(logged.getAverage())
                    + " of the window " + map.window()
                    + " at the wells. The rest of the map's window is a guess, and its intervals are untested.");
        }
        String empty = Words.count(bare, "trace") + " (" + Words.percent((double) bare / predicted.getCount())
                + ") left empty: dead, not covered by"
                + " a horizon, or with the window's top below its base. --fill-gaps bridges wider gaps between picks.";
        if (2 * bare > predicted.getCount()) {
            warnings.add(empty);
        } else if (bare > 0) {
            warnings.note(empty);
        }
    }

    private Table table() {
        Function<Value, DoubleSummaryStatistics> range = ranges::get;
        List<Value> filled = map.values().stream()
                .filter(value -> range.apply(value).getCount() > 0)
                .toList();
        return Table.of("map-summary", "The map of " + map.window(), filled)
                .text("Value", map::title)
                .text("Unit", map::unitOf)
                .number(
                        "Least",
                        "",
                        Table.ANY_DECIMALS,
                        value -> range.apply(value).getMin())
                .number(
                        "Average",
                        "",
                        Table.ANY_DECIMALS,
                        value -> range.apply(value).getAverage())
                .number(
                        "Most",
                        "",
                        Table.ANY_DECIMALS,
                        value -> range.apply(value).getMax())
                .build();
    }

    private List<Figure> figures() throws IOException {
        List<Figure> figures = new ArrayList<>();
        if (mappedTraces() > 0) {
            figures.add(figure(Value.MEAN, Value.LOWER, Value.UPPER, Value.SD));
            if (map.cutOff().isPresent()) {
                figures.add(figure(Value.THICKNESS, Value.THICKNESS_LOWER, Value.THICKNESS_UPPER, Value.PROBABILITY));
            }
            if (map.cutOff().isPresent() && profile) {
                figures.add(chart(Value.PROBABILITY, "Probability"));
            }
        }
        return figures;
    }

    /** The bounds share the colours of their value, so that the three can be compared. */
    private Figure figure(Value value, Value lower, Value upper, Value beside) throws IOException {
        boolean mean = value == Value.MEAN;
        String label = (mean ? map.target() : "Thickness")
                + (map.unitOf(value).isBlank() ? "" : " (" + map.unitOf(value) + ")");
        if (profile) {
            Chart chart = chart(value, label)
                    .with(Band.of(Words.number(map.interval()) + "% interval", along(), flat(lower), flat(upper))
                            .in(Colour.PREDICTED));
            return !mean || wells.stream().allMatch(well -> Double.isNaN(well.log()[0]))
                    ? chart
                    : chart.with(Points.of(
                                    "Wells",
                                    Rowwise.values(wells, well -> crosslines.count() > 1 ? well.x()[0] : well.y()[0]),
                                    Rowwise.values(wells, well -> well.log()[0]))
                            .in(Colour.MEASURED));
        }
        ColourScale scale = ColourScale.of(label)
                .range(Statistics.quantile(flat(lower), 0.005), Statistics.quantile(flat(upper), 0.995));
        Section.Panel own = panel(value, scale);
        return Section.slice(title(value), inlines.min(), inlines.max(), crosslines.min(), crosslines.max())
                .with(
                        mean ? own.withLogs() : own,
                        panel(
                                beside,
                                mean
                                        ? ColourScale.of(label, ColourMap.MAGMA)
                                        : ColourScale.of("Probability", ColourMap.MAGMA)
                                                .range(0, 1)),
                        panel(lower, scale),
                        panel(upper, scale))
                .withWells(wells)
                .captioned(CAPTION);
    }

    private Chart chart(Value value, String label) throws IOException {
        return Chart.of(title(value), Axis.of(crosslines.count() > 1 ? "Crossline" : "Inline"), Axis.of(label))
                .with(Line.of(value.label(), along(), flat(value)).in(Colour.PREDICTED))
                .captioned(CAPTION);
    }

    private String title(Value value) {
        return map.target() + " in " + map.window() + ": "
                + Character.toLowerCase(map.title(value).charAt(0))
                + map.title(value).substring(1);
    }

    private Section.Panel panel(Value value, ColourScale scale) throws IOException {
        return Section.Panel.of(map.title(value), map.cells().grid(value, inlines, crosslines), scale);
    }

    private double[] along() {
        LineRange lines = crosslines.count() > 1 ? crosslines : inlines;
        return Rowwise.values(lines.count(), i -> lines.min() + (double) i * lines.increment());
    }

    private double[] flat(Value value) throws IOException {
        return Stream.of(map.cells().grid(value, inlines, crosslines))
                .flatMapToDouble(column -> IntStream.range(0, column.length).mapToDouble(row -> column[row]))
                .toArray();
    }

    private LineRange thinned(int first, int last, int increment) {
        int step = increment * ((last - first) / increment / (profile ? MOST_ON_A_PROFILE : MOST_LINES) + 1);
        return LineRange.of(IntStream.iterate(first, line -> line <= last, line -> line + step));
    }

    /** Where the well passes through the window, with its log's mean if that fills the window. */
    private Section.Borehole well(SeismicModel.Log log, TimeAxis times, TimeAxis axis) {
        int[] inside = log.rowsIn(map.window(), times, axis);
        if (inside.length == 0) {
            return Section.Borehole.at(
                    log.well(), log.bin().crossline(), log.bin().inline(), Double.NaN);
        }
        int middle = inside[inside.length / 2];
        boolean fills = map.window().at(log.binAt(middle), axis).stream()
                .allMatch(own -> inside.length >= own.to() - own.from() - 1);
        return Section.Borehole.at(
                log.well(),
                log.crossline()[middle],
                log.inline()[middle],
                fills ? Statistics.mean(Statistics.select(log.values(), inside)) : Double.NaN);
    }
}
