package org.mudlark.io.internal.las;

import java.util.List;
import java.util.Locale;

/**
 * The line that opens a section, such as {@code ~A DEPT GR} or {@code ~Core_Data[1] | Core_Definition}.
 *
 * @param text all that follows the tilde
 * @param definition the name after the bar, or empty
 */
record Title(String text, String name, String definition) {
    /** What a section holds. */
    enum Kind {
        VERSION,
        WELL,
        DEFINITION,
        PARAMETER,
        OTHER,
        DATA,
        /** A name of the vendor's own: its content or its definition must tell. */
        UNKNOWN
    }

    private static final List<String> STANDARD = List.of("VERSION", "WELL", "CURVE", "PARAMETER", "OTHER", "ASCII");

    static Title of(String line) {
        String text = line.strip().substring(1).strip();
        int bar = text.indexOf('|');
        String name = text.split("[\\s|]", 2)[0];
        return new Title(text, name, bar < 0 ? "" : text.substring(bar + 1).strip());
    }

    Kind kind() {
        String upper = name.toUpperCase(Locale.ROOT);
        if (upper.contains("_DEFINITION")) {
            return Kind.DEFINITION;
        }
        if (upper.contains("_PARAMETER")) {
            return Kind.PARAMETER;
        }
        if (!definition.isEmpty() || upper.matches(".*_DATA.*") && !upper.matches("(WELL|CURVE|PARAM|OTHER).*")) {
            return Kind.DATA;
        }
        String letters = upper.split("[^A-Z]", 2)[0];
        // Among remarks, "~ a lot of mud" is no title.
        boolean sentence = name.matches("[a-z]") && !text.equals(name);
        for (int i = 0; i < STANDARD.size() && !letters.isEmpty() && !sentence; i++) {
            if (STANDARD.get(i).startsWith(letters)
                    || letters.startsWith(STANDARD.get(i).substring(0, 4))) {
                return Kind.values()[i];
            }
        }
        return Kind.UNKNOWN;
    }

    /** What a definition and its data have in common: {@code CORE} for {@code Core_Data[1]}, and {@code LOG} for {@code ~A}. */
    String subject() {
        String upper = name.toUpperCase(Locale.ROOT);
        String subject = upper.replaceAll("_(DEFINITION|DATA|PARAMETERS?)|\\[\\d+]", "");
        return subject.matches("A|ASC.*|C|CURV.*") ? "LOG" : subject;
    }

    boolean startsWith(char letter) {
        return !name.isEmpty() && Character.toUpperCase(name.charAt(0)) == letter;
    }

    /** The words after the name, which in a data section often name the columns. */
    List<String> heading() {
        return List.of(text.substring(name.length()).strip().split("[\\s,;]+"));
    }
}
