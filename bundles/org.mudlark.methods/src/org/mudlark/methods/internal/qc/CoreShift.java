package org.mudlark.methods.internal.qc;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.DepthShift;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The shift from a well's core depths to its log depths, in the well's depth unit.
 *
 * @param evidence what was matched with what
 * @param applied the median shift that the samples' table has already made; NaN if it gives only one depth
 * @param match in metres
 */
record CoreShift(String well, String evidence, String unit, double metresPerUnit, double applied, DepthShift match) {

    /** The names under which a table of shifted samples keeps the driller's depth. */
    private static final List<String> ORIGINAL_DEPTHS =
            List.of("OrigDepth", "ORIG_DEPTH", "CoreDepth", "CORE_DEPTH", "DRILLER_DEPTH", "Depth");

    /** A shift for each kind of evidence that the well has, the best first. The reach is in metres. */
    static List<CoreShift> of(Logs logs, double reach) {
        return Stream.of(CoreEvidence.values())
                .flatMap(evidence -> of(logs, evidence, reach).stream())
                .sorted(Comparator.comparing((CoreShift shift) -> !shift.match().convincing()))
                .toList();
    }

    private static Optional<CoreShift> of(Logs logs, CoreEvidence evidence, double reach) {
        List<Measured> samples = evidence.samples(logs);
        if (samples.size() < DepthShift.LEAST_SAMPLES) {
            return Optional.empty();
        }
        double metres = logs.metresPerUnit();
        double[] stated = Rowwise.values(samples, Measured::depth);
        Optional<double[]> original = ORIGINAL_DEPTHS.stream()
                .map(name -> beside(samples, logs.measured(name)))
                .filter(depths -> Math.abs(offset(depths, stated)) * metres <= reach)
                .findFirst();
        return evidence.match(logs, logs.orNulls(evidence.log()), samples, original.orElse(stated), reach)
                .map(match -> new CoreShift(
                        logs.name(),
                        evidence.label(),
                        ChosenDepths.depthUnit(logs),
                        metres,
                        original.map(depths -> Math.rint(100 * offset(depths, stated)) / 100)
                                .orElse(Double.NaN),
                        match));
    }

    /** For each sample, the other value from its line of its file. */
    private static double[] beside(List<Measured> samples, List<Measured> others) {
        Map<String, Double> byPlace = new HashMap<>();
        others.forEach(other -> byPlace.put(other.place(), other.value()));
        return Rowwise.values(samples, sample -> byPlace.getOrDefault(sample.place(), Double.NaN));
    }

    private static double offset(double[] from, double[] to) {
        return Statistics.median(Rowwise.values(to.length, i -> to[i] - from[i]));
    }

    /** What a run reports of a shift. The amount is to be added to the core's own depths. */
    record Suggestion(
            String well,
            String evidence,
            String unit,
            double shift,
            double least,
            double greatest,
            double alreadyApplied,
            double correlation,
            double unshiftedCorrelation,
            int samples,
            boolean convincing) {}

    Suggestion suggestion() {
        return new Suggestion(
                well,
                evidence,
                unit,
                inWellUnit(match.shift()),
                inWellUnit(match.least()),
                inWellUnit(match.greatest()),
                applied,
                match.correlation(),
                match.unshiftedCorrelation(),
                match.samples(),
                match.convincing());
    }

    String sentence() {
        if (!match.convincing()) {
            return "In " + well + " no depth shift gives a convincing match of " + evidence + ".";
        }
        return "In " + well + ", add " + length(inWellUnit(match.shift())) + " to the core's own depths ("
                + length(inWellUnit(match.least())) + " to "
                + length(inWellUnit(match.greatest())) + " fit nearly as well): the correlation of " + evidence
                + " goes from "
                + Words.number(match.unshiftedCorrelation(), 2) + " to " + Words.number(match.correlation(), 2) + "."
                + (Double.isNaN(applied)
                        ? ""
                        : " The table's shifted depths, which other methods use, already add " + length(applied) + ".");
    }

    Chart chart() {
        return Chart.of(
                        well + ": core-to-log depth shift",
                        Axis.of("Shift added to core depth (" + unit + ")"),
                        Axis.of("Correlation").range(-1, 1))
                .with(
                        Line.of("", Rowwise.map(match.trials(), this::inWellUnit), match.correlations()),
                        Rule.atX(length(inWellUnit(match.shift())), inWellUnit(match.shift())))
                .noted(Words.count(match.samples(), "sample") + ", " + evidence)
                .captioned(
                        "One sharp peak is a firm shift. A broad one means that the shift changes from core to core.");
    }

    private double inWellUnit(double metres) {
        return Math.rint(100 * metres / metresPerUnit) / 100;
    }

    private String length(double value) {
        return String.format(Locale.ROOT, "%.1f %s", value, unit).strip();
    }
}
