package org.mudlark.numerics.network;

/** How a gradient changes the weights. */
public enum Optimiser {
    /** Back-propagation with a fixed rate and momentum. */
    MOMENTUM,
    /**
     * Wang and Zhang's improved back-propagation, on whole batches. The rate is multiplied by the ratio of the error to
     * the last error (their eq. 2), within bounds. The momentum is 1.02 while the error falls and 0.5 otherwise.
     */
    SELF_ADAPTING,
    /** Kingma and Ba's Adam, with 0.999 as the decay of the second moment. */
    ADAM
}
