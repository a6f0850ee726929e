package org.mudlark.core.seismic;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A post-stack line or cube, read a few traces at a time. Several threads may read at once. */
public interface Volume extends Closeable {

    /** What messages call it, such as its file's name. */
    String name();

    TimeAxis times();

    Geometry geometry();

    /** Reads a range of traces, which should be few enough to hold in memory. */
    List<Trace> read(TraceRange range) throws IOException;

    /** The length of the unit of the traces' map coordinates, in m. */
    default double mapUnit() {
        return 1;
    }

    /** What was odd about the file, and what was made of it. */
    default List<String> warnings() {
        return List.of();
    }

    default Trace read(long trace) throws IOException {
        return read(new TraceRange(trace, 1)).get(0);
    }
}
