package org.mudlark.core.internal.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.curves.PooledCurve;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;

/**
 * A number for some of the wells, to colour a map by.
 *
 * @param lack what it means that a well has none
 * @param byWell by the name that the well had when the number was made
 */
public record WellValues(String title, ColourScale scale, String lack, Map<String, Value> byWell) {
    /** A mean of less of its zone than this is marked as partial. */
    static final double ENOUGH = 0.5;

    /**
     * One well's number.
     *
     * @param share of the zone that it stands for
     * @param remark what it rests on
     */
    public record Value(double number, double share, String remark) {}

    public WellValues {
        byWell = Map.copyOf(byWell);
    }

    /**
     * Each well's mean of a curve, weighted by thickness along the hole and without flagged or impossible values. It is
     * the geometric mean for resistivity and permeability.
     *
     * @param zone empty for the whole well
     */
    public static WellValues averages(List<Logs> wells, String curve, String zone) {
        PooledCurve pooled = PooledCurve.of(wells, curve, FieldZones.depthsIn(zone));
        Quantity quantity = pooled.quantity();
        if (quantity.legend().isPresent()) {
            throw new UsageException(quantity.name() + " holds classes, which have no average. Choose another curve.");
        }
        boolean log = quantity.logarithmic();
        Map<String, Value> means = new LinkedHashMap<>();
        int first = 0;
        for (Logs logs : wells) {
            double[] thickness = logs.index().thickness();
            double sum = 0;
            double counted = 0;
            for (int row = 0; row < thickness.length; row++) {
                if (pooled.counts(first + row, log)) {
                    double value = quantity.values()[first + row];
                    sum += thickness[row] * (log ? Math.log(value) : value);
                    counted += thickness[row];
                }
            }
            first += thickness.length;
            if (counted > 0) {
                double share = Math.min(1, counted / thicknessOf(logs, zone));
                means.put(
                        logs.name(),
                        new Value(
                                log ? Math.exp(sum / counted) : sum / counted,
                                share,
                                "over " + (Words.number(counted, 4) + " " + logs.indexUnit()).strip() + ", "
                                        + Words.percent(share) + " of the " + (zone.isEmpty() ? "well" : "zone")));
            }
        }
        if (means.isEmpty()) {
            throw new UsageException("No well has unflagged values of " + quantity.name()
                    + (zone.isEmpty() ? "" : " in " + zone) + ". Choose another curve or zone.");
        }
        ColourScale scale = ColourScale.of(quantity.label());
        return new WellValues(
                (log ? "Geometric mean " : "Mean ") + quantity.name() + (zone.isEmpty() ? "" : " in " + zone),
                log ? scale.log() : scale,
                "No values",
                means);
    }

    /**
     * How wrong a model was in each well while that was hidden from it, for each of its targets: the RMSE of a quantity,
     * or the share of wrong classes.
     */
    public static Map<String, WellValues> hiddenErrors(String name, TrainedModel.Card card) {
        Map<String, WellValues> errors = new LinkedHashMap<>();
        card.tables().stream()
                .filter(table ->
                        table.name().equals("wells") && table.column("Well").isPresent())
                .forEach(table -> card.targets()
                        .forEach(target -> hiddenErrors(name, card, table, target)
                                .ifPresent(values -> errors.put(target, values))));
        if (errors.isEmpty()) {
            throw new UsageException("The model " + name + " holds no score for each well. Choose another.");
        }
        return errors;
    }

    private static Optional<WellValues> hiddenErrors(String model, TrainedModel.Card card, Table table, String target) {
        Optional<Table.Numbers> rmse = numbers(table, "Hidden RMSE").or(() -> numbers(table, "RMSE"));
        Optional<Table.Numbers> score = rmse.or(() -> numbers(table, "Accuracy"));
        Optional<Table.Column> count = table.column("Samples").or(() -> table.column("Rows"));
        Map<String, Value> errors = new LinkedHashMap<>();
        for (int row : rowsOf(target, table)) {
            double value = score.map(column -> column.values()[row]).orElse(Double.NaN);
            if (Double.isFinite(value)) {
                errors.put(
                        table.column("Well").orElseThrow().text(row),
                        new Value(
                                rmse.isPresent() ? value : 100 - value,
                                1,
                                count.map(column -> "over " + column.text(row) + " "
                                                + column.name().toLowerCase(Locale.ROOT))
                                        .orElse("")));
            }
        }
        String unit = card.tables().stream()
                .flatMap(other -> other.column("Unit").stream()
                        .flatMap(units -> other.column("Target").stream()
                                .flatMap(any ->
                                        IntStream.of(rowsOf(target, other)).mapToObj(units::text))))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(text -> " (" + text + ")")
                .orElse("");
        String label = rmse.isPresent() ? "RMSE of " + target + unit : "Wrong classes (%)";
        return Optional.of(new WellValues(
                        "Hidden error of " + model, ColourScale.of(label, ColourMap.MAGMA), "Not tested", errors))
                .filter(any -> !errors.isEmpty());
    }

    private static int[] rowsOf(String target, Table table) {
        return IntStream.range(0, table.rows())
                .filter(row -> table.column("Target")
                        .filter(column -> !column.text(row).equalsIgnoreCase(target))
                        .isEmpty())
                .toArray();
    }

    private static Optional<Table.Numbers> numbers(Table table, String column) {
        return table.column(column).filter(Table.Numbers.class::isInstance).map(Table.Numbers.class::cast);
    }

    /** The last zone has no base, and ends with the logs. */
    private static double thicknessOf(Logs logs, String zone) {
        double base = logs.index().base();
        List<Span> spans =
                zone.isEmpty() ? List.of(new Span(logs.index().top(), base)) : FieldZones.spansOf(logs.well(), zone);
        double thickness = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Span span : spans) {
            double end = span.bottom() < Double.MAX_VALUE ? span.bottom() : base;
            thickness += Math.max(0, end - Math.max(reached, span.top()));
            reached = Math.max(reached, end);
        }
        return thickness;
    }
}
