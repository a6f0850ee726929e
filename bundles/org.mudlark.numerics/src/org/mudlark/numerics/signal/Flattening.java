package org.mudlark.numerics.signal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Follows reflectors across a grid of traces. Given the alignment of each node with its neighbours, it finds for every
 * level the surface whose steps fit them best by least squares. A level is named by its mean time, in samples.
 */
public final class Flattening {

    /** The alignment of the node {@code to} against the node {@code from}; nodes close in number solve fastest. */
    public record Link(int from, int to, Alignment alignment) {

        /** Unlike traces count for little, but for enough to carry a surface across a hole. */
        double weight() {
            double squared = alignment.likeness() * alignment.likeness();
            return 1e-3 + squared * squared;
        }
    }

    private static final int ROUNDS = 10;
    private static final int LEVEL_STEP = 3;

    /** Levels are kept at least this share of their mean distance apart, so that they never cross. */
    private static final float THINNEST = 0.2f;

    private final int nodes;
    private final List<Link> links;
    private final int band;

    /** The Cholesky factor of the weighted Laplacian: row i holds columns i, i - 1 and so on down to i - band. */
    private final double[][] factor;

    private Flattening(int nodes, List<Link> links) {
        this.nodes = nodes;
        this.links = links;
        band = links.stream()
                .mapToInt(link -> Math.abs(link.to - link.from))
                .max()
                .orElse(0);
        factor = new double[nodes][band + 1];
        for (Link link : links) {
            factor[link.from][0] += link.weight();
            factor[link.to][0] += link.weight();
            factor[Math.max(link.from, link.to)][Math.abs(link.to - link.from)] -= link.weight();
        }
        // Pins one node, since steps alone leave a surface free to float. The mean is taken out afterwards.
        factor[0][0] += 1;
        decompose();
    }

    /** The level at each sample of each node, which rises down every trace. The links must join all the nodes. */
    public static float[][] levels(int nodes, List<Link> links, int samples) {
        Flattening flattening = new Flattening(nodes, links);
        int margin = samples / 2 / LEVEL_STEP + 1;
        int count = samples / LEVEL_STEP + 2 * margin + 1;
        float[][] times = new float[nodes][count];
        for (int k = 0; k < count; k++) {
            double[] surface = flattening.surface((k - margin) * LEVEL_STEP);
            for (int node = 0; node < nodes; node++) {
                times[node][k] = (float) surface[node];
            }
        }
        return Stream.of(times)
                .map(own -> invert(Traces.mean(own, 1), margin, samples))
                .toArray(float[][]::new);
    }

    /** Each step is read off at the surface's own time, which is not known yet, so the fit is repeated. */
    private double[] surface(double level) {
        double[] times = new double[nodes];
        Arrays.fill(times, level);
        for (int round = 0; round < ROUNDS; round++) {
            double[] pull = new double[nodes];
            for (Link link : links) {
                double step = link.weight() * Traces.at(link.alignment.shifts(), (float) times[link.from]);
                pull[link.to] += step;
                pull[link.from] -= step;
            }
            solve(pull);
            double offset = level - Arrays.stream(pull).average().orElseThrow();
            Arrays.setAll(times, node -> pull[node] + offset);
        }
        return times;
    }

    private static float[] invert(float[] times, int margin, int samples) {
        for (int k = 1; k < times.length; k++) {
            times[k] = Math.max(times[k], times[k - 1] + THINNEST * LEVEL_STEP);
        }
        float[] levels = new float[samples];
        int k = 1;
        for (int i = 0; i < samples; i++) {
            while (k < times.length - 1 && times[k] < i) {
                k++;
            }
            levels[i] = LEVEL_STEP * (k - margin + (i - times[k]) / (times[k] - times[k - 1]));
        }
        return levels;
    }

    private void decompose() {
        for (int i = 0; i < nodes; i++) {
            int first = Math.max(0, i - band);
            for (int j = first; j <= i; j++) {
                double sum = factor[i][i - j];
                for (int k = first; k < j; k++) {
                    sum -= factor[i][i - k] * factor[j][j - k];
                }
                factor[i][i - j] = i == j ? Math.sqrt(sum) : sum / factor[j][0];
            }
        }
    }

    private void solve(double[] values) {
        for (int i = 0; i < nodes; i++) {
            double sum = values[i];
            for (int back = Math.min(i, band); back > 0; back--) {
                sum -= factor[i][back] * values[i - back];
            }
            values[i] = sum / factor[i][0];
        }
        for (int i = nodes - 1; i >= 0; i--) {
            values[i] /= factor[i][0];
            for (int back = Math.min(i, band); back > 0; back--) {
                values[i - back] -= factor[i][back] * values[i];
            }
        }
    }
}
