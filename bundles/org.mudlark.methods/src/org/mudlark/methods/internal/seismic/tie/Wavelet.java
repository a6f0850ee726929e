package org.mudlark.methods.internal.seismic.tie;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.learning.LinearFit;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.signal.Hilbert;
import org.mudlark.numerics.signal.Ricker;
import org.mudlark.numerics.statistics.Statistics;

/** A wavelet in the cells of a {@link TieGrid}, with time zero at its middle tap. */
record Wavelet(double[] taps) {

    /** How far it reaches either side, in periods of the seismic. */
    private static final double PERIODS = 2.5;

    /** The log's spectrum is taken to be at least this share of its mean, so that its notches do not ring. */
    private static final double WATER_LEVEL = 0.1;

    private static final int FREQUENCIES = 128;

    /** The matching filter has this many taps either side, an eighth of a period apart. */
    private static final int MATCHING_TAPS = 6;

    private static final double DAMPING = 0.05;

    static Wavelet ricker(double frequency, TieGrid grid) {
        int reach = grid.cellsIn(PERIODS * 1000 / frequency);
        return new Wavelet(Rowwise.values(2 * reach + 1, k -> new Ricker(frequency).at((k - reach) * grid.cell())));
    }

    /**
     * The zero-phase wavelet that gives the reflections the spectrum of the trace. Reflections are richer in high
     * frequencies than white noise is, so the trace's spectrum is divided by theirs. Their times play no part.
     */
    static Wavelet ofSpectrum(TieGrid grid) {
        int reach = grid.cellsIn(PERIODS * grid.period());
        double highest = Math.min(4 / grid.period(), 0.5 / grid.axis().step()) * grid.cell();
        double[] turns = Rowwise.values(FREQUENCIES, k -> 2 * Math.PI * highest * (k + 0.5) / FREQUENCIES);
        double[] seismic = power(grid.traceAboutTheLog(), reach, turns);
        double[] log = power(grid.reflectivity(), reach, turns);
        double floor = WATER_LEVEL * Statistics.mean(log);
        double[] taps = new double[2 * reach + 1];
        for (int f = 0; f < FREQUENCIES; f++) {
            double amplitude = Math.sqrt(seismic[f] / (log[f] + floor));
            for (int k = -reach; k <= reach; k++) {
                taps[k + reach] += amplitude * StrictMath.cos(turns[f] * k);
            }
        }
        return tapered(taps);
    }

    /** Advances every frequency by an angle in degrees. */
    Wavelet rotated(double degrees) {
        double[] quadrature = quadrature();
        double cosine = StrictMath.cos(Math.toRadians(degrees));
        double sine = StrictMath.sin(Math.toRadians(degrees));
        return new Wavelet(Rowwise.values(taps.length, k -> cosine * taps[k] - sine * quadrature[k]));
    }

    /**
     * This wavelet through the short filter that best turns its synthetic into the trace, by damped least squares. Starting
     * from a wavelet keeps the answer within the seismic's band.
     */
    Wavelet matched(double[] synthetic, TieGrid grid) {
        int spacing = Math.max(1, grid.cellsIn(grid.period() / 8));
        int[] rows = grid.shared(synthetic);
        int[] all = IntStream.range(0, taps.length).toArray();
        LinearFit filter = LinearFit.of(
                delayed(synthetic, rows, spacing), Statistics.select(grid.trace(), rows), DAMPING * rows.length);
        return tapered(filter.predict(delayed(taps, all, spacing), taps.length));
    }

    /** The phase at time zero, in degrees. */
    double phase() {
        return Math.toDegrees(StrictMath.atan2(quadrature()[taps.length / 2], taps[taps.length / 2]));
    }

    /** The trace that these reflections give; NaN where they are unknown. */
    double[] synthetic(double[] reflectivity) {
        int reach = taps.length / 2;
        double[] trace = Rowwise.map(reflectivity, value -> 0 * value);
        for (int i = 0; i < trace.length; i++) {
            double reflection = reflectivity[i];
            if (!Double.isNaN(reflection)) {
                for (int at = Math.max(0, i - reach); at <= Math.min(trace.length - 1, i + reach); at++) {
                    trace[at] += reflection * taps[at - i + reach];
                }
            }
        }
        return trace;
    }

    /** The time of each tap, in ms. */
    double[] times(TieGrid grid) {
        int middle = taps.length / 2;
        return Rowwise.values(taps.length, k -> (k - middle) * grid.cell());
    }

    private double[] quadrature() {
        float[] values = new float[taps.length];
        IntStream.range(0, taps.length).forEach(k -> values[k] = (float) taps[k]);
        new Hilbert(taps.length).transform(values, values);
        return Rowwise.values(taps.length, k -> values[k]);
    }

    private static double[][] delayed(double[] values, int[] rows, int spacing) {
        return IntStream.rangeClosed(-MATCHING_TAPS, MATCHING_TAPS)
                .mapToObj(k -> Rowwise.values(rows, row -> TieGrid.orZero(values, row - k * spacing)))
                .toArray(double[][]::new);
    }

    /** Blackman and Tukey's smoothed spectrum, at angles in radians per cell. */
    private static double[] power(double[] values, int reach, double[] turns) {
        double[] power = new double[turns.length];
        for (int lag = 0; lag <= reach; lag++) {
            double sum = 0;
            for (int i = lag; i < values.length; i++) {
                sum += TieGrid.orZero(values, i) * TieGrid.orZero(values, i - lag);
            }
            for (int f = 0; f < turns.length; f++) {
                power[f] += (lag == 0 ? 1 : 2) * hann(lag, reach) * sum * StrictMath.cos(turns[f] * lag);
            }
        }
        return Rowwise.map(power, value -> Math.max(0, value));
    }

    /** With its outer halves faded out, no mean, and a greatest tap of 1. */
    private static Wavelet tapered(double[] taps) {
        int reach = taps.length / 2;
        double[] fade = Rowwise.values(taps.length, k -> hann(Math.max(0, 2 * Math.abs(k - reach) - reach), reach));
        double level = Statistics.mean(Rowwise.values(taps.length, k -> taps[k] * fade[k])) / Statistics.mean(fade);
        double[] faded = Rowwise.values(taps.length, k -> (taps[k] - level) * fade[k]);
        double greatest = DoubleStream.of(faded).map(Math::abs).max().orElseThrow();
        return new Wavelet(Rowwise.map(faded, tap -> tap / greatest));
    }

    private static double hann(int lag, int reach) {
        return (1 + StrictMath.cos(Math.PI * lag / (reach + 1))) / 2;
    }
}
