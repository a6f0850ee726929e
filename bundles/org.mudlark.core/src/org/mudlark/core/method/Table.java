package org.mudlark.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.mudlark.core.Words;

/**
 * Columns of text and numbers.
 *
 * @param name its file name without the extension, such as {@code scores}
 * @param title a few words for a heading
 */
public record Table(String name, String title, List<Column> columns) {
    /** Shows six significant digits in place of a fixed number of decimals. */
    public static final int ANY_DECIMALS = -1;

    /** A column. */
    public sealed interface Column permits Texts, Numbers {
        String name();

        int size();

        /** The cell as people should see it; empty for a null. */
        String text(int row);

        /** The name, followed by the unit in brackets if there is one. */
        default String heading() {
            return name();
        }
    }

    /** A column of text. */
    public record Texts(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }

        @Override
        public String text(int row) {
            return values.get(row);
        }
    }

    /** A column of numbers, NaN for a null. The decimals are for display: files get the full value. */
    public record Numbers(String name, String unit, int decimals, double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }

        @Override
        public String text(int row) {
            if (Double.isNaN(values[row])) {
                return "";
            }
            return decimals == ANY_DECIMALS
                    ? Words.number(values[row], values[row] == Math.rint(values[row]) ? 15 : 6)
                    : String.format(Locale.ROOT, "%." + decimals + "f", values[row]);
        }

        @Override
        public String heading() {
            return unit.isEmpty() ? name : name + " (" + unit + ")";
        }
    }

    public Table {
        columns = List.copyOf(columns);
        if (columns.stream().mapToInt(Column::size).distinct().count() > 1) {
            throw new IllegalArgumentException("The columns of table " + name + " differ in length");
        }
    }

    /** Starts a table with a row per item. */
    public static <T> Builder<T> of(String name, String title, List<T> items) {
        return new Builder<>(name, title, items);
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** The column of a name, in any letter case. */
    public Optional<Column> column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equalsIgnoreCase(columnName))
                .findFirst();
    }

    /** Adds columns, each as a function of the row's item. */
    public static final class Builder<T> {
        private final String name;
        private final String title;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String name, String title, List<T> items) {
            this.name = name;
            this.title = title;
            this.items = items;
        }

        public Builder<T> text(String column, Function<T, String> cell) {
            columns.add(new Texts(column, items.stream().map(cell).toList()));
            return this;
        }

        public Builder<T> number(String column, String unit, int decimals, ToDoubleFunction<T> cell) {
            columns.add(new Numbers(
                    column, unit, decimals, items.stream().mapToDouble(cell).toArray()));
            return this;
        }

        public Builder<T> count(String column, ToDoubleFunction<T> cell) {
            return number(column, "", 0, cell);
        }

        public Table build() {
            return new Table(name, title, columns);
        }
    }
}
