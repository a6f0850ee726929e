package org.mudlark.plot.internal.canvas;

/** Keeps text as text in SVG and HTML. */
public final class Markup {

    private Markup() {}

    /** Escapes for an element or a quoted attribute, and blanks the characters that XML forbids. */
    public static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
