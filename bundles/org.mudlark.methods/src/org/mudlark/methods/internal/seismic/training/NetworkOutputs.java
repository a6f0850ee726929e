package org.mudlark.methods.internal.seismic.training;

/**
 * What a model's networks say at each sample of a trace.
 *
 * @param mean of the members, before any cokriging is added
 * @param spread between the members
 */
public record NetworkOutputs(float[] mean, float[] spread, float[] bias) {

    /** The networks themselves, or one that stands in for them. */
    @FunctionalInterface
    public interface Source {
        NetworkOutputs of(float[][] inputs);
    }
}
