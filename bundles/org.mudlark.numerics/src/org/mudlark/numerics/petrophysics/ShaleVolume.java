package org.mudlark.numerics.petrophysics;

/** Relations between the gamma-ray index and shale volume, both from 0 to 1. The curved ones give less shale. */
public enum ShaleVolume {

    /** Vsh = I (Pandey and others, eq. 13). */
    LINEAR,
    /** Larionov for Tertiary rock: 0.083 (2^(3.7 I) - 1). */
    LARIONOV_TERTIARY,
    /** Larionov for older rock: 0.33 (2^(2 I) - 1). */
    LARIONOV_OLDER,
    /** Stieber: I / (3 - 2 I). */
    STIEBER;

    public double of(double index) {
        return switch (this) {
            case LINEAR -> index;
            case LARIONOV_TERTIARY -> 0.083 * (Math.pow(2, 3.7 * index) - 1);
            case LARIONOV_OLDER -> 0.33 * (Math.pow(2, 2 * index) - 1);
            case STIEBER -> index / (3 - 2 * index);
        };
    }
}
