package org.mudlark.io.internal.segy;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A block of 40 lines of 80 characters, in EBCDIC or ASCII. */
record TextHeader(String text, boolean ebcdic) {

    static final int SIZE = 3200;

    private static final int WIDTH = 80;
    private static final Charset EBCDIC = Charset.forName("IBM037");
    private static final String BETWEEN = "[^0-9\\n]{0,40}?";
    private static final String INLINE = "\\b(?:in[- _]?line|iline|il)";
    private static final String CROSSLINE = "\\b(?:cross[- _]?line|x[- _]?line|xl)";
    private static final Pattern DEPTH =
            Pattern.compile("depth min|domain\\W+depth|depth domain|sample (interval|rate)\\W+[0-9.]+ ?(m|ft)\\b");

    /** Decodes a block in whichever encoding gives more letters, digits and spaces. */
    static TextHeader of(ByteBuffer bytes) {
        String asEbcdic = new String(bytes.array(), 0, SIZE, EBCDIC);
        String asAscii = new String(bytes.array(), 0, SIZE, StandardCharsets.ISO_8859_1);
        boolean ebcdic = legibility(asEbcdic) >= legibility(asAscii);
        return new TextHeader(ebcdic ? asEbcdic : asAscii, ebcdic);
    }

    /** A revision 1 header in EBCDIC. Long notes are wrapped, and what does not fit in 38 lines is left out. */
    static byte[] encode(List<String> notes) {
        int room = WIDTH - 4;
        List<String> lines = new ArrayList<>();
        for (String note : notes) {
            String plain = note.replaceAll("[^ -~]", "?");
            for (int at = 0; at < plain.length(); at += room) {
                lines.add(plain.substring(at, Math.min(plain.length(), at + room)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 40; i++) {
            String line =
                    i == 38 ? "SEG Y REV1" : i == 39 ? "END TEXTUAL HEADER" : i < lines.size() ? lines.get(i) : "";
            text.append(String.format(Locale.ROOT, "C%2d %-76s", i + 1, line));
        }
        return text.toString().getBytes(EBCDIC);
    }

    /** Whether this is the last of an uncounted series of extended headers. */
    boolean endsText() {
        return text.replace(" ", "").toLowerCase(Locale.ROOT).contains("((seg:endtext))");
    }

    boolean saysDepth() {
        return DEPTH.matcher(lines()).find();
    }

    /** Where the text says that inline numbers are, as in "Inline number: bytes 5-8"; or 0. */
    int inlineByte() {
        return byteAfter(INLINE);
    }

    int crosslineByte() {
        return byteAfter(CROSSLINE);
    }

    private int byteAfter(String field) {
        Matcher named = Pattern.compile(field + BETWEEN + "(?:bytes?|pos|loc)" + BETWEEN + "(\\d{1,3})\\b")
                .matcher(lines());
        if (named.find()) {
            return Integer.parseInt(named.group(1));
        }
        Matcher span = Pattern.compile(field + BETWEEN + "(\\d{1,3}) ?- ?(\\d{1,3})\\b")
                .matcher(lines());
        while (span.find()) {
            if (Integer.parseInt(span.group(2)) - Integer.parseInt(span.group(1)) == 3) {
                return Integer.parseInt(span.group(1));
            }
        }
        return 0;
    }

    private String lines() {
        return IntStream.range(0, SIZE / WIDTH)
                .mapToObj(i -> text.substring(i * WIDTH, (i + 1) * WIDTH).replaceAll(" +", " "))
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
    }

    private static long legibility(String text) {
        return text.chars()
                .filter(c -> c == ' ' || c < 128 && Character.isLetterOrDigit(c))
                .count();
    }
}
