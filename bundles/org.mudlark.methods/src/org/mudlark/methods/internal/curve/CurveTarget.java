package org.mudlark.methods.internal.curve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.Track;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.learning.PredictedCurves;
import org.mudlark.methods.internal.learning.inputs.InputLevels;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.quantity.ContinuousLogRecipe;
import org.mudlark.methods.internal.learning.quantity.PredictedLog;
import org.mudlark.methods.internal.learning.quantity.TargetQuantity;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Measurement;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.numerics.internal.Rowwise;

/**
 * The target of a {@code train-curve} model, and how to find its measurements in any well. It keeps the unit in which
 * the user has it.
 *
 * @param meaning what it measures, if that is known
 * @param anyName whether a well that lacks the name may supply it under another name of the same meaning
 */
public record CurveTarget(TargetQuantity target, @Nullable Meaning meaning, boolean anyName) {
    /** In m. The rows of a log are no further apart. */
    private static final double WIDEST_STEP = 1.01;

    /** Whether the target is learnt as a logarithm. */
    public enum Scale {
        AUTO,
        LINEAR,
        LOG
    }

    public static CurveTarget named(String name, Scale scale, List<Logs> wells) {
        Optional<Logs> owner =
                wells.stream().filter(logs -> !logs.measured(name).isEmpty()).findFirst();
        String stem = PredictedCurves.stemOf(name, wells);
        Optional<Meaning> meaning =
                owner.flatMap(logs -> logs.curve(name).flatMap(logs::meaningOf)).or(() -> WellInput.meaningOf(stem));
        if (owner.isEmpty()
                && meaning.filter(known -> wells.stream()
                                .anyMatch(logs -> !logs.measured(known).isEmpty()))
                        .isEmpty()) {
            throw new BadInputException("No well has a curve or a laboratory column named " + name + ". There are "
                    + Words.list(
                            wells.stream()
                                    .flatMap(CurveTarget::names)
                                    .distinct()
                                    .toList(),
                            30)
                    + ". Give laboratory tables with --samples.");
        }
        Legend legend =
                owner.flatMap(logs -> logs.curve(name)).map(Curve::getLegend).orElse(null);
        if (legend != null && legend.text()) {
            throw new BadInputException(name + " holds words, not numbers. Use train-facies for classes.");
        }
        String given = owner.map(logs -> unitIn(logs, name)).orElse("");
        Optional<Unit> unit = meaning.flatMap(
                known -> owner.isEmpty() ? Optional.of(known.unit()) : unitOf(owner.get(), name, given, known));
        String symbol = unit.map(Unit::symbol).orElse(given);
        boolean logarithmic = scale == Scale.LOG
                || scale == Scale.AUTO
                        && (InputLevels.spansDecades(symbol)
                                || meaning.filter(Meaning::isLogarithmic).isPresent());
        TargetQuantity.Kind kind = logarithmic ? TargetQuantity.Kind.LOGARITHMIC : TargetQuantity.Kind.LINEAR;
        if (unit.isEmpty()) {
            return new CurveTarget(unknown(name, stem, symbol, kind, wells), meaning.orElse(null), false);
        }
        Meaning known = meaning.orElseThrow();
        double one = known.unit().to(unit.get(), known.lowest());
        double other = known.unit().to(unit.get(), known.highest());
        return new CurveTarget(
                new TargetQuantity(name, symbol, kind, Math.min(one, other), Math.max(one, other), stem),
                known,
                owner.isEmpty() || known.isLogged() && stem.equals(name));
    }

    /** A share of a whole stays one, if all its measurements are: by its unit, or as numbers without a unit from 0 to 1. */
    private static TargetQuantity unknown(
            String name, String stem, String unit, TargetQuantity.Kind kind, List<Logs> wells) {
        double whole = Unit.isBlank(unit)
                ? 1
                : Unit.parse(unit)
                        .filter(Unit.FRACTION::convertsTo)
                        .map(own -> Unit.FRACTION.to(own, 1))
                        .orElse(Double.NaN);
        boolean share = wells.stream()
                .flatMap(logs -> logs.measured(name).stream())
                .allMatch(sample -> sample.value() >= 0 && sample.value() <= whole);
        return share
                ? new TargetQuantity(name, unit, kind, 0, whole, stem)
                : new TargetQuantity(name, unit, kind, -Double.MAX_VALUE, Double.MAX_VALUE, stem);
    }

    /** The unit in which a column gives the same numbers as the well's own reading of the meaning, or else the declared one. */
    private static Optional<Unit> unitOf(Logs logs, String name, String declared, Meaning meaning) {
        List<Measured> raw = logs.measured(name);
        List<Measured> standard = logs.measured(meaning);
        Stream<Unit> candidates = Stream.concat(
                        Stream.concat(Unit.parse(declared).stream(), Stream.of(meaning.unit())),
                        Stream.of(Unit.values()))
                .filter(unit -> unit.convertsTo(meaning.unit()));
        int middle = raw.size() / 2;
        return candidates
                .filter(unit -> raw.size() == standard.size()
                        && raw.get(middle).value() != 0
                        && Math.abs(unit.to(meaning.unit(), raw.get(middle).value())
                                                / standard.get(middle).value()
                                        - 1)
                                < 1e-9)
                .findFirst()
                .or(() -> Unit.parse(declared).filter(unit -> unit.convertsTo(meaning.unit())));
    }

    /** A prediction on the scale that is customary for its kind of log. */
    Track track(PredictedLog predicted) {
        Meaning known = meaning;
        return known != null && known.isLogged() && known.unit().symbol().equals(target.unit())
                ? predicted.track(Template.Entry.of(known.key()).scale())
                : predicted.track();
    }

    /** Whether the wells have it as a log of many rows, and not at scattered samples. */
    boolean isContinuousIn(List<Logs> wells) {
        Meaning known = meaning;
        double widest = known != null && known.isLogged() ? Double.POSITIVE_INFINITY : WIDEST_STEP;
        int close = 0;
        int all = 0;
        for (Logs logs : wells) {
            List<Measured> values = read(logs);
            double step = values.isEmpty() ? 0 : widest / logs.metresPerUnit();
            for (int i = 1; i < values.size(); i++, all++) {
                Measured value = values.get(i);
                close += value.row() >= 0
                                && Math.abs(value.depth() - values.get(i - 1).depth()) <= step
                        ? 1
                        : 0;
            }
        }
        return close >= Math.max(ContinuousLogRecipe.FEWEST_ROWS, all / 2);
    }

    /** A well's measurements, in the target's unit. */
    List<Measured> read(Logs logs) {
        List<Measured> samples = logs.measured(target.name());
        String unit = unitIn(logs, target.name());
        Meaning known = meaning;
        if (known != null && !samples.isEmpty()) {
            unit = unitOf(logs, target.name(), unit, known).map(Unit::symbol).orElse(unit);
        } else if (known != null && anyName) {
            samples = logs.measured(known);
            unit = known.unit().symbol();
        }
        double[] values =
                WellInput.inUnit(logs, target.name(), Rowwise.values(samples, Measured::value), unit, target.unit());
        List<Measured> found = samples;
        return Rowwise.list(values.length, i -> withValue(found.get(i), values[i]));
    }

    private static Measured withValue(Measured sample, double value) {
        return new Measured(
                sample.top(), sample.base(), sample.kind(), value, sample.row(), sample.source(), sample.line());
    }

    private static String unitIn(Logs logs, String name) {
        return measurements(logs)
                .filter(measurement -> measurement.getName().equalsIgnoreCase(name))
                .map(Measurement::getUnit)
                .findFirst()
                .or(() -> logs.curve(name).map(Curve::getUnit))
                .orElse("");
    }

    private static Stream<String> names(Logs logs) {
        return Stream.concat(
                logs.curves().stream().map(Curve::getName), measurements(logs).map(Measurement::getName));
    }

    private static Stream<Measurement> measurements(Logs logs) {
        return logs.well().getSamples().stream().flatMap(sample -> sample.getMeasurements().stream());
    }
}
