package org.mudlark.core.logs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.mudlark.core.Words;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.model.units.UnitInference;

/**
 * Decides what the columns of some wells mean and which unit they are in. A unit is decided once per column of a file,
 * from its values in all the wells, since one well of a table may have too few to tell.
 */
final class Conventions {
    /** The meaning that keeps a curve from being taken for anything. */
    static final String NO_MEANING = "none";

    private static final int VALUES_LOOKED_AT = 2000;

    /** A curve or a kind of measurement, as one file has it. */
    record Column(String source, String name, String unit) {}

    /** The unit of a column, with what the user should know about it; or no unit, with the reason. */
    record Decision(Optional<Unit> unit, String remark, boolean safe) {
        Decision(Optional<Unit> unit, String remark) {
            this(unit, remark, false);
        }

        Optional<Unit> toldTo(Logs logs) {
            if (safe) {
                logs.note(remark);
            } else if (!remark.isEmpty()) {
                logs.warn(remark);
            }
            return unit;
        }
    }

    private record Use(Column column, Meaning meaning) {}

    private final List<Well> wells;
    private final Aliases aliases;
    private final Warnings warnings;
    private final Map<Use, Decision> decisions = new ConcurrentHashMap<>();

    Conventions(List<Well> wells, Aliases aliases, Warnings warnings) {
        this.wells = wells;
        this.aliases = aliases;
        this.warnings = warnings;
    }

    Aliases aliases() {
        return aliases;
    }

    Warnings warnings() {
        return warnings;
    }

    List<Well> wells() {
        return wells;
    }

    /** A computed curve has only the meaning that was given to it, and a curve of words has none. */
    Optional<Aliases.Match> match(Curve curve) {
        boolean text = curve.getLegend() != null && curve.getLegend().text();
        boolean computed = curve.eContainer() instanceof CurveSet set && set.isDerived();
        return text || computed && curve.getMeaning().isEmpty()
                ? Optional.empty()
                : match(curve.getName(), curve.getMeaning());
    }

    /** The meaning that the user gave, which outranks every alias, or else that of the name. */
    Optional<Aliases.Match> match(String name, String givenMeaning) {
        return givenMeaning.isEmpty()
                ? aliases.match(name)
                : Meaning.parse(givenMeaning).map(meaning -> new Aliases.Match(meaning, -1));
    }

    Decision unitOf(Column column, Meaning meaning) {
        return decisions.computeIfAbsent(new Use(column, meaning), use -> decide(column, meaning));
    }

    private Decision decide(Column column, Meaning meaning) {
        double[] values = valuesOf(column);
        Optional<Unit> declared = UnitInference.declared(meaning, column.unit());
        if (declared.isPresent() && isBelievable(declared.get(), meaning, values)) {
            return new Decision(declared, "");
        }
        String cure = " --unit " + column.name() + "=UNIT.";
        if (UnitInference.rulesOut(meaning, column.unit())) {
            return new Decision(
                    Optional.empty(),
                    column.name() + " is in " + column.unit() + ", which is no unit of " + meaning.label()
                            + ", so it is not used as that. If the unit is wrong, give" + cure);
        }
        String fault = column.name()
                + (Unit.isBlank(column.unit())
                        ? " has no unit"
                        : declared.isEmpty()
                                ? " has the unknown unit '" + column.unit() + "'"
                                : " is said to be in " + column.unit() + ", which its values do not fit");
        List<Unit> fitting = UnitInference.candidates(meaning, column.name(), values);
        if (fitting.size() == 1 && Unit.isBlank(column.unit())) {
            return new Decision(
                    Optional.of(fitting.get(0)),
                    "with no unit given, it is taken to be the one that fits the values (--unit NAME=UNIT sets another): "
                            + column.name() + " in " + fitting.get(0).symbol() + ".",
                    true);
        }
        if (fitting.size() == 1 && !declared.equals(Optional.of(fitting.get(0)))) {
            return new Decision(
                    Optional.of(fitting.get(0)),
                    fault + ". The unit is taken to be " + fitting.get(0).symbol() + "; if it is not, give" + cure);
        }
        if (declared.isPresent()) {
            return new Decision(declared, fault + ". If that unit is wrong, give" + cure);
        }
        String doubt = fitting.isEmpty()
                ? "fit no unit of " + meaning.label()
                : "fit both " + Words.list(fitting.stream().map(Unit::symbol).toList());
        return new Decision(Optional.empty(), fault + ", and its values " + doubt + ", so it is not used. Give" + cure);
    }

    private static boolean isBelievable(Unit unit, Meaning meaning, double[] values) {
        if (values.length == 0) {
            return true;
        }
        double[] sorted = unit.to(meaning.unit(), values);
        Arrays.sort(sorted);
        boolean fractionCalledPercent =
                meaning == Meaning.NEUTRON && sorted[sorted.length * 19 / 20] < 0.01 && unit != Unit.FRACTION;
        return !fractionCalledPercent && meaning.isPossible(sorted[sorted.length / 2]);
    }

    private double[] valuesOf(Column column) {
        DoubleStream logged = wells.stream()
                .flatMap(well -> well.getCurveSets().stream())
                .filter(set -> set.getSource().equals(column.source()))
                .flatMap(set -> set.getCurves().stream())
                .filter(curve -> column.equals(new Column(column.source(), curve.getName(), curve.getUnit())))
                .flatMapToDouble(curve -> curve.getValues().present());
        DoubleStream sampled = wells.stream()
                .flatMap(well -> well.getSamples().stream())
                .filter(sample -> sample.getSource().equals(column.source()))
                .flatMap(sample -> sample.getMeasurements().stream())
                .filter(value -> column.equals(new Column(column.source(), value.getName(), value.getUnit())))
                .mapToDouble(value -> value.getValue())
                .filter(Double::isFinite);
        double[] all = DoubleStream.concat(logged, sampled).toArray();
        int stride = Math.max(1, all.length / VALUES_LOOKED_AT);
        double[] some = new double[all.length / stride];
        Arrays.setAll(some, i -> all[i * stride]);
        return some;
    }
}
