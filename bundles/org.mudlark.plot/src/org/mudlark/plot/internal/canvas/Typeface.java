package org.mudlark.plot.internal.canvas;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * The bundled font, read as outlines. {@code java.awt.Font} is avoided altogether: on a machine with no installed fonts
 * it fails even for a font loaded from a file.
 */
public enum Typeface {
    REGULAR("SourceSans3-Regular.ttf", 400),
    BOLD("SourceSans3-Semibold.ttf", 600);

    /** An outline and the step to the next one, at a size of one point. */
    record Glyph(Shape outline, double advance, boolean missing) {}

    private final String resource;
    private final int weight;
    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();

    Typeface(String resource, int weight) {
        this.resource = resource;
        this.weight = weight;
        // FontBox logs through Log4j where it finds it, which complains on standard output if it has no back end.
        System.getProperties().putIfAbsent("log4j2.StatusLogger.level", "OFF");
        font = parse();
    }

    /** CSS that embeds just the glyphs of a text, in both weights, as the family that {@link SvgCanvas} asks for. */
    public static String css(CharSequence text) {
        return Stream.of(values())
                .map(face ->
                        "@font-face{font-family:Mudlark;font-weight:" + face.weight + ";src:url(data:font/ttf;base64,"
                                + Base64.getEncoder().encodeToString(face.subset(text)) + ")}")
                .collect(Collectors.joining("\n"));
    }

    /** The glyph of a character, or a box if the font lacks it. */
    Glyph glyph(int codePoint) {
        return glyphs.computeIfAbsent(codePoint, this::read);
    }

    /** A copy of the font for the caller alone, since one cannot be shared between threads. */
    TrueTypeFont parse() {
        try (InputStream stream = Typeface.class.getResourceAsStream(resource)) {
            TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(stream.readAllBytes()));
            parsed.setEnableGsub(false);
            return parsed;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized Glyph read(int codePoint) {
        try {
            CmapLookup characters = font.getUnicodeCmapLookup();
            int id = characters.getGlyphId(codePoint);
            GlyphData data = font.getGlyph().getGlyph(id);
            double unit = 1.0 / font.getUnitsPerEm();
            Shape outline = data == null
                    ? new Path2D.Float()
                    : new Path2D.Float(data.getPath(), AffineTransform.getScaleInstance(unit, -unit));
            return new Glyph(outline, font.getAdvanceWidth(id) * unit, id == 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized byte[] subset(CharSequence text) {
        try {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font,
                    List.of(
                            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap",
                            "name", "post", "OS/2"));
            subsetter.add(' ');
            text.chars()
                    .distinct()
                    .filter(character -> !Character.isSurrogate((char) character))
                    .forEach(subsetter::add);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            subsetter.writeToStream(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
