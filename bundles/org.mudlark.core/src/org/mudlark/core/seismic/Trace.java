package org.mudlark.core.seismic;

/**
 * One trace and where it stands. On a 2D line the inline is 1 and the crossline is the CDP number.
 *
 * @param x the easting in the survey's map unit, or NaN
 * @param samples all finite, and all zero if the trace is dead
 * @param header the standard SEG-Y trace header in big-endian order, for a writer to carry over; or empty
 */
public record Trace(int inline, int crossline, double x, double y, float[] samples, boolean dead, byte[] header) {

    /** The same trace holding other values. */
    public Trace with(float[] values) {
        return new Trace(inline, crossline, x, y, values, dead, header);
    }
}
