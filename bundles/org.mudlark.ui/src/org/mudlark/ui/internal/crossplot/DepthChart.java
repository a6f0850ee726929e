package org.mudlark.ui.internal.crossplot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Colouring;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Span;
import org.mudlark.ui.internal.figure.Lasso;
import org.mudlark.ui.internal.figure.PanePosition;

/**
 * A chart whose points are depths of a well.
 *
 * @param rows the depth of every row of the well
 * @param depths the depth of each of the first points of the chart; any further points are of other wells
 */
record DepthChart(Chart chart, double[] rows, double[] depths) {

    /** False for a histogram, and for points that are all of other wells. */
    boolean hasDepths() {
        return depths.length > 0;
    }

    /** The depths of the points inside a loop. */
    List<Span> caughtBy(Lasso lasso) {
        Points points = points(chart);
        Set<Double> caught = IntStream.range(0, depths.length)
                .filter(point -> lasso.holds(points.x()[point], points.y()[point]))
                .mapToObj(point -> depths[point])
                .collect(Collectors.toSet());
        return Span.where(rows, row -> caught.contains(rows[row]));
    }

    /** The chart with all points in grey but those at these depths, if it has any there. */
    Chart lighting(List<Span> spans) {
        if (!hasDepths()) {
            return chart;
        }
        TreeMap<Double, Double> bottoms = new TreeMap<>();
        spans.forEach(span -> bottoms.merge(span.top(), span.bottom(), Math::max));
        Points points = points(chart);
        int[] lit = IntStream.range(0, depths.length)
                .filter(point -> Double.isFinite(points.x()[point] + points.y()[point]))
                .filter(point -> Optional.ofNullable(bottoms.floorEntry(depths[point]))
                        .filter(span -> depths[point] <= span.getValue())
                        .isPresent())
                .toArray();
        if (lit.length == 0) {
            return chart;
        }
        List<Layer> layers = new ArrayList<>(chart.layers());
        int position = layers.indexOf(points);
        layers.set(position, Points.of("", points.x(), points.y()).in(Colour.GREY));
        layers.add(position + 1, selection(points, lit));
        return new Chart(
                chart.title(), chart.caption(), chart.x(), chart.y(), layers, chart.equalScales(), chart.note());
    }

    /** The depth of the point under the mouse, if there is one. */
    OptionalDouble depthAt(PanePosition spot) {
        if (!hasDepths()) {
            return OptionalDouble.empty();
        }
        Points points = points(chart);
        double[] x = spot.pane().x().positions(Arrays.copyOf(points.x(), depths.length));
        double[] y = spot.pane().y().positions(Arrays.copyOf(points.y(), depths.length));
        double least = WellView.REACH * WellView.REACH;
        OptionalDouble depth = OptionalDouble.empty();
        for (int point = 0; point < depths.length; point++) {
            double squared = Math.pow(x[point] - spot.x(), 2) + Math.pow(y[point] - spot.y(), 2);
            if (squared < least) {
                least = squared;
                depth = OptionalDouble.of(depths[point]);
            }
        }
        return depth;
    }

    static Points points(Chart chart) {
        return chart.layers().stream()
                .filter(Points.class::isInstance)
                .map(Points.class::cast)
                .findFirst()
                .orElseThrow();
    }

    private static Points selection(Points points, int[] lit) {
        Points chosen =
                Points.of(Words.count(lit.length, "selected point"), pick(points.x(), lit), pick(points.y(), lit));
        if (points.colouring() instanceof Colouring.ByClass by) {
            return chosen.colouredBy(
                    IntStream.of(lit).map(point -> by.classes()[point]).toArray(), by.categories());
        }
        return points.colouring() instanceof Colouring.ByValue by
                ? chosen.colouredBy(pick(by.values(), lit), by.scale())
                : chosen.in(Colour.ORANGE);
    }

    private static double[] pick(double[] values, int[] positions) {
        return IntStream.of(positions).mapToDouble(position -> values[position]).toArray();
    }
}
