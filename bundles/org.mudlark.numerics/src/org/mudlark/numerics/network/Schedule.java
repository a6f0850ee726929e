package org.mudlark.numerics.network;

/**
 * How a network is trained.
 *
 * @param annealed whether the rate falls in a straight line to zero at the last epoch
 * @param decay weight decay: each step shrinks the weights, but not the biases, by the rate times this
 * @param ridge an L2 penalty: this times each weight is added to its mean gradient. Unlike the decay, it goes through Adam.
 * @param batch the rows in each step
 * @param epochs the most passes over the rows
 * @param patience the epochs to go on for after the least error on the stopping rows
 * @param goal a mean training loss at which to stop
 */
public record Schedule(
        Optimiser optimiser,
        double rate,
        boolean annealed,
        double momentum,
        double decay,
        double ridge,
        int batch,
        int epochs,
        int patience,
        double goal) {

    /** The batch size that takes every row in one step. */
    public static final int WHOLE_BATCH = Integer.MAX_VALUE;

    public Schedule {
        if (!(rate > 0) || decay < 0 || ridge < 0 || batch < 1 || epochs < 1 || patience < 1) {
            throw new IllegalArgumentException("The rate, batch, epochs and patience must be positive");
        }
    }

    /** Adam in batches of 64, for up to 200 epochs with a patience of 20. */
    public static Schedule adam(double rate) {
        return new Schedule(Optimiser.ADAM, rate, false, 0.9, 0, 0, 64, 200, 20, 0);
    }

    /** Back-propagation with momentum in batches of 16, for up to 500 epochs with a patience of 50. */
    public static Schedule momentum(double rate, double momentum) {
        return new Schedule(Optimiser.MOMENTUM, rate, false, momentum, 0, 0, 16, 500, 50, 0);
    }

    /** The self-adapting rule on whole batches, for up to 20,000 epochs. */
    public static Schedule selfAdapting(double rate) {
        return new Schedule(Optimiser.SELF_ADAPTING, rate, false, 0, 0, 0, WHOLE_BATCH, 20_000, 500, 0);
    }

    public Schedule withAnnealing() {
        return new Schedule(optimiser, rate, true, momentum, decay, ridge, batch, epochs, patience, goal);
    }

    public Schedule withDecay(double other) {
        return new Schedule(optimiser, rate, annealed, momentum, other, ridge, batch, epochs, patience, goal);
    }

    public Schedule withRidge(double other) {
        return new Schedule(optimiser, rate, annealed, momentum, decay, other, batch, epochs, patience, goal);
    }

    /** As many whole epochs as make at least this many steps on this many rows. */
    public Schedule withSteps(int steps, int rows) {
        return withEpochs((steps - 1) / ((rows - 1) / batch + 1) + 1);
    }

    public Schedule withBatch(int other) {
        return new Schedule(optimiser, rate, annealed, momentum, decay, ridge, other, epochs, patience, goal);
    }

    public Schedule withEpochs(int other) {
        return new Schedule(optimiser, rate, annealed, momentum, decay, ridge, batch, other, patience, goal);
    }

    public Schedule withPatience(int other) {
        return new Schedule(optimiser, rate, annealed, momentum, decay, ridge, batch, epochs, other, goal);
    }

    public Schedule withGoal(double other) {
        return new Schedule(optimiser, rate, annealed, momentum, decay, ridge, batch, epochs, patience, other);
    }
}
