package org.mudlark.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.mudlark.io.internal.text.Limits;
import org.mudlark.model.BadInputException;

/** Splits text at a separator by the rules of RFC 4180, under which a quoted cell may span lines. */
final class CsvText {
    private CsvText() {}

    /** Gives each record with the line on which it starts. */
    static void read(Path file, TextLines lines, char separator, ObjIntConsumer<List<String>> records)
            throws IOException {
        int line = 0;
        int width = 0;
        try (Reader text = new Joined(lines);
                CsvReader<CsvRecord> reader = CsvReader.builder()
                        .fieldSeparator(separator)
                        .allowExtraFields(true)
                        .allowMissingFields(true)
                        .allowExtraCharsAfterClosingQuote(true)
                        .maxBufferSize((int) Limits.LINE_LENGTH.most() * 2)
                        .ofCsvRecord(text)) {
            for (CsvRecord record : reader) {
                line = (int) record.getStartingLineNumber();
                for (String cell : record.getFields()) {
                    int lineEnd = cell.indexOf('\n');
                    boolean odd =
                            record.getFieldCount() < width || cell.endsWith("\n") || width == 0 && cell.length() > 200;
                    if (lineEnd >= 0
                            && cell.indexOf(separator, lineEnd) > 0
                            && (odd || holdsRow(cell, separator, width))) {
                        throw openQuote(file, line);
                    }
                }
                width = record.getFieldCount();
                records.accept(record.getFields(), line);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException refusal) {
                    throw refusal;
                }
                if (String.valueOf(cause.getMessage()).contains("fields")) {
                    Limits.CURVES.check(file, Long.MAX_VALUE);
                }
            }
            throw openQuote(file, line + 1);
        }
    }

    /** A stray quote may be closed by another, rows later. */
    private static boolean holdsRow(String cell, char separator, int width) {
        return cell.lines().skip(1).anyMatch(line -> {
            List<String> cells = Separator.cells(line, separator);
            return cells.size() == width && cells.stream().anyMatch(Spelling::isNumeric);
        });
    }

    private static BadInputException openQuote(Path file, int line) {
        return BadInputException.at(
                file, line, "a quotation mark opens a value that runs on over other rows. Close it or remove it.");
    }

    /** The lines as one stream of characters. */
    private static final class Joined extends Reader {
        private final TextLines lines;
        private String line = "";
        private int next;

        Joined(TextLines lines) {
            this.lines = lines;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            if (next == line.length()) {
                if (!lines.next()) {
                    return -1;
                }
                line = lines.text() + "\n";
                next = 0;
            }
            int count = Math.min(length, line.length() - next);
            line.getChars(next, next + count, target, offset);
            next += count;
            return count;
        }

        @Override
        public void close() {
            // The lines belong to the caller.
        }
    }
}
