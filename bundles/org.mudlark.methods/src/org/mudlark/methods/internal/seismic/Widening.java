package org.mudlark.methods.internal.seismic;

/**
 * How much wider an interval is than at a typical hidden well. With distance d from the wells it grows as d to the power
 * 3/8: to 0.7 at a well, and to 1.5 at three times a hidden well's distance. Outside the training range the error tends
 * to the scatter of the logs themselves.
 *
 * @param usualSupport the median support at the hidden wells
 * @param scatter the standard deviation of the logs, over the RMS error at the hidden wells
 */
public record Widening(double usualSupport, double scatter) {

    /** However little is known, the error is taken to be no more than this many times the scatter of the logs. */
    private static final float MOST = 1.5f;

    float factor(float support, float novelty) {
        float strange = (float) Math.max(1, scatter);
        float squaredByDistance = (float) Math.sqrt((float) Math.sqrt((float) usualSupport / support));
        float byNovelty = strange * novelty;
        return Math.min(MOST * strange, (float) Math.sqrt(squaredByDistance + byNovelty * byNovelty));
    }
}
