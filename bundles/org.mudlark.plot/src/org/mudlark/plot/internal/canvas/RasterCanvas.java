package org.mudlark.plot.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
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
        pen.preConcatenate(AffineTransform.getTranslateInstance(
                toWholePixel(pen.getTranslateX()), toWholePixel(pen.getTranslateY())));
        pen.scale(text.lettering().size(), text.lettering().size());
        Path2D letters = new Path2D.Float();
        for (int character : text.string().codePoints().toArray()) {
            Typeface.Glyph glyph = text.lettering().face().glyph(character);
            letters.append(glyph.outline().getPathIterator(pen), false);
            pen.translate(glyph.advance(), 0);
        }
        fill(letters, colour);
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

    /** Java2D takes ten times as long to clip an image to a jagged shape. */
    @Override
    public void fillFromLeft(Shape shape, BufferedImage colours, Box box) {
        int top = pixel(box.top());
        int rows = Math.min(colours.getHeight(), image.getHeight() - top);
        int left = Math.max(0, pixel(box.left()));
        int right = Math.min(image.getWidth(), pixel(box.right()));
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        double[] to = new double[6];
        double fromX = 0;
        double fromY = 0;
        // The middle of the first row is at a height of zero.
        AffineTransform toRows = new AffineTransform(density, 0, 0, density, 0, -top - 0.5);
        for (PathIterator edge = shape.getPathIterator(toRows, 1); !edge.isDone(); edge.next()) {
            if (edge.currentSegment(to) == PathIterator.SEG_LINETO) {
                double end = Math.min(rows, Math.max(fromY, to[1]));
                for (int row = (int) Math.max(Math.max(0, -top), Math.ceil(Math.min(fromY, to[1]))); row < end; row++) {
                    long x = Math.round(fromX + (to[0] - fromX) * (row - fromY) / (to[1] - fromY));
                    int start = (top + row) * image.getWidth();
                    if (Math.min(right, x) > left) {
                        Arrays.fill(pixels, start + left, start + (int) Math.min(right, x), colours.getRGB(0, row));
                    }
                }
            }
            fromX = to[0];
            fromY = to[1];
        }
    }

    @Override
    public void apart(List<Consumer<Canvas>> drawings) {
        List<RasterCanvas> pens =
                drawings.stream().map(any -> new RasterCanvas(this)).toList();
        IntStream.range(0, pens.size()).parallel().forEach(i -> drawings.get(i).accept(pens.get(i)));
        pens.forEach(RasterCanvas::finish);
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
