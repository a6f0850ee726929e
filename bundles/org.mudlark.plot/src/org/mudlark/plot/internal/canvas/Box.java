package org.mudlark.plot.internal.canvas;

import java.awt.geom.Rectangle2D;

/** A rectangle by its edges, in points, with y growing downward. */
public record Box(double left, double top, double right, double bottom) {

    public static Box around(double x, double y, double halfWidth, double halfHeight) {
        return new Box(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public double centreX() {
        return (left + right) / 2;
    }

    public double centreY() {
        return (top + bottom) / 2;
    }

    /** Moves each edge inward, leaving at least one point of width and height. */
    public Box inset(double fromLeft, double fromTop, double fromRight, double fromBottom) {
        return new Box(
                left + fromLeft,
                top + fromTop,
                Math.max(right - fromRight, left + fromLeft + 1),
                Math.max(bottom - fromBottom, top + fromTop + 1));
    }

    public Box withX(double newLeft, double newRight) {
        return new Box(newLeft, top, newRight, bottom);
    }

    public Box withY(double newTop, double newBottom) {
        return new Box(left, newTop, right, newBottom);
    }

    /** One cell of a grid that fills this box, counted along the rows. */
    public Box cell(int index, int columns, int rows) {
        double x = left + width() * (index % columns) / columns;
        double y = top + height() * (index / columns) / rows;
        return new Box(x, y, x + width() / columns, y + height() / rows);
    }

    public boolean contains(double x, double y) {
        return x >= left - 0.01 && x <= right + 0.01 && y >= top - 0.01 && y <= bottom + 0.01;
    }

    public Rectangle2D shape() {
        return new Rectangle2D.Double(left, top, width(), height());
    }
}
