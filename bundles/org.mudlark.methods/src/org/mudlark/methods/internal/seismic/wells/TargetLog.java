package org.mudlark.methods.internal.seismic.wells;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** The log that is to be learnt, in the unit of the first well that has it. */
public record TargetLog(String name, String unit) {

    private static final List<String> IMPEDANCE_NAMES = List.of("AI", "IP", "IMPEDANCE");
    private static final String IMPEDANCE_UNIT = "m/s.g/cm3";
    private static final double MICROSECONDS_PER_FOOT_AT_1_M_PER_S = 304_800;

    /** No real log stays at one value for this many ms. */
    private static final double LONGEST_CONSTANT = 150;

    /** A curve of that name, else one of that meaning, else an impedance from the sonic and the density. */
    public static TargetLog find(String name, List<Logs> wells) {
        Optional<Curve> first =
                wells.stream().flatMap(logs -> curve(logs, name).stream()).findFirst();
        if (first.isPresent() && first.get().getLegend() != null) {
            throw new BadInputException(name + " holds classes or text, and seismic can only be trained on a quantity."
                    + " Use a shale volume, a porosity or a 0 to 1 flag of the class.");
        }
        if (first.isPresent()) {
            return new TargetLog(name, first.get().getUnit());
        }
        if (isImpedance(name)
                && wells.stream()
                        .anyMatch(logs -> impedance(logs, logs::orNulls).isPresent())) {
            return new TargetLog(name, IMPEDANCE_UNIT);
        }

        throw new BadInputException("No well has a curve " + name + ". Give --target one of "
                + Words.list(Logs.curveNames(wells), 20) + ".");
    }

    /** In m/s, of a slowness in us/ft. */
    public static double velocity(double slowness) {
        return MICROSECONDS_PER_FOOT_AT_1_M_PER_S / slowness;
    }

    /** A curve that is named as an impedance, in its own unit. */
    public static Optional<double[]> impedanceCurve(Logs logs) {
        return IMPEDANCE_NAMES.stream()
                .flatMap(name -> logs.find(name).stream())
                .findFirst();
    }

    /** Logs made for synthetics are often padded with constants, whose edges would be taken for the strongest reflectors. */
    public static double[] withoutFill(Logs logs, Meaning meaning, double[] times) {
        int[] rows = logs.index().downward();
        double[] values = logs.orNulls(meaning);
        int start = 0;
        for (int end = 1; end <= rows.length; end++) {
            if (end == rows.length || values[rows[end]] != values[rows[start]]) {
                if (times[rows[end - 1]] - times[rows[start]] > LONGEST_CONSTANT) {
                    IntStream.range(start, end).forEach(i -> values[rows[i]] = Double.NaN);
                    logs.note("the tie leaves out stretches where the " + meaning.label() + " log is a constant.");
                }
                start = end;
            }
        }
        return values;
    }

    /** Velocity in m/s times density in g/cm3, by row. */
    static Optional<double[]> impedance(Logs logs, Function<Meaning, double[]> log) {
        if (!logs.has(Meaning.SONIC) || !logs.has(Meaning.DENSITY)) {
            return Optional.empty();
        }
        double[] sonic = log.apply(Meaning.SONIC);
        double[] density = log.apply(Meaning.DENSITY);
        return Optional.of(Rowwise.values(sonic.length, row -> velocity(sonic[row]) * density[row]));
    }

    /** The target by row, without values that no rock can have; empty, with a warning, if the well lacks it. */
    Optional<double[]> in(Logs logs) {
        Optional<double[]> values = curve(logs, name)
                .map(curve -> converted(logs, curve))
                .orElseGet(() -> unit.equals(IMPEDANCE_UNIT) ? impedance(logs, logs::orNulls) : Optional.empty());
        if (values.isEmpty()) {
            logs.warn("it has no " + name + (unit.isBlank() ? "" : " in " + unit) + " and is not used.");
        }
        return values;
    }

    private Optional<double[]> converted(Logs logs, Curve curve) {
        double[] values = logs.values(curve);
        logs.meaningOf(curve)
                .filter(meaning -> logs.curve(meaning).equals(Optional.of(curve)))
                .map(logs::orNulls)
                .filter(possible -> Statistics.finite(possible).length > 0.9 * Statistics.finite(values).length)
                .ifPresent(possible ->
                        Arrays.setAll(values, row -> Double.isNaN(possible[row]) ? Double.NaN : values[row]));
        if (curve.getUnit().equalsIgnoreCase(unit)) {
            return Optional.of(values);
        }
        Optional<Unit> from = Unit.parse(curve.getUnit());
        Optional<Unit> to = Unit.parse(unit);
        if (from.isPresent() && to.isPresent()) {
            return from.filter(own -> own.convertsTo(to.get())).map(own -> own.to(to.get(), values));
        }
        logs.warn(name + " is in '" + curve.getUnit() + "', which is taken to be the same as '" + unit + "'.");
        return Optional.of(values);
    }

    private static Optional<Curve> curve(Logs logs, String name) {
        return logs.curve(name).or(() -> Meaning.parse(name).flatMap(logs::curve));
    }

    private static boolean isImpedance(String name) {
        return IMPEDANCE_NAMES.contains(name.toUpperCase(Locale.ROOT));
    }
}
