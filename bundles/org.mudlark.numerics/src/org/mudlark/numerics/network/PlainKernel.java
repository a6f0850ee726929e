package org.mudlark.numerics.network;

/** The kernel for a JVM that was started without the Vector API. */
final class PlainKernel implements Kernel {
    private static final int BLOCK = 8;

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public void multiply(Product shape, float[] a, float[] b, float[] c) {
        for (int row = 0; row < shape.rows(); row++) {
            for (int column = 0; column < shape.columns(); column += BLOCK) {
                block(shape, a, b, c, row, column);
            }
        }
    }

    /** Eight independent sums keep the processor's multipliers busy. */
    private static void block(Product shape, float[] a, float[] b, float[] c, int row, int column) {
        float c0 = 0;
        float c1 = 0;
        float c2 = 0;
        float c3 = 0;
        float c4 = 0;
        float c5 = 0;
        float c6 = 0;
        float c7 = 0;
        int across = shape.termStepOfA();
        int stride = shape.strideOfB();
        for (int k = shape.terms(), i = row * shape.rowStepOfA(), j = column; k > 0; k--, i += across, j += stride) {
            float factor = a[i];
            c0 = Math.fma(factor, b[j], c0);
            c1 = Math.fma(factor, b[j + 1], c1);
            c2 = Math.fma(factor, b[j + 2], c2);
            c3 = Math.fma(factor, b[j + 3], c3);
            c4 = Math.fma(factor, b[j + 4], c4);
            c5 = Math.fma(factor, b[j + 5], c5);
            c6 = Math.fma(factor, b[j + 6], c6);
            c7 = Math.fma(factor, b[j + 7], c7);
        }
        int to = row * shape.strideOfC() + column;
        c[to] = c0;
        c[to + 1] = c1;
        c[to + 2] = c2;
        c[to + 3] = c3;
        c[to + 4] = c4;
        c[to + 5] = c5;
        c[to + 6] = c6;
        c[to + 7] = c7;
    }

    @Override
    public void scale(float[] values, int count, float factor) {
        for (int i = 0; i < count; i++) {
            values[i] *= factor;
        }
    }

    @Override
    public void tanh(float[] values, int count, float gain, float offset) {
        float p0 = gain * Tanh.P0;
        float p1 = gain * Tanh.P1;
        float p2 = gain * Tanh.P2;
        for (int i = 0; i < count; i++) {
            float x = Math.max(-Tanh.LIMIT, Math.min(Tanh.LIMIT, values[i]));
            float square = x * x;
            float ratio = Math.fma(Math.fma(square, p2, p1), square, p0) / Math.fma(square + Tanh.Q1, square, Tanh.Q0);
            values[i] = Math.fma(x, ratio, offset);
        }
    }

    @Override
    public void throughTanh(float[] errors, float[] outputs, int count, float slope) {
        for (int i = 0; i < count; i++) {
            errors[i] *= slope * (1 - outputs[i] * outputs[i]);
        }
    }

    @Override
    public void rectify(float[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = Math.max(0, values[i]);
        }
    }

    @Override
    public void keepWherePositive(float[] values, float[] gate, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = gate[i] > 0 ? values[i] : 0;
        }
    }

    @Override
    public void addDepartures(float[] values, float[] origins, float[] sums, float[] squares) {
        for (int i = 0; i < origins.length; i++) {
            float departure = values[i] - origins[i];
            sums[i] += departure;
            squares[i] += departure * departure;
        }
    }

    @Override
    public void adam(AdamStep step, float[] gradient, float[] means, float[] squares, float[] weights) {
        for (int i = 0; i < weights.length; i++) {
            means[i] = step.keep() * means[i] + step.take() * gradient[i] + Descent.FLUSH - Descent.FLUSH;
            squares[i] = AdamStep.KEEP_OF_SQUARE * squares[i]
                    + step.takeOfSquare() * gradient[i] * gradient[i]
                    + Descent.FLUSH;
            weights[i] -= step.rate() * means[i] / ((float) Math.sqrt(squares[i]) + AdamStep.EPSILON);
        }
    }
}
