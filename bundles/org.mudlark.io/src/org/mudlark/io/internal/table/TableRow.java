package org.mudlark.io.internal.table;

import java.util.BitSet;
import java.util.List;

/**
 * A row of a file or sheet, with its cells stripped.
 *
 * @param comment whether it began with a # sign, which is no longer in its cells
 * @param numbers the cells that a workbook stores as numbers
 */
record TableRow(int line, List<String> cells, boolean comment, BitSet numbers) {
    private static final BitSet NONE = new BitSet();

    TableRow(int line, List<String> cells, boolean comment) {
        this(line, cells, comment, NONE);
    }
    /** A spreadsheet's error value and a name such as {@code #12} start with the sign too. */
    static boolean startsComment(String text) {
        return text.startsWith("#") && !text.matches("(?s)#(N/A|DIV/0!|VALUE!|REF!|NUM!|NAME\\?).*|#\\d{1,3}[A-Z]?");
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is filled. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> filled() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
