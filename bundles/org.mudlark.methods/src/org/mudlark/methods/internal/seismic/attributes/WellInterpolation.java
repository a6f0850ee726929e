package org.mudlark.methods.internal.seismic.attributes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.signal.Traces;

/**
 * Carries the wells of a {@link WellTrend} to any trace. What they give changes slowly from bin to bin, so it is computed
 * at the nodes of the trend's grid, and only when asked for. Each thread needs its own.
 */
public final class WellInterpolation {

    /** Leaves no well out. */
    public static final IntPredicate ALL_WELLS = well -> false;

    /** Traces come line by line, so two cells of the grid are all that is worth keeping. */
    private static final int KEPT_NODES = 8;

    private final WellTrend trend;
    private final LevelFields fields;
    private final int inlineStep;
    private final int crosslineStep;
    private final Map<Bin, Node> nodes = new LinkedHashMap<>(2 * KEPT_NODES, 0.75f, true);

    /** @param leftOut the wells to do without, as when making their own inputs, unless that is all of them */
    public WellInterpolation(WellTrend trend, IntPredicate leftOut) {
        this.trend = trend;
        fields = new LevelFields(trend, leftOut);
        inlineStep = (int) Math.max(1, trend.grid() / trend.binSize().perInline());
        crosslineStep = (int) Math.max(1, trend.grid() / trend.binSize().perCrossline());
    }

    /** For the inputs of one of the wells that a trend was made of: its own log must not reach them, nor its sidetrack's. */
    public static WellInterpolation withoutFamily(WellTrend trend, List<PlacedWell> wells, int well) {
        return new WellInterpolation(
                trend, other -> wells.get(other).family() == wells.get(well).family());
    }

    /** The wells as seen from a node, by level. */
    private final class Node {
        private final Bin bin;
        private final float[] support;
        private final Map<WellAttribute, float[]> values = new EnumMap<>(WellAttribute.class);

        Node(Bin bin) {
            this.bin = bin;
            support = fields.support(bin);
        }

        float[] of(WellAttribute attribute) {
            return values.computeIfAbsent(
                    attribute,
                    wanted -> wanted == WellAttribute.COKRIGING
                            ? fields.krigedResidual(bin)
                            : fields.weighted(bin, wanted.channel, support));
        }
    }

    private record Corner(Node node, float share) {}

    /** The wells as seen from one trace. */
    public final class AtTrace {
        private final float[] trace;
        private final float[] levels;
        private final float[] places;
        private final List<Corner> corners;
        private float[] inversion = {};

        /** The samples from here up to {@code base} lie among the levels; the rest take the values at the ends. */
        private int top;

        private int base;

        AtTrace(Bin bin, TimeAxis times, float[] trace) {
            this.trace = trace;
            levels = trend.structure().levels(bin, times);
            places = places(levels);
            corners = corners(bin);
            while (top < places.length && places[top] <= 0) {
                top++;
            }
            int last = trend.levels().count() - 1;
            base = places.length;
            while (base > top && places[base - 1] >= last) {
                base--;
            }
        }

        public float[] attribute(WellAttribute attribute) {
            return switch (attribute) {
                case LEVEL -> levels.clone();
                case WELL_AVERAGE -> inTime(fields.average());
                case INVERSION -> inversion().clone();
                case COKRIGING -> SampleLoops.add(inTime(between(node -> node.of(attribute))), 1, inversion());
                default -> inTime(between(node -> node.of(attribute)));
            };
        }

        /** The sum of the wells' weights at each sample: about 1 for each well that is one well spacing away. */
        float[] support() {
            return inTime(between(node -> node.support));
        }

        /** How far each sample lies above or below all the logs, in ms. */
        float[] gap() {
            float[] beyond = inTime(fields.gap());
            float step = (float) trend.levels().step();
            float last = trend.levels().count() - 1;
            for (int i = 0; i < beyond.length; i++) {
                beyond[i] = step * (beyond[i] + Math.max(0, Math.max(-places[i], places[i] - last)));
            }
            return beyond;
        }

        private float[] inversion() {
            if (inversion.length == 0) {
                inversion = fields.cokriging().filter().apply(trace);
            }
            return inversion;
        }

        private float[] between(Function<Node, float[]> field) {
            float[] sum = new float[trend.levels().count()];
            corners.forEach(corner -> SampleLoops.add(sum, corner.share, field.apply(corner.node)));
            return sum;
        }

        private float[] inTime(float[] byLevel) {
            float[] values = new float[places.length];
            Arrays.fill(values, 0, top, byLevel[0]);
            for (int i = top; i < base; i++) {
                values[i] = Traces.at(byLevel, places[i]);
            }
            Arrays.fill(values, base, values.length, byLevel[byLevel.length - 1]);
            return values;
        }
    }

    public AtTrace at(Bin bin, TimeAxis times, float[] averageTrace) {
        return new AtTrace(bin, times, averageTrace);
    }

    private float[] places(float[] levels) {
        float first = (float) trend.levels().first();
        float perMs = (float) (1 / trend.levels().step());
        float[] places = new float[levels.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = (levels[i] - first) * perMs;
        }
        return places;
    }

    /** Nodes stand at multiples of the steps, so a trace gets the same values in any part of the survey. */
    private List<Corner> corners(Bin bin) {
        int down = Math.floorMod(bin.inline(), inlineStep);
        int across = Math.floorMod(bin.crossline(), crosslineStep);
        List<Corner> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            int inlines = corner / 2 * inlineStep - down;
            int crosslines = corner % 2 * crosslineStep - across;
            float share =
                    (1 - Math.abs(inlines) / (float) inlineStep) * (1 - Math.abs(crosslines) / (float) crosslineStep);
            if (share > 0) {
                Bin node = new Bin(bin.inline() + inlines, bin.crossline() + crosslines);
                corners.add(new Corner(nodes.computeIfAbsent(node, Node::new), share));
            }
        }
        while (nodes.size() > KEPT_NODES) {
            nodes.remove(nodes.keySet().iterator().next());
        }
        return corners;
    }
}
