package org.mudlark.plot;

/** A painted axis: the value {@code from} lies at the position {@code start}, and {@code to} at {@code end}, in points. */
public record Ruler(double from, double to, double start, double end, boolean logarithmic) {

    /** Where a value lies; NaN for one that is missing or infinite, or not positive on a logarithmic axis. */
    public double position(double value) {
        double share = logarithmic ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
        return Double.isFinite(share) ? start + share * (end - start) : Double.NaN;
    }

    /** The positions of many values, faster than one by one. */
    public double[] positions(double[] values) {
        double origin = logarithmic ? Math.log(from) : from;
        double slope = (end - start) / ((logarithmic ? Math.log(to) : to) - origin);
        double[] positions = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double offset = ((logarithmic ? Math.log(values[i]) : values[i]) - origin) * slope;
            positions[i] = Double.isFinite(offset) ? start + offset : Double.NaN;
        }
        return positions;
    }

    /** The value at a position. */
    public double value(double position) {
        double share = (position - start) / (end - start);
        return logarithmic ? from * Math.pow(to / from, share) : from + share * (to - from);
    }

    public double min() {
        return Math.min(from, to);
    }

    public double max() {
        return Math.max(from, to);
    }

    /** The same values between other positions. */
    public Ruler placed(double newStart, double newEnd) {
        return new Ruler(from, to, newStart, newEnd, logarithmic);
    }

    /** Magnifies by a factor, keeping the value at a position where it is. */
    public Ruler zoomed(double about, double factor) {
        return new Ruler(
                value(about + (start - about) / factor),
                value(about + (end - about) / factor),
                start,
                end,
                logarithmic);
    }

    /** Slides the values along by a distance in points. */
    public Ruler panned(double distance) {
        return new Ruler(value(start - distance), value(end - distance), start, end, logarithmic);
    }
}
