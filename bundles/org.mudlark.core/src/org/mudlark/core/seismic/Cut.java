package org.mudlark.core.seismic;

import java.util.List;

/** A way through a survey. */
public sealed interface Cut {

    /** One inline. A 2D line is inline 1. */
    record Inline(int number) implements Cut {}

    /** One crossline. */
    record Crossline(int number) implements Cut {}

    /** Every trace at one two-way time, in ms. */
    record TimeSlice(double time) implements Cut {}

    /** Straight from each of two or more wells to the next. */
    record ThroughWells(List<String> wells) implements Cut {
        public ThroughWells {
            wells = List.copyOf(wells);
        }
    }
}
