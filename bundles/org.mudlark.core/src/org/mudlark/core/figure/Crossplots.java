package org.mudlark.core.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.curves.Quantity;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;

/** Plots any curve of some wells against another, coloured by a third. */
public final class Crossplots {

    /** Stands for the index where a curve is asked for. */
    public static final String DEPTH = "depth";

    private Crossplots() {}

    /**
     * Curves go by name, address or the key of a meaning. The points are the rows of each well in turn, with NaN outside the
     * depths asked for and in a well that lacks a curve, so that a point's index leads back to its row.
     *
     * @param colour a curve, a class curve, {@link #DEPTH}, or empty to colour by well
     * @param depths an end that is NaN is open
     */
    public static Chart of(List<Logs> wells, String x, String y, String colour, Span depths) {
        return of(wells, x, y, colour, logs -> depths);
    }

    /** The same, with other depths in each well, such as those of a zone. */
    public static Chart of(List<Logs> wells, String x, String y, String colour, Function<Logs, Span> depths) {
        Quantity across = gather(wells, x, depths);
        Quantity up = gather(wells, y, depths);
        long count = IntStream.range(0, across.values().length)
                .filter(i -> Double.isFinite(across.values()[i] + up.values()[i]))
                .count();
        if (count == 0) {
            throw new BadInputException(across.name() + " and " + up.name()
                    + " have no values at the same depths. Choose other curves or depths.");
        }
        boolean downward = y.equalsIgnoreCase(DEPTH) || up.meaning().equals(Optional.of(Meaning.DENSITY));
        return Chart.of(up.name() + " against " + across.name(), axis(across), downward ? axis(up).reverse() : axis(up))
                .noted(Words.count(count, "point") + " from "
                        + Words.list(wells.stream().map(Logs::name).toList(), 3))
                .with(coloured(Points.of("", across.values(), up.values()), wells, colour, depths));
    }

    private static Axis axis(Quantity quantity) {
        return quantity.logarithmic() ? Axis.log(quantity.label()) : Axis.of(quantity.label());
    }

    private static Points coloured(Points points, List<Logs> wells, String colour, Function<Logs, Span> depths) {
        if (colour.isEmpty()) {
            return wells.size() == 1 || wells.size() > 12
                    ? points
                    : points.colouredBy(
                            IntStream.range(0, wells.size())
                                    .flatMap(well -> IntStream.generate(() -> well)
                                            .limit(wells.get(well).rows()))
                                    .toArray(),
                            IntStream.range(0, wells.size())
                                    .mapToObj(well ->
                                            new Category(wells.get(well).name(), Colour.series(well), Hatch.NONE))
                                    .toList());
        }
        Quantity third = gather(wells, colour, depths);
        if (third.legend().isPresent()) {
            ClassIndices classes =
                    ClassIndices.of(third.values(), third.legend().get());
            return points.colouredBy(classes.indices(), classes.categories());
        }
        ColourScale scale = ColourScale.of(third.label());
        return points.colouredBy(third.values(), third.logarithmic() ? scale.log() : scale);
    }

    /** One quantity through all the wells, in the unit or the classes of the first that has it. */
    private static Quantity gather(List<Logs> wells, String word, Function<Logs, Span> depths) {
        List<Optional<Quantity>> found =
                wells.stream().map(logs -> find(logs, word)).toList();
        Quantity first = found.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no curve " + word + " among " + Words.list(Logs.curveNames(wells), 20) + "."));
        List<String> words = found.stream()
                .flatMap(Optional::stream)
                .flatMap(each -> each.legend().stream())
                .filter(Legend::text)
                .flatMap(legend -> legend.names().values().stream())
                .distinct()
                .toList();
        DoubleStream.Builder values = DoubleStream.builder();
        for (int well = 0; well < wells.size(); well++) {
            Logs logs = wells.get(well);
            Span span = depths.apply(logs);
            double[] own = found.get(well)
                    .map(quantity -> inTermsOf(first, words, quantity))
                    .orElseGet(() -> {
                        logs.warn("there is no curve " + word + " to plot.");
                        return logs.nulls();
                    });
            for (int row = 0; row < own.length; row++) {
                values.add(
                        logs.index().get(row) < span.top() || logs.index().get(row) > span.bottom()
                                ? Double.NaN
                                : own[row]);
            }
        }
        return new Quantity(
                first.name(),
                first.unit(),
                values.build().toArray(),
                first.meaning(),
                words.isEmpty() ? first.legend() : Optional.of(Legend.ofText(words)),
                Optional.empty(),
                originOf(found.stream().flatMap(Optional::stream).toList()));
    }

    /** Each well has its own files, so those of several wells go unnamed. */
    private static String originOf(List<Quantity> found) {
        if (found.size() == 1 || found.stream().allMatch(each -> each.origin().isEmpty())) {
            return found.get(0).origin();
        }
        return Words.list(
                found.stream()
                        .flatMap(each -> each.curve().stream())
                        .map(curve -> (CurveSet) curve.eContainer())
                        .map(set -> set.isDerived() ? "run " + set.getRun() : "files")
                        .distinct()
                        .toList(),
                3);
    }

    private static Optional<Quantity> find(Logs logs, String word) {
        return word.equalsIgnoreCase(DEPTH)
                ? Optional.of(new Quantity(
                        "Depth",
                        logs.indexUnit(),
                        logs.index().toArray(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        ""))
                : Quantity.find(logs, word);
    }

    /** Each well numbers the words of a text column in its own way, and may have its own units. */
    private static double[] inTermsOf(Quantity first, List<String> words, Quantity quantity) {
        Optional<Legend> text = quantity.legend().filter(Legend::text);
        if (text.isPresent()) {
            return Arrays.stream(quantity.values())
                    .map(code -> text.get()
                            .nameOf(code)
                            .map(name -> (double) words.indexOf(name))
                            .orElse(Double.NaN))
                    .toArray();
        }
        return Unit.parse(quantity.unit())
                .flatMap(from ->
                        Unit.parse(first.unit()).filter(from::convertsTo).map(to -> from.to(to, quantity.values())))
                .orElse(quantity.values());
    }
}
