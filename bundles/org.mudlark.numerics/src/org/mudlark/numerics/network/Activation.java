package org.mudlark.numerics.network;

/** What a unit does to its weighted sum x. The two smooth functions are approximated to within 5e-5. */
public enum Activation {
    LINEAR,
    /** 1 / (1 + exp(-slope x)). */
    SIGMOID,
    /** tanh(slope x). */
    TANH,
    /** max(0, x). */
    RELU;

    void apply(Kernel kernel, float[] values, int count, float slope) {
        if (steepness(slope) != 1) {
            kernel.scale(values, count, steepness(slope));
        }
        applyToSteepened(kernel, values, count);
    }

    /** What a weighted sum is multiplied by first. A sigmoid is made from the tanh of half its argument. */
    float steepness(float slope) {
        return switch (this) {
            case SIGMOID -> slope / 2;
            case TANH -> slope;
            case RELU, LINEAR -> 1;
        };
    }

    /** As {@link #apply}, for sums whose weights already hold the {@link #steepness}. */
    void applyToSteepened(Kernel kernel, float[] values, int count) {
        switch (this) {
            case SIGMOID -> kernel.tanh(values, count, 0.5f, 0.5f);
            case TANH -> kernel.tanh(values, count, 1, 0);
            case RELU -> kernel.rectify(values, count);
            case LINEAR -> {}
        }
    }

    /** Multiplies each error by the function's derivative, which is found from the unit's output. */
    void applyDerivative(Kernel kernel, float[] errors, float[] outputs, int count, float slope) {
        switch (this) {
            case SIGMOID -> {
                for (int i = 0; i < count; i++) {
                    errors[i] *= slope * outputs[i] * (1 - outputs[i]);
                }
            }
            case TANH -> kernel.throughTanh(errors, outputs, count, slope);
            case RELU -> kernel.keepWherePositive(errors, outputs, count);
            case LINEAR -> {}
        }
    }
}
