package org.mudlark.methods.internal.seismic.horizons;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/** Corrects the tracked reflectors so that each horizon is one level. Beyond a horizon's edge its correction is carried on. */
public final class HorizonGuides {

    /** Enough to follow a fault to within a few bins in a usual survey, in about 200 kB of the model's file. */
    private static final int MOST_NODES = 40_000;

    private static final int MOST_NODES_ON_A_LINE = 4000;

    private HorizonGuides() {}

    public static Structure guide(Structure tracked, List<PlacedHorizon> horizons, Geometry geometry) {
        double bins =
                (double) geometry.inlines().places() * geometry.crosslines().places();
        double spacing = Math.max(1, Math.sqrt(bins / MOST_NODES));
        int[] inlines = nodes(geometry.inlines(), spacing);
        int[] crosslines = nodes(geometry.crosslines(), spacing);
        List<Structure.Guide> guides = horizons.stream()
                .flatMap(horizon -> guide(tracked, horizon, inlines, crosslines).stream())
                .sorted(Comparator.comparingDouble(Structure.Guide::level))
                .toList();
        return guides.isEmpty() ? tracked : tracked.guidedBy(guides);
    }

    private static Optional<Structure.Guide> guide(
            Structure tracked, PlacedHorizon horizon, int[] inlines, int[] crosslines) {
        double[] levels = Rowwise.values(inlines.length * crosslines.length, node -> {
            Bin bin = new Bin(inlines[node / crosslines.length], crosslines[node % crosslines.length]);
            double time = horizon.at(bin);
            return Double.isNaN(time) ? time : tracked.levels(bin, new TimeAxis(time, 1, 1))[0];
        });
        float level = (float) Statistics.mean(levels);
        spread(levels, crosslines.length);
        float[] corrections = new float[levels.length];
        for (int node = 0; node < levels.length; node++) {
            corrections[node] = Math.round(10 * (level - levels[node])) / 10f;
        }
        return Optional.of(new Structure.Guide(horizon.name(), level, inlines, crosslines, corrections))
                .filter(guide -> !Float.isNaN(level));
    }

    /** Gives each empty node, from the edges outward, the mean of its neighbours that have a value. */
    private static void spread(double[] values, int columns) {
        Deque<Integer> known = new ArrayDeque<>();
        IntStream.of(Rowwise.where(values.length, node -> !Double.isNaN(values[node])))
                .forEach(known::add);
        while (!known.isEmpty()) {
            for (int node : neighbours(known.remove(), columns, values.length)) {
                if (Double.isNaN(values[node])) {
                    values[node] = Statistics.mean(Statistics.select(values, neighbours(node, columns, values.length)));
                    known.add(node);
                }
            }
        }
    }

    private static int[] neighbours(int node, int columns, int nodes) {
        return IntStream.range(0, 9)
                .filter(i -> node % columns + i % 3 > 0 && node % columns + i % 3 <= columns)
                .map(i -> node + (i / 3 - 1) * columns + i % 3 - 1)
                .filter(other -> other >= 0 && other < nodes)
                .toArray();
    }

    private static int[] nodes(LineRange lines, double spacing) {
        return Structure.nodes(lines, spacing, MOST_NODES_ON_A_LINE);
    }
}
