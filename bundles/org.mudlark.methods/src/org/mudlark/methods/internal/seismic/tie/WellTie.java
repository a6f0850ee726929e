package org.mudlark.methods.internal.seismic.tie;

import java.io.IOException;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.mudlark.core.Progress;
import org.mudlark.core.Words;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.wells.TargetLog;
import org.mudlark.methods.internal.seismic.wells.WellPlacement;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.UnevenLog;
import org.mudlark.numerics.statistics.Statistics;

/**
 * One well, tied.
 *
 * @param chance the correlations that scrambled logs reach with the same freedom
 */
record WellTie(Logs logs, StartingTimes start, TieGrid grid, TieSearch.Match match, boolean byHand, double[] chance) {

    /** Gardner's density goes as this power of the velocity. */
    private static final double GARDNER = 0.25;

    /** In ms. With less density log than this, the whole sonic log is tied. */
    private static final double SHORTEST = 300;

    private static final double CERTAINTY = 0.95;

    /**
     * What is asked for.
     *
     * @param window the starting times to tie; else those that the logs cover best
     * @param frequency of a Ricker wavelet, in Hz
     * @param longestShift in ms; else as far as the starting times are in doubt
     * @param stretch as a fraction
     * @param shift in ms, for a tie by hand
     * @param pins times by depth, for a tie by hand
     */
    record Settings(
            Optional<TimeAxis> window,
            StartingTimes.Cover cover,
            WellTies.WaveletSource wavelet,
            Optional<Double> frequency,
            Optional<Double> phase,
            Optional<Double> longestShift,
            double stretch,
            Optional<Double> shift,
            SortedMap<Double, Double> pins,
            int trials) {}

    /** Empty, with a warning, if the well lacks something. */
    static Optional<WellTie> of(Logs logs, Volume volume, WellPlacement placement, Settings settings, Progress progress)
            throws IOException {
        Optional<StartingTimes> start = StartingTimes.of(logs, settings.cover);
        if (start.isEmpty()) {
            logs.warn(
                    "it has neither times nor a sonic log, so it is not tied. Give its checkshots with --time-depth.");
            return Optional.empty();
        }
        TimeAxis axis = volume.times();
        double[] times = start.get().times();
        TimeAxis window = settings.window.or(() -> bothLogs(logs, times, axis)).orElse(axis);
        double[] inside =
                Rowwise.map(times, time -> time >= window.first() && time <= window.last() ? time : Double.NaN);
        UnevenLog log = UnevenLog.of(Rowwise.map(inside, axis::sample), logImpedance(logs, inside));
        if (log.positions().length == 0) {
            logs.warn("it has no sonic or impedance log from " + Volumes.span(window) + ", so it is not tied.");
            return Optional.empty();
        }
        Optional<TieGrid> grid = TieGrid.of(axis, log, placement.wholeTrace(logs, times));
        if (grid.isEmpty()) {
            logs.warn("too little of its log lies beside live seismic, so it is not tied.");
        }
        return grid.map(found -> tie(logs, start.get(), found, settings, progress));
    }

    /** The times from the first row with both a sonic and a density to the last, if they are enough to tie. */
    private static Optional<TimeAxis> bothLogs(Logs logs, double[] times, TimeAxis axis) {
        double[] sonic = TargetLog.withoutFill(logs, Meaning.SONIC, times);
        double[] density = TargetLog.withoutFill(logs, Meaning.DENSITY, times);
        double[] both =
                Statistics.sorted(Rowwise.values(times.length, row -> times[row] + 0 * sonic[row] * density[row]));
        return both.length == 0
                ? Optional.empty()
                : axis.between(both[0], both[both.length - 1]).filter(span -> span.last() - span.first() >= SHORTEST);
    }

    private static WellTie tie(Logs logs, StartingTimes start, TieGrid grid, Settings settings, Progress progress) {
        // A Ricker wavelet's RMS frequency is its peak frequency times the root of 5/4.
        double peak = settings.frequency.orElse(1000 / grid.period() / Math.sqrt(1.25));
        TieSearch search = new TieSearch(
                settings.wavelet == WellTies.WaveletSource.RICKER
                        ? Wavelet.ricker(peak, grid)
                        : Wavelet.ofSpectrum(grid),
                settings.wavelet == WellTies.WaveletSource.WELL,
                settings.phase,
                settings.longestShift.orElse(start.doubt()),
                settings.stretch);
        int[] logged = grid.logged();
        Optional<Warp> chosen = settings.pins.isEmpty()
                ? settings.shift.map(shift -> Warp.bulk(logged[logged.length / 2], shift / grid.cell()))
                : Optional.of(through(logs, start, grid, settings));
        TieSearch.Match match = chosen.map(warp -> search.byHand(grid, warp)).orElseGet(() -> search.best(grid));
        if (Double.isNaN(match.correlation())) {
            throw new BadInputException("The log of " + logs.name() + " is moved off the seismic, which runs from "
                    + Volumes.span(grid.axis()) + ". Check --shift and --pin.");
        }
        return new WellTie(
                logs, start, grid, match, chosen.isPresent(), search.chance(grid, settings.trials, progress));
    }

    private static Warp through(Logs logs, StartingTimes start, TieGrid grid, Settings settings) {
        double[] knots = Rowwise.values(settings.pins.keySet(), depth -> {
            double time = logs.index().at(start.times(), depth);
            if (Double.isNaN(time)) {
                throw new BadInputException(logs.name() + " has no time at " + Words.number(depth) + " "
                        + logs.indexUnit() + ". Give --pin a depth within its sonic log.");
            }
            return grid.cellAt(time);
        });
        double[] places = Rowwise.values(settings.pins.values(), grid::cellAt);
        Warp warp = new Warp(knots, Rowwise.values(knots.length, k -> places[k] - knots[k]));
        // Pins that were written out are rounded, which must not put them beyond the bound that they met.
        if (!(warp.stretch() <= settings.stretch + 0.002)) {
            throw new BadInputException("The pins change the time across an interval of " + logs.name()
                    + " by more than " + Words.number(100 * settings.stretch, 3) + "%. Move them, or raise --stretch.");
        }
        return warp;
    }

    /**
     * From the sonic and the density, or else from a curve of impedance. Where there is no density, Gardner's rule gives
     * each step, so that the end of the density log makes no reflection.
     */
    private static double[] logImpedance(Logs logs, double[] times) {
        if (!logs.has(Meaning.SONIC)) {
            return Rowwise.map(TargetLog.impedanceCurve(logs).orElseGet(logs::nulls), StrictMath::log);
        }
        double[] sonic = TargetLog.withoutFill(logs, Meaning.SONIC, times);
        double[] density = TargetLog.withoutFill(logs, Meaning.DENSITY, times);
        int[] rows = Rowwise.where(logs.index().downward(), row -> !Double.isNaN(sonic[row] + times[row]));
        double[] impedance = logs.nulls();
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            int above = rows[Math.max(0, i - 1)];
            double faster = StrictMath.log(sonic[above] / sonic[rows[i]]);
            double denser = StrictMath.log(density[rows[i]] / density[above]);
            sum += faster + (Double.isNaN(denser) ? GARDNER * faster : denser);
            impedance[rows[i]] = sum;
        }
        double without = (double) Rowwise.where(rows, row -> Double.isNaN(density[row])).length / rows.length;
        if (without >= 0.01) {
            logs.note("Gardner's rule stands in for the density along " + Words.percent(without) + " of the tie.");
        }
        return impedance;
    }

    /** What one scrambled log in twenty reaches; NaN if chance was not measured. */
    double chanceCorrelation() {
        return Statistics.quantile(chance, CERTAINTY);
    }

    boolean beatsChance() {
        return match.correlation() > chanceCorrelation();
    }

    boolean applied() {
        return byHand || chance.length == 0 || beatsChance();
    }

    /** The time of each row as the tie has it, applied or not. */
    double[] tiedTimes() {
        return Rowwise.map(start.times(), time -> time + shiftAt(time));
    }

    /** In ms, at a starting time. */
    double shiftAt(double time) {
        return Double.isNaN(time) ? time : grid.cell() * match.warp().shiftAt(grid.cellAt(time));
    }

    /** The synthetic, as strong as the trace. */
    double[] scaledSynthetic() {
        int[] rows = grid.shared(match.synthetic());
        double gain = Statistics.standardDeviation(Statistics.select(grid.trace(), rows))
                / Statistics.standardDeviation(Statistics.select(match.synthetic(), rows));
        return Rowwise.map(match.synthetic(), value -> gain * value);
    }

    WellTies.Tied summary() {
        int[] shared = grid.shared(match.synthetic());
        return new WellTies.Tied(
                logs.name(),
                start.source(),
                match.correlation(),
                grid.correlation(match.wavelet().synthetic(grid.reflectivity())),
                chanceCorrelation(),
                beatsChance(),
                applied(),
                Statistics.mean(Rowwise.values(grid.logged(), cell -> shiftAt(grid.time(cell)))),
                match.warp().stretch(),
                match.phase(),
                1000 / grid.period(),
                grid.time(shared[0]),
                grid.time(shared[shared.length - 1]),
                DoubleStream.of(match.warp().knots()).mapToObj(this::pinAt).toList());
    }

    private WellTies.Pin pinAt(double knot) {
        double[] times = start.times();
        int row = Rowwise.least(times.length, i -> Math.abs(times[i] - grid.time(knot)))
                .orElseThrow();
        double shift = shiftAt(times[row]);
        return new WellTies.Pin(logs.index().get(row), times[row] + shift, shift);
    }
}
