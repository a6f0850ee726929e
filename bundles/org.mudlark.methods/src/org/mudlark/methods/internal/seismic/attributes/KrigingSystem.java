package org.mudlark.methods.internal.seismic.attributes;

import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.mudlark.numerics.internal.Rowwise;

/** Ordinary kriging among the wells at one level, in its dual form. Values are given well by well. */
final class KrigingSystem {

    private final DecompositionSolver solver;
    private final double[] ofOnes;
    private final double precisionOfMean;
    private final double logDeterminant;
    private final double[][] unitWeights;

    /** @param covariances between the wells, with each one's nugget on the diagonal */
    KrigingSystem(double[][] covariances) {
        int wells = covariances.length;
        CholeskyDecomposition factors = new CholeskyDecomposition(new Array2DRowRealMatrix(covariances, false));
        solver = factors.getSolver();
        ofOnes = solve(Rowwise.values(wells, well -> 1));
        precisionOfMean = Arrays.stream(ofOnes).sum();
        double logarithms = StrictMath.log(precisionOfMean);
        for (int well = 0; well < wells; well++) {
            logarithms += 2 * StrictMath.log(factors.getLT().getEntry(well, well));
        }
        logDeterminant = logarithms;
        unitWeights = new double[wells][0];
    }

    /** What the system adds to minus twice the restricted log-likelihood, whatever the values. */
    double logDeterminant() {
        return logDeterminant;
    }

    double mean(double[] values) {
        return dot(ofOnes, values) / precisionOfMean;
    }

    /** What multiplies each well's covariance with a place, to give the departure from the mean there. */
    double[] weights(double[] values) {
        double mean = mean(values);
        return solve(Rowwise.map(values, value -> value - mean));
    }

    /**
     * The values of some wells less their estimates from the others, without solving a system for those others
     * (Dubrule, 1983). There must be another well.
     */
    double[] errorsWithout(int[] wells, double[] weights) {
        double[][] block = new double[wells.length][wells.length];
        for (int i = 0; i < wells.length; i++) {
            for (int j = 0; j <= i; j++) {
                block[i][j] = unitWeights(wells[i])[wells[j]];
                block[j][i] = block[i][j];
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(block, false), 0, 0)
                .getSolver()
                .solve(new ArrayRealVector(Rowwise.values(wells, well -> weights[well]), false))
                .toArray();
    }

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    private double[] unitWeights(int well) {
        if (unitWeights[well].length == 0) {
            unitWeights[well] = weights(Rowwise.values(ofOnes.length, other -> other == well ? 1 : 0));
        }
        return unitWeights[well];
    }

    private double[] solve(double[] values) {
        return solver.solve(new ArrayRealVector(values, false)).toArray();
    }
}
