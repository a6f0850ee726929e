package org.mudlark.methods.internal.rock;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.model.BadInputException;

/**
 * A small table that a user wrote, read by column name whatever its case, hyphens and underscores.
 *
 * @param source words that say where it is from
 */
public record Sheet(String source, Table table) {

    public static Optional<Sheet> of(RunContext context, Parameter<Path> file) {
        return context.table(file).map(table -> new Sheet(context.get(file).toString(), table));
    }

    /** From lines of cells separated by commas, the first of which names the columns. A line that starts with # is a comment. */
    public static Sheet parse(String source, String text) {
        List<String[]> lines = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(",", -1))
                .toList();
        String[] names = lines.isEmpty() ? new String[0] : lines.get(0);
        Table.Builder<String[]> table =
                Table.of(source, source, lines.stream().skip(1).toList());
        IntStream.range(0, names.length).forEach(i -> table.text(names[i], cells -> i < cells.length ? cells[i] : ""));
        return new Sheet(source, table.build());
    }

    /** The number that a word spells, if it does. */
    public static OptionalDouble number(String word) {
        try {
            return OptionalDouble.of(new BigDecimal(word.strip()).doubleValue());
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    public int rows() {
        return table.rows();
    }

    public boolean has(String column) {
        return column(column).isPresent();
    }

    /** The columns that go by none of these names. */
    public List<String> columnsOtherThan(List<String> names) {
        List<String> known = names.stream().map(Sheet::plain).toList();
        return table.columns().stream()
                .map(Table.Column::name)
                .filter(name -> !known.contains(plain(name)))
                .toList();
    }

    /** A cell; empty if there is no such column. */
    public String text(int row, String column) {
        return column(column)
                .map(found -> found instanceof Table.Numbers numbers && !Double.isNaN(numbers.values()[row])
                        ? Words.number(numbers.values()[row])
                        : found.text(row).strip())
                .orElse("");
    }

    /** A cell that must be empty, which gives NaN, or a number in a range. */
    public double number(int row, String column, double lowest, double highest, String unit) {
        String text = text(row, column);
        double value = number(text).orElse(Double.NaN);
        if (!text.isEmpty() && !(value >= lowest && value <= highest)) {
            throw refusal(row, column + " must be " + range(lowest, highest, unit) + ", not '" + text + "'.");
        }
        return value;
    }

    public BadInputException refusal(int row, String problem) {
        return new BadInputException(source + ", row " + (row + 1) + " below the header: " + problem);
    }

    static String range(double lowest, double highest, String unit) {
        return "a number from " + Words.number(lowest) + " to " + Words.number(highest)
                + (unit.isEmpty() ? "" : " " + unit);
    }

    private Optional<Table.Column> column(String name) {
        return table.columns().stream()
                .filter(column -> plain(column.name()).equals(plain(name)))
                .findFirst();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
