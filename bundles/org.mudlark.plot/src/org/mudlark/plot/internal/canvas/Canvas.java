package org.mudlark.plot.internal.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;

/** A surface measured in points of 1/96 inch, from the top left. */
public interface Canvas {

    /** Pixels to the point: how fine the detail of curves and images has to be. */
    double density();

    void fill(Shape shape, Color colour);

    void stroke(Shape shape, Color colour, BasicStroke stroke);

    void write(TextRun text, Color colour);

    /** Stretches an image over a box. */
    void image(BufferedImage image, Box box);

    /** Runs some drawing that shows only inside a shape. */
    void clipped(Shape shape, Runnable drawing);

    /** Fills a shape of straight edges that has one stretch in each row of pixels, where the clip is a box. */
    default void fillRows(Shape shape, Color colour) {
        fill(shape, colour);
    }

    /** The same from an image that has one pixel for each row of a box. */
    default void fillRows(Shape shape, BufferedImage colours, Box box) {
        clipped(shape, () -> image(colours, box));
    }

    /** Strokes a thin solid line that runs downward and may double back within each row of pixels, where the clip is a box. */
    default void strokeRows(Shape line, Color colour, BasicStroke stroke) {
        stroke(line, colour, stroke);
    }

    /** Runs drawings that share no pixel, perhaps at the same time. Each must draw on the canvas that it is given. */
    default void apart(List<Consumer<Canvas>> drawings) {
        drawings.forEach(drawing -> drawing.accept(this));
    }
}
