package org.mudlark.methods.internal.seismic.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.surveys.WellTies;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.methods.internal.seismic.wells.TiedWells;
import org.mudlark.methods.internal.seismic.wells.TimeConversion;
import org.mudlark.model.project.Curve;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Puts ties into words, tables and curves. */
final class TieReport {

    /** Rows of the time-depth table are this many ms apart. */
    private static final double TABLE_STEP = 2;

    /** Beyond this many degrees apart, the phases at two wells are not those of one survey. */
    private static final double LIKE_PHASES = 60;

    private TieReport() {}

    static Result of(List<WellTie> ties, int untied) {
        List<WellTies.Tied> wells = ties.stream().map(WellTie::summary).toList();
        Result.Builder result =
                Result.builder().table(scores(wells)).table(timeDepth(ties)).table(wavelets(ties));
        for (int i = 0; i < ties.size(); i++) {
            WellTie tie = ties.get(i);
            if (tie.applied()) {
                result.curves(tie.logs(), curves(tie));
            }
            result.figure(TieFigures.logs(tie, wells.get(i))).figure(TieFigures.checks(tie));
        }
        return result.build(verdict(wells, untied), new WellTies(wells));
    }

    private static String verdict(List<WellTies.Tied> wells, int untied) {
        List<String> sentences = new ArrayList<>();
        if (wells.size() == 1) {
            sentences.add(sentences(wells.get(0)));
        } else {
            List<String> lucky = wells.stream()
                    .filter(well -> well.correlation() <= well.chanceCorrelation())
                    .map(WellTies.Tied::well)
                    .toList();
            if (!lucky.isEmpty()) {
                sentences.add("No better than chance: " + Words.list(lucky, 8) + ".");
            }
            List<WellTies.Tied> applied =
                    wells.stream().filter(WellTies.Tied::applied).toList();
            sentences.add(
                    "New times are given to " + applied.size() + " of " + Words.count(wells.size(), "well") + ".");
            sentences.add(format(
                    "The median correlation is %.2f.",
                    Statistics.median(Rowwise.values(wells, WellTies.Tied::correlation))));
            sentences.add(chance(Statistics.median(Rowwise.values(wells, WellTies.Tied::chanceCorrelation))));
            double[] phases = Rowwise.values(applied, WellTies.Tied::phaseDegrees);
            if (DoubleStream.of(phases)
                    .anyMatch(one -> DoubleStream.of(phases)
                            .anyMatch(other -> Math.abs(Math.IEEEremainder(one - other, 360)) > LIKE_PHASES))) {
                sentences.add(
                        "The wells disagree on the phase, which one survey should not: give the likeliest with --phase.");
            }
        }
        if (untied > 0) {
            sentences.add(Words.count(untied, "well") + " could not be tried.");
        }
        return String.join(" ", sentences).replaceAll(" +", " ").strip();
    }

    private static String sentences(WellTies.Tied well) {
        boolean lucky = well.correlation() <= well.chanceCorrelation();
        String lead = well.well() + (lucky ? " ties no better than chance: at" : " ties at");
        String outcome = !well.applied()
                ? "Its times are left as they were. Check its position and times, or try another --window."
                : lucky
                        ? "The times are applied because they were given by hand."
                        : well.correlation() < TiedWells.POOR_TIE
                                ? "Much of the trace is unexplained, so trust only its strongest events."
                                : "";
        return format(
                "%s r = %.2f from %.0f to %.0f ms, with %s. %s %s",
                lead,
                well.correlation(),
                well.topMs(),
                well.baseMs(),
                freedom(well),
                chance(well.chanceCorrelation()),
                outcome);
    }

    /** Such as "a shift of +8 ms, no stretch and a phase of 0 degrees". */
    static String freedom(WellTies.Tied well) {
        return format(
                "a shift of %+.0f ms, %s and a phase of %.0f degrees",
                well.shiftMs(),
                well.stretch() < 0.0005 ? "no stretch" : format("a stretch of up to %.1f%%", 100 * well.stretch()),
                well.phaseDegrees());
    }

    private static String chance(double correlation) {
        return Double.isNaN(correlation)
                ? "Chance was not measured."
                : format("With the same freedom, one scrambled log in twenty reaches %.2f.", correlation);
    }

    private static List<Curve> curves(WellTie tie) {
        double[] times = tie.tiedTimes();
        TieGrid grid = tie.grid();
        Index cells = new Index(Rowwise.values(grid.trace().length, grid::time));
        double[] synthetic = tie.scaledSynthetic();
        return List.of(
                Wells.curve(TimeConversion.TIED, "ms", "Two-way time, tied to the seismic", times),
                Wells.curve("SYNTHETIC", "", "Synthetic trace", Rowwise.map(times, time -> cells.at(synthetic, time))),
                Wells.curve(
                        "SEISMIC",
                        "",
                        "Seismic along the well",
                        Rowwise.map(times, time -> cells.at(grid.trace(), time))));
    }

    private static Table scores(List<WellTies.Tied> wells) {
        return Table.of("ties", "Ties", wells)
                .text("Well", WellTies.Tied::well)
                .number("Correlation", "", 2, WellTies.Tied::correlation)
                .number("Chance", "", 2, WellTies.Tied::chanceCorrelation)
                .number("Untied", "", 2, WellTies.Tied::startCorrelation)
                .number("Shift", "ms", 1, WellTies.Tied::shiftMs)
                .number("Stretch", "%", 1, well -> 100 * well.stretch())
                .number("Phase", "deg", 0, WellTies.Tied::phaseDegrees)
                .text("Applied", well -> well.applied() ? "yes" : "no")
                .text("Started from", WellTies.Tied::timesFrom)
                .build();
    }

    /** In the form that {@code --time-depth} reads. A well whose tie is not applied has its starting times. */
    private static Table timeDepth(List<WellTie> ties) {
        record Pair(String well, double depth, double time) {}
        List<Pair> pairs = new ArrayList<>();
        for (WellTie tie : ties.stream().filter(tie -> tie.logs().hasDepths()).toList()) {
            Logs logs = tie.logs();
            double[] times = tie.applied() ? tie.tiedTimes() : tie.start().times();
            int[] rows = Rowwise.where(logs.index().downward(), row -> !Double.isNaN(times[row]));
            double due = Double.NEGATIVE_INFINITY;
            for (int row : rows) {
                if (times[row] >= due || row == rows[rows.length - 1]) {
                    pairs.add(new Pair(logs.name(), logs.index().get(row) * logs.metresPerUnit(), times[row]));
                    due = times[row] + TABLE_STEP;
                }
            }
        }
        return Table.of("time-depth", "Time against depth", pairs)
                .text("WELL", Pair::well)
                .number("MD", "m", 2, Pair::depth)
                .number("TWT", "ms", 2, Pair::time)
                .build();
    }

    private static Table wavelets(List<WellTie> ties) {
        record Tap(String well, double time, double amplitude) {}
        List<Tap> taps = new ArrayList<>();
        for (WellTie tie : ties) {
            Wavelet wavelet = tie.match().wavelet();
            double[] times = wavelet.times(tie.grid());
            taps.addAll(Rowwise.list(times.length, k -> new Tap(tie.logs().name(), times[k], wavelet.taps()[k])));
        }
        return Table.of("wavelets", "Wavelets", taps)
                .text("Well", Tap::well)
                .number("Time", "ms", 2, Tap::time)
                .number("Amplitude", "", 4, Tap::amplitude)
                .build();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
