package org.mudlark.methods.internal.seismic.survey;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.TraceRange;
import org.mudlark.core.seismic.Volume;

/**
 * Takes the mean of the live traces within a radius, which is counted in traces. The sum always runs in one order, so a
 * mean does not depend on which other traces were read with it.
 */
public final class TraceAveraging {

    public static final Parameter<Double> RADIUS = Parameter.real(
                    "radius", 0, 10, "Traces within this distance are averaged, at the wells and in the volume alike.")
            .in("traces")
            .byDefault(1.5)
            .advanced();

    private final Volume volume;
    private final List<Bin> offsets = new ArrayList<>();

    public TraceAveraging(Volume volume, double radius) {
        this.volume = volume;
        Geometry geometry = volume.geometry();
        int reach = (int) radius;
        for (int i = -reach; i <= reach; i++) {
            for (int j = -reach; j <= reach; j++) {
                if ((i != 0 || j != 0) && i * i + j * j <= radius * radius) {
                    offsets.add(new Bin(
                            i * geometry.inlines().increment(),
                            j * geometry.crosslines().increment()));
                }
            }
        }
    }

    /** The average trace at a bin; empty if the bin has no trace, or a dead one. */
    public Optional<float[]> at(Bin bin) throws IOException {
        OptionalLong index = volume.geometry().traceAt(bin.inline(), bin.crossline());
        if (index.isEmpty()) {
            return Optional.empty();
        }
        Trace trace = read(new TraceRange(index.getAsLong(), 1)).get(0);
        return trace.dead() ? Optional.empty() : Optional.of(trace.samples());
    }

    /** Reads a range with the neighbours that it needs, and gives each live trace its average. */
    public List<Trace> read(TraceRange range) throws IOException {
        List<Trace> own = volume.read(range);
        List<long[]> neighbours = own.stream().map(this::neighbours).toList();
        Map<Long, Trace> traces = readAll(neighbours.stream()
                .flatMapToLong(LongStream::of)
                .filter(index -> index < range.first() || index >= range.end())
                .sorted()
                .distinct()
                .toArray());
        for (int i = 0; i < own.size(); i++) {
            traces.put(range.first() + i, own.get(i));
        }
        List<Trace> averages = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            averages.add(mean(own.get(i), neighbours.get(i), traces));
        }
        return averages;
    }

    private long[] neighbours(Trace trace) {
        long[] found = new long[trace.dead() ? 0 : offsets.size()];
        int count = 0;
        for (int i = 0; i < found.length; i++) {
            OptionalLong index = volume.geometry()
                    .traceAt(
                            trace.inline() + offsets.get(i).inline(),
                            trace.crossline() + offsets.get(i).crossline());
            if (index.isPresent()) {
                found[count++] = index.getAsLong();
            }
        }
        return Arrays.copyOf(found, count);
    }

    private Map<Long, Trace> readAll(long[] sorted) throws IOException {
        Map<Long, Trace> traces = new HashMap<>();
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[end - 1] + 1) {
                for (Trace trace : volume.read(new TraceRange(sorted[start], end - start))) {
                    traces.put(sorted[start++], trace);
                }
            }
        }
        return traces;
    }

    private static Trace mean(Trace centre, long[] neighbours, Map<Long, Trace> traces) {
        float[] sum = centre.samples().clone();
        int count = 1;
        for (long index : neighbours) {
            Trace neighbour = traces.get(index);
            if (!neighbour.dead()) {
                float[] samples = neighbour.samples();
                for (int i = 0; i < sum.length; i++) {
                    sum[i] += samples[i];
                }
                count++;
            }
        }
        float share = 1f / count;
        for (int i = 0; i < sum.length; i++) {
            sum[i] *= share;
        }
        return centre.with(sum);
    }
}
