package org.mudlark.methods.internal.seismic.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.LowPass;
import org.mudlark.numerics.signal.UnevenLog;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A well's reflections and the trace beside it, in cells that are finer than the seismic's samples. Both are NaN where
 * they are unknown.
 *
 * @param axis the times of the seismic; its first sample is the first cell
 * @param cells how many there are to a sample
 * @param period that of the trace's RMS frequency about the log, in ms
 */
record TieGrid(TimeAxis axis, int cells, double period, double[] reflectivity, double[] trace) {

    private static final int CELLS_PER_PERIOD = 32;
    private static final int MOST_CELLS = 8;
    private static final int FEWEST_SAMPLES = 20;

    /** In ms. The spectrum is measured this far above and below the log too. */
    private static final double MARGIN = 100;

    /**
     * Empty if fewer than 20 samples have both a log that varies and a live trace.
     *
     * @param logImpedance the logarithm of the impedance, placed in samples of the seismic
     */
    static Optional<TieGrid> of(TimeAxis axis, UnevenLog logImpedance, double[] trace) {
        double[] coarse = logImpedance.cells(axis.count(), 1);
        int[] rows = Rowwise.where(axis.count(), i -> !Double.isNaN(coarse[i] + trace[i]) && trace[i] != 0);
        if (rows.length < FEWEST_SAMPLES
                || !(Statistics.standardDeviation(Statistics.select(coarse, rows)) > 1e-9)
                || !(Statistics.standardDeviation(Statistics.select(trace, rows)) > 0)) {
            return Optional.empty();
        }
        double period = axis.step() * periodInSamples(Statistics.select(trace, rows));
        int cells = (int) Math.max(1, Math.min(MOST_CELLS, Math.rint(CELLS_PER_PERIOD * axis.step() / period)));
        double[] fine = logImpedance.cells(axis.count(), cells);
        // A reflection coefficient is half of the step in the logarithm.
        double[] reflectivity = Rowwise.values(
                fine.length, i -> i == 0 || i == fine.length - 1 ? Double.NaN : (fine[i + 1] - fine[i - 1]) / 4);
        double mean = Statistics.mean(Statistics.select(trace, rows));
        double[] spaced = Rowwise.values(fine.length, i -> (i % cells == 0 ? cells : 0) * (trace[i / cells] - mean));
        return Optional.of(new TieGrid(axis, cells, period, reflectivity, LowPass.filter(spaced, 0.5 / cells)))
                .filter(grid -> grid.shared(reflectivity).length > FEWEST_SAMPLES / 4);
    }

    /** A cosine correlates with itself one sample later by the cosine of the angle between the two. */
    private static double periodInSamples(double[] trace) {
        double likeness = Statistics.correlation(
                Arrays.copyOfRange(trace, 1, trace.length), Arrays.copyOf(trace, trace.length - 1));
        return likeness < 1 ? Math.min(trace.length, 2 * Math.PI / StrictMath.acos(likeness)) : trace.length;
    }

    static double orZero(double[] values, int i) {
        return i < 0 || i >= values.length || Double.isNaN(values[i]) ? 0 : values[i];
    }

    /** The length of a cell, in ms. */
    double cell() {
        return axis.step() / cells;
    }

    int cellsIn(double milliseconds) {
        return (int) Math.round(milliseconds / cell());
    }

    double time(double cell) {
        return axis.time(cell / cells);
    }

    double cellAt(double time) {
        return axis.sample(time) * cells;
    }

    /** The cells in which the log is known. */
    int[] logged() {
        return Rowwise.where(reflectivity.length, i -> !Double.isNaN(reflectivity[i]));
    }

    /** The cells that have both a value and the trace: some eight to a period, which is all that a sum needs. */
    int[] shared(double[] values) {
        int stride = cells * Math.max(1, (int) (period / 8 / axis.step()));
        return Rowwise.where(trace.length, i -> i % stride == 0 && !Double.isNaN(values[i] + trace[i]));
    }

    double correlation(double[] synthetic) {
        int[] rows = shared(synthetic);
        return Statistics.correlation(Statistics.select(synthetic, rows), Statistics.select(trace, rows));
    }

    double[] traceAboutTheLog() {
        int[] logged = logged();
        return Arrays.copyOfRange(
                trace,
                Math.max(0, logged[0] - cellsIn(MARGIN)),
                Math.min(trace.length, logged[logged.length - 1] + cellsIn(MARGIN)));
    }

    /**
     * The same trace with a log that cannot belong to it. The reflections are cut into pieces of one to three periods,
     * which are shuffled and given random signs: that keeps their spectrum, and any one that towers over the rest.
     */
    TieGrid scrambled(Random random) {
        int[] logged = logged();
        int shortest = Math.max(1, Math.min(cellsIn(period), logged.length / 12));
        List<int[]> pieces = new ArrayList<>();
        int start = 0;
        while (start < logged.length) {
            int end = Math.min(logged.length, start + shortest + random.nextInt(2 * shortest + 1));
            pieces.add(Arrays.copyOfRange(logged, start, end));
            start = end;
        }
        Collections.shuffle(pieces, random);
        double[] shuffled = Rowwise.nulls(reflectivity.length);
        int next = 0;
        for (int[] piece : pieces) {
            int sign = random.nextBoolean() ? 1 : -1;
            for (int cell : piece) {
                shuffled[logged[next++]] = sign * reflectivity[cell];
            }
        }
        return new TieGrid(axis, cells, period, shuffled, trace);
    }
}
