package org.mudlark.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Figure;

/** Reads a picture by shares of a pane's frame, without trusting the pane's rulers. */
record Pixels(Picture picture, double density) {

    static Pixels of(Figure figure, View view) {
        return new Pixels(Picture.paint(figure, view), view.density());
    }

    /** The colour at shares of the first pane's width from its left, and of its height from its top. */
    Color at(double across, double down) {
        Rectangle2D frame = picture.panes().get(0).bounds();
        return new Color(picture.image().getRGB((int) ((frame.getX() + across * frame.getWidth()) * density), (int)
                ((frame.getY() + down * frame.getHeight()) * density)));
    }

    /** Whether there is colour, and not just paper or grid, within a pixel of a place. */
    boolean colouredNear(double across, double down) {
        Rectangle2D frame = picture.panes().get(0).bounds();
        return IntStream.range(0, 9)
                .mapToObj(i -> at(
                        across + (i % 3 - 1) / frame.getWidth() / density,
                        down + (i / 3 - 1) / frame.getHeight() / density))
                .anyMatch(colour -> Math.abs(colour.getRed() - colour.getBlue()) > 30);
    }
}
