package org.mudlark.methods.internal.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Points;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.Preview.Grip;
import org.mudlark.core.internal.interpretation.Preview.LiveChart;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.interpretation.PickettSummary;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.pickett.CleanPoints;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.rock.WellParameters;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** A zone's Pickett plot with the water line that its evaluation uses, which slides by its middle and turns by its ends. */
final class WaterLineChart {
    private static final double LOW_POROSITY = 0.04;
    private static final double HIGH_POROSITY = 0.36;
    private static final double MIDDLE_POROSITY = Math.sqrt(LOW_POROSITY * HIGH_POROSITY);
    private static final int MOST_POINTS = 2000;

    private final Interval zone;
    private final double[] depths;
    private Optional<Axis> across = Optional.empty();

    WaterLineChart(Logs logs, Interval zone) {
        this.zone = zone;
        depths = logs.index().toArray();
    }

    LiveChart of(Evaluation well) {
        RockLogs rock = well.rock();
        int[] clean =
                new CleanPoints(rock, zone, CleanPoints.USUAL_SHALE_CUTOFF, CleanPoints.USUAL_LEAST_POROSITY).rows();
        int[] rows = Rowwise.codes(Rowwise.atMost(clean.length, MOST_POINTS), i -> clean[i]);
        double[] resistivity = Statistics.select(rock.resistivity(), rows);
        int middle = zone.rows()[zone.rows().length / 2];
        double m = zone.median(well.water().m());
        double aRw = zone.median(well.water().aRw());
        double n = well.rule().saturationExponent(middle);
        // The axis is that of the first chart, so that it stays still under a drag.
        across = across.or(() ->
                Optional.of(axisFor(resistivity, aRw / Math.pow(HIGH_POROSITY, m), aRw / Math.pow(LOW_POROSITY, m))));
        Chart chart = Chart.of(
                        "",
                        across.orElseThrow(),
                        Axis.log("Total porosity (v/v)").range(0.02, 0.6))
                .with(Points.of("", resistivity, Statistics.select(well.total(), rows))
                        .colouredBy(Statistics.select(depths, rows), ColourScale.of("Depth")));
        if (Double.isNaN(m + aRw)) {
            return new LiveChart("Water line", chart.noted("No water line: type an Rw."), List.of());
        }
        boolean varies = IntStream.of(zone.rows())
                .anyMatch(row -> Math.abs(Math.log(well.water().aRw()[row] / aRw)) > 0.05
                        || Math.abs(well.water().m()[row] - m) > 0.02);
        BiFunction<Double, Double, Map<String, String>> words = wording(rock.parameters(), middle);
        return new LiveChart(
                "Water line",
                chart.with(DoubleStream.of(1, 0.5, 0.25)
                                .mapToObj(sw -> Line.guide(
                                                "Sw " + Words.percent(sw),
                                                aRw / Math.pow(sw, n),
                                                1,
                                                aRw / Math.pow(sw, n) / Math.pow(0.01, m),
                                                0.01)
                                        .in(Colour.BLUE)
                                        .drawn(sw == 1 ? Pen.BOLD : Pen.THIN))
                                .toList())
                        .noted(zone.name() + (varies ? ", median" : "") + ": m = " + Words.number(m, 3) + ", aRw = "
                                + Words.number(aRw, 3)),
                List.of(
                        turning(m, aRw, LOW_POROSITY, HIGH_POROSITY, words),
                        new Grip(
                                aRw / Math.pow(MIDDLE_POROSITY, m),
                                MIDDLE_POROSITY,
                                (x, y) -> words.apply(m, x * Math.pow(y, m))),
                        turning(m, aRw, HIGH_POROSITY, LOW_POROSITY, words)));
    }

    private static Grip turning(
            double m,
            double aRw,
            double porosity,
            double pivot,
            BiFunction<Double, Double, Map<String, String>> words) {
        double held = aRw / Math.pow(pivot, m);
        return new Grip(aRw / Math.pow(porosity, m), porosity, (x, y) -> {
            double slope = PickettSummary.slopeThrough(pivot, held, y, x);
            return words.apply(slope, held * Math.pow(pivot, slope));
        });
    }

    /** A line is saved as m and Rw, unless that Rw would be taken to be at the temperature of a sample. */
    private static BiFunction<Double, Double, Map<String, String>> wording(WellParameters parameters, int row) {
        double a = RockParameter.number(parameters.at(RockParameter.A.option())[row].word())
                .orElse(Double.NaN);
        boolean byRw = !Double.isNaN(a)
                && parameters.sources(RockParameter.RW_TEMPERATURE.option()).isEmpty()
                && parameters.sources(RockParameter.A.option()).stream()
                                .map(ParameterSource::word)
                                .distinct()
                                .count()
                        <= 1;
        RockParameter water = byRw ? RockParameter.RW : RockParameter.A_RW;
        return (m, aRw) -> new TreeMap<>(Map.of(
                RockParameter.M.option().name(), Words.number(m, 3),
                water.option().name(), Words.number(water.nearest(byRw ? aRw / a : aRw), 3)));
    }

    private static Axis axisFor(double[] resistivity, double least, double greatest) {
        double[] ends = Statistics.finite(new double[] {
            Statistics.quantile(resistivity, 0.01), Statistics.quantile(resistivity, 0.99), least / 2, greatest * 2, 1
        });
        return Axis.log("Deep resistivity (ohm.m)")
                .range(
                        Math.pow(10, Math.floor(Math.log10(Statistics.quantile(ends, 0)))),
                        Math.pow(10, Math.ceil(Math.log10(Statistics.quantile(ends, 1)))));
    }
}
