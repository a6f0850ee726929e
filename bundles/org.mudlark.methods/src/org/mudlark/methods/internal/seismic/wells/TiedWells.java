package org.mudlark.methods.internal.seismic.wells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.learning.families.WellFamilies;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.signal.Bandwidth;
import org.mudlark.numerics.signal.Tie;
import org.mudlark.numerics.signal.UnevenLog;

/**
 * The wells brought onto the seismic: in time, in its bins and in its band.
 *
 * @param window the times that their logs span
 * @param cutOff of the low-pass filter, in Hz
 * @param ties by well, for those that have a sonic and a density log
 */
public record TiedWells(
        List<PlacedWell> wells,
        TimeAxis window,
        Bandwidth band,
        double cutOff,
        Map<String, Check> ties,
        WellFamilies families) {

    /** A tie below this correlation is little better than the search finds by chance. */
    public static final double POOR_TIE = 0.6;

    /**
     * Where a band ends is a matter of definition, and whoever checks a prediction may filter the log less than we do. So
     * the intervals are made to hold logs with a cut-off this many times as high.
     */
    static final double DETAIL = 1.25;

    private static final int FEWEST_SAMPLES = 8;
    private static final int FEWEST_IN_ALL = 30;
    private static final int SPECTRUM_TRACES = 100;

    /** Enough samples to resolve a band; a thinner window is widened to this. */
    private static final int SPECTRUM_SAMPLES = 64;

    /** A tie, with the trace along the well and whether the logs were moved by its shift. */
    public record Check(Tie tie, double[] trace, boolean shifted) {}

    /**
     * How to bring them.
     *
     * @param limits the times to learn from
     * @param highCut in Hz; else the top of the measured band
     * @param shift whether to move each well with a good tie by its best shift
     */
    public record Settings(TimeAxis limits, Optional<Double> highCut, boolean shift) {}

    /** A well that has the target and times for it. */
    private record Timed(Logs logs, double[] values, double[] times) {

        DoubleStream timesOfValues() {
            return IntStream.range(0, values.length)
                    .filter(row -> Double.isFinite(values[row] + times[row]))
                    .mapToDouble(row -> times[row]);
        }

        Timed later(double shift) {
            return new Timed(
                    logs,
                    values,
                    DoubleStream.of(times).map(time -> time + shift).toArray());
        }

        UnevenLog on(TimeAxis axis, double[] curve) {
            return UnevenLog.of(DoubleStream.of(times).map(axis::sample).toArray(), curve);
        }
    }

    public static TiedWells of(
            List<Logs> wells, TargetLog target, Volume volume, WellPlacement placement, Settings settings)
            throws IOException {
        List<Timed> timed = wells.stream()
                .flatMap(logs -> timed(logs, target, settings.limits()).stream())
                .toList();
        DoubleSummaryStatistics span =
                timed.stream().flatMapToDouble(Timed::timesOfValues).summaryStatistics();
        TimeAxis axis = volume.times();
        Bandwidth band = band(
                volume, settings.limits().between(span.getMin(), span.getMax()).orElseThrow(() -> tooFew(target, 0)));
        double cutOff = settings.highCut().orElse(band.high());
        WellFamilies families = WellFamilies.of(wells);
        List<PlacedWell> placed = new ArrayList<>();
        Map<String, Check> ties = new LinkedHashMap<>();
        for (Timed well : timed) {
            List<PlacedWell.Leg> legs = placement.legs(well.logs, well.times, settings.limits());
            Optional<Check> check = check(well, legs, axis, band, settings.shift());
            check.ifPresent(found -> ties.put(well.logs.name(), found));
            Timed moved = well;
            if (check.filter(Check::shifted).isPresent()) {
                moved = well.later(check.get().tie.shift());
                legs = placement.legs(moved.logs, moved.times, settings.limits());
            }
            UnevenLog log = moved.on(axis, moved.values);
            double perSample = cutOff * axis.step() / 1000;
            within(
                            well.logs,
                            families.numberOf(well.logs.name()),
                            log.bandLimited(axis.count(), perSample),
                            log.bandLimited(axis.count(), DETAIL * perSample),
                            legs)
                    .ifPresent(placed::add);
        }
        IntSummaryStatistics rows =
                placed.stream().flatMapToInt(well -> IntStream.of(well.rows())).summaryStatistics();
        if (rows.getCount() < FEWEST_IN_ALL) {
            throw tooFew(target, rows.getCount());
        }
        return new TiedWells(
                placed,
                new TimeAxis(axis.time(rows.getMin()), axis.step(), rows.getMax() - rows.getMin() + 1),
                band,
                cutOff,
                ties,
                families);
    }

    private static BadInputException tooFew(TargetLog target, long samples) {
        return new BadInputException("The wells give " + Words.count(samples, "sample") + " of " + target.name()
                + " on the seismic, and training needs " + FEWEST_IN_ALL
                + ". Each well needs a position (--wells) and times"
                + " (--time-depth) inside the volume; the warnings say what each one lacks.");
    }

    private static Optional<Timed> timed(Logs logs, TargetLog target, TimeAxis limits) {
        Optional<double[]> values = target.in(logs);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        Optional<Timed> timed = TimeConversion.of(logs).map(times -> new Timed(logs, values.get(), times));
        if (timed.isEmpty()) {
            logs.warn("its logs are in depth and it has no time-depth table, so it is not used."
                    + " Give one with --time-depth, or make one with 'mudlark tie'.");
        } else if (timed.get().timesOfValues().noneMatch(time -> time >= limits.first() && time <= limits.last())) {
            logs.warn("it has no " + target.name() + " from " + Words.number(limits.first(), 6) + " to "
                    + Words.number(limits.last(), 6) + " ms, so it is not used.");
            return Optional.empty();
        }
        return timed;
    }

    /** The well with its log only where it has legs, and its legs only where it has a log. */
    private static Optional<PlacedWell> within(
            Logs logs, int family, double[] log, double[] detailed, List<PlacedWell.Leg> legs) {
        double[] kept = new double[log.length];
        Arrays.fill(kept, Double.NaN);
        legs.forEach(leg -> System.arraycopy(log, leg.from(), kept, leg.from(), leg.to() - leg.from()));
        PlacedWell well = new PlacedWell(
                logs.name(),
                family,
                kept,
                detailed,
                legs.stream()
                        .filter(leg -> IntStream.range(leg.from(), leg.to()).anyMatch(i -> !Double.isNaN(kept[i])))
                        .toList());
        if (!legs.isEmpty() && well.rows().length < FEWEST_SAMPLES) {
            logs.warn("its log covers fewer than " + FEWEST_SAMPLES + " samples of the seismic, so it is not used.");
        }
        return Optional.of(well).filter(placed -> placed.rows().length >= FEWEST_SAMPLES);
    }

    private static Bandwidth band(Volume volume, TimeAxis window) throws IOException {
        TimeAxis axis = volume.times();
        double margin = Math.max(0, SPECTRUM_SAMPLES - window.count()) / 2.0 * axis.step();
        int top = axis.nearest(window.first() - margin);
        int base = axis.nearest(window.last() + margin);
        List<float[]> traces = Volumes.sample(volume, SPECTRUM_TRACES).stream()
                .map(trace -> Arrays.copyOfRange(trace.samples(), top, base + 1))
                .toList();
        if (traces.isEmpty()) {
            throw new BadInputException(
                    volume.name() + " seems to hold only dead traces. Check it with 'mudlark info'.");
        }
        return Bandwidth.of(traces, axis.step());
    }

    private static Optional<Check> check(
            Timed well, List<PlacedWell.Leg> legs, TimeAxis axis, Bandwidth band, boolean mayShift) {
        double[] trace = PlacedWell.traceAlong(legs, axis.count());
        return TargetLog.impedance(well.logs, meaning -> TargetLog.withoutFill(well.logs, meaning, well.times))
                .map(impedance -> well.on(axis, impedance).cells(axis.count(), Tie.CELLS))
                .flatMap(impedance -> Tie.find(impedance, trace, axis.step(), band.peak()))
                .map(tie -> {
                    Check check = new Check(tie, trace, mayShift && tie.correlation() >= POOR_TIE);
                    remark(check).ifPresent(well.logs::warn);
                    return check;
                });
    }

    private static Optional<String> remark(Check check) {
        Tie tie = check.tie;
        if (tie.correlation() < POOR_TIE) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the tie is poor: its synthetic correlates with the seismic at only %.2f, at the"
                            + " best shift (%+.0f ms). Check its times and position with 'mudlark tie', or leave it out.",
                    tie.correlation(),
                    tie.shift()));
        }
        if (!check.shifted && tie.correlation() - tie.unshifted() > 0.1) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "it ties at %.2f when moved by %+.0f ms, and at %.2f as it is. Give --shift to" + " move it.",
                    tie.correlation(),
                    tie.shift(),
                    tie.unshifted()));
        }
        return Optional.empty();
    }
}
