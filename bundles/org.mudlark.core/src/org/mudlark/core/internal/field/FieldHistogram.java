package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Band;
import org.mudlark.core.figure.Bars;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.internal.curves.PooledCurve;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;

/**
 * The distribution of a curve over some wells, with an outline for each well, zone or class. Each is a share of its own
 * rows, so that a short well can be compared with a long one.
 *
 * @param by zones or a curve of classes, as {@link PooledCurve} names them; empty for an outline for each well
 */
public record FieldHistogram(String curve, String by, AxisEnds ends) {
    private static final int BINS = 50;
    private static final int MOST_NAMED = 12;

    /** The share of the values at each end that a fitted axis need not reach. */
    private static final double TAIL = 0.002;

    /** Flagged and impossible values are left out, and the note says how many. */
    public Chart of(List<Logs> wells, Function<Logs, DoublePredicate> depths) {
        PooledCurve pooled = PooledCurve.of(wells, curve, depths);
        Quantity quantity = pooled.quantity();
        double[] values = quantity.values();
        Axis axis = ends.on(quantity.logarithmic() ? Axis.log(quantity.label()) : Axis.of(quantity.label()));
        int[] rows = IntStream.range(0, values.length)
                .filter(row -> pooled.counts(row, axis.logarithmic()))
                .toArray();
        long doubted = DoubleStream.of(values).filter(Double::isFinite).count() - rows.length;
        if (rows.length == 0) {
            throw new BadInputException(quantity.name() + " has no " + (doubted > 0 ? "unflagged " : "")
                    + "values at these depths. Choose another curve or other depths.");
        }
        List<String> names = IntStream.of(pooled.wellsAt(rows))
                .mapToObj(well -> wells.get(well).name())
                .toList();
        String source = Words.count(rows.length, "value") + " from "
                + (names.size() > 2 ? Words.count(names.size(), "well") : Words.list(names))
                + (doubted > 0 ? ", without " + Words.count(doubted, "doubtful one") : "");
        if (quantity.legend().isPresent()) {
            return ofClasses(quantity, rows).noted(source);
        }
        double[] sorted =
                IntStream.of(rows).mapToDouble(row -> values[row]).sorted().toArray();
        double[] edges = edges(sorted, axis);
        long outside = DoubleStream.of(sorted)
                .filter(value -> value < edges[0] || value > edges[BINS])
                .count();
        Map<String, double[]> groups = groups(wells, depths, pooled, rows);
        return new Chart(
                "Histogram of " + quantity.name(),
                "",
                new Axis(axis.label(), edges[0], edges[BINS], axis.logarithmic(), axis.reversed(), List.of()),
                Axis.of("Share of the values (%)").range(0, Double.NaN),
                outlines(edges, sorted, groups),
                false,
                source + (outside > 0 ? String.format(Locale.ROOT, "; %,d off the axis", outside) : "") + ". "
                        + statistics(sorted, axis.logarithmic()));
    }

    private Map<String, double[]> groups(
            List<Logs> wells, Function<Logs, DoublePredicate> depths, PooledCurve pooled, int[] rows) {
        IntToDoubleFunction code = row -> pooled.wells()[row];
        DoubleFunction<String> name = well -> wells.get((int) well).name();
        if (!by.isEmpty()) {
            Quantity classes = PooledCurve.of(wells, by, depths).quantity();
            Legend legend = classes.legend()
                    .orElseThrow(() ->
                            new UsageException("A histogram is split by well, by zone or by a curve of classes, and "
                                    + classes.name() + " is none."));
            code = row -> classes.values()[row];
            name = each -> legend.nameOf(each).orElse(Words.number(each));
        }
        Map<Double, DoubleStream.Builder> members = new TreeMap<>();
        for (int row : rows) {
            if (!Double.isNaN(code.applyAsDouble(row))) {
                members.computeIfAbsent(code.applyAsDouble(row), any -> DoubleStream.builder())
                        .add(pooled.quantity().values()[row]);
            }
        }
        Map<String, double[]> groups = new LinkedHashMap<>();
        for (Map.Entry<Double, DoubleStream.Builder> group : members.entrySet()) {
            groups.put(name.apply(group.getKey()), group.getValue().build().toArray());
        }
        return groups;
    }

    private static List<Layer> outlines(double[] edges, double[] all, Map<String, double[]> groups) {
        double[] x = IntStream.range(0, 2 * BINS)
                .mapToDouble(corner -> edges[(corner + 1) / 2])
                .toArray();
        double[] whole = steps(edges, all);
        boolean split = groups.size() > 1;
        List<Layer> layers = new ArrayList<>();
        layers.add(Band.of(split ? "All" : "", x, new double[x.length], whole).in(split ? Colour.INK : Colour.BLUE));
        if (!split) {
            layers.add(Line.of("", x, whole).in(Colour.BLUE));
        } else if (groups.size() <= MOST_NAMED) {
            groups.forEach((name, values) -> layers.add(Line.of(name, x, steps(edges, values))));
        } else {
            groups.values()
                    .forEach(values -> layers.add(Line.of("Each of " + groups.size(), x, steps(edges, values))
                            .in(Colour.SKY)
                            .drawn(Pen.THIN)));
            layers.add(Line.of("", x, whole).in(Colour.INK));
        }
        return layers;
    }

    /** The percentage of the values in each bin, once for either edge. */
    private static double[] steps(double[] edges, double[] values) {
        double[] steps = new double[2 * BINS];
        for (double value : values) {
            if (value >= edges[0] && value <= edges[BINS]) {
                int found = Arrays.binarySearch(edges, value);
                int bin = Math.min(BINS - 1, found >= 0 ? found : -found - 2);
                steps[2 * bin] += 100.0 / values.length;
                steps[2 * bin + 1] = steps[2 * bin];
            }
        }
        return steps;
    }

    /** Equal bins as the axis draws them. */
    private static double[] edges(double[] sorted, Axis axis) {
        DoubleUnaryOperator drawn = value -> axis.logarithmic() ? Math.log10(value) : value;
        double low = drawn.applyAsDouble(Double.isNaN(axis.min()) ? quantile(sorted, TAIL) : axis.min());
        double high = drawn.applyAsDouble(Double.isNaN(axis.max()) ? quantile(sorted, 1 - TAIL) : axis.max());
        double margin = high > low ? (high - low) / 25 : Math.abs(low - high) + 0.5;
        double from = Double.isNaN(axis.min()) ? low - margin : low;
        double to = Double.isNaN(axis.max()) ? high + margin : high;
        return IntStream.rangeClosed(0, BINS)
                .mapToDouble(edge -> from + (to - from) * edge / BINS)
                .map(edge -> axis.logarithmic() ? Math.pow(10, edge) : edge)
                .toArray();
    }

    private static String statistics(double[] sorted, boolean logarithmic) {
        String mean = logarithmic
                ? "Geometric mean "
                        + Words.number(
                                Math.exp(DoubleStream.of(sorted)
                                        .map(Math::log)
                                        .average()
                                        .orElseThrow()),
                                3)
                : "Mean " + Words.number(DoubleStream.of(sorted).average().orElseThrow(), 3);
        return mean + "; median " + Words.number(quantile(sorted, 0.5), 3) + "; middle 80% from "
                + Words.number(quantile(sorted, 0.1), 3) + " to " + Words.number(quantile(sorted, 0.9), 3) + ".";
    }

    private static double quantile(double[] sorted, double share) {
        double place = share * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    private static Chart ofClasses(Quantity classes, int[] rows) {
        Map<Double, Long> counts = IntStream.of(rows)
                .mapToObj(row -> classes.values()[row])
                .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()));
        Legend legend = classes.legend().orElseThrow();
        return Charts.ranking(
                "Histogram of " + classes.name(),
                "Share of the values (%)",
                counts.keySet().stream()
                        .map(code -> legend.nameOf(code).orElse(Words.number(code)))
                        .toList(),
                Bars.of(
                        "",
                        counts.values().stream()
                                .mapToDouble(count -> 100.0 * count / rows.length)
                                .toArray()));
    }
}
