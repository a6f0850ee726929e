package org.mudlark.io.internal.horizons;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mudlark.io.internal.horizons.Picks.Field;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.model.BadInputException;

/**
 * Which cell of a line holds what.
 *
 * @param name the cell with the horizon's name, or -1
 * @param evident whether the file could hardly be anything but a horizon
 */
record PickLayout(Map<Field, Integer> cells, int name, boolean evident) {

    private static final Map<Field, String> HEADINGS = Map.of(
            Field.INLINE, "(3d)?(in?line|il|inl)(no|number|3d)?",
            Field.CROSSLINE, "(3d)?(crossline|xline|xl|crl|crsline)(no|number|3d)?",
            Field.X, "(cdp|utm|map)?x(coord|coordinate|utm)?|east(ing)?",
            Field.Y, "(cdp|utm|map)?y(coord|coordinate|utm)?|north(ing)?",
            Field.Z, "z(value)?|t|twtt?|owt|(twoway|oneway)?time|depth|tvdss");
    private static final Pattern UNIT =
            Pattern.compile("(?i)(.+?)(?:\\s*[(\\[](.*)[)\\]]|[_ /](ms|msec|s|sec|m|ft))?\\s*");

    /** Line numbers stay below this, and so do times. */
    private static final double MOST_LINES = 100_000;

    private static final double LEAST_COORDINATE = 20_000;
    private static final int ENOUGH_ROWS = 20;

    /** Whether some words name the columns of a position. */
    static boolean isHeading(List<String> words) {
        return !with(words, Field.INLINE).isEmpty()
                        && !with(words, Field.CROSSLINE).isEmpty()
                || !with(words, Field.X).isEmpty() && !with(words, Field.Y).isEmpty();
    }

    /** @param units what stands under the headings; empty if nothing does */
    static PickLayout headed(List<String> headings, List<String> units, Picks picks) {
        Remarks remarks = picks.remarks();
        Map<Field, Integer> cells = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            List<Integer> found = with(headings, field);
            if (field == Field.Z && found.size() > 1) {
                found = found.stream()
                        .filter(cell -> key(headings.get(cell)).matches("twtt?|owt|.*time"))
                        .toList();
            }
            if (found.size() != 1 && !with(headings, field).isEmpty()) {
                throw BadInputException.in(
                        remarks.file(),
                        "several columns could be " + label(field) + ": "
                                + Remarks.list(with(headings, field).stream()
                                        .map(headings::get)
                                        .toList())
                                + ". Rename all but one.");
            }
            found.forEach(cell -> cells.put(field, cell));
        }
        int name = where(headings, cell -> key(headings.get(cell)).matches("(horizon|surface)(name)?|name")).stream()
                .findFirst()
                .orElse(-1);
        List<Integer> others = where(headings, cell -> cell != name && !cells.containsValue(cell));
        // Wells have names and places too, and a log may have X and Y beside its depth.
        boolean evident = cells.containsKey(Field.Z)
                && (name < 0 || !key(headings.get(name)).equals("name"))
                && (others.isEmpty() || !key(headings.get(cells.get(Field.Z))).matches("depth|tvdss"))
                && others.stream()
                        .allMatch(cell -> cell > cells.get(Field.Z)
                                && !key(headings.get(cell)).matches("well.*|uwi|md|measureddepth|dept"));
        if (!cells.containsKey(Field.Z)) {
            if (others.size() != 1) {
                throw BadInputException.in(
                        remarks.file(), "no column is headed Z, Time or TWT. Rename that of the picks.");
            }
            cells.put(Field.Z, others.get(0));
            remarks.add("the column " + Remarks.quote(headings.get(others.get(0))) + " is taken as Z.");
        }
        int z = cells.get(Field.Z);
        picks.unit(z < units.size() ? units.get(z) : "");
        Matcher parts = UNIT.matcher(headings.get(z));
        if (parts.matches()) {
            picks.unit(Optional.ofNullable(parts.group(2)).orElse(String.valueOf(parts.group(3))));
        }
        if (key(headings.get(z)).matches("depth|tvdss")) {
            picks.depth();
        } else if (key(headings.get(z)).matches("owt|oneway.*")) {
            picks.oneWay();
        }
        return new PickLayout(cells, name, evident);
    }

    /**
     * Tells line numbers, which are small and whole, from coordinates.
     *
     * @param rows some lines as numbers, after the name if they have one
     */
    static PickLayout guessed(List<double[]> rows, boolean named, Picks picks) {
        int first = named ? 1 : 0;
        IntPredicate lines = cell -> all(rows, cell, value -> value == Math.rint(value) && value < MOST_LINES);
        IntPredicate places = cell -> all(rows, cell, value -> Math.abs(value) > LEAST_COORDINATE && value < 1e9);
        boolean five = rows.get(0).length >= first + 5;
        List<Field> order = new ArrayList<>(List.of(Field.INLINE, Field.CROSSLINE));
        if (!lines.test(first)) {
            order = new ArrayList<>(List.of(Field.X, Field.Y));
            if (five && lines.test(first + 2)) {
                order.addAll(List.of(Field.INLINE, Field.CROSSLINE));
            }
        } else if (five && places.test(first + 2)) {
            order.addAll(List.of(Field.X, Field.Y));
        }
        order.add(Field.Z);
        PickLayout layout = inOrder(order, named);
        String taken = "it has no headings, and its columns are taken as "
                + order.stream().map(PickLayout::label).collect(Collectors.joining(", "));
        if (rows.get(0).length > first + order.size()) {
            picks.remarks().add(taken + " and others. If not, give it a line of headings.");
        } else {
            picks.remarks().note(taken + ".");
        }
        int z = layout.cells.get(Field.Z);
        // A well's track also starts with X and Y, but only ever goes down.
        boolean surface = lines.test(first)
                ? share(rows, step -> step[first] == 0 ^ step[first + 1] == 0) > 0.5
                : places.test(first)
                        && share(rows, step -> step[z] < 0) > 0.1
                        && share(rows, step -> step[z] > 0) > 0.1;
        return new PickLayout(layout.cells, layout.name, surface && rows.size() >= (named ? 2 : ENOUGH_ROWS));
    }

    static PickLayout inOrder(List<Field> order, boolean named) {
        Map<Field, Integer> cells = new EnumMap<>(Field.class);
        order.forEach(field -> cells.put(field, cells.size() + (named ? 1 : 0)));
        return new PickLayout(cells, named ? 0 : -1, true);
    }

    /** The share of the steps from one row to the next that pass a test. */
    private static double share(List<double[]> rows, Predicate<double[]> test) {
        return IntStream.range(1, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.get(row).length)
                        .mapToDouble(cell -> rows.get(row)[cell] - rows.get(row - 1)[cell])
                        .toArray())
                .mapToDouble(step -> test.test(step) ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** Whether a cell and the next pass a test wherever they are numbers. */
    private static boolean all(List<double[]> rows, int cell, DoublePredicate test) {
        return rows.stream()
                .flatMapToDouble(row -> IntStream.of(cell, cell + 1).mapToDouble(i -> row[i]))
                .filter(Double::isFinite)
                .allMatch(test);
    }

    private static List<Integer> with(List<String> headings, Field field) {
        return where(headings, cell -> key(headings.get(cell)).matches(HEADINGS.get(field)));
    }

    private static List<Integer> where(List<String> headings, IntPredicate test) {
        return IntStream.range(0, headings.size()).filter(test).boxed().toList();
    }

    private static String key(String heading) {
        Matcher parts = UNIT.matcher(heading);
        return (parts.matches() ? parts.group(1) : heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    private static String label(Field field) {
        return field.name().length() == 1 ? field.name() : field.name().toLowerCase(Locale.ROOT);
    }
}
