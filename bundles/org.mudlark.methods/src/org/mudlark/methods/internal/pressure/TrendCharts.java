package org.mudlark.methods.internal.pressure;

import static org.mudlark.methods.internal.pressure.TrendConstant.BOWERS_EXPONENT;
import static org.mudlark.methods.internal.pressure.TrendConstant.BOWERS_GAIN;
import static org.mudlark.methods.internal.pressure.TrendConstant.RESISTIVITY_LENGTH;
import static org.mudlark.methods.internal.pressure.TrendConstant.RESISTIVITY_SURFACE;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_LENGTH;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_SHAPE;
import static org.mudlark.methods.internal.pressure.TrendConstant.SONIC_SURFACE;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Points;
import org.mudlark.core.internal.interpretation.Preview.Grip;
import org.mudlark.core.internal.interpretation.Preview.LiveChart;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * One well's normal trends among its beds of mudstone. Each trend has two grips, and passes through the one that is
 * dragged while it keeps to the other.
 */
final class TrendCharts {
    private static final int STEPS = 50;
    /** Where the grips lie, as shares of the deepest bed's burial or stress. */
    private static final double UPPER = 0.25;

    private static final double LOWER = 0.75;

    /** A point of a trend: a reading, at a burial or a stress. */
    private record Reading(double value, double at) {}

    private final List<MudstoneBed> beds;
    private final double[] constants;

    TrendCharts(PressureLog log) {
        beds = log.well().beds();
        constants = log.constants();
    }

    List<LiveChart> all() {
        Axis burial = Axis.of("Burial (m)");
        Axis sonic = Axis.of("Sonic (us/ft)").range(50, 200);
        return Stream.of(
                        chart(
                                "Sonic trend",
                                sonic,
                                burial,
                                MudstoneBed::sonic,
                                MudstoneBed::burial,
                                at -> PressureIndicator.normalSonic(at, constants),
                                this::sonicThrough),
                        chart(
                                "Bowers",
                                Axis.of("Velocity (m/s)").range(1400, 5000),
                                Axis.of("Normal effective stress (MPa)"),
                                bed -> 304_800 / bed.sonic(),
                                MudstoneBed::normalStress,
                                at -> PressureIndicator.MUD_VELOCITY
                                        + BOWERS_GAIN.in(constants)
                                                * Math.pow(
                                                        at / PressureIndicator.REFERENCE_STRESS,
                                                        BOWERS_EXPONENT.in(constants)),
                                TrendCharts::loadingThrough),
                        chart(
                                "Resistivity trend",
                                Axis.log("Deep resistivity (ohm.m)").range(0.1, 100),
                                burial,
                                MudstoneBed::resistivity,
                                MudstoneBed::burial,
                                at -> PressureIndicator.normalResistivity(at, constants),
                                TrendCharts::resistivityThrough))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<LiveChart> chart(
            String name,
            Axis across,
            Axis down,
            ToDoubleFunction<MudstoneBed> reading,
            ToDoubleFunction<MudstoneBed> place,
            DoubleUnaryOperator trend,
            BiFunction<Reading, Reading, Map<TrendConstant, Double>> through) {
        List<MudstoneBed> read = beds.stream()
                .filter(bed -> !Double.isNaN(reading.applyAsDouble(bed)))
                .toList();
        if (read.isEmpty()) {
            return Optional.empty();
        }
        double[] places = Rowwise.values(read, place);
        double deepest = Statistics.quantile(places, 1);
        double[] steps = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(i -> 1.05 * deepest * i / STEPS)
                .toArray();
        BiFunction<Double, Double, Grip> grip = (own, other) -> new Grip(
                trend.applyAsDouble(own),
                own,
                // A grip keeps to its own depth, so that the two cannot meet.
                (x, y) -> words(through.apply(new Reading(trend.applyAsDouble(other), other), new Reading(x, own))));
        return Optional.of(new LiveChart(
                name,
                Chart.of("", across, down.range(steps[STEPS], 0))
                        .with(Points.of("", Rowwise.values(read, reading), places)
                                .in(Colour.GREY))
                        .with(Line.of("", Rowwise.map(steps, trend), steps)
                                .in(Colour.BLUE)
                                .drawn(Pen.BOLD)),
                List.of(grip.apply(UPPER * deepest, LOWER * deepest), grip.apply(LOWER * deepest, UPPER * deepest))));
    }

    /** The logarithm of the sonic above that of the grains falls with a power of burial, which is kept. */
    private Map<TrendConstant, Double> sonicThrough(Reading held, Reading moved) {
        double shape = SONIC_SHAPE.in(constants);
        DoubleUnaryOperator above = sonic -> Math.log(Math.max(0.1, sonic - PressureIndicator.MATRIX_SONIC));
        double fall = (above.applyAsDouble(held.value) - above.applyAsDouble(moved.value))
                / (Math.pow(moved.at, shape) - Math.pow(held.at, shape));
        double length = SONIC_LENGTH.nearest(Math.pow(Math.max(0, fall), -1 / shape));
        double surface = PressureIndicator.MATRIX_SONIC
                + Math.exp(above.applyAsDouble(held.value) + Math.pow(held.at / length, shape));
        return Map.of(SONIC_SURFACE, surface, SONIC_LENGTH, length, SONIC_SHAPE, shape);
    }

    private static Map<TrendConstant, Double> resistivityThrough(Reading held, Reading moved) {
        double length =
                RESISTIVITY_LENGTH.nearest(1 / Math.max(0, Math.log(moved.value / held.value) / (moved.at - held.at)));
        return Map.of(RESISTIVITY_SURFACE, held.value / Math.exp(held.at / length), RESISTIVITY_LENGTH, length);
    }

    private static Map<TrendConstant, Double> loadingThrough(Reading held, Reading moved) {
        DoubleUnaryOperator gain = velocity -> Math.max(1, velocity - PressureIndicator.MUD_VELOCITY);
        double exponent =
                BOWERS_EXPONENT.nearest(Math.log(gain.applyAsDouble(moved.value) / gain.applyAsDouble(held.value))
                        / Math.log(moved.at / held.at));
        return Map.of(
                BOWERS_GAIN,
                gain.applyAsDouble(held.value) / Math.pow(held.at / PressureIndicator.REFERENCE_STRESS, exponent),
                BOWERS_EXPONENT,
                exponent);
    }

    private static Map<String, String> words(Map<TrendConstant, Double> values) {
        Map<String, String> words = new TreeMap<>();
        values.forEach(
                (constant, value) -> words.put(constant.option().name(), Words.number(constant.nearest(value), 4)));
        return words;
    }
}
