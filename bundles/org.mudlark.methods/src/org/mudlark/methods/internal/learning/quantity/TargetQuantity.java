package org.mudlark.methods.internal.learning.quantity;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Prediction;

/**
 * A quantity to be learnt. Networks, errors and scores are in its learning scale: its unit, or decades of it.
 *
 * @param lowest with {@code highest}, the limits of what is physically possible, in its unit
 * @param stem the start of the names of its predicted curves, which is its name unless that is an address
 */
public record TargetQuantity(String name, String unit, Kind kind, double lowest, double highest, String stem) {
    /** A model of 0.1.0 has no stem. */
    public TargetQuantity {
        stem = stem == null ? name : stem;
    }

    public TargetQuantity(String name, String unit, Kind kind, double lowest, double highest) {
        this(name, unit, kind, lowest, highest, name);
    }

    /** How a quantity is learnt. */
    public enum Kind {
        LINEAR,
        LOGARITHMIC,
        /** From 0 to 1, and mostly one or the other. */
        INDICATOR
    }

    /** The name of its measured values among {@link Observations}, where they are in the learning scale. */
    public String column() {
        return "measured " + name;
    }

    public double toLearningScale(double value) {
        return kind == Kind.LOGARITHMIC ? value > 0 ? Math.log10(value) : Double.NaN : value;
    }

    /** Whether a measured value is possible, and can be learnt. */
    public boolean admits(double value) {
        return value >= lowest && value <= highest && Double.isFinite(toLearningScale(value));
    }

    public double toUnit(double learnt) {
        return kind == Kind.LOGARITHMIC ? Math.pow(10, learnt) : learnt;
    }

    /** Holds a value of the learning scale to what is possible. */
    public double limit(double learnt) {
        if (kind == Kind.LOGARITHMIC) {
            return Math.min(learnt, Math.log10(highest));
        }
        return Math.max(lowest, Math.min(highest, learnt));
    }

    /** Whether a value of the learning scale lies at a limit of what is possible. */
    boolean isLimit(double learnt) {
        return learnt == limit(Double.NEGATIVE_INFINITY) || learnt == limit(Double.POSITIVE_INFINITY);
    }

    /** Holds each prediction to what is possible. */
    public Prediction limit(Prediction predicted) {
        return new Prediction(Rowwise.map(predicted.mean(), this::limit), predicted.spread());
    }

    /** Puts an interval at a level of 0 to 1 around predictions in the learning scale, within what is possible. */
    public CalibratedValues calibrate(Prediction predicted, IntFunction<Calibration> ofRow, double level) {
        CalibratedValues free = CalibratedValues.of(predicted, ofRow, row -> 1, level);
        CalibratedValues held = free.map(values -> Rowwise.map(values, this::limit));
        return new CalibratedValues(free.value(), free.deviation(), held.lower(), held.upper(), level);
    }

    /** From the learning scale to its unit. A deviation in decades becomes half the range that it spans. */
    CalibratedValues toUnit(CalibratedValues learnt) {
        if (kind != Kind.LOGARITHMIC) {
            return learnt;
        }
        CalibratedValues values = learnt.map(column -> Rowwise.map(column, this::toUnit));
        Arrays.setAll(
                values.deviation(), row -> values.value()[row] * Math.sinh(Math.log(10) * learnt.deviation()[row]));
        return values;
    }

    /**
     * Its standard deviation over its mean in most basins, or 0 if there is no such rule. A few lean wells say little of the
     * source rock in the next.
     */
    double usualScatter() {
        return kind == Kind.LINEAR && WellInput.meaningOf(stem).equals(Optional.of(Meaning.TOC)) ? 0.7 : 0;
    }

    /** The unit of its errors. */
    public String errorUnit() {
        return kind == Kind.LOGARITHMIC ? "decades" : unit;
    }
}
