package org.mudlark.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.TraceRange;

/** The traces of one task: whole inlines, or whole crosslines if that is how the file is sorted. */
record Part(long first, long count) implements Serializable {

    /** Cuts a survey into about so many parts, in the order of the file. */
    static List<Part> cut(Geometry geometry, long wanted) {
        long size = (geometry.traceCount() - 1) / wanted + 1;
        List<Part> parts = new ArrayList<>();
        long first = 0;
        int line = geometry.runs().get(0).line();
        for (Geometry.Run run : geometry.runs()) {
            if (run.line() != line && run.trace() - first >= size) {
                parts.add(new Part(first, run.trace() - first));
                first = run.trace();
            }
            line = run.line();
        }
        parts.add(new Part(first, geometry.traceCount() - first));
        return parts;
    }

    TraceRange traces() {
        return new TraceRange(first, count);
    }
}
