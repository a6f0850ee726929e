package org.mudlark.methods.internal.mudstone.generic;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.methods.internal.learning.quantity.ErrorCorrelation;
import org.mudlark.methods.internal.learning.quantity.ModelledTarget;
import org.mudlark.methods.internal.learning.quantity.PredictedLog;
import org.mudlark.methods.internal.learning.quantity.PredictionOptions;
import org.mudlark.methods.internal.learning.quantity.TargetQuantity;
import org.mudlark.methods.internal.mudstone.Property;
import org.mudlark.methods.internal.mudstone.PropertySamples;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.learning.Calibration;

/**
 * All that the model's file keeps of a property: how large its errors are.
 *
 * @param check in the wells that did not set the interval; null if there were too few samples to set it
 */
record GenericTarget(Property property, Calibration calibration, IntervalTrial.@Nullable Figures check)
        implements ModelledTarget {
    /** Without calibration, most of the error is the formation's or the well's own: its minerals, its maturity and its tools. */
    private static final ErrorCorrelation MOSTLY_BIAS = new ErrorCorrelation(new double[] {0.03, 0.08, 0.24, 0.52});

    /** The error of one grain density is far more its own, since drying a plug is hard to repeat. */
    private static final ErrorCorrelation PARTLY_OWN = new ErrorCorrelation(new double[] {0.1, 0.1, 0.1, 0.3});

    static double average(Property property) {
        return switch (property) {
            case CLAY -> 100 * MudSolids.AVERAGE.clay();
            case TOC -> MudSolids.AVERAGE.carbon();
            default -> MudSolids.AVERAGE.density();
        };
    }

    PredictedLog predict(Logs logs, SolvedWell solved, PredictionOptions options) {
        return PredictedLog.of(
                logs,
                target(),
                target().calibrate(solved.prediction(property), row -> calibration, options.level()),
                solved.flags(property),
                PropertySamples.of(property, logs),
                property == Property.GRAIN_DENSITY ? PARTLY_OWN : MOSTLY_BIAS,
                options.adapt());
    }

    @Override
    public TargetQuantity target() {
        return property.target();
    }

    @Override
    public double mean() {
        return average(property);
    }

    @Override
    public String meanName() {
        return "average mudstone";
    }

    @Override
    public List<String> logs() {
        return SolvedWell.LOGS.stream().map(Meaning::label).toList();
    }

    @Override
    public Optional<String> unbeatenRival() {
        IntervalTrial.Figures known = check;
        return known == null || known.rmse() < Math.min(known.constantRmse(), known.averageRmse())
                ? Optional.empty()
                : Optional.of("best constant");
    }

    @Override
    public String expectation() {
        IntervalTrial.Figures known = check;
        return known == null
                ? "The interval of " + property + " is only a guide: too few wells had samples to check it."
                : "In " + Words.count(known.wells(), "other well") + " " + property + " had an RMSE of "
                        + Verdicts.withUnit(known.rmse(), known.unit()) + ", against "
                        + Words.number(Math.min(known.constantRmse(), known.averageRmse()), 3)
                        + " for a constant, and its 80% interval held " + Words.percent(known.coverage()) + ".";
    }
}
