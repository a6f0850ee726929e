package org.mudlark.core.seismic;

import java.util.Optional;

/** The two-way times of a trace's samples, in ms. */
public record TimeAxis(double first, double step, int count) {

    public TimeAxis {
        if (!(step > 0) || count < 1) {
            throw new IllegalArgumentException("A time axis needs a positive step and at least one sample");
        }
    }

    public double time(double sample) {
        return first + sample * step;
    }

    public double last() {
        return time(count - 1);
    }

    /** The sample at a time, with a fraction; it may lie outside the axis. */
    public double sample(double time) {
        return (time - first) / step;
    }

    /** The sample that is closest to a time. */
    public int nearest(double time) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(sample(time))));
    }

    /** The samples from one time to another, both included, if there are any. */
    public Optional<TimeAxis> between(double from, double to) {
        double top = Math.max(0, Math.ceil(sample(from) - 1e-6));
        double base = Math.min(count - 1, Math.floor(sample(to) + 1e-6));
        return top <= base ? Optional.of(new TimeAxis(time(top), step, (int) (base - top) + 1)) : Optional.empty();
    }
}
