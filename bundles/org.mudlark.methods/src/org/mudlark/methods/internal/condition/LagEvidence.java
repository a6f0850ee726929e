package org.mudlark.methods.internal.condition;

import java.util.List;
import org.mudlark.numerics.internal.Rowwise;

/**
 * How well the beds of some logs line up with those of others, at each lag and in each block of depth. Density follows the
 * gamma ray in one formation and mirrors it in the next, so only the size of a short window's correlation counts.
 *
 * @param scores by block, and by lag from minus the reach to plus it, in cells
 */
record LagEvidence(double[][] scores, int reach) {
    /** The logs are read at this step, in m. */
    static final double CELL = 0.1524;

    /** In cells: 5 m. A correlation is taken over a block and its neighbours. */
    static final int BLOCK = 33;

    /** In cells. Less than the first is counting noise, and more than the second is no bed but a trend. */
    private static final int NARROW = 3;

    private static final int WIDE = 21;

    /** Keeps a perfect correlation, which one shared spike gives, from outweighing all else. */
    private static final double MOST_EXPLAINED = 0.9;

    /** The logs have a value or a null for each cell. At a lag, a cell of a reference faces that many cells deeper in a log. */
    static LagEvidence of(List<double[]> references, List<double[]> logs, int reach) {
        int blocks = (references.get(0).length + BLOCK - 1) / BLOCK;
        double[][] scores = new double[blocks][2 * reach + 1];
        // Logs repeat each other, so several say less than the sum of what each says.
        double weight = 1 / Math.sqrt(references.size() * logs.size());
        List<double[]> moving = logs.stream().map(LagEvidence::beds).toList();
        for (double[] reference : references.stream().map(LagEvidence::beds).toList()) {
            for (double[] log : moving) {
                for (int lag = -reach; lag <= reach; lag++) {
                    double[] explained = explained(reference, log, lag, blocks);
                    for (int block = 0; block < blocks; block++) {
                        scores[block][lag + reach] += weight * explained[block];
                    }
                }
            }
        }
        return new LagEvidence(scores, reach);
    }

    /** The score at any lag within reach. */
    double at(int block, double lag) {
        double place = Math.max(0, Math.min(2 * reach, lag + reach));
        int below = Math.min(2 * reach - 1, (int) place);
        return scores[block][below] + (place - below) * (scores[block][below + 1] - scores[block][below]);
    }

    /** The log-likelihood of a straight line between the two, -ln(1 - r²), by the share of the window that has values. */
    private static double[] explained(double[] reference, double[] log, int lag, int blocks) {
        double[] products = new double[blocks + 2];
        double[] ofReference = new double[blocks + 2];
        double[] ofLog = new double[blocks + 2];
        double[] cells = new double[blocks + 2];
        for (int cell = Math.max(0, -lag); cell < Math.min(log.length, log.length - lag); cell++) {
            double product = reference[cell] * log[cell + lag];
            if (!Double.isNaN(product)) {
                int block = cell / BLOCK + 1;
                products[block] += product;
                ofReference[block] += reference[cell] * reference[cell];
                ofLog[block] += log[cell + lag] * log[cell + lag];
                cells[block]++;
            }
        }
        return Rowwise.values(blocks, block -> {
            double squared = Math.pow(window(products, block), 2) / (window(ofReference, block) * window(ofLog, block));
            return Double.isFinite(squared)
                    ? -Math.log(1 - MOST_EXPLAINED * squared) * window(cells, block) / (3 * BLOCK)
                    : 0;
        });
    }

    private static double window(double[] sums, int first) {
        return sums[first] + sums[first + 1] + sums[first + 2];
    }

    /** What is left of a log without its noise and its trend; a null where it is flat. */
    private static double[] beds(double[] log) {
        double[] narrow = smoothed(smoothed(log, NARROW), NARROW);
        double[] wide = smoothed(smoothed(smoothed(log, WIDE), WIDE), WIDE);
        return Rowwise.values(
                log.length,
                cell -> Math.abs(narrow[cell] - wide[cell]) > 1e-9 * Math.abs(log[cell])
                        ? narrow[cell] - wide[cell]
                        : Double.NaN);
    }

    private static double[] smoothed(double[] log, int width) {
        return Rowwise.values(log.length, cell -> {
            double sum = 0;
            int count = 0;
            for (int other = Math.max(0, cell - width / 2);
                    other <= Math.min(log.length - 1, cell + width / 2);
                    other++) {
                if (!Double.isNaN(log[other])) {
                    sum += log[other];
                    count++;
                }
            }
            return Double.isNaN(log[cell]) ? Double.NaN : sum / count;
        });
    }
}
