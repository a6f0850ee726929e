package org.mudlark.core.seismic;

import java.util.List;
import java.util.stream.LongStream;

/** Traces that follow one another in a file, the file's first being 0. */
public record TraceRange(long first, long count) {

    /** The index after the last trace. */
    public long end() {
        return first + count;
    }

    /** Cuts the range into pieces of at most the given number of traces. */
    public List<TraceRange> split(long size) {
        return LongStream.iterate(first, start -> start < end(), start -> start + size)
                .mapToObj(start -> new TraceRange(start, Math.min(size, end() - start)))
                .toList();
    }
}
