package org.mudlark.methods.internal.seismic.survey;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.numerics.signal.Traces;

/**
 * The shape of the reflectors, on a coarse grid. It gives each sample a level: the mean time, over the survey, of the
 * reflector that passes through it. It comes from the seismic and horizons, so hidden wells stay hidden.
 *
 * @param inlines those of the grid's nodes, rising
 * @param shifts level less time in ms, by node (inline first) and then at each of the {@code times}
 * @param guides the horizons that correct it, from the top down
 */
public record Structure(int[] inlines, int[] crosslines, TimeAxis times, float[][] shifts, List<Guide> guides) {

    /** Level and time are the same everywhere. */
    public static final Structure FLAT =
            new Structure(new int[1], new int[1], new TimeAxis(0, 1, 1), new float[1][1], List.of());

    /**
     * A horizon, which is to lie at one level. It has a finer grid of its own.
     *
     * @param corrections that level less the one that the shifts give the horizon, in ms, by node
     */
    public record Guide(String name, float level, int[] inlines, int[] crosslines, float[] corrections) {

        float at(Bin bin) {
            float down = place(inlines, bin.inline());
            float across = place(crosslines, bin.crossline());
            float sum = 0;
            for (int row = (int) down; row < down + 1; row++) {
                for (int column = (int) across; column < across + 1; column++) {
                    sum += (1 - Math.abs(down - row))
                            * (1 - Math.abs(across - column))
                            * corrections[row * crosslines.length + column];
                }
            }
            return sum;
        }
    }

    public Structure {
        // Released models have none.
        guides = List.copyOf(Objects.requireNonNullElse(guides, List.of()));
        if (shifts.length != inlines.length * crosslines.length
                || Stream.of(shifts).anyMatch(node -> node.length != times.count())) {
            throw new IllegalArgumentException("The structure does not fill its grid");
        }
    }

    public Structure guidedBy(List<Guide> horizons) {
        return new Structure(inlines, crosslines, times, shifts, horizons);
    }

    /** Lines about so many bins apart, from the first of a range to the last. */
    public static int[] nodes(LineRange lines, double spacing, int mostGaps) {
        long steps = lines.places() - 1;
        int gaps = (int) Math.min(mostGaps, Math.ceil(steps / spacing));
        return IntStream.rangeClosed(0, gaps)
                .map(i -> (int) (lines.min() + steps * i / Math.max(1, gaps) * lines.increment()))
                .toArray();
    }

    /** The level in ms of each sample of the trace at a bin. */
    public float[] levels(Bin bin, TimeAxis axis) {
        float down = place(inlines, bin.inline());
        float across = place(crosslines, bin.crossline());
        float[] shift = new float[times.count()];
        for (int corner = 0; corner < 4; corner++) {
            int row = (int) down + corner / 2;
            int column = (int) across + corner % 2;
            float weight = (1 - Math.abs(down - row)) * (1 - Math.abs(across - column));
            if (weight > 0) {
                float[] node = shifts[row * crosslines.length + column];
                for (int k = 0; k < shift.length; k++) {
                    shift[k] += weight * node[k];
                }
            }
        }
        float first = (float) times.sample(axis.first());
        float step = (float) (axis.step() / times.step());
        float[] levels = new float[axis.count()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (float) axis.time(i) + Traces.at(shift, first + i * step);
        }
        if (!guides.isEmpty()) {
            correct(levels, bin);
        }
        return levels;
    }

    /** Between two horizons the correction runs straight, and beyond the outer ones it holds. Levels never turn back. */
    private void correct(float[] levels, Bin bin) {
        float[] tracked = new float[guides.size()];
        for (int k = 0; k < tracked.length; k++) {
            float own = guides.get(k).level - guides.get(k).at(bin);
            tracked[k] = k == 0 ? own : Math.max(own, tracked[k - 1]);
        }
        int next = 0;
        for (int i = 0; i < levels.length; i++) {
            while (next < tracked.length && tracked[next] <= levels[i]) {
                next++;
            }
            int above = Math.max(0, next - 1);
            float level = guides.get(above).level;
            float stretch = next == 0 || next == tracked.length
                    ? 1
                    : (guides.get(next).level - level) / (tracked[next] - tracked[above]);
            levels[i] = level + stretch * (levels[i] - tracked[above]);
        }
    }

    /** Where a line number lies among the nodes, with a fraction. */
    private static float place(int[] nodes, int number) {
        int found = Arrays.binarySearch(nodes, number);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == nodes.length) {
            return found >= 0 ? found : Math.max(0, next - 1);
        }
        return next - (float) (nodes[next] - number) / (nodes[next] - nodes[next - 1]);
    }
}
