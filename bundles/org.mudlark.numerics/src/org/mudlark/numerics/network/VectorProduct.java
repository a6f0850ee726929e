package org.mudlark.numerics.network;

import static org.mudlark.numerics.network.VectorKernel.LANES;
import static org.mudlark.numerics.network.VectorKernel.SPECIES;

import jdk.incubator.vector.FloatVector;
import org.mudlark.numerics.network.Kernel.Product;

/**
 * The matrix product on the Vector API. The blocks are written out because a vector stays in a register only while it is
 * a local variable: one in an array, or passed to a method that is not inlined, becomes an object on the heap.
 */
final class VectorProduct {
    /** The widest block needs 21 registers, and AVX2, which has 8 lanes, has 16. */
    private static final int WIDEST = LANES == 8 ? 2 : 4;

    private static final int TILE = Evaluator.TILE;

    private VectorProduct() {}

    static void multiply(Product shape, float[] a, float[] b, float[] c) {
        if (WIDEST == 4
                && shape.rowStepOfA() == 1
                && shape.columns() == TILE
                && shape.strideOfB() == TILE
                && shape.strideOfC() == TILE) {
            multiplyTile(shape.rows(), shape.terms(), shape.termStepOfA(), a, b, c);
            return;
        }
        int column = 0;
        while (column < shape.columns()) {
            int vectors = Math.min(WIDEST, Integer.highestOneBit((shape.columns() - column) / LANES));
            multiplyStrip(shape, a, b, c, column, vectors);
            column += vectors * LANES;
        }
    }

    /** The product of prediction. With constant strides the compiler merges the bounds checks, which cost a quarter. */
    private static void multiplyTile(int rows, int terms, int across, float[] a, float[] b, float[] c) {
        for (int column = 0; column < TILE; column += 4 * LANES) {
            int row = 0;
            for (; row + 4 <= rows; row += 4) {
                tile4x4(a, row, across, b, column, terms, c, row * TILE + column);
            }
            for (; row < rows; row++) {
                block1x4(a, row, across, b, column, TILE, terms, c, row * TILE + column);
            }
        }
    }

    private static void multiplyStrip(Product shape, float[] a, float[] b, float[] c, int column, int vectors) {
        int down = shape.rowStepOfA();
        int across = shape.termStepOfA();
        int stride = shape.strideOfB();
        int width = shape.strideOfC();
        int terms = shape.terms();
        int row = 0;
        for (; row + 4 <= shape.rows(); row += 4) {
            int to = row * width + column;
            switch (vectors) {
                case 4 -> block4x4(a, row * down, down, across, b, column, stride, terms, c, to, width);
                case 2 -> block4x2(a, row * down, down, across, b, column, stride, terms, c, to, width);
                default -> block4x1(a, row * down, down, across, b, column, stride, terms, c, to, width);
            }
        }
        for (; row < shape.rows(); row++) {
            int to = row * width + column;
            if (vectors == 4) {
                block1x4(a, row * down, across, b, column, stride, terms, c, to);
            } else {
                for (int v = 0; v < vectors * LANES; v += LANES) {
                    block1x1(a, row * down, across, b, column + v, stride, terms, c, to + v);
                }
            }
        }
    }

    private static void tile4x4(float[] a, int at, int across, float[] b, int from, int terms, float[] c, int to) {
        FloatVector c00 = FloatVector.zero(SPECIES);
        FloatVector c01 = FloatVector.zero(SPECIES);
        FloatVector c02 = FloatVector.zero(SPECIES);
        FloatVector c03 = FloatVector.zero(SPECIES);
        FloatVector c10 = FloatVector.zero(SPECIES);
        FloatVector c11 = FloatVector.zero(SPECIES);
        FloatVector c12 = FloatVector.zero(SPECIES);
        FloatVector c13 = FloatVector.zero(SPECIES);
        FloatVector c20 = FloatVector.zero(SPECIES);
        FloatVector c21 = FloatVector.zero(SPECIES);
        FloatVector c22 = FloatVector.zero(SPECIES);
        FloatVector c23 = FloatVector.zero(SPECIES);
        FloatVector c30 = FloatVector.zero(SPECIES);
        FloatVector c31 = FloatVector.zero(SPECIES);
        FloatVector c32 = FloatVector.zero(SPECIES);
        FloatVector c33 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = from; k < terms; k++, i += across, j += TILE) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            FloatVector b1 = FloatVector.fromArray(SPECIES, b, j + LANES);
            FloatVector b2 = FloatVector.fromArray(SPECIES, b, j + 2 * LANES);
            FloatVector b3 = FloatVector.fromArray(SPECIES, b, j + 3 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[i]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[i + 1]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            c13 = a1.fma(b3, c13);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[i + 2]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            c23 = a2.fma(b3, c23);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[i + 3]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
            c33 = a3.fma(b3, c33);
        }
        c00.intoArray(c, to);
        c01.intoArray(c, to + LANES);
        c02.intoArray(c, to + 2 * LANES);
        c03.intoArray(c, to + 3 * LANES);
        c10.intoArray(c, to + TILE);
        c11.intoArray(c, to + TILE + LANES);
        c12.intoArray(c, to + TILE + 2 * LANES);
        c13.intoArray(c, to + TILE + 3 * LANES);
        c20.intoArray(c, to + 2 * TILE);
        c21.intoArray(c, to + 2 * TILE + LANES);
        c22.intoArray(c, to + 2 * TILE + 2 * LANES);
        c23.intoArray(c, to + 2 * TILE + 3 * LANES);
        c30.intoArray(c, to + 3 * TILE);
        c31.intoArray(c, to + 3 * TILE + LANES);
        c32.intoArray(c, to + 3 * TILE + 2 * LANES);
        c33.intoArray(c, to + 3 * TILE + 3 * LANES);
    }

    private static void block4x4(
            float[] a,
            int at,
            int down,
            int across,
            float[] b,
            int from,
            int stride,
            int terms,
            float[] c,
            int to,
            int width) {
        FloatVector c00 = FloatVector.zero(SPECIES);
        FloatVector c01 = FloatVector.zero(SPECIES);
        FloatVector c02 = FloatVector.zero(SPECIES);
        FloatVector c03 = FloatVector.zero(SPECIES);
        FloatVector c10 = FloatVector.zero(SPECIES);
        FloatVector c11 = FloatVector.zero(SPECIES);
        FloatVector c12 = FloatVector.zero(SPECIES);
        FloatVector c13 = FloatVector.zero(SPECIES);
        FloatVector c20 = FloatVector.zero(SPECIES);
        FloatVector c21 = FloatVector.zero(SPECIES);
        FloatVector c22 = FloatVector.zero(SPECIES);
        FloatVector c23 = FloatVector.zero(SPECIES);
        FloatVector c30 = FloatVector.zero(SPECIES);
        FloatVector c31 = FloatVector.zero(SPECIES);
        FloatVector c32 = FloatVector.zero(SPECIES);
        FloatVector c33 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = from; k < terms; k++, i += across, j += stride) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            FloatVector b1 = FloatVector.fromArray(SPECIES, b, j + LANES);
            FloatVector b2 = FloatVector.fromArray(SPECIES, b, j + 2 * LANES);
            FloatVector b3 = FloatVector.fromArray(SPECIES, b, j + 3 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[i]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[i + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            c12 = a1.fma(b2, c12);
            c13 = a1.fma(b3, c13);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[i + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            c22 = a2.fma(b2, c22);
            c23 = a2.fma(b3, c23);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[i + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
            c32 = a3.fma(b2, c32);
            c33 = a3.fma(b3, c33);
        }
        c00.intoArray(c, to);
        c01.intoArray(c, to + LANES);
        c02.intoArray(c, to + 2 * LANES);
        c03.intoArray(c, to + 3 * LANES);
        c10.intoArray(c, to + width);
        c11.intoArray(c, to + width + LANES);
        c12.intoArray(c, to + width + 2 * LANES);
        c13.intoArray(c, to + width + 3 * LANES);
        c20.intoArray(c, to + 2 * width);
        c21.intoArray(c, to + 2 * width + LANES);
        c22.intoArray(c, to + 2 * width + 2 * LANES);
        c23.intoArray(c, to + 2 * width + 3 * LANES);
        c30.intoArray(c, to + 3 * width);
        c31.intoArray(c, to + 3 * width + LANES);
        c32.intoArray(c, to + 3 * width + 2 * LANES);
        c33.intoArray(c, to + 3 * width + 3 * LANES);
    }

    private static void block4x2(
            float[] a,
            int at,
            int down,
            int across,
            float[] b,
            int from,
            int stride,
            int terms,
            float[] c,
            int to,
            int width) {
        FloatVector c00 = FloatVector.zero(SPECIES);
        FloatVector c01 = FloatVector.zero(SPECIES);
        FloatVector c10 = FloatVector.zero(SPECIES);
        FloatVector c11 = FloatVector.zero(SPECIES);
        FloatVector c20 = FloatVector.zero(SPECIES);
        FloatVector c21 = FloatVector.zero(SPECIES);
        FloatVector c30 = FloatVector.zero(SPECIES);
        FloatVector c31 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = from; k < terms; k++, i += across, j += stride) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            FloatVector b1 = FloatVector.fromArray(SPECIES, b, j + LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[i]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[i + down]);
            c10 = a1.fma(b0, c10);
            c11 = a1.fma(b1, c11);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[i + 2 * down]);
            c20 = a2.fma(b0, c20);
            c21 = a2.fma(b1, c21);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[i + 3 * down]);
            c30 = a3.fma(b0, c30);
            c31 = a3.fma(b1, c31);
        }
        c00.intoArray(c, to);
        c01.intoArray(c, to + LANES);
        c10.intoArray(c, to + width);
        c11.intoArray(c, to + width + LANES);
        c20.intoArray(c, to + 2 * width);
        c21.intoArray(c, to + 2 * width + LANES);
        c30.intoArray(c, to + 3 * width);
        c31.intoArray(c, to + 3 * width + LANES);
    }

    private static void block4x1(
            float[] a,
            int at,
            int down,
            int across,
            float[] b,
            int from,
            int stride,
            int terms,
            float[] c,
            int to,
            int width) {
        FloatVector c00 = FloatVector.zero(SPECIES);
        FloatVector c10 = FloatVector.zero(SPECIES);
        FloatVector c20 = FloatVector.zero(SPECIES);
        FloatVector c30 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = from; k < terms; k++, i += across, j += stride) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[i]);
            c00 = a0.fma(b0, c00);
            FloatVector a1 = FloatVector.broadcast(SPECIES, a[i + down]);
            c10 = a1.fma(b0, c10);
            FloatVector a2 = FloatVector.broadcast(SPECIES, a[i + 2 * down]);
            c20 = a2.fma(b0, c20);
            FloatVector a3 = FloatVector.broadcast(SPECIES, a[i + 3 * down]);
            c30 = a3.fma(b0, c30);
        }
        c00.intoArray(c, to);
        c10.intoArray(c, to + width);
        c20.intoArray(c, to + 2 * width);
        c30.intoArray(c, to + 3 * width);
    }

    private static void block1x4(
            float[] a, int at, int across, float[] b, int from, int stride, int terms, float[] c, int to) {
        FloatVector c00 = FloatVector.zero(SPECIES);
        FloatVector c01 = FloatVector.zero(SPECIES);
        FloatVector c02 = FloatVector.zero(SPECIES);
        FloatVector c03 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = from; k < terms; k++, i += across, j += stride) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            FloatVector b1 = FloatVector.fromArray(SPECIES, b, j + LANES);
            FloatVector b2 = FloatVector.fromArray(SPECIES, b, j + 2 * LANES);
            FloatVector b3 = FloatVector.fromArray(SPECIES, b, j + 3 * LANES);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[i]);
            c00 = a0.fma(b0, c00);
            c01 = a0.fma(b1, c01);
            c02 = a0.fma(b2, c02);
            c03 = a0.fma(b3, c03);
        }
        c00.intoArray(c, to);
        c01.intoArray(c, to + LANES);
        c02.intoArray(c, to + 2 * LANES);
        c03.intoArray(c, to + 3 * LANES);
    }

    private static void block1x1(
            float[] a, int at, int across, float[] b, int from, int stride, int terms, float[] c, int to) {
        FloatVector c00 = FloatVector.zero(SPECIES);
        for (int k = 0, i = at, j = from; k < terms; k++, i += across, j += stride) {
            FloatVector b0 = FloatVector.fromArray(SPECIES, b, j);
            FloatVector a0 = FloatVector.broadcast(SPECIES, a[i]);
            c00 = a0.fma(b0, c00);
        }
        c00.intoArray(c, to);
    }
}
