package org.mudlark.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;

/** What the first bytes of a file say that it is. Names mislead: many an {@code .xls} file is tab-separated text. */
public enum Signature {
    ZIP("a zip archive or workbook"),
    OLE("an Excel 97 workbook or another Office file"),
    PDF("a PDF document"),
    DLIS("a DLIS file"),
    MARKUP("an HTML or XML document"),
    TEXT("text");

    private final String description;

    Signature(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    public static Signature of(Path file) throws IOException {
        try (InputStream in = Unpacked.open(file)) {
            return of(in.readNBytes(64));
        }
    }

    static Signature of(byte[] head) {
        String start = new String(head, 0, Math.min(head.length, 64), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            return ZIP;
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return OLE;
        }
        if (start.startsWith("%PDF")) {
            return PDF;
        }
        if (start.startsWith("V1.00RECORD", 4)) {
            return DLIS;
        }
        String lower = start.toLowerCase(Locale.ROOT);
        return lower.contains("<?xml") || lower.contains("<html") || lower.contains("<!doctype") ? MARKUP : TEXT;
    }
}
