package org.mudlark.io.internal.table;

import org.mudlark.io.internal.text.Decimals;

/** Keeps a spreadsheet from running text as a formula, by the apostrophe that marks a cell as text. */
final class Formulas {
    private Formulas() {}

    static String guard(String text) {
        return isDangerous(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. */
    static String unguard(String cell) {
        return cell.startsWith("'") && isDangerous(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** Text that already looks guarded is guarded again, so that reading gives it back unchanged. */
    private static boolean isDangerous(String text) {
        int first = 0;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) <= ' ')) {
            first++;
        }
        return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0 && !Decimals.isNumber(text);
    }
}
