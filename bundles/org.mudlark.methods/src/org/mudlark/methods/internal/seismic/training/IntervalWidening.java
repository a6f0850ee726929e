package org.mudlark.methods.internal.seismic.training;

import org.mudlark.methods.internal.seismic.attributes.SampleLoops;

/**
 * How much wider an interval is than at a typical hidden well. The part of the error that wells can reduce grows as the
 * distance from them to the power 3/8. Outside the training range the error tends to the scatter of the logs themselves.
 *
 * @param usualSupport the median support at the hidden wells
 * @param unresolved the share of the hidden error's variance that lies above the seismic's band; no well reduces it
 * @param scatter the standard deviation of the logs, over the RMS error at the hidden wells
 */
public record IntervalWidening(double usualSupport, double unresolved, double scatter) {

    /** However little is known, the error is taken to be no more than this many times the scatter of the logs. */
    private static final float MOST = 1.5f;

    /** No hidden well tests the narrowing close to a well, and rock varies from trace to trace, so only this much is credited. */
    private static final float CREDITED = 0.6f;

    /** At each sample. It takes several small loops, which the compiler turns into vectors. */
    public float[] factors(float[] support, float[] novelty) {
        float usual = (float) usualSupport;
        float strange = (float) Math.max(1, scatter);
        float fixed = (float) unresolved;
        float reducible = (float) (1 - unresolved);
        float[] factors = new float[support.length];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = (float) Math.sqrt((float) Math.sqrt(usual / support[i]));
        }
        for (int i = 0; i < factors.length; i++) {
            factors[i] = fixed + reducible * Math.max(factors[i], 1 - CREDITED * (1 - factors[i]));
        }
        for (int i = 0; i < factors.length; i++) {
            float byNovelty = strange * novelty[i];
            factors[i] = (float) Math.sqrt(factors[i] + byNovelty * byNovelty);
        }
        return SampleLoops.clamp(factors, 0, MOST * strange);
    }
}
