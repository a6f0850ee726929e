package org.mudlark.io.internal.table;

/** Where a table's cells come from, which says how far a point or a comma in a number can be trusted. */
enum Origin {
    COMMA_TEXT,
    /** As spreadsheets save where the decimal mark is a comma. */
    SEMICOLON_TEXT,
    OTHER_TEXT,
    /** A workbook or a LAS file, whose numbers have been read already. */
    TYPED;

    static Origin ofText(char separator) {
        return separator == ',' ? COMMA_TEXT : separator == ';' ? SEMICOLON_TEXT : OTHER_TEXT;
    }
}
