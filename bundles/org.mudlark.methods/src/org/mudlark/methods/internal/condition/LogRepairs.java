package org.mudlark.methods.internal.condition;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.LogFaults;
import org.mudlark.numerics.statistics.Statistics;

/** The steps that replace some of the values of a log in one well. */
record LogRepairs(Logs logs) {
    /** In m: about what a tool resolves, twice over. */
    private static final double LONGEST_BRIDGE = 1.5;

    /** In m either way: where two curves are compared at a join. */
    private static final double JOIN = 15;

    /** Bridges the spikes that qc flags. In a curve of no known kind, a spike must also leave the curve's whole spread. */
    void despike(WorkingLog log) {
        int[] downward = logs.index().downward();
        double[] values = Statistics.select(log.linear(), downward);
        double metres = logs.metresPerUnit();
        BitSet spikes = LogFaults.spikes(
                Rowwise.values(downward, row -> metres * logs.index().get(row)),
                values,
                log.meaning()
                        .filter(Meaning::isLogged)
                        .map(QualityFlags::leastSpike)
                        .orElseGet(() -> 2 * Statistics.standardDeviation(values)));
        bridge(log, "despiked", spikes, Double.POSITIVE_INFINITY);
    }

    void erase(WorkingLog log, HandEdit edit) {
        int[] downward = logs.index().downward();
        IntPredicate inside = rowsOf(edit, edit.numbers(2));
        bridge(
                log,
                "erased",
                Rowwise.mask(downward.length, i -> inside.test(downward[i])),
                LONGEST_BRIDGE / logs.metresPerUnit());
    }

    void splice(WorkingLog log, HandEdit edit) {
        double[] other = read(log, edit.curve());
        double[] ends = edit.numbers(2);
        IntPredicate chosen = ends.length == 0 ? row -> Double.isNaN(log.values()[row]) : rowsOf(edit, ends);
        BitSet taken = Rowwise.mask(logs.rows(), row -> chosen.test(row) && !Double.isNaN(other[row]));
        if (taken.isEmpty()) {
            logs.warn(edit.curve() + " has no values where they were to be spliced into " + log.source() + ".");
        }
        warnOfStep(log, edit.curve(), other, taken);
        log.change("spliced", row -> taken.get(row) ? other[row] : log.values()[row]);
    }

    /** Another curve of the well, in the unit of a log. */
    double[] read(WorkingLog log, String address) {
        Curve curve = logs.curve(address)
                .filter(found -> found.getLegend() == null)
                .orElseThrow(() -> new BadInputException(
                        "Well " + logs.name() + " has no curve of numbers called " + address + "."));
        Optional<double[]> converted = log.meaning().isPresent()
                ? log.meaning()
                        .flatMap(meaning -> logs.readAs(curve, meaning)
                                .map(values ->
                                        Rowwise.map(values, value -> meaning.isPossible(value) ? value : Double.NaN)))
                : logs.find(address)
                        .map(values -> WellInput.inUnit(logs, address, values, curve.getUnit(), log.unit()));
        return converted.orElseThrow(() -> new BadInputException("In well " + logs.name() + ", " + address
                + " cannot be read in " + log.unit() + ", the unit of " + log.source() + "."));
    }

    private IntPredicate rowsOf(HandEdit edit, double[] ends) {
        IntPredicate inside =
                row -> logs.index().get(row) >= ends[0] && logs.index().get(row) <= ends[1];
        if (IntStream.range(0, logs.rows()).noneMatch(inside)) {
            logs.warn(edit.option().label() + " " + edit.word()
                    + " does nothing, as there is no row between those depths.");
        }
        return inside;
    }

    /** Two tools that disagree where both have values leave a step, which would be taken for a bed. */
    private void warnOfStep(WorkingLog log, String otherName, double[] other, BitSet taken) {
        double[] own = log.linear();
        double[] differences = Rowwise.values(own.length, row -> log.toLinear(other[row]) - own[row]);
        int[] downward = logs.index().downward();
        int near = (int)
                Math.ceil(JOIN / logs.metresPerUnit() / Math.max(logs.index().step(), 1e-3));
        double tolerance = Statistics.robustDeviation(own) / 3;
        for (int i = 1; i < downward.length; i++) {
            if (taken.get(downward[i]) != taken.get(downward[i - 1])) {
                double step = Statistics.median(Statistics.select(
                        differences,
                        Arrays.copyOfRange(downward, Math.max(0, i - near), Math.min(downward.length, i + near))));
                if (Math.abs(step) > tolerance) {
                    logs.warn("at the join at " + Words.number(logs.index().get(downward[i]), 6) + ", " + otherName
                            + " reads "
                            + (log.isLogarithmic()
                                    ? Words.number(Math.pow(10, step), 2) + " times "
                                    : Words.number(Math.abs(step), 2) + " " + log.unit()
                                            + (step > 0 ? " above " : " below "))
                            + log.source() + ", so the splice has a step.");
                    return;
                }
            }
        }
    }

    /** Draws a straight line across each run of some places in the downward order, or nulls across one that is too long. */
    private void bridge(WorkingLog log, String step, BitSet places, double longest) {
        Index index = logs.index();
        int[] downward = index.downward();
        double[] linear = log.linear();
        double[] mended = log.values().clone();
        for (int first = places.nextSetBit(0); first >= 0; first = places.nextSetBit(places.nextClearBit(first))) {
            int end = places.nextClearBit(first);
            int above = downward[Math.max(0, first - 1)];
            int below = downward[Math.min(downward.length - 1, end)];
            double length = index.get(below) - index.get(above);
            boolean bridged = first > 0 && end < downward.length && length - index.step() <= longest;
            for (int row : Arrays.copyOfRange(downward, first, end)) {
                mended[row] = bridged
                        ? log.fromLinear(linear[above]
                                + (linear[below] - linear[above]) * (index.get(row) - index.get(above)) / length)
                        : Double.NaN;
            }
        }
        log.change(step, row -> mended[row]);
    }
}
