package org.mudlark.numerics.network;

/** The error that training makes small. */
public enum Loss {
    /** Half the squared difference: the network learns the mean. */
    SQUARED,
    /** As {@link #SQUARED} up to a difference of 1 in the scaled target, and linear beyond, so outliers pull less. */
    HUBER,
    /** Minus the logarithm of the true class's softmax probability. The target is the number of the class. */
    CROSS_ENTROPY;

    /** Returns one row's weighted loss, and writes its derivative by each output. */
    float evaluate(float[] outputs, float[] errors, int at, int count, float target, float weight) {
        if (this != CROSS_ENTROPY) {
            float difference = outputs[at] - target;
            float pull = this == HUBER ? Math.max(-1, Math.min(1, difference)) : difference;
            errors[at] = weight * pull;
            return weight * pull * (difference - pull / 2);
        }
        Softmax.apply(outputs, at, 1, count);
        for (int i = at; i < at + count; i++) {
            errors[i] = weight * outputs[i];
        }
        int truth = at + (int) target;
        errors[truth] -= weight;
        return -weight * (float) Math.log(outputs[truth]);
    }
}
