package org.mudlark.core.seismic;

/**
 * A quantity computed along a trace, which networks may take as an input. Contribute one to the extension point
 * {@code org.mudlark.core.attributes}, and {@code train-seismic} offers it to its selection.
 *
 * <p>It is given the whole averaged trace, at the wells as in the volume, and must depend on nothing else: it keeps no
 * state, and is called from several threads at once.
 */
@FunctionalInterface
public interface Attribute {

    /** Fills in one finite value for each sample of the trace. */
    void compute(AnalyticTrace trace, float[] values);
}
