package org.mudlark.methods.internal.seismic.survey;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.signal.Alignment;
import org.mudlark.numerics.signal.Flattening;

/** Finds a survey's {@link Structure} by following reflectors along a coarse grid of its lines. */
public final class ReflectorTracking {

    /** Traces this far apart still look alike, and differ by less than {@link Alignment} can bridge. */
    private static final int STRIDE = 3;

    private static final int MOST_NODES = 900;
    private static final int MOST_NODES_ON_A_LINE = 400;
    private static final int MOST_STRIDES = 16;
    private static final int MOST_TIMES = 100;

    private final Geometry geometry;
    private final TraceAveraging averaging;
    private final TimeAxis window;
    private final int top;
    private final int[] inlines;
    private final int[] crosslines;

    private ReflectorTracking(Volume volume, TimeAxis window) {
        geometry = volume.geometry();
        averaging = new TraceAveraging(volume, 1);
        this.window = window;
        top = volume.times().nearest(window.first());
        double bins =
                (double) geometry.inlines().places() * geometry.crosslines().places();
        double spacing = Math.max(STRIDE, Math.sqrt(bins / MOST_NODES));
        inlines = Structure.nodes(geometry.inlines(), spacing, MOST_NODES_ON_A_LINE);
        crosslines = Structure.nodes(geometry.crosslines(), spacing, MOST_NODES_ON_A_LINE);
    }

    /** Tracks the reflectors between two times, and far enough beyond them to follow a dip. */
    public static Structure track(Volume volume, double from, double to, Monitor monitor) {
        double margin = (to - from) / 4 + 20 * volume.times().step();
        return new ReflectorTracking(
                        volume,
                        volume.times().between(from - margin, to + margin).orElseThrow())
                .track(monitor);
    }

    private Structure track(Monitor monitor) {
        int nodes = inlines.length * crosslines.length;
        List<Flattening.Link> links = monitor
                .map(nodes, (node, part) -> {
                    List<Flattening.Link> own = links(node);
                    part.advanceTo(1);
                    return own;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        float[][] levels = Flattening.levels(nodes, links, window.count());
        int every = Math.max(4, window.count() / MOST_TIMES);
        TimeAxis times = new TimeAxis(window.first(), every * window.step(), (window.count() - 1) / every + 1);
        float[][] shifts = new float[nodes][times.count()];
        for (int node = 0; node < nodes; node++) {
            for (int k = 0; k < times.count(); k++) {
                // A tenth of a millisecond is ample, and keeps the model's file small.
                shifts[node][k] = Math.round(10 * window.step() * (levels[node][k * every] - k * every)) / 10f;
            }
        }
        return new Structure(inlines, crosslines, times, shifts, List.of());
    }

    private List<Flattening.Link> links(int node) {
        int row = node / crosslines.length;
        int column = node % crosslines.length;
        Bin here = new Bin(inlines[row], crosslines[column]);
        List<Flattening.Link> links = new ArrayList<>();
        if (column + 1 < crosslines.length) {
            links.add(new Flattening.Link(
                    node, node + 1, follow(here, new Bin(here.inline(), crosslines[column + 1]))));
        }
        if (row + 1 < inlines.length) {
            links.add(new Flattening.Link(
                    node, node + crosslines.length, follow(here, new Bin(inlines[row + 1], here.crossline()))));
        }
        return links;
    }

    /** Aligns two nodes through the traces between them, stepping over those that are dead or missing. */
    private Alignment follow(Bin from, Bin to) {
        int inlineStep = geometry.inlines().increment();
        int crosslineStep = geometry.crosslines().increment();
        long down = ((long) to.inline() - from.inline()) / inlineStep;
        long across = ((long) to.crossline() - from.crossline()) / crosslineStep;
        int strides = (int) Math.max(1, Math.min(MOST_STRIDES, (down + across + 1) / STRIDE));
        List<float[]> traces = IntStream.rangeClosed(0, strides)
                .mapToObj(i -> new Bin(
                        from.inline() + (int) (down * i / strides) * inlineStep,
                        from.crossline() + (int) (across * i / strides) * crosslineStep))
                .flatMap(bin -> trace(bin).stream())
                .toList();
        return IntStream.range(1, traces.size())
                .mapToObj(i -> Alignment.between(traces.get(i - 1), traces.get(i)))
                .reduce(Alignment::then)
                .orElseGet(() -> Alignment.unknown(window.count()));
    }

    private Optional<float[]> trace(Bin bin) {
        try {
            return averaging.at(bin).map(samples -> Arrays.copyOfRange(samples, top, top + window.count()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
