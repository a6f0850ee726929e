package org.mudlark.numerics.petrophysics;

import java.util.List;

/**
 * Andrade and Fischetti's competitive layer: one neuron per fixed point of the M-N plot, relaxed by
 * y = f(P + beta sum(c y)) with beta = 1 (their eq. 3) until one neuron is left active. The drive P is the inverse
 * distance to the stimulus, and f is a ramp from 0 to 1.
 */
public final class CompetitiveLayer {

    /** A lead grows by 1/N a step, so this many steps per neuron settle all but an exact tie. */
    private static final int STEPS_PER_NEURON = 60;

    private final List<MnPoint> weights;
    private final double inhibition;

    public CompetitiveLayer(List<MnPoint> fixedPoints) {
        if (fixedPoints.isEmpty()) {
            throw new IllegalArgumentException("A competitive layer needs at least one fixed point");
        }
        weights = List.copyOf(fixedPoints);
        // Each neuron excites itself by 1. Any stronger inhibition could silence all of them in the same step.
        inhibition = 1.0 / weights.size();
    }

    /** The index of the neuron that wins, which is that of the nearest fixed point; the first of them in a tie. */
    public int winner(MnPoint stimulus) {
        double[] drive = drive(stimulus);
        double[] output = drive.clone();
        int steps = STEPS_PER_NEURON * output.length;
        while (steps > 0 && relax(drive, output) > 1) {
            steps--;
        }
        int winner = 0;
        for (int j = 1; j < output.length; j++) {
            if (output[j] > output[winner]) {
                winner = j;
            }
        }
        return winner;
    }

    /** Inverse distances, scaled to stay below the inhibition so that a saturated neuron silences every other. */
    private double[] drive(MnPoint stimulus) {
        double[] drive = new double[weights.size()];
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < drive.length; j++) {
            drive[j] = weights.get(j).distanceTo(stimulus);
            least = Math.min(least, drive[j]);
        }
        for (int j = 0; j < drive.length; j++) {
            drive[j] = inhibition / 2 * (drive[j] == least ? 1 : least / drive[j]);
        }
        return drive;
    }

    /** Takes one step and counts the neurons that are still active. */
    private int relax(double[] drive, double[] output) {
        double total = 0;
        for (double y : output) {
            total += y;
        }
        int active = 0;
        for (int j = 0; j < output.length; j++) {
            double potential = drive[j] + output[j] - inhibition * (total - output[j]);
            output[j] = potential <= 0 ? 0 : Math.min(1, potential);
            active += potential > 0 ? 1 : 0;
        }
        return active;
    }
}
