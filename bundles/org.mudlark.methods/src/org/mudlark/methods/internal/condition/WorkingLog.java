package org.mudlark.methods.internal.condition;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.mudlark.core.Words;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.inputs.InputLevels;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** One log of one well on its way through the steps. A known log is in its standard unit, and any other curve in its own. */
final class WorkingLog {
    private final String source;
    private final String name;
    private final Optional<Meaning> meaning;
    private final String unit;
    private final double[] before;
    private final Map<String, BitSet> rowsByStep = new LinkedHashMap<>();
    private double[] values;

    /** What the description of the new curve starts with. */
    private String history;

    private WorkingLog(String source, String name, Optional<Meaning> meaning, String unit, double[] before) {
        this.source = source;
        this.name = name;
        this.meaning = meaning;
        this.unit = unit;
        this.before = before;
        values = before;
        history = source + (meaning.equals(Optional.of(Meaning.NEUTRON)) ? " in limestone units" : "");
    }

    /** The log of a meaning's key or of a curve's name, as it has been conditioned so far. */
    static Optional<WorkingLog> of(Logs logs, String word) {
        Optional<Meaning> key = Meaning.parse(word).filter(logs::has);
        if (key.isPresent() && (key.get().key().equals(word) || logs.curve(word).isEmpty())) {
            return key.map(known -> of(logs, known));
        }
        return logs.curve(word)
                .filter(WellInput::hasValues)
                .map(curve -> logs.meaningOf(curve)
                        .filter(known -> logs.curve(known)
                                .filter(serving -> PreparedCurves.areVersions(serving, curve))
                                .isPresent())
                        .filter(known -> CurveAddress.parse(word).isBare()
                                || logs.curve(known).equals(Optional.of(curve)))
                        .map(known -> of(logs, known))
                        .orElseGet(() -> of(logs, curve, word)));
    }

    /** A kind of log of which the well has no values yet. */
    static WorkingLog empty(Logs logs, Meaning meaning) {
        String stem = meaning.key().toUpperCase(Locale.ROOT);
        return new WorkingLog(
                stem,
                PreparedCurves.nameFor(stem),
                Optional.of(meaning),
                meaning.unit().symbol(),
                logs.nulls());
    }

    private static WorkingLog of(Logs logs, Meaning meaning) {
        Curve curve = logs.curve(meaning).orElseThrow();
        WorkingLog log = new WorkingLog(
                curve.getName(),
                PreparedCurves.nameFor(curve),
                Optional.of(meaning),
                meaning.unit().symbol(),
                logs.require(meaning));
        log.values = logs.orNulls(meaning);
        return log.after(curve);
    }

    private static WorkingLog of(Logs logs, Curve named, String word) {
        String newest = PreparedCurves.nameFor(named) + "@newest";
        String address = CurveAddress.parse(word).isBare() && logs.curve(newest).isPresent() ? newest : word;
        Curve curve = logs.curve(address).orElseThrow();
        if (curve.getLegend() != null) {
            throw new BadInputException(word + " holds classes, which cannot be conditioned. Name a curve of numbers.");
        }
        return new WorkingLog(
                        curve.getName(),
                        PreparedCurves.nameFor(curve),
                        Optional.empty(),
                        curve.getUnit(),
                        logs.find(address).orElseThrow())
                .after(curve);
    }

    private WorkingLog after(Curve read) {
        history = wasConditioned() && !read.getDescription().isBlank() ? read.getDescription() : history;
        return this;
    }

    /** The name of the curve that was read. */
    String source() {
        return source;
    }

    /** The name of the curve that is made. */
    String name() {
        return name;
    }

    boolean wasConditioned() {
        return source.equals(name);
    }

    Optional<Meaning> meaning() {
        return meaning;
    }

    String unit() {
        return unit;
    }

    double[] before() {
        return before;
    }

    /** As it is now. The array must not be changed. */
    double[] values() {
        return values;
    }

    /** The rows that each step changed, in the order of the steps. */
    Map<String, BitSet> rowsByStep() {
        return rowsByStep;
    }

    void change(String step, IntToDoubleFunction valueOfRow) {
        double[] changed = Rowwise.values(values.length, valueOfRow);
        rowsByStep
                .computeIfAbsent(step, key -> new BitSet())
                .or(Rowwise.mask(values.length, row -> Double.compare(changed[row], values[row]) != 0));
        values = changed;
    }

    boolean isLogarithmic() {
        return meaning.map(Meaning::isLogarithmic).orElseGet(() -> InputLevels.spansDecades(unit));
    }

    /** The values on the scale on which they are stretched and interpolated: in decades, for a resistivity. */
    double[] linear() {
        return Rowwise.map(values, this::toLinear);
    }

    double toLinear(double value) {
        return !isLogarithmic() ? value : value > 0 ? Math.log10(value) : Double.NaN;
    }

    double fromLinear(double value) {
        return isLogarithmic() ? Math.pow(10, value) : value;
    }

    /** The new curve, with these values. One that has no original is told its meaning. */
    Curve curve(double[] written) {

        Curve curve = Wells.curve(name, unit, history + ", " + Words.list(rowsByStep.keySet()), written);
        meaning.filter(known -> Statistics.finite(before).length == 0)
                .ifPresent(known -> curve.setMeaning(known.key()));
        return curve;
    }
}
