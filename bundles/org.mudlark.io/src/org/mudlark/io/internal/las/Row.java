package org.mudlark.io.internal.las;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Limits;

/** The values of one data line. It is used again for every line, and a line of plain numbers allocates nothing. */
final class Row {
    private final Path file;
    /** NaN where the value is a word. */
    private double[] numbers = new double[64];

    private String[] words = new String[64];
    private int count;
    private int wordCount;

    Row(Path file) {
        this.file = file;
    }

    int count() {
        return count;
    }

    int numberCount() {
        return count - wordCount;
    }

    boolean isNumber(int column) {
        return !Double.isNaN(numbers[column]);
    }

    double number(int column) {
        return numbers[column];
    }

    String word(int column) {
        return words[column];
    }

    /**
     * The fast path: reads a line that holds only decimal numbers, straight from its bytes.
     *
     * @param delimiter a space for any run of white space
     * @return false if the line holds anything else, and must be {@link #split}
     */
    boolean scan(byte[] bytes, int from, int to, char delimiter) {
        count = 0;
        wordCount = 0;
        int i = skipBlanks(bytes, from, to, delimiter);
        while (i < to) {
            int end = scanNumber(bytes, i, to);
            if (end < 0) {
                return false;
            }
            i = skipBlanks(bytes, end, to, delimiter);
            if (i < to && delimiter != ' ') {
                if (bytes[i] != delimiter) {
                    return false;
                }
                i = skipBlanks(bytes, i + 1, to, delimiter);
            } else if (i < to && i == end) {
                return false;
            }
        }
        return true;
    }

    private static int skipBlanks(byte[] bytes, int from, int to, char delimiter) {
        int i = from;
        while (i < to && (bytes[i] == ' ' || bytes[i] == '\t' && delimiter != '\t')) {
            i++;
        }
        return i;
    }

    /** Adds the number that starts here and returns where it ends, or -1. */
    private int scanNumber(byte[] bytes, int from, int to) {
        boolean negative = bytes[from] == '-';
        int first = negative || bytes[from] == '+' ? from + 1 : from;
        long digits = 0;
        int i = first;
        for (int digit; i < to && (char) (digit = bytes[i] - '0') < 10; i++) {
            digits = digits * 10 + digit;
        }
        int whole = i - first;
        int places = 0;
        if (i < to && bytes[i] == '.') {
            int point = i++;
            for (int digit; i < to && (char) (digit = bytes[i] - '0') < 10; i++) {
                digits = digits * 10 + digit;
            }
            places = i - point - 1;
        } else if (whole > 1 && bytes[from] == '0') {
            // Perhaps an identifier, whose leading zeros must survive.
            return -1;
        }
        if (whole + places == 0) {
            return -1;
        }
        if (whole + places > Decimals.EXACT_DIGITS || i < to && bytes[i] >= 'E') {
            return scanRest(bytes, from, i, to, whole + places > Decimals.EXACT_DIGITS ? -1 : digits, places);
        }
        double size = Decimals.of(digits, places);
        add(negative ? -size : size);
        return i;
    }

    /** Finishes a number that has an exponent, or too many digits, which is shown by digits of -1. */
    private int scanRest(byte[] bytes, int from, int at, int to, long digits, int places) {
        int i = at;
        int exponent = 0;
        if (i + 1 < to && (bytes[i] == 'E' || bytes[i] == 'e')) {
            int first = bytes[at + 1] == '-' || bytes[at + 1] == '+' ? at + 2 : at + 1;
            for (i = first; i < to && i < first + 4 && (char) (bytes[i] - '0') < 10; i++) {
                exponent = exponent * 10 + bytes[i] - '0';
            }
            if (i == first) {
                return -1;
            }
            exponent = bytes[at + 1] == '-' ? -exponent : exponent;
        }
        double value = digits >= 0 && Decimals.isExactScale(places - exponent)
                ? Decimals.of(digits, places - exponent) * (bytes[from] == '-' ? -1 : 1)
                : Decimals.parse(new String(bytes, from, i - from, StandardCharsets.ISO_8859_1));
        add(value);
        return Double.isNaN(value) ? -1 : i;
    }

    private void add(double number) {
        if (count == numbers.length) {
            numbers = Arrays.copyOf(numbers, count * 2);
            words = Arrays.copyOf(words, count * 2);
            Limits.CURVES.check(file, count);
        }
        numbers[count++] = number;
    }

    /** Takes values that are already apart. */
    void set(List<String> values) {
        count = 0;
        wordCount = 0;
        for (String value : values) {
            boolean padded = value.length() > 1 && value.charAt(0) == '0' && value.indexOf('.') < 0;
            add(padded ? Double.NaN : Decimals.parse(value));
            if (!isNumber(count - 1)) {
                words[count - 1] = value;
                wordCount++;
            }
        }
    }

    /** The values of a line, without their quotes. Empty values at the end are kept. */
    static List<String> split(String line, char delimiter) {
        List<String> values = new ArrayList<>();
        int i = 0;
        while (i <= line.length() && values.size() <= Limits.CURVES.most()) {
            while (i < line.length() && line.charAt(i) <= ' ' && (delimiter == ' ' || line.charAt(i) != delimiter)) {
                i++;
            }
            if (i == line.length() && delimiter == ' ') {
                break;
            }
            int close = closingQuote(line, i, delimiter);
            int end = Math.max(i, close);
            while (end < line.length() && !isDelimiter(line.charAt(end), delimiter)) {
                end++;
            }
            values.add(
                    (close > 0 ? line.substring(i + 1, close).replace("\"\"", "\"") : line.substring(i, end)).strip());
            i = end + 1;
        }
        return values;
    }

    private static int closingQuote(String line, int open, char delimiter) {
        if (open == line.length() || line.charAt(open) != '"' && line.charAt(open) != '\'') {
            return -1;
        }
        char quote = line.charAt(open);
        for (int i = line.indexOf(quote, open + 1); i > 0; i = line.indexOf(quote, i + 1)) {
            if (i + 1 < line.length() && line.charAt(i + 1) == quote) {
                i++;
            } else if (i + 1 == line.length() || line.charAt(i + 1) <= ' ' || line.charAt(i + 1) == delimiter) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isDelimiter(char c, char delimiter) {
        return delimiter == ' ' ? c <= ' ' : c == delimiter;
    }
}
