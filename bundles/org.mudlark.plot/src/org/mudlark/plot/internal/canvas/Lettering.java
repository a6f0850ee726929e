package org.mudlark.plot.internal.canvas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A typeface at a size in points. */
public record Lettering(Typeface face, double size) {

    public static final Lettering TITLE = new Lettering(Typeface.BOLD, 17);
    public static final Lettering SUBTITLE = new Lettering(Typeface.BOLD, 14);
    public static final Lettering LABEL = new Lettering(Typeface.REGULAR, 13.5);
    public static final Lettering STRONG = new Lettering(Typeface.BOLD, 12.5);
    public static final Lettering PLAIN = new Lettering(Typeface.REGULAR, 12.5);
    public static final Lettering SMALL = new Lettering(Typeface.REGULAR, 11.5);

    private static final double LEAST_SIZE = 9.5;

    public double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += face.glyph(text.codePointAt(i)).advance();
        }
        return width * size;
    }

    public double widest(Collection<String> texts) {
        return texts.stream().mapToDouble(this::width).max().orElse(0);
    }

    /** The distance from one line to the next. */
    public double leading() {
        return Math.ceil(size * 1.25);
    }

    /** This lettering, made smaller if that helps a text into a width, though never too small to read. */
    public Lettering shrunkFor(String text, double room) {
        double width = width(text);
        return width <= room ? this : new Lettering(face, Math.max(LEAST_SIZE, size * room / width - 0.01));
    }

    /** The text, less as much of its middle as it takes to fit: names of wells and curves differ at either end. */
    public String shorten(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int[] characters = text.codePoints().toArray();
        for (int kept = Math.min(characters.length - 1, (int) (5 * room / size)); kept > 0; kept--) {
            int tail = kept / 3;
            String shorter = new String(characters, 0, kept - tail) + "…"
                    + new String(characters, characters.length - tail, tail);
            if (width(shorter) <= room) {
                return shorter;
            }
        }
        return "";
    }

    /** Breaks a text at spaces into at most so many lines. */
    public List<String> wrap(String text, double room, int most) {
        List<String> lines = new ArrayList<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split("\\s+")) {
            int last = lines.size() - 1;
            if (last >= 0 && (lines.size() == most || width(lines.get(last) + " " + word) <= room)) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines.stream().map(line -> shorten(line, room)).toList();
    }
}
