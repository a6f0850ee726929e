package org.mudlark.plot.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Draws into an image. */
public final class RasterCanvas implements Canvas {

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final double density;

    public RasterCanvas(double width, double height, double density) {
        this.density = density;
        image = new BufferedImage(
                (int) Math.max(1, Math.round(width * density)),
                (int) Math.max(1, Math.round(height * density)),
                BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(density, density);
    }

    /** One with a pen of its own, for another thread. */
    private RasterCanvas(RasterCanvas other) {
        density = other.density;
        image = other.image;
        graphics = (Graphics2D) other.graphics.create();
    }

    /** Ends the drawing. */
    public BufferedImage finish() {
        graphics.dispose();
        return image;
    }

    @Override
    public double density() {
        return density;
    }

    @Override
    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        if (shape instanceof Rectangle2D box && onPixels(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())) {
            inPixels(() -> graphics.fillRect(
                    pixel(box.getX()), pixel(box.getY()), pixel(box.getWidth()), pixel(box.getHeight())));
        } else {
            graphics.fill(shape);
        }
    }

    @Override
    public void stroke(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    @Override
    public void write(TextRun text, Color colour) {
        AffineTransform pen = text.placement();
        // A baseline on a whole pixel keeps unhinted letters sharp.
        if (text.angle() == 0 && graphics.getClip() == null) {
            TextMask.of(text, density, () -> outline(text, AffineTransform.getScaleInstance(density, density)))
                    .paint(image, pixel(pen.getTranslateX()), pixel(pen.getTranslateY()), colour);
            return;
        }
        pen.preConcatenate(AffineTransform.getTranslateInstance(
                toWholePixel(pen.getTranslateX()), toWholePixel(pen.getTranslateY())));
        fill(outline(text, pen), colour);
    }

    private static Shape outline(TextRun text, AffineTransform pen) {
        pen.scale(text.lettering().size(), text.lettering().size());
        Path2D letters = new Path2D.Float();
        for (int character : text.string().codePoints().toArray()) {
            Typeface.Glyph glyph = text.lettering().face().glyph(character);
            letters.append(glyph.outline().getPathIterator(pen), false);
            pen.translate(glyph.advance(), 0);
        }
        return letters;
    }

    @Override
    public void image(BufferedImage picture, Box box) {
        int left = pixel(box.left());
        int top = pixel(box.top());
        inPixels(() ->
                graphics.drawImage(picture, left, top, pixel(box.right()) - left, pixel(box.bottom()) - top, null));
    }

    @Override
    public void clipped(Shape shape, Runnable drawing) {
        Shape outer = graphics.getClip();
        graphics.clip(shape);
        drawing.run();
        graphics.setClip(outer);
    }

    @Override
    public void fillRows(Shape shape, Color colour) {
        spansOf(shape).paint(image, 0, row -> colour.getRGB());
    }

    @Override
    public void fillRows(Shape shape, BufferedImage colours, Box box) {
        int top = pixel(box.top());
        spansOf(shape)
                .paint(image, 0, row -> colours.getRGB(0, Math.max(0, Math.min(colours.getHeight() - 1, row - top))));
    }

    @Override
    public void strokeRows(Shape line, Color colour, BasicStroke stroke) {
        double width = stroke.getLineWidth() * density;
        // A line that is thinner than a pixel covers only that much of a row.
        int faded = (int) (colour.getAlpha() * Math.min(1, width)) << 24 | colour.getRGB() & 0xFFFFFF;
        spansOf(line).paint(image, width / 2, row -> faded);
    }

    @Override
    public void apart(List<Consumer<Canvas>> drawings) {
        List<RasterCanvas> pens =
                drawings.stream().map(any -> new RasterCanvas(this)).toList();
        IntStream.range(0, pens.size()).parallel().forEach(i -> drawings.get(i).accept(pens.get(i)));
        pens.forEach(RasterCanvas::finish);
    }

    private RowSpans spansOf(Shape path) {
        Rectangle all = new Rectangle(image.getWidth(), image.getHeight());
        Shape clip = graphics.getClip();
        if (clip == null) {
            return new RowSpans(path, density, all);
        }
        Rectangle2D box = clip.getBounds2D();
        int left = pixel(box.getMinX());
        int top = pixel(box.getMinY());
        return new RowSpans(
                path,
                density,
                all.intersection(new Rectangle(left, top, pixel(box.getMaxX()) - left, pixel(box.getMaxY()) - top)));
    }

    /** Draws in whole pixels with no smoothing, which Java2D does many times faster. */
    private void inPixels(Runnable drawing) {
        AffineTransform scaled = graphics.getTransform();
        graphics.setTransform(new AffineTransform());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        drawing.run();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setTransform(scaled);
    }

    private boolean onPixels(double... edges) {
        return Arrays.stream(edges).allMatch(edge -> Math.abs(toWholePixel(edge)) < 1e-6);
    }

    private int pixel(double points) {
        return (int) Math.round(points * density);
    }

    private double toWholePixel(double points) {
        return pixel(points) / density - points;
    }
}
