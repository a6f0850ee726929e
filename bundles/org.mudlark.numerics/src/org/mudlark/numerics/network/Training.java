package org.mudlark.numerics.network;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Trains one network, on the calling thread. */
public final class Training {
    /** A trained network and how it got there. */
    public record Fit(Network network, TrainingCurve curve) {}

    private static final int ROWS_BETWEEN_REPORTS = 1 << 15;

    private final Schedule schedule;
    private final Examples examples;
    private final Monitor monitor;
    private final SplittableRandom random;
    private final int[] order;
    private final double totalWeight;
    private final Backpropagation propagation;
    private final Descent descent;
    private int unreported;

    Training(
            Architecture architecture,
            Schedule schedule,
            Examples examples,
            int[] rows,
            long seed,
            Monitor monitor,
            Kernel kernel) {
        this.schedule = schedule;
        this.examples = examples;
        this.monitor = monitor;
        random = new SplittableRandom(seed);
        order = rows.clone();
        totalWeight = weightOf(rows);
        if (!(totalWeight > 0)) {
            throw new IllegalArgumentException("There are no rows to train on");
        }
        Network start = architecture.initialise(examples.width(), random);
        propagation = new Backpropagation(
                start, architecture.loss(), examples, Math.min(schedule.batch(), rows.length), kernel);
        descent = new Descent(schedule, propagation.layers, kernel);
    }

    /**
     * Trains a network from random weights.
     *
     * @param stoppingRows rows that are not learned from: the weights with the least loss on them are kept. With none,
     *     training runs to its goal or its last epoch.
     */
    public static Fit run(
            Architecture architecture,
            Schedule schedule,
            Examples examples,
            int[] rows,
            int[] stoppingRows,
            long seed,
            Monitor monitor) {
        return new Training(architecture, schedule, examples, rows, seed, monitor, Kernel.BEST).run(stoppingRows);
    }

    /** Puts the values in random order. */
    public static void shuffle(int[] values, SplittableRandom random) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = (int) ((random.nextLong() >>> 32) * (i + 1) >>> 32);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }

    Fit run(int[] stoppingRows) {
        double stoppingWeight = weightOf(stoppingRows);
        boolean stops = stoppingWeight > 0;
        double[] training = new double[schedule.epochs()];
        double[] stopping = new double[schedule.epochs()];
        Network best = propagation.snapshot();
        int kept = 0;
        int epoch = 0;
        while (epoch < schedule.epochs() && epoch - kept < schedule.patience()) {
            double loss = runEpoch(epoch);
            if (!Double.isFinite(loss)) {
                throw new ArithmeticException(
                        "Training diverged in epoch " + (epoch + 1) + ": lower the learning rate");
            }
            training[epoch] = loss;
            stopping[epoch] = stops ? propagation.loss(stoppingRows) / stoppingWeight : Double.NaN;
            monitor.epoch(epoch + 1, loss, stopping[epoch]);
            if (!stops) {
                kept = epoch + 1;
            } else if (kept == 0 || stopping[epoch] < stopping[kept - 1]) {
                kept = epoch + 1;
                best = propagation.snapshot();
            }
            epoch++;
            if (loss <= schedule.goal()) {
                break;
            }
        }
        monitor.advanceTo(1);
        TrainingCurve curve =
                new TrainingCurve(Arrays.copyOf(training, epoch), Arrays.copyOf(stopping, stops ? epoch : 0), kept);
        return new Fit(stops ? best : propagation.snapshot(), curve);
    }

    private double runEpoch(int epoch) {
        int steps = (order.length - 1) / schedule.batch() + 1;
        if (steps > 1) {
            shuffle(order, random);
        }
        double sum = 0;
        for (int step = 0; step < steps; step++) {
            // Batches of even size: a last batch of a few rows would jolt the weights.
            int from = (int) ((long) step * order.length / steps);
            int to = (int) ((step + 1L) * order.length / steps);
            double done = (epoch + step / (double) steps) / schedule.epochs();
            double loss = propagation.findGradient(order, from, to, random);
            descent.step((float) (steps / totalWeight), loss, done);
            sum += loss;
            unreported += to - from;
            if (unreported >= ROWS_BETWEEN_REPORTS) {
                unreported = 0;
                monitor.advanceTo(done);
            }
        }
        return sum / totalWeight;
    }

    private double weightOf(int[] rows) {
        return Arrays.stream(rows).mapToDouble(examples::weight).sum();
    }
}
