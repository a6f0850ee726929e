package org.mudlark.plot;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Arrow;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Bars;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.ConfusionMatrix;
import org.mudlark.core.figure.Crossover;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Region;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Section;
import org.mudlark.core.figure.Track;

/** One figure of every kind, crowded on purpose, with a given name wherever a user's text can appear. */
final class Examples {

    private Examples() {}

    static double[] series(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    static List<Figure> all(String name) {
        return List.of(
                crossplot(name),
                pickett(name),
                ranking(name),
                matrix(name),
                logPlot(name),
                section(name),
                new ChartGrid(
                        name,
                        name,
                        List.of(
                                Charts.histogram(name, name, name, series(70, i -> Math.sin(i)))
                                        .with(Rule.atX(name, 0.1), Rule.atX("Mean", 0.11)),
                                Charts.trainingCurves(
                                        name,
                                        name,
                                        series(90, i -> 1e-6 / (i + 1)),
                                        series(90, i -> 1e-6 / (i + 1) + i * 1e-9)))),
                Charts.measuredAgainstPredicted(
                        name,
                        name,
                        new double[] {0.5, 1},
                        Points.of(name, series(50, i -> i), series(50, i -> i + Math.sin(i)))),
                Charts.baseMap(
                        name,
                        100,
                        750,
                        300,
                        1250,
                        IntStream.range(0, 25)
                                .mapToObj(i -> Mark.of(name + i, 300 + 38 * i, 362))
                                .toList()));
    }

    static Chart crossplot(String name) {
        List<Mark> marks = IntStream.range(0, 8)
                .mapToObj(i -> Mark.of(name + i, 0.5 + 0.004 * i, 0.8 + 0.003 * i))
                .toList();
        return Chart.of(name, Axis.of(name), Axis.of(name))
                .noted(name)
                .captioned(name)
                .with(Region.nearest(marks.get(0), marks, 0.05))
                .with(Points.of(
                                name,
                                series(2000, i -> 0.5 + 0.2 * Math.sin(i)),
                                series(2000, i -> 0.8 + 0.2 * Math.cos(1.3 * i)))
                        .colouredBy(
                                IntStream.range(0, 2000).map(i -> i % 12).toArray(), Category.named(names(name, 12))))
                .with(marks)
                .with(Arrow.of(name, 0.5, 0.8, 0.7, 1));
    }

    static Chart pickett(String name) {
        return Chart.of(name, Axis.log(name).range(0.01, 10_000), Axis.log(name).range(0.01, 1))
                .with(Points.of("", series(99, i -> 1 + i), series(99, i -> 0.3 / (1 + i % 9)))
                        .colouredBy(series(99, i -> -1e6 * i), ColourScale.of(name)))
                .with(IntStream.rangeClosed(1, 10)
                        .mapToObj(i -> Line.guide(name + i, 500 * i, 0.01, 0.05 * i, 1))
                        .toList());
    }

    static Chart ranking(String name) {
        return Charts.ranking(name, name, names(name, 40), Bars.of(name, series(40, i -> 1000 * i - 9000)));
    }

    static ConfusionMatrix matrix(String name) {
        int[] actual = IntStream.range(0, 5000).map(i -> i % 12).toArray();
        return ConfusionMatrix.of(
                name,
                names(name, 12),
                actual,
                IntStream.range(0, 5000)
                        .map(i -> i % 7 == 0 ? i / 7 % 12 : i % 12)
                        .toArray());
    }

    static LogPlot logPlot(String name) {
        double[] depth = series(900, i -> 10_000 + 0.5 * i);
        LogCurve curve = LogCurve.of(name, name, depth, series(900, i -> 1234.5 * Math.sin(i / 9.0)));
        return LogPlot.of(name, "ft")
                .with(
                        Track.of(
                                name,
                                curve.filled(LogCurve.Fill.GRADED),
                                LogBand.of(name, depth, curve.values(), series(900, i -> 1300)),
                                LogSamples.of(name, new double[] {10_100}, new double[] {3}),
                                LogFlags.of(name, depth, series(900, i -> i / 800))),
                        Track.of(
                                "",
                                curve.on(Scale.log(0.2, 2000)),
                                curve.on(Scale.linear(0.45, -0.15)),
                                new Crossover(name, name, name, Colour.YELLOW)),
                        Track.of("", LogSamples.of(name, new double[] {10_100}, new double[] {3})),
                        Track.of(
                                name,
                                LogClasses.of(
                                        "Of " + name,
                                        depth,
                                        IntStream.range(0, 900).map(i -> i / 90).toArray(),
                                        Category.named(names("Sand " + name, 10)))))
                .withTops(IntStream.range(0, 30)
                        .mapToObj(i -> new LogPlot.Marker(name + i, 10_419 + i))
                        .toList());
    }

    static Section section(String name) {
        float[][] values = new float[20][30];
        IntStream.range(0, 600).forEach(i -> values[i / 30][i % 30] = 12_000 + 7 * i);
        return Section.vertical(name, name, 10_001, 10_020, 1000, 1116)
                .withConfidence(name, values, values)
                .withWells(IntStream.range(0, 20)
                        .mapToObj(i -> Section.Borehole.vertical(
                                name + i, 10_001 + i, new double[] {1000, 1100}, new double[] {12_000, 15_000}))
                        .toList());
    }

    private static List<String> names(String name, int count) {
        return IntStream.range(0, count).mapToObj(i -> name + " " + i).toList();
    }
}
