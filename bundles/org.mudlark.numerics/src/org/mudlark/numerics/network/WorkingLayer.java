package org.mudlark.numerics.network;

/**
 * A layer while it is trained. A batch is stored row after row, with the units across the vector lanes, so that the
 * outputs, the errors and the gradient are all plain matrix products. Each row ends in a 1, for the next layer's biases.
 */
final class WorkingLayer {
    final float[] weights;
    final float[] gradient;
    final float[] outputs;
    final float[] errors;
    final int stride;

    private final Kernel kernel;
    private final Layer start;
    private final int columns;
    private final float[] transposed;
    private final float[] addend;

    WorkingLayer(Layer start, int rows, Kernel kernel) {
        this.kernel = kernel;
        this.start = start;
        columns = Kernel.aligned(start.outputs());
        stride = strideFor(start.outputs());
        weights = new float[(start.inputs() + 1) * columns];
        gradient = new float[weights.length];
        addend = new float[weights.length];
        transposed = new float[start.outputs() * Kernel.aligned(start.inputs())];
        outputs = new float[rows * stride];
        errors = new float[rows * stride];
        for (int i = 0; i <= start.inputs(); i++) {
            System.arraycopy(start.weights(), i * start.outputs(), weights, i * columns, start.outputs());
        }
    }

    static int strideFor(int units) {
        return Kernel.aligned(units + 1);
    }

    int units() {
        return start.outputs();
    }

    /** Where the biases start among the weights. */
    int firstBias() {
        return start.inputs() * columns;
    }

    void forward(float[] inputs, int rows) {
        int terms = start.inputs() + 1;
        kernel.multiply(
                new Kernel.Product(rows, columns, terms, strideFor(start.inputs()), 1, columns, stride),
                inputs,
                weights,
                outputs);
        start.activation().apply(kernel, outputs, rows * stride, start.slope());
        for (int one = units(); one < rows * stride; one += stride) {
            outputs[one] = 1;
        }
    }

    /** Takes the errors back through the activation, and sets the gradient or adds to it. */
    void findGradient(float[] inputs, int rows, boolean add) {
        start.activation().applyDerivative(kernel, errors, outputs, rows * stride, start.slope());
        Kernel.Product shape =
                new Kernel.Product(start.inputs() + 1, columns, rows, 1, strideFor(start.inputs()), stride, columns);
        kernel.multiply(shape, inputs, errors, add ? addend : gradient);
        if (add) {
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] += addend[i];
            }
        }
    }

    void passErrorsTo(WorkingLayer before, int rows) {
        for (int j = 0; j < units(); j++) {
            for (int i = 0; i < start.inputs(); i++) {
                transposed[j * before.columns + i] = weights[i * columns + j];
            }
        }
        Kernel.Product shape =
                new Kernel.Product(rows, before.columns, units(), stride, 1, before.columns, before.stride);
        kernel.multiply(shape, errors, transposed, before.errors);
    }

    Layer snapshot() {
        return new Layer(start.inputs(), units(), start.activation(), start.slope(), unpadded(weights));
    }

    /** Weights, or their gradient, in the order of {@link Layer#weights}. */
    float[] unpadded(float[] padded) {
        float[] packed = new float[start.weights().length];
        for (int i = 0; i <= start.inputs(); i++) {
            System.arraycopy(padded, i * columns, packed, i * units(), units());
        }
        return packed;
    }
}
