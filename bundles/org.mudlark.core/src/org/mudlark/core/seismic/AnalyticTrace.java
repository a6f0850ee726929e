package org.mudlark.core.seismic;

/** The trace that an {@link Attribute} is computed from. All attributes share its arrays, and none may change them. */
public interface AnalyticTrace {

    TimeAxis times();

    int inline();

    int crossline();

    float[] amplitude();

    /** The Hilbert transform of the amplitude: it turns a cosine into a sine. */
    float[] quadrature();

    /** The magnitude of the complex trace whose parts are the amplitude and the quadrature. */
    float[] envelope();
}
