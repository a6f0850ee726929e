package org.mudlark.plot.internal.canvas;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * How far a path reaches to the left and right in each row of pixels. A log has one stretch in each, and so can be
 * painted straight into an image, in a tenth of the time that Java2D takes.
 */
final class RowSpans {
    private final Rectangle clip;
    private final double[] left;
    private final double[] right;

    /** The room is in pixels, and lies within the image. */
    RowSpans(Shape path, double density, Rectangle room) {
        Rectangle2D bounds = path.getBounds2D();
        double top = Math.max(room.y, Math.floor(bounds.getMinY() * density));
        double bottom = Math.min(room.y + room.height, Math.floor(bounds.getMaxY() * density) + 1);
        clip = new Rectangle(room.x, (int) top, room.width, (int) (bottom - top));
        left = new double[Math.max(0, clip.height)];
        right = new double[left.length];
        Arrays.fill(left, Double.POSITIVE_INFINITY);
        Arrays.fill(right, Double.NEGATIVE_INFINITY);
        double[] to = new double[6];
        double[] from = new double[2];
        double[] start = new double[2];
        AffineTransform toRows = new AffineTransform(density, 0, 0, density, 0, -clip.y);
        for (PathIterator edge = path.getPathIterator(toRows); !edge.isDone(); edge.next()) {
            int kind = edge.currentSegment(to);
            if (kind == PathIterator.SEG_MOVETO) {
                System.arraycopy(to, 0, start, 0, 2);
            } else {
                add(from, kind == PathIterator.SEG_CLOSE ? start : to);
            }
            System.arraycopy(to, 0, from, 0, 2);
        }
    }

    /**
     * Paints each row's stretch, widened at both ends and smooth there.
     *
     * @param colours the packed colour of each row of the image, with its opacity
     */
    void paint(BufferedImage image, double margin, IntUnaryOperator colours) {
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        for (int row = 0; row < left.length; row++) {
            double from = Math.max(clip.x, left[row] - margin);
            double to = Math.min(clip.x + clip.width, right[row] + margin);
            if (from < to) {
                int colour = colours.applyAsInt(clip.y + row);
                int offset = (clip.y + row) * image.getWidth();
                double opacity = (colour >>> 24) * 256 / 255.0;
                int first = (int) from;
                int last = (int) Math.ceil(to) - 1;
                blend(pixels, offset + first, colour, (int) (opacity * (Math.min(to, first + 1) - from)));
                for (int x = first + 1; x < last; x++) {
                    blend(pixels, offset + x, colour, (int) opacity);
                }
                if (last > first) {
                    blend(pixels, offset + last, colour, (int) (opacity * (to - last)));
                }
            }
        }
    }

    private void add(double[] one, double[] other) {
        double top = Math.min(one[1], other[1]);
        double bottom = Math.max(one[1], other[1]);
        double slope = bottom > top ? (other[0] - one[0]) / (other[1] - one[1]) : 0;
        int last = (int) Math.min(left.length - 1, Math.floor(bottom));
        for (int row = (int) Math.max(0, Math.floor(top)); row <= last; row++) {
            double entering = one[0] + slope * (Math.max(top, row) - one[1]);
            double leaving = bottom > top ? one[0] + slope * (Math.min(bottom, row + 1) - one[1]) : other[0];
            left[row] = Math.min(left[row], Math.min(entering, leaving));
            right[row] = Math.max(right[row], Math.max(entering, leaving));
        }
    }

    /** The cover is out of 256. */
    static void blend(int[] pixels, int at, int colour, int cover) {
        int under = pixels[at];
        pixels[at] = (colour & 0xFF00FF) * cover + (under & 0xFF00FF) * (256 - cover) >>> 8 & 0xFF00FF
                | (colour & 0xFF00) * cover + (under & 0xFF00) * (256 - cover) >>> 8 & 0xFF00;
    }
}
