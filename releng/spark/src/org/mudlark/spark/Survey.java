package org.mudlark.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;

/** A volume whose headers the driver has read, so that no task reads them all again. */
record Survey(
        Path file,
        int inlineByte,
        int crosslineByte,
        boolean numbered,
        boolean inlineSorted,
        long traces,
        List<Run> runs)
        implements Serializable {

    /** A {@link Geometry.Run} that Spark can send. */
    record Run(long trace, int count, int line, int first, int step) implements Serializable {}

    static Survey of(Path file, VolumeOptions options, Geometry geometry) {
        return new Survey(
                file,
                options.inlineByte(),
                options.crosslineByte(),
                geometry.numbered(),
                geometry.inlineSorted(),
                geometry.traceCount(),
                geometry.runs().stream()
                        .map(run -> new Run(run.trace(), run.count(), run.line(), run.first(), run.step()))
                        .toList());
    }

    Volume open(Storage storage) throws IOException {
        Geometry geometry = new Geometry(
                numbered,
                inlineSorted,
                traces,
                runs.stream()
                        .map(run -> new Geometry.Run(run.trace, run.count, run.line, run.first, run.step))
                        .toList());
        return storage.openSegy(file, new VolumeOptions(inlineByte, crosslineByte).knowing(geometry));
    }
}
