package org.mudlark.io.internal.table;

import java.io.Closeable;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Consumer;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Lines;

/** The sheets of a workbook, with each cell as text. A formula gives the value that was saved with it and is never run. */
interface Workbook extends Closeable {
    /** Stands for a formula that was never calculated. */
    String UNSAVED = "#?#";

    /** The visible sheets, in order. */
    List<String> sheets();

    void read(String sheet, Consumer<TableRow> rows) throws IOException;

    static String text(String cell) {
        return Lines.clean(cell).replaceAll("\\s+", " ").strip();
    }

    /** A number as the user sees it, though not rounded: a percentage with its sign, a date in ISO form, an identifier padded. */
    static String number(double value, String format, boolean from1904) {
        if (!Double.isFinite(value)) {
            return "";
        }
        // Spreadsheets keep 15 digits, and what lies past them is the noise of their arithmetic.
        double shown = Decimals.places(value) < 0 ? Rounding.toDigits(value, Decimals.EXACT_DIGITS) : value;
        if (format.isEmpty() || format.equals("General")) {
            return Decimals.format(shown);
        }
        String codes = format.replaceAll("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i)general", "");
        if (codes.contains("%")) {
            return Decimals.format(Rounding.toDigits(value * 100, Decimals.EXACT_DIGITS)) + "%";
        }
        if (codes.matches("(?i).*[dyhs].*") && value >= 0 && value < 3e6) {
            LocalDateTime origin = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
            LocalDateTime time = origin.plus(Math.round(value * 86_400_000), ChronoUnit.MILLIS);
            return String.valueOf(
                    value < 1
                            ? time.toLocalTime()
                            : time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time);
        }
        String digits = Decimals.format(shown);
        return codes.matches("00+") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, codes.length() - digits.length())) + digits
                : digits;
    }
}
