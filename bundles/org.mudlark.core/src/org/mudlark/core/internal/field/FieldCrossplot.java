package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Crossplots;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Pen;
import org.mudlark.core.internal.curves.PooledCurve;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.internal.parameters.NeutronMatrix;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.units.Meaning;

/** A crossplot of wells, with its axes and what is drawn over it. The curves are as for {@link Crossplots}. */
public record FieldCrossplot(
        String x, String y, String colour, AxisEnds across, AxisEnds up, TrendLine regression, boolean lithology) {

    /** Whether two curves are a neutron and a density, either way round. */
    public static boolean hasLithologyLines(List<Logs> wells, String x, String y) {
        return is(Meaning.NEUTRON, wells, x) && is(Meaning.DENSITY, wells, y)
                || is(Meaning.DENSITY, wells, x) && is(Meaning.NEUTRON, wells, y);
    }

    public Chart of(List<Logs> wells, Function<Logs, DoublePredicate> depths) {
        Chart plain = Crossplots.within(wells, x, y, colour, depths);
        Axis horizontal = across.on(plain.x());
        Axis vertical = up.on(plain.y());
        List<Layer> layers = new ArrayList<>(plain.layers());
        if (lithology) {
            layers.addAll(lithologyLines(wells));
        }
        Chart chart = new Chart(plain.title(), plain.caption(), horizontal, vertical, layers, false, plain.note());
        return regression == TrendLine.NONE
                ? chart
                : fitted(chart, PooledCurve.of(wells, x, depths), PooledCurve.of(wells, y, depths));
    }

    private List<Line> lithologyLines(List<Logs> wells) {
        if (!hasLithologyLines(wells, x, y)) {
            throw new UsageException(
                    "Lithology lines need a neutron log on one axis and a bulk density on the other, such as nphi and rhob.");
        }
        boolean neutronAcross = is(Meaning.NEUTRON, wells, x);
        for (Logs logs : wells) {
            // Only the curve that serves as the neutron is converted.
            Quantity.find(logs, neutronAcross ? x : y)
                    .flatMap(Quantity::curve)
                    .filter(curve -> !logs.curve(Meaning.NEUTRON).equals(Optional.of(curve)))
                    .filter(curve ->
                            !NeutronMatrix.ofName(curve.getName()).equals(Optional.of(NeutronMatrix.LIMESTONE)))
                    .ifPresent(curve -> logs.warn(curve.getName()
                            + " is plotted as it stands, and the lithology lines are for limestone units."));
        }
        return LithologyLines.of(neutronAcross);
    }

    private static boolean is(Meaning meaning, List<Logs> wells, String word) {
        return wells.stream()
                .flatMap(logs -> Quantity.find(logs, word).stream())
                .findFirst()
                .flatMap(Quantity::meaning)
                .equals(Optional.of(meaning));
    }

    /** Fitted as it is drawn, in the logarithm on a logarithmic axis, to the points between the ends that were given. */
    private Chart fitted(Chart chart, PooledCurve xs, PooledCurve ys) {
        boolean logX = chart.x().logarithmic();
        boolean logY = chart.y().logarithmic();
        double[] allX = xs.quantity().values();
        double[] allY = ys.quantity().values();
        int[] shown = IntStream.range(0, allX.length)
                .filter(row -> Double.isFinite(allX[row] + allY[row]))
                .toArray();
        int[] rows = IntStream.of(shown)
                .filter(row -> xs.counts(row, logX) && ys.counts(row, logY))
                .filter(row -> AxisEnds.holds(chart.x(), allX[row]) && AxisEnds.holds(chart.y(), allY[row]))
                .toArray();
        double[] u =
                IntStream.of(rows).mapToDouble(row -> drawn(allX[row], logX)).toArray();
        double[] v =
                IntStream.of(rows).mapToDouble(row -> drawn(allY[row], logY)).toArray();
        String note = chart.note()
                + (rows.length == shown.length
                        ? ""
                        : ". The fit leaves out " + Words.count(shown.length - rows.length, "point")
                                + ": flagged, impossible or off the axes");
        Optional<TrendLine.Fit> found = regression.through(u, v);
        if (found.isEmpty()) {
            return chart.noted(note + ". No line fits so few or such constant values.");
        }
        TrendLine.Fit fit = found.get();
        double[] ends = {
            DoubleStream.of(u).min().orElseThrow(), DoubleStream.of(u).max().orElseThrow()
        };
        String equation = term(ys, logY) + " = " + Words.number(fit.intercept(), 4) + (fit.slope() < 0 ? " − " : " + ")
                + Words.number(Math.abs(fit.slope()), 4) + " " + term(xs, logX) + ", r² = "
                + String.format(Locale.ROOT, "%.2f", fit.correlation() * fit.correlation());
        Line line = Line.of(
                        "",
                        DoubleStream.of(ends).map(end -> value(end, logX)).toArray(),
                        DoubleStream.of(ends)
                                .map(end -> value(fit.intercept() + fit.slope() * end, logY))
                                .toArray())
                .in(Colour.RED)
                .drawn(Pen.BOLD);
        // A guide does not stretch the axes to a stray point, but has no place in the legend: an empty line heads that.
        List<Layer> layers = new ArrayList<>(chart.with(line.asGuide()).layers());
        layers.add(
                0,
                Line.of(equation.replace("= -", "= −"), new double[0], new double[0])
                        .in(line.colour())
                        .drawn(line.pen()));
        return new Chart(chart.title(), chart.caption(), chart.x(), chart.y(), layers, false, note);
    }

    private static String term(PooledCurve curve, boolean logarithmic) {
        return logarithmic
                ? "log10(" + curve.quantity().name() + ")"
                : curve.quantity().name();
    }

    private static double drawn(double value, boolean logarithmic) {
        return logarithmic ? Math.log10(value) : value;
    }

    private static double value(double drawn, boolean logarithmic) {
        return logarithmic ? Math.pow(10, drawn) : drawn;
    }
}
