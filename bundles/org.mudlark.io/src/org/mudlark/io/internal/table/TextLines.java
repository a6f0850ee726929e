package org.mudlark.io.internal.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mudlark.io.internal.text.Lines;

/** The lines of a text table, of which the first can be looked at beforehand. Lines that only frame the table come out empty. */
final class TextLines {
    private static final int SAMPLED_LINES = 300;
    private static final int SAMPLED_CHARACTERS = 200_000;
    private static final Pattern SEPARATOR_HINT = Pattern.compile("\"?sep=(.)\"?");

    private final Lines lines;
    private final List<String> sample = new ArrayList<>();
    private String hint = "";
    private String text = "";
    private int number;

    TextLines(Lines lines) throws IOException {
        this.lines = lines;
        for (int size = 0;
                sample.size() < SAMPLED_LINES && (size < SAMPLED_CHARACTERS || sample.size() < 2) && lines.next(); ) {
            String line = lines.text();
            if (sample.isEmpty() && SEPARATOR_HINT.matcher(line).matches()) {
                hint = SEPARATOR_HINT.matcher(line).replaceFirst("$1");
                line = "";
            }
            sample.add(unfenced(line));
            size += line.length();
        }
        joinListedHeader();
    }

    /** Petrel lists the column names one to a line, some after their type. They become an ordinary header line. */
    private void joinListedHeader() {
        int begin = sample.indexOf("BEGIN HEADER");
        int end = sample.indexOf("END HEADER");
        if (begin < 0 || end < begin) {
            return;
        }
        String gap = end + 1 < sample.size() && sample.get(end + 1).contains("\t") ? "\t" : " ";
        List<String> listed = sample.subList(begin + 1, end);
        sample.set(
                end,
                listed.stream()
                        .map(name -> '"' + name.replaceFirst("^[A-Z]+,", "") + '"')
                        .collect(Collectors.joining(gap)));
        sample.subList(begin, end).replaceAll(line -> "");
    }

    private static String unfenced(String line) {
        return line.startsWith("```") ? "" : line;
    }

    List<String> sample() {
        return sample;
    }

    /** The separator that a first line such as {@code sep=;} announces to Excel, or empty. */
    String hint() {
        return hint;
    }

    boolean next() throws IOException {
        if (number < sample.size()) {
            text = sample.get(number++);
            return true;
        }
        if (!lines.next()) {
            return false;
        }
        number++;
        text = unfenced(lines.text());
        return true;
    }

    String text() {
        return text;
    }

    int number() {
        return number;
    }

    /** The remaining lines as one stream of characters. Closing it leaves them open. */
    Reader asReader() {
        return new Reader() {
            private String line = "";
            private int at;

            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                if (at == line.length()) {
                    if (!next()) {
                        return -1;
                    }
                    line = text + "\n";
                    at = 0;
                }
                int count = Math.min(length, line.length() - at);
                line.getChars(at, at + count, target, offset);
                at += count;
                return count;
            }

            @Override
            public void close() {
                line = "";
            }
        };
    }
}
