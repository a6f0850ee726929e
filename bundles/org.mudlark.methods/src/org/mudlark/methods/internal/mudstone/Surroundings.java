package org.mudlark.methods.internal.mudstone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.mudlark.core.logs.Index;
import org.mudlark.methods.internal.curve.Columns;
import org.mudlark.methods.internal.curve.Observations;

/**
 * What each log reads around a depth. A sample is seldom from exactly the rock that the tool read; how finely a mudstone
 * is bedded says something of what it is; and so does the formation that it lies in.
 */
final class Surroundings {
    /** In m, above and below. */
    private static final double BED = 5;

    private static final double FORMATION = 50;

    /** A table with logs only at its samples has too few rows for a spread. */
    private static final int FEWEST_ROWS = 5;

    private record Moments(double[] mean, double[] spread) {}

    private Surroundings() {}

    /** The inputs at the scale of a bed, which need continuous logs. */
    static List<String> ofBed() {
        return Inputs.LOGS.stream()
                .flatMap(log -> Stream.of(bedMean(log), bedSpread(log)))
                .toList();
    }

    /** The inputs at the scale of a formation. */
    static List<String> ofFormation() {
        return Inputs.LOGS.stream().map(Surroundings::formationMean).toList();
    }

    /** Whether most of these samples have continuous logs around them. */
    static boolean areContinuous(Columns samples) {
        return Inputs.LOGS.stream().anyMatch(log -> samples.count(measured(bedSpread(log))) > samples.rows() / 2);
    }

    /** Measures each log around every row of a well, leaving out suspect rows. */
    static Columns measure(Columns logs, Index index, double metresPerUnit) {
        Columns all = logs;
        for (String log : Inputs.LOGS) {
            double[] values = Arrays.stream(logs.get(log))
                    .map(value -> log.equals(Inputs.RESISTIVITY) ? Math.log10(value) : value)
                    .toArray();
            int[] sound = Arrays.stream(index.downward())
                    .filter(row -> !Double.isNaN(values[row]) && !logs.has(Observations.SUSPECT, row))
                    .toArray();
            Moments bed = within(BED / metresPerUnit, values, sound, index);
            all = all.with(measured(bedMean(log)), bed.mean)
                    .with(measured(bedSpread(log)), bed.spread)
                    .with(measured(formationMean(log)), within(FORMATION / metresPerUnit, values, sound, index).mean);
        }
        return all;
    }

    /** Slides a window down the sound rows. A row with none in reach stands for itself. */
    private static Moments within(double reach, double[] values, int[] sound, Index index) {
        Moments moments = new Moments(values.clone(), new double[values.length]);
        double sum = 0;
        double squares = 0;
        int first = 0;
        int end = 0;
        for (int row : index.downward()) {
            for (; end < sound.length && index.get(sound[end]) - index.get(row) <= reach; end++) {
                sum += values[sound[end]];
                squares += values[sound[end]] * values[sound[end]];
            }
            for (; first < end && index.get(row) - index.get(sound[first]) > reach; first++) {
                sum -= values[sound[first]];
                squares -= values[sound[first]] * values[sound[first]];
            }
            int count = end - first;
            double mean = count > 0 ? sum / count : values[row];
            moments.mean[row] = mean;
            moments.spread[row] =
                    count >= FEWEST_ROWS ? Math.sqrt(Math.max(0, squares / count - mean * mean)) : Double.NaN;
        }
        return moments;
    }

    /** Makes inputs of the measures, but only where the log itself is there: hiding a log must hide them too. */
    static Columns derive(Columns logs) {
        Columns all = logs;
        for (String log : Inputs.LOGS) {
            double[] values = logs.get(log);
            for (String input : List.of(bedMean(log), bedSpread(log), formationMean(log))) {
                double[] measure = logs.get(measured(input));
                all = all.with(input, row -> Double.isNaN(values[row]) ? Double.NaN : measure[row]);
            }
        }
        return all;
    }

    static String bedMean(String log) {
        return "10 m mean of " + log;
    }

    private static String bedSpread(String log) {
        return "10 m spread of " + log;
    }

    private static String formationMean(String log) {
        return "100 m mean of " + log;
    }

    private static String measured(String input) {
        return input + " in the well";
    }
}
