package org.mudlark.methods.internal.seismic.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** The figures of one well's tie. */
final class TieFigures {

    /** In ms: how much seismic shows above and below the log. */
    private static final double MARGIN = 40;

    private TieFigures() {}

    /** The logs, the synthetic and the seismic, against the tied time. */
    static LogPlot logs(WellTie tie, WellTies.Tied summary) {
        Logs logs = tie.logs();
        TieGrid grid = tie.grid();
        double[] tied = tie.tiedTimes();
        int[] rows = Rowwise.where(logs.index().downward(), row -> !Double.isNaN(tied[row]));
        double[] times = Statistics.select(tied, rows);
        double[] cells = Rowwise.values(grid.trace().length, grid::time);
        double[] synthetic = tie.scaledSynthetic();
        double size = 1.05
                * IntStream.of(grid.shared(synthetic))
                        .mapToDouble(cell -> Math.max(Math.abs(synthetic[cell]), Math.abs(grid.trace()[cell])))
                        .max()
                        .orElseThrow();
        LogCurve made = trace("Synthetic", cells, synthetic, size).in(Colour.ORANGE);
        LogCurve recorded = trace("Seismic", cells, grid.trace(), size).in(Colour.INK);
        List<TrackItem> rock = Stream.of(Meaning.SONIC, Meaning.DENSITY)
                .flatMap(meaning -> logs.curve(meaning).stream())
                .<TrackItem>map(curve -> LogCurve.of(
                        curve.getName(), curve.getUnit(), times, Statistics.select(logs.values(curve), rows)))
                .toList();
        double[] shifts = Rowwise.values(rows, row -> tied[row] - tie.start().times()[row]);
        double widest =
                10 * Math.ceil((DoubleStream.of(shifts).map(Math::abs).max().orElseThrow() + 1) / 10);
        return LogPlot.of(logs.name() + (tie.applied() ? ": tie" : ": best tie, not applied"), "ms")
                .with(rock.isEmpty() ? List.of() : List.of(new Track("", 1, rock)))
                .with(
                        wiggle(made),
                        wiggle(recorded),
                        Track.of("", recorded, made).withWidth(1.2),
                        Track.of(
                                "",
                                LogCurve.of(WellTies.SHIFT_CURVE, "ms", times, shifts)
                                        .on(Scale.linear(-widest, widest)),
                                LogCurve.of(
                                                WellTies.DEPTH_CURVE,
                                                logs.indexUnit(),
                                                times,
                                                Rowwise.values(rows, logs.index()::get))
                                        .in(Colour.GREY)))
                .withTops(ReadLog.onlyShown(() -> logs.well().getTops().stream()
                        .map(top ->
                                new LogPlot.Marker(top.getName(), logs.index().at(tied, top.getDepth())))
                        .filter(marker -> logs.hasDepths() && !Double.isNaN(marker.depth()))
                        .toList()))
                .between(summary.topMs() - MARGIN, summary.baseMs() + MARGIN)
                .captioned(String.format(
                        Locale.ROOT, "r = %.2f, with %s.", summary.correlation(), TieReport.freedom(summary)));
    }

    /** The wavelet, and the tie among those of chance. */
    static ChartGrid checks(WellTie tie) {
        Wavelet wavelet = tie.match().wavelet();
        List<Chart> charts = new ArrayList<>();
        charts.add(Chart.of("Wavelet", Axis.of("Time (ms)"), Axis.of("Amplitude"))
                .with(Line.of("", wavelet.times(tie.grid()), wavelet.taps()).in(Colour.ORANGE))
                .noted(String.format(
                        Locale.ROOT, "Phase %.0f degrees", tie.match().phase())));
        if (tie.chance().length > 0) {
            Chart chance = Charts.histogram("Ties by chance", "Correlation", "Scrambled logs", tie.chance());
            charts.add(Chart.of(chance.title(), chance.x().range(0, 1), chance.y())
                    .with(chance.layers())
                    .with(Rule.atX("This tie", tie.match().correlation()).in(Colour.ORANGE)));
        }
        return new ChartGrid(
                tie.logs().name() + ": wavelet and chance",
                "Scrambled logs were given the same freedom of shift, stretch and phase as the real one.",
                charts);
    }

    private static LogCurve trace(String name, double[] times, double[] values, double size) {
        return LogCurve.of(name, "", times, Rowwise.map(values, value -> value / size))
                .on(Scale.linear(-1, 1));
    }

    /** A trace with its peaks filled. */
    private static Track wiggle(LogCurve trace) {
        double[] zero = new double[trace.values().length];
        double[] peaks = Rowwise.map(trace.values(), value -> Math.max(0, value));
        return Track.of("", trace, new LogBand("Peaks", trace.depth(), zero, peaks, trace.colour()))
                .withWidth(0.9);
    }
}
