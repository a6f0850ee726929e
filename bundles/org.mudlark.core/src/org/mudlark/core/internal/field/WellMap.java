package org.mudlark.core.internal.field;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Symbol;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/** The well heads from above, by X and Y, or by crossline and inline where more wells have those. */
public final class WellMap {
    private final List<Mark> heads = new ArrayList<>();
    private final Map<String, WellValues.Value> values = new HashMap<>();
    private final Optional<WellValues> colouring;
    private final List<String> unplaced = new ArrayList<>();
    private final boolean onGrid;

    /** Refuses wells of which none has a position. */
    public WellMap(List<Well> wells, Optional<WellValues> colouring) {
        this.colouring = colouring;
        onGrid = wells.stream()
                        .filter(well -> Double.isFinite(well.getCrossline() + well.getInline()))
                        .count()
                > wells.stream()
                        .filter(well -> Double.isFinite(well.getX() + well.getY()))
                        .count();
        for (Well well : wells) {
            double x = onGrid ? well.getCrossline() : well.getX();
            double y = onGrid ? well.getInline() : well.getY();
            if (Double.isFinite(x + y)) {
                heads.add(Mark.of(well.getName(), x, y));
            } else {
                unplaced.add(well.getName());
            }
        }
        if (heads.isEmpty()) {
            throw new UsageException("No well has a position. Import a table of wells with the columns WELL, X and Y.");
        }
        colouring.ifPresent(shown -> shown.byWell()
                .forEach((name, value) -> WellNames.find(wells, name)
                        // A well that another was merged into answers to both names, and keeps its own number.
                        .filter(well ->
                                well.getName().equals(name) || !shown.byWell().containsKey(well.getName()))
                        .ifPresent(well -> values.put(well.getName(), value))));
    }

    /** The map, with a line through some of the wells. Each well is a {@link Mark} of its name. */
    public Chart chart(List<String> section) {
        List<Mark> stops = section.stream()
                .flatMap(name -> heads.stream().filter(head -> head.name().equals(name)))
                .toList();
        List<Layer> layers = new ArrayList<>();
        if (stops.size() > 1) {
            layers.add(Line.of("", xs(stops), ys(stops)).in(Colour.ORANGE));
        }
        colouring.ifPresentOrElse(shown -> addColoured(layers, shown), () -> layers.addAll(heads));
        return new Chart(
                colouring.map(WellValues::title).orElse("Wells"),
                "",
                Axis.of(onGrid ? "Crossline" : "X"),
                Axis.of(onGrid ? "Inline" : "Y"),
                layers,
                true,
                unplaced.isEmpty() ? "" : "Without a position: " + Words.list(unplaced, 3));
    }

    /** A well's name with its number, and what that rests on. */
    public String describe(String well) {
        return colouring
                .map(shown -> Optional.ofNullable(values.get(well))
                        .map(value -> well + ": " + Words.number(value.number(), 4) + " " + value.remark())
                        .orElse(well + ": " + shown.lack().toLowerCase(Locale.ROOT)))
                .orElse(well)
                .strip();
    }

    /** The wells within a distance of the straight line from one place to another, in their order along it. */
    public List<String> along(double fromX, double fromY, double toX, double toY, double reach) {
        double east = toX - fromX;
        double north = toY - fromY;
        ToDoubleFunction<Mark> share =
                head -> ((head.x() - fromX) * east + (head.y() - fromY) * north) / (east * east + north * north);
        return heads.stream()
                .filter(head -> {
                    double nearest = Math.max(0, Math.min(1, share.applyAsDouble(head)));
                    return Math.hypot(head.x() - fromX - nearest * east, head.y() - fromY - nearest * north) <= reach;
                })
                .sorted(Comparator.comparingDouble(share))
                .map(Mark::name)
                .toList();
    }

    /** Every layer has the same ends, so that one colour bar serves them all. */
    private void addColoured(List<Layer> layers, WellValues shown) {
        List<Mark> full = having(value -> value.share() >= WellValues.ENOUGH);
        List<Mark> partial = having(value -> value.share() < WellValues.ENOUGH);
        DoubleSummaryStatistics range =
                DoubleStream.of(numbers(having(any -> true))).summaryStatistics();
        ColourScale scale =
                range.getMax() > range.getMin() ? shown.scale().range(range.getMin(), range.getMax()) : shown.scale();
        heads.forEach(head -> layers.add(head.as(Symbol.RING).in(Colour.GREY)));
        if (heads.size() > full.size() + partial.size()) {
            layers.add(Points.of(shown.lack(), new double[0], new double[0])
                    .in(Colour.GREY)
                    .as(Symbol.RING));
        }
        if (!partial.isEmpty()) {
            layers.add(Points.of("Over less than half the thickness", xs(partial), ys(partial))
                    .colouredBy(numbers(partial), scale)
                    .as(Symbol.TRIANGLE));
        }
        layers.add(Points.of("", xs(full), ys(full)).colouredBy(numbers(full), scale));
    }

    private List<Mark> having(Predicate<WellValues.Value> test) {
        return heads.stream()
                .filter(head -> values.containsKey(head.name()) && test.test(values.get(head.name())))
                .toList();
    }

    private double[] numbers(List<Mark> wells) {
        return wells.stream()
                .mapToDouble(head -> values.get(head.name()).number())
                .toArray();
    }

    private static double[] xs(List<Mark> wells) {
        return wells.stream().mapToDouble(Mark::x).toArray();
    }

    private static double[] ys(List<Mark> wells) {
        return wells.stream().mapToDouble(Mark::y).toArray();
    }
}
