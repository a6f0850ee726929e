package org.mudlark.numerics.network;

import static org.mudlark.numerics.network.VectorKernel.LANES;
import static org.mudlark.numerics.network.VectorKernel.SPECIES;

import jdk.incubator.vector.FloatVector;
import org.mudlark.numerics.network.Kernel.Product;

/**
 * The products that train layers of up to 15 units, where a row of each matrix is one vector. Eight rows at a time keep
 * the multipliers busy, and constant strides let the compiler merge the bounds checks.
 */
final class NarrowProduct {
    private static final int WIDTH = Kernel.ALIGNMENT;
    private static final int ROWS = 8;

    private NarrowProduct() {}

    static boolean suits(Product shape) {
        return LANES == WIDTH
                && shape.rows() >= ROWS
                && shape.columns() == WIDTH
                && shape.strideOfB() == WIDTH
                && shape.strideOfC() == WIDTH
                && (shape.rowStepOfA() == WIDTH && shape.termStepOfA() == 1
                        || shape.rowStepOfA() == 1 && shape.termStepOfA() == WIDTH);
    }

    static void multiply(Product shape, float[] a, float[] b, float[] c) {
        for (int next = 0; next < shape.rows(); next += ROWS) {
            // The last block may overlap the one before it, which is cheaper than a block of another size.
            int row = Math.min(next, shape.rows() - ROWS);
            if (shape.termStepOfA() == 1) {
                byRows(a, row * WIDTH, b, shape.terms(), c, row * WIDTH);
            } else {
                byColumns(a, row, b, shape.terms(), c, row * WIDTH);
            }
        }
    }

    /** A is stored by rows, as for outputs and errors. */
    private static void byRows(float[] a, int at, float[] b, int terms, float[] c, int to) {
        FloatVector c0 = FloatVector.zero(SPECIES);
        FloatVector c1 = FloatVector.zero(SPECIES);
        FloatVector c2 = FloatVector.zero(SPECIES);
        FloatVector c3 = FloatVector.zero(SPECIES);
        FloatVector c4 = FloatVector.zero(SPECIES);
        FloatVector c5 = FloatVector.zero(SPECIES);
        FloatVector c6 = FloatVector.zero(SPECIES);
        FloatVector c7 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = 0; k < terms; k++, i++, j += WIDTH) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            c0 = FloatVector.broadcast(SPECIES, a[i]).fma(b0, c0);
            c1 = FloatVector.broadcast(SPECIES, a[i + WIDTH]).fma(b0, c1);
            c2 = FloatVector.broadcast(SPECIES, a[i + 2 * WIDTH]).fma(b0, c2);
            c3 = FloatVector.broadcast(SPECIES, a[i + 3 * WIDTH]).fma(b0, c3);
            c4 = FloatVector.broadcast(SPECIES, a[i + 4 * WIDTH]).fma(b0, c4);
            c5 = FloatVector.broadcast(SPECIES, a[i + 5 * WIDTH]).fma(b0, c5);
            c6 = FloatVector.broadcast(SPECIES, a[i + 6 * WIDTH]).fma(b0, c6);
            c7 = FloatVector.broadcast(SPECIES, a[i + 7 * WIDTH]).fma(b0, c7);
        }
        c0.intoArray(c, to);
        c1.intoArray(c, to + WIDTH);
        c2.intoArray(c, to + 2 * WIDTH);
        c3.intoArray(c, to + 3 * WIDTH);
        c4.intoArray(c, to + 4 * WIDTH);
        c5.intoArray(c, to + 5 * WIDTH);
        c6.intoArray(c, to + 6 * WIDTH);
        c7.intoArray(c, to + 7 * WIDTH);
    }

    /** A is stored by columns, as for a gradient. */
    private static void byColumns(float[] a, int at, float[] b, int terms, float[] c, int to) {
        FloatVector c0 = FloatVector.zero(SPECIES);
        FloatVector c1 = FloatVector.zero(SPECIES);
        FloatVector c2 = FloatVector.zero(SPECIES);
        FloatVector c3 = FloatVector.zero(SPECIES);
        FloatVector c4 = FloatVector.zero(SPECIES);
        FloatVector c5 = FloatVector.zero(SPECIES);
        FloatVector c6 = FloatVector.zero(SPECIES);
        FloatVector c7 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = 0; k < terms; k++, i += WIDTH, j += WIDTH) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            c0 = FloatVector.broadcast(SPECIES, a[i]).fma(b0, c0);
            c1 = FloatVector.broadcast(SPECIES, a[i + 1]).fma(b0, c1);
            c2 = FloatVector.broadcast(SPECIES, a[i + 2]).fma(b0, c2);
            c3 = FloatVector.broadcast(SPECIES, a[i + 3]).fma(b0, c3);
            c4 = FloatVector.broadcast(SPECIES, a[i + 4]).fma(b0, c4);
            c5 = FloatVector.broadcast(SPECIES, a[i + 5]).fma(b0, c5);
            c6 = FloatVector.broadcast(SPECIES, a[i + 6]).fma(b0, c6);
            c7 = FloatVector.broadcast(SPECIES, a[i + 7]).fma(b0, c7);
        }
        c0.intoArray(c, to);
        c1.intoArray(c, to + WIDTH);
        c2.intoArray(c, to + 2 * WIDTH);
        c3.intoArray(c, to + 3 * WIDTH);
        c4.intoArray(c, to + 4 * WIDTH);
        c5.intoArray(c, to + 5 * WIDTH);
        c6.intoArray(c, to + 6 * WIDTH);
        c7.intoArray(c, to + 7 * WIDTH);
    }
}
