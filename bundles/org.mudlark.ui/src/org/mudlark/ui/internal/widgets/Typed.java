package org.mudlark.ui.internal.widgets;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;

/** Reads what the user typed or pasted, and refuses it with a sentence. */
public final class Typed {
    private static final int DIGITS = 10;

    private Typed() {}

    /** A number, or NaN for an empty cell. A decimal comma is understood where it is the system's own. */
    public static double number(String text) {
        try {
            return text.isBlank() ? Double.NaN : new BigDecimal(text.strip().replace(decimalMark(), '.')).doubleValue();
        } catch (NumberFormatException e) {
            throw new UsageException("'" + text + "' is not a number. Write it as 1234.5, with no unit.");
        }
    }

    /** A number that must be given. */
    public static double number(String what, String text) {
        return number(required(what, text));
    }

    public static String required(String what, String text) {
        if (text.isBlank()) {
            throw new UsageException(what + " is needed.");
        }
        return text.strip();
    }

    /** A number as {@link #number(String)} reads it back. */
    public static String text(double value) {
        return Double.isNaN(value) ? "" : Words.number(value, DIGITS);
    }

    /** What a spreadsheet on this system expects before the decimals. */
    public static char decimalMark() {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator();
    }
}
