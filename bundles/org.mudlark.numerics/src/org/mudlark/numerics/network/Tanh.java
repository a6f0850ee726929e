package org.mudlark.numerics.network;

/**
 * A minimax fit of tanh x = x (P0 + P1 x^2 + P2 x^4) / (Q0 + Q1 x^2 + x^4), with x held within the limit. It stays
 * inside (-1, 1), and its absolute error is below 5e-5 for every x.
 */
final class Tanh {
    static final float LIMIT = 5;
    static final float P0 = 79.1051151f;
    static final float P1 = 8.04830236f;
    static final float P2 = 0.0518179051f;
    static final float Q0 = 79.1201399f;
    static final float Q1 = 34.3779678f;

    private Tanh() {}
}
