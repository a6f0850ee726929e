package org.mudlark.numerics.network;

/**
 * The inner loops of training and prediction. Every implementation makes the same fused operations in the same order,
 * so results are equal to the bit whatever the width of the processor's vectors.
 */
interface Kernel {
    /** Counts of values and of columns are multiples of this, so that no loop has a tail. */
    int ALIGNMENT = 16;

    /** The fastest kernel that this JVM can run. */
    Kernel BEST = choose();

    /**
     * The shape of C = A B. A is read one value at a time, so it may be stored either way round; B and C are stored by rows.
     *
     * @param columns of B and C; a multiple of {@link #ALIGNMENT}
     * @param terms the columns of A and the rows of B
     */
    record Product(int rows, int columns, int terms, int rowStepOfA, int termStepOfA, int strideOfB, int strideOfC) {}

    String name();

    /** Overwrites C with A B, summing the terms in ascending order. */
    void multiply(Product shape, float[] a, float[] b, float[] c);

    void scale(float[] values, int count, float factor);

    /** Replaces x by offset + gain tanh x, with the approximation of {@link Tanh}. */
    void tanh(float[] values, int count, float gain, float offset);

    /** Multiplies each error by slope (1 - y^2), where y is the output of a tanh. */
    void throughTanh(float[] errors, float[] outputs, int count, float slope);

    /** Replaces negative values by zero. */
    void rectify(float[] values, int count);

    /** Sets a value to zero where its gate, an output of {@link #rectify}, is zero. */
    void keepWherePositive(float[] values, float[] gate, int count);

    /** Adds each value's departure from its origin to one sum, and the square of that to another. The origins set the count. */
    void addDepartures(float[] values, float[] origins, float[] sums, float[] squares);

    /** Brings the running means of the gradient and of its square up to date, and moves the weights by them. */
    void adam(AdamStep step, float[] gradient, float[] means, float[] squares, float[] weights);

    static int aligned(int count) {
        return (count + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    }

    private static Kernel choose() {
        if ("plain".equals(System.getProperty("mudlark.kernel"))) {
            return new PlainKernel();
        }
        try {
            return new VectorKernel();
        } catch (LinkageError noVectorModule) {
            return new PlainKernel();
        }
    }
}
