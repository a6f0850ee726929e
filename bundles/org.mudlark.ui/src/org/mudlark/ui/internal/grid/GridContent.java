package org.mudlark.ui.internal.grid;

import java.util.List;
import org.mudlark.core.UsageException;
import org.mudlark.core.method.Table;
import org.mudlark.ui.internal.work.FieldNames;

/** What a {@link Grid} shows. */
public interface GridContent {
    /** No rows and no columns. */
    GridContent NONE = of(new Table("", "", List.of()));

    /** The top of a column. Its choices, if any, are all that its cells may hold. */
    record Heading(String text, boolean numeric, boolean editable, List<String> choices) {
        public Heading(String text, boolean numeric, boolean editable) {
            this(text, numeric, editable, List.of());
        }
    }

    /** How a cell's text is written. */
    enum Look {
        PLAIN,
        STRONG,
        FAINT,
        STRUCK
    }

    List<Heading> headings();

    int rows();

    String text(int row, int column);

    /** What stands beside a row. */
    default String rowName(int row) {
        return Integer.toString(row + 1);
    }

    /** What a cell holds, if its row has a say in that. */
    default Heading kindOf(int row, Heading column) {
        return column;
    }

    default Look look(int row, int column) {
        return Look.PLAIN;
    }

    /** Takes a block of cells, whose top left is at this row and column, or throws and takes none. */
    default void write(int row, int column, List<List<String>> block) {
        throw new UsageException("This table cannot be changed.");
    }

    default boolean removesRows() {
        return false;
    }

    default void remove(List<Integer> rows) {
        throw new UsageException("Rows cannot be removed from this table.");
    }

    /** A table to read. */
    static GridContent of(Table table) {
        List<Heading> headings = table.columns().stream()
                .map(column -> new Heading(column.heading(), column instanceof Table.Numbers, false))
                .toList();
        return new GridContent() {
            @Override
            public List<Heading> headings() {
                return headings;
            }

            @Override
            public int rows() {
                return table.rows();
            }

            @Override
            public String text(int row, int column) {
                return FieldNames.in(table.columns().get(column).text(row));
            }
        };
    }
}
