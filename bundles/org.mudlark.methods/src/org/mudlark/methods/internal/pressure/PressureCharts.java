package org.mudlark.methods.internal.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Symbol;
import org.mudlark.methods.internal.pressure.PressureRecord.Kind;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Pressure against depth, and the normal trends among the beds that they were fitted to. */
final class PressureCharts {
    private static final int MOST_POINTS = 800;
    private static final List<Colour> INDICATORS = List.of(Colour.GREEN, Colour.ORANGE, Colour.PURPLE, Colour.BROWN);

    private PressureCharts() {}

    static Chart pressures(PressureLog log) {
        PressureWell well = log.well();
        return Chart.of(
                        "Pressure in " + well.logs().name(),
                        Axis.of("Pressure (MPa)").range(0, Double.NaN),
                        depth(well))
                .with(limits(well, well.stress().hydrostatic(), well.stress().overburden()))
                .with(
                        line(well, "Interval", log.low()).in(Colour.PREDICTED).drawn(Pen.THIN),
                        line(well, "", log.high()).in(Colour.PREDICTED).drawn(Pen.THIN),
                        line(well, "Pore pressure", log.best()).in(Colour.PREDICTED))
                .with(records(well, record -> record.weight() * well.column().pressurePerWeight(record.depth())))
                .captioned(
                        "Sand and carbonate are given the pressure of the mudstone around them, which they need not have.");
    }

    static Chart mudWeights(PressureLog log) {
        PressureWell well = log.well();
        return Chart.of(
                        "Equivalent mud weight in " + well.logs().name(),
                        Axis.of("Equivalent mud weight (g/cc)").range(0.8, 2.5),
                        depth(well))
                .with(limits(
                        well,
                        log.weights(well.stress().hydrostatic()),
                        log.weights(well.stress().overburden())))
                .with(Stream.of(PressureIndicator.values())
                        .map(indicator -> line(well, indicator.label(), log.weights(log.by(indicator)))
                                .in(colourOf(indicator))
                                .drawn(Pen.THIN))
                        .filter(line -> Statistics.finite(line.x()).length > 0)
                        .toList())
                .with(line(well, "Pore pressure", log.weights(log.best())).in(Colour.PREDICTED))
                .with(records(well, PressureRecord::weight))
                .captioned(
                        "The well's own records correct and bound the best estimate, but not the four that make it.");
    }

    static List<Chart> trends(List<PressureLog> logs) {
        return Stream.of(
                        trend(
                                logs,
                                "sonic",
                                Axis.of("Sonic (us/ft)"),
                                MudstoneBed::sonic,
                                PressureIndicator::normalSonic),
                        trend(
                                logs,
                                "resistivity",
                                Axis.log("Deep resistivity (ohm.m)"),
                                MudstoneBed::resistivity,
                                PressureIndicator::normalResistivity))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Chart> trend(
            List<PressureLog> logs,
            String log,
            Axis axis,
            ToDoubleFunction<MudstoneBed> reading,
            ToDoubleBiFunction<Double, double[]> normal) {
        List<MudstoneBed> beds = logs.stream()
                .flatMap(each -> each.well().beds().stream())
                .filter(bed -> !Double.isNaN(reading.applyAsDouble(bed)))
                .toList();
        if (beds.isEmpty()) {
            return List.of();
        }
        double[] burial = beds.stream().mapToDouble(MudstoneBed::burial).toArray();
        double base = Statistics.quantile(burial, 1);
        double[] depths =
                IntStream.rangeClosed(0, 50).mapToDouble(i -> base * i / 50).toArray();
        List<Line> lines = new ArrayList<>();
        for (PressureLog each : logs) {
            double[] values = Arrays.stream(depths)
                    .map(depth -> normal.applyAsDouble(depth, each.constants()))
                    .toArray();
            if (lines.stream().noneMatch(line -> Arrays.equals(line.x(), values))) {
                lines.add(Line.of(
                                lines.isEmpty()
                                        ? "Normal trend"
                                        : each.well().logs().name(),
                                values,
                                depths)
                        .in(Colour.series(lines.size())));
            }
        }
        return List.of(
                Chart.of("Normal trend of " + log, axis, Axis.of("Burial (m)").reverse())
                        .with(Points.of(
                                        "Mudstone",
                                        beds.stream().mapToDouble(reading).toArray(),
                                        burial)
                                .in(Colour.GREY))
                        .with(lines)
                        .captioned(
                                "The trend should run through the normally pressured mudstone. If it does not, give its constants."));
    }

    static Colour colourOf(PressureIndicator indicator) {
        return INDICATORS.get(indicator.ordinal());
    }

    static Colour colourOf(Kind kind) {
        return kind == Kind.MUD_WEIGHT ? Colour.INK : Colour.MEASURED;
    }

    static Symbol symbolOf(Kind kind) {
        return switch (kind) {
            case PRESSURE -> Symbol.DOT;
            case MUD_WEIGHT -> Symbol.RING;
            case LEAK_OFF -> Symbol.TRIANGLE;
        };
    }

    private static Axis depth(PressureWell well) {
        return Axis.of("Vertical depth ("
                        + (well.logs().indexUnit().isEmpty() ? "m" : well.logs().indexUnit()) + ")")
                .reverse();
    }

    private static List<Line> limits(PressureWell well, double[] hydrostatic, double[] overburden) {
        return List.of(
                line(well, "Hydrostatic", hydrostatic).in(Colour.GREY).drawn(Pen.DASHED),
                line(well, "Overburden", overburden).in(Colour.INK));
    }

    private static Line line(PressureWell well, String name, double[] values) {
        int[] downward = well.logs().index().downward();
        int[] rows = Rowwise.codes(Rowwise.atMost(downward.length, MOST_POINTS), i -> downward[i]);
        double scale = well.logs().metresPerUnit();
        double[] depths = Rowwise.values(rows, row -> well.column().height()[row] / scale);
        return Line.of(name, Statistics.select(values, rows), depths);
    }

    private static List<Layer> records(PressureWell well, ToDoubleFunction<PressureRecord> value) {
        List<Layer> layers = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<PressureRecord> records = well.records(kind);
            Points points = Points.of(
                    kind.label(),
                    records.stream().mapToDouble(value).toArray(),
                    records.stream()
                            .mapToDouble(record -> well.column().heightAt(record.depth())
                                    / well.logs().metresPerUnit())
                            .toArray());
            if (!records.isEmpty()) {
                layers.add(points.in(colourOf(kind)).as(symbolOf(kind)));
            }
        }
        return layers;
    }
}
