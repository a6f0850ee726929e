package org.mudlark.plot.internal.canvas;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** How much a level line of text covers each pixel. Filling outlines is slow, and a plot that scrolls repeats its words. */
final class TextMask {
    private static final int MOST_KEPT = 1000;
    private static final Map<Key, TextMask> KEPT = new ConcurrentHashMap<>();

    private record Key(String string, Lettering lettering, double density) {}

    private final Rectangle bounds;
    private final byte[] cover;

    private TextMask(Shape outline) {
        bounds = outline.getBounds();
        RasterCanvas canvas = new RasterCanvas(bounds.width, bounds.height, 1);
        canvas.fill(
                AffineTransform.getTranslateInstance(-bounds.x, -bounds.y).createTransformedShape(outline),
                Color.WHITE);
        int[] grey = ((DataBufferInt) canvas.finish().getRaster().getDataBuffer()).getData();
        cover = new byte[bounds.width * bounds.height];
        for (int i = 0; i < cover.length; i++) {
            cover[i] = (byte) grey[i];
        }
    }

    /** The outline is in pixels, from the start of the baseline. */
    static TextMask of(TextRun text, double density, Supplier<Shape> outline) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(
                new Key(text.string(), text.lettering(), density), key -> new TextMask(outline.get()));
    }

    /** Paints with the start of the baseline at a pixel. */
    void paint(BufferedImage image, int x, int y, Color colour) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        Rectangle shown = bounds.intersection(new Rectangle(-x, -y, image.getWidth(), image.getHeight()));
        for (int row = shown.y; row < shown.y + shown.height; row++) {
            for (int column = shown.x; column < shown.x + shown.width; column++) {
                int share = cover[(row - bounds.y) * bounds.width + column - bounds.x] & 0xFF;
                if (share > 0) {
                    RowSpans.blend(
                            pixels,
                            (y + row) * image.getWidth() + x + column,
                            colour.getRGB(),
                            share * colour.getAlpha() * 256 / (255 * 255));
                }
            }
        }
    }
}
