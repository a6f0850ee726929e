package org.mudlark.core.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.curves.PooledCurve;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;

/** Plots any curve of some wells against another, coloured by a third. */
public final class Crossplots {

    /** Stands for the index where a curve is asked for. */
    public static final String DEPTH = "depth";

    private Crossplots() {}

    /**
     * Curves go by name, address or the key of a meaning. The points are the rows of each well in turn, with NaN outside the
     * depths asked for and in a well that lacks a curve, so that a point's index leads back to its row.
     *
     * @param colour a curve, a class curve, {@link #DEPTH}, "zone" or a level of tops, or empty to colour by well
     * @param depths an end that is NaN is open
     */
    public static Chart of(List<Logs> wells, String x, String y, String colour, Span depths) {
        return of(wells, x, y, colour, logs -> depths);
    }

    /** The same, with other depths in each well, such as those of a zone. */
    public static Chart of(List<Logs> wells, String x, String y, String colour, Function<Logs, Span> depths) {
        return within(wells, x, y, colour, logs -> {
            Span span = depths.apply(logs);
            return depth -> !(depth < span.top() || depth > span.bottom());
        });
    }

    /**
     * The same, at whichever depths of each well pass a test.
     *
     * @since 0.2
     */
    public static Chart within(
            List<Logs> wells, String x, String y, String colour, Function<Logs, DoublePredicate> depths) {
        PooledCurve pooled = PooledCurve.of(wells, x, depths);
        Quantity across = pooled.quantity();
        Quantity up = PooledCurve.of(wells, y, depths).quantity();
        int[] shown = IntStream.range(0, across.values().length)
                .filter(i -> Double.isFinite(across.values()[i] + up.values()[i]))
                .toArray();
        if (shown.length == 0) {
            throw new BadInputException(across.name() + " and " + up.name()
                    + " have no values at the same depths. Choose other curves or depths.");
        }
        int[] present = pooled.wellsAt(shown);
        List<String> names =
                IntStream.of(present).mapToObj(well -> wells.get(well).name()).toList();
        Points points = Points.of("", across.values(), up.values());
        boolean downward = y.equalsIgnoreCase(DEPTH) || up.meaning().equals(Optional.of(Meaning.DENSITY));
        return Chart.of(up.name() + " against " + across.name(), axis(across), downward ? axis(up).reverse() : axis(up))
                .noted(Words.count(shown.length, "point") + " from " + Words.list(names, 3))
                .with(
                        colour.isEmpty()
                                ? byWell(points, pooled, present, names)
                                : coloured(
                                        points,
                                        PooledCurve.of(wells, colour, depths).quantity(),
                                        wells.get(0).well()));
    }

    private static Axis axis(Quantity quantity) {
        return quantity.logarithmic() ? Axis.log(quantity.label()) : Axis.of(quantity.label());
    }

    private static Points byWell(Points points, PooledCurve pooled, int[] present, List<String> names) {
        return names.size() == 1 || names.size() > 12
                ? points
                : points.colouredBy(
                        IntStream.of(pooled.wells())
                                .map(well -> Math.max(-1, Arrays.binarySearch(present, well)))
                                .toArray(),
                        IntStream.range(0, names.size())
                                .mapToObj(well -> new Category(names.get(well), Colour.series(well), Hatch.NONE))
                                .toList());
    }

    private static Points coloured(Points points, Quantity third, Well well) {
        if (third.legend().isPresent()) {
            ClassIndices classes =
                    ClassIndices.of(third.values(), third.legend().get(), well);
            return points.colouredBy(classes.indices(), classes.categories());
        }
        ColourScale scale = ColourScale.of(third.label());
        return points.colouredBy(third.values(), third.logarithmic() ? scale.log() : scale);
    }
}
