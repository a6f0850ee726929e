package org.mudlark.methods.internal.condition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.condition.Normalisation.Stretch;
import org.mudlark.methods.internal.qc.CoreEvidence;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.units.Unit;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** A well's logs and core, before and after. */
record ConditionFigures(WellConditioning well) {
    private static final int MOST_LOGS = 8;
    private static final int MOST_NAMED_WELLS = 10;

    /** In g/cc, for a porosity that is only there to be compared with the core's by eye. */
    private static final double QUARTZ = 2.65;

    /** The share of a log's values below each level, a line for each well. */
    static Figure distributions(Normalisation normalisation) {
        WorkingLog log = normalisation.stretches().values().iterator().next().log();
        double[] percents = Rowwise.values(99, i -> i + 1);
        List<Line> before = new ArrayList<>();
        List<Line> after = new ArrayList<>();
        boolean named = normalisation.stretches().size() <= MOST_NAMED_WELLS;
        for (Stretch stretch : normalisation.stretches().values()) {
            double[] levels =
                    Rowwise.map(percents, percent -> Statistics.quantileOfSorted(stretch.sorted(), percent / 100));
            Colour colour = named ? Colour.series(before.size()) : Colour.BLUE;
            Pen pen = named ? Pen.SOLID : Pen.THIN;
            String name = named ? stretch.logs().name() : "";
            before.add(Line.of(name, levels, percents).in(colour).drawn(pen));
            after.add(Line.of(name, Rowwise.map(levels, level -> normalisation.normalised(stretch, level)), percents)
                    .in(colour)
                    .drawn(pen));
        }
        double[] all = Statistics.sorted(Stream.concat(before.stream(), after.stream())
                .flatMapToDouble(line -> Arrays.stream(line.x()))
                .toArray());
        String label = log.source() + (Unit.isBlank(log.unit()) ? "" : " (" + log.unit() + ")");
        Axis values = (log.isLogarithmic() ? Axis.log(label) : Axis.of(label))
                .range(Statistics.quantileOfSorted(all, 0), Statistics.quantileOfSorted(all, 0.997));
        Axis shares = Axis.of("Share of values below (%)").range(0, 100);
        List<Rule> levels = List.of(
                Rule.atX("", normalisation.target().from()),
                Rule.atX("", normalisation.target().to()));
        return new ChartGrid(
                log.source() + " in each well, before and after normalising",
                "The dashed lines are the common levels. Wells of the same rock should also agree between them.",
                List.of(
                        Chart.of("Before", values, shares).with(before).with(levels),
                        Chart.of("After", values, shares).with(after).with(levels)));
    }

    /** Every conditioned log in one plot, and the core in another. */
    List<Figure> ofRun() {
        List<Figure> figures = new ArrayList<>();
        List<WorkingLog> logs = well.conditioned();
        if (!logs.isEmpty()) {
            List<Track> tracks = new ArrayList<>(well.matches().isEmpty() ? List.of() : references(logs));
            logs.stream().limit(MOST_LOGS).forEach(log -> tracks.add(compared("", log)));
            well.matches().stream().limit(3).forEach(match -> tracks.add(shifts(match)));
            figures.add(plot("before and after", tracks)
                    .captioned("Each log as it was, in grey, and as it is now, in blue."
                            + (logs.size() > MOST_LOGS
                                    ? " " + (logs.size() - MOST_LOGS) + " more are not drawn."
                                    : "")));
        }
        well.core().ifPresent(core -> figures.add(ofCore(core)));
        return figures;
    }

    /** One log with a track to work in, and a track of what comes of that. */
    LogPlot ofLog(WorkingLog log, String spliceFrom) {
        List<Track> tracks = new ArrayList<>(references(List.of(log)));
        if (!spliceFrom.isEmpty() && well.logs().curve(spliceFrom).isPresent()) {
            double[] other = new LogRepairs(well.logs()).read(log, spliceFrom);
            tracks.add(Track.of(
                    ConditionMethod.SPLICE_TRACK,
                    LogCurve.of(spliceFrom, log.unit(), depths(), other)
                            .on(scaleOf(log))
                            .in(Colour.BROWN)));
        }
        tracks.add(Track.of(
                        ConditionMethod.BEFORE_TRACK,
                        before(log).on(scaleOf(log)).in(Colour.INK))
                .withWidth(1.3));
        tracks.add(compared("After", log).withWidth(1.3));
        well.matches().stream()
                .filter(match -> match.moved().contains(log))
                .forEach(match -> tracks.add(shifts(match)));
        return plot(log.source() + " before and after", tracks);
    }

    /** The samples on the log that they are matched to, before and after, and the runs where they end up. */
    LogPlot ofCore(CoreRuns core) {
        Logs logs = well.logs();
        List<Track> tracks = new ArrayList<>(references(List.of()));
        Stream.of(CoreEvidence.values())
                .filter(evidence -> !evidence.samples(logs).isEmpty())
                .max(Comparator.comparingInt(evidence -> evidence.samples(logs).size()))
                .ifPresent(evidence -> {
                    List<Measured> samples = evidence.samples(logs);
                    LogCurve curve = curveFor(evidence);
                    double[] values = Rowwise.values(samples, Measured::value);
                    double[] moved =
                            Rowwise.values(samples, sample -> sample.depth() + core.furtherShiftAt(sample.top()));
                    tracks.add(Track.of(
                                    ConditionMethod.BEFORE_TRACK,
                                    curve,
                                    LogSamples.of("Core", Rowwise.values(samples, Measured::depth), values))
                            .withWidth(1.3));
                    tracks.add(Track.of("After", curve, LogSamples.of("Core", moved, values))
                            .withWidth(1.3));
                });
        List<LogClasses.Bed> beds = new ArrayList<>();
        double half = logs.index().step() / 2;
        core.runs().stream()
                .map(CoreRuns.Shifted::run)
                .forEach(run -> beds.add(new LogClasses.Bed(
                        new Span(run.top() + run.shift() - half, run.base() + run.shift() + half),
                        new Category(run.name(), Colour.series(beds.size()), Hatch.NONE))));
        tracks.add(Track.of("", new LogClasses("Runs", beds)));
        double margin = 10 / logs.metresPerUnit();
        return plot("core before and after its shifts", tracks)
                .between(
                        beds.stream().mapToDouble(bed -> bed.span().top()).min().orElseThrow() - margin,
                        beds.stream()
                                        .mapToDouble(bed -> bed.span().bottom())
                                        .max()
                                        .orElseThrow()
                                + margin);
    }

    private LogCurve curveFor(CoreEvidence evidence) {
        WorkingLog log = well.find(evidence.log().key()).orElseThrow();
        return evidence == CoreEvidence.POROSITY
                ? LogCurve.of(
                                "Density porosity",
                                "v/v",
                                depths(),
                                Rowwise.map(log.values(), density -> (QUARTZ - density) / (QUARTZ - 1)))
                        .on(Scale.linear(0.4, 0))
                        .in(Colour.INK)
                : LogCurve.of(log.source(), log.unit(), depths(), log.values())
                        .on(scaleOf(log))
                        .in(Colour.INK);
    }

    private List<Track> references(List<WorkingLog> shown) {
        return well.references().stream()
                .filter(log -> !shown.contains(log))
                .limit(2)
                .map(log -> Track.of(
                        "",
                        LogCurve.of(log.source(), log.unit(), depths(), log.values())
                                .on(scaleOf(log))
                                .in(Colour.GREEN)))
                .toList();
    }

    private Track shifts(DepthMatch match) {
        Logs logs = well.logs();
        double[] all = logs.nulls();
        Arrays.stream(match.loggedRows()).forEach(row -> all[row] = match.shifts()[row]);
        double reach = Math.ceil(Math.max(
                0.5, 1.1 * Arrays.stream(match.shifts()).map(Math::abs).max().orElse(0)));
        String unit = ChosenDepths.depthUnit(logs);
        Track track = Track.of(
                        "Shift of " + match.name(),
                        LogCurve.of(
                                        match.byHand() ? "Tied" : "Sure",
                                        unit,
                                        depths(),
                                        Rowwise.values(
                                                all.length, row -> match.sure().get(row) ? all[row] : Double.NaN))
                                .on(Scale.linear(-reach, reach))
                                .in(Colour.ORANGE)
                                .drawn(Pen.BOLD))
                .withWidth(0.9);
        return match.byHand()
                ? track
                : track.with(LogCurve.of(
                                "Unsure",
                                unit,
                                depths(),
                                Rowwise.values(all.length, row -> match.sure().get(row) ? Double.NaN : all[row]))
                        .on(Scale.linear(-reach, reach))
                        .in(Colour.GREY)
                        .drawn(Pen.DOTTED));
    }

    private Track compared(String title, WorkingLog log) {
        double[] after = well.after(log);
        Scale scale = scaleOf(
                log,
                DoubleStream.concat(Arrays.stream(log.before()), Arrays.stream(after))
                        .toArray());
        return Track.of(
                title,
                before(log).on(scale).in(Colour.GREY),
                LogCurve.of(log.name(), log.unit(), well.index().toArray(), after)
                        .on(scale)
                        .in(Colour.PREDICTED)
                        .drawn(Pen.THIN));
    }

    private LogCurve before(WorkingLog log) {
        return LogCurve.of(log.source(), log.unit(), depths(), log.before()).drawn(Pen.THIN);
    }

    /** For the log as it was, so that the scale stays still while it is worked on. */
    private static Scale scaleOf(WorkingLog log) {
        return scaleOf(log, log.before());
    }

    /** Round numbers about most of some values of a log, running the customary way. */
    private static Scale scaleOf(WorkingLog log, double[] values) {
        double[] sorted = Statistics.sorted(Rowwise.map(values, log::toLinear));
        double low = Statistics.quantileOfSorted(sorted, 0.01);
        double high = Statistics.quantileOfSorted(sorted, 0.99);
        if (!(low < high)) {
            return log.isLogarithmic() ? Scale.AUTO_LOG : Scale.AUTO;
        }
        if (log.isLogarithmic()) {
            return Scale.log(Math.pow(10, Math.floor(low - 0.1)), Math.pow(10, Math.ceil(high + 0.1)));
        }
        double round = Math.pow(10, Math.floor(Math.log10((high - low) / 2)));
        double left = round * Math.floor((low - (high - low) / 5) / round);
        double right = round * Math.ceil((high + (high - low) / 5) / round);
        left = low >= 0 ? Math.max(0, left) : left;
        boolean falling = log.meaning()
                .map(meaning -> Template.Entry.of(meaning.key()).scale())
                .filter(usual -> usual.left() > usual.right())
                .isPresent();
        return falling ? Scale.linear(right, left) : Scale.linear(left, right);
    }

    private double[] depths() {
        return well.logs().index().toArray();
    }

    private LogPlot plot(String subject, List<Track> tracks) {
        return WellPlots.bare(well.logs())
                .titled(well.logs().name() + ": " + subject)
                .with(tracks);
    }
}
