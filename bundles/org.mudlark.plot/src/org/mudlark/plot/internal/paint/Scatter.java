package org.mudlark.plot.internal.paint;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Symbol;
import org.mudlark.plot.internal.canvas.Box;
import org.mudlark.plot.internal.canvas.RasterCanvas;

/** Paints points: as shapes while they are few, and stamped straight into one image when they are many. */
final class Scatter {

    private static final int MOST_SHAPES = 1500;

    /** Each stamp is prepared at this many offsets within a pixel, each way. */
    private static final int PHASES = 3;

    /** A prime, so that striding by it visits every point once, in an order that favours no depth or class. */
    private static final int STRIDE = 1_000_003;

    private final Sheet sheet;
    private final Box frame;
    private final double radius;
    private final double opacity;

    /** The count is of all the points in the frame, which decides how large and how solid each is. */
    Scatter(Sheet sheet, Box frame, int count) {
        this.sheet = sheet;
        this.frame = frame;
        double crowding = Math.log10(Math.max(1, count * 250_000 / (frame.width() * frame.height())));
        radius = Math.max(1, Math.min(4, 6.1 - 1.08 * crowding));
        opacity = Math.max(0.45, Math.min(0.9, 1.2 - 0.15 * crowding));
    }

    /** Paints points at their positions, each in its packed colour. */
    void paint(double[] x, double[] y, int[] colours, Symbol symbol) {
        long inside = IntStream.range(0, x.length)
                .filter(i -> frame.contains(x[i], y[i]))
                .limit(MOST_SHAPES + 1)
                .count();
        if (inside > MOST_SHAPES) {
            stamp(x, y, colours, symbol);
            return;
        }
        for (int i = 0; i < x.length; i++) {
            if (frame.contains(x[i], y[i])) {
                Color colour = Palette.faint(new Color(colours[i]), opacity);
                if (radius > 3) {
                    sheet.symbol(symbol, x[i], y[i], radius, colour);
                } else {
                    sheet.canvas().fill(Symbols.shape(symbol, x[i], y[i], radius), colour);
                }
            }
        }
    }

    private void stamp(double[] x, double[] y, int[] colours, Symbol symbol) {
        double density = sheet.canvas().density();
        int reach = (int) Math.ceil((symbol == Symbol.DOT ? 1 : 1.35) * radius * density);
        int size = 2 * reach + 1;
        int width = sheet.pixels(frame.width()) + size + 1;
        int height = sheet.pixels(frame.height()) + size + 1;
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int[][] stamps = IntStream.range(0, PHASES * PHASES)
                .mapToObj(phase -> coverage(symbol, reach, phase))
                .toArray(int[][]::new);
        int stride = x.length % STRIDE == 0 ? 1 : STRIDE % x.length;
        for (int n = 0, i = 0; n < x.length; n++, i = (i + stride) % x.length) {
            if (frame.contains(x[i], y[i])) {
                int across = (int) ((x[i] - frame.left()) * density * PHASES);
                int down = (int) ((y[i] - frame.top()) * density * PHASES);
                blend(
                        stamps[down % PHASES * PHASES + across % PHASES],
                        size,
                        colours[i],
                        pixels,
                        down / PHASES * width + across / PHASES,
                        width);
            }
        }
        double left = frame.left() - reach / density;
        double top = frame.top() - reach / density;
        sheet.canvas().image(image, new Box(left, top, left + width / density, top + height / density));
    }

    /** Lays a colour over premultiplied pixels, two channels at a time. */
    private static void blend(int[] stamp, int size, int colour, int[] pixels, int corner, int width) {
        int redAndBlue = colour & 0xFF00FF;
        int alphaAndGreen = 0xFF0000 | colour >>> 8 & 0xFF;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int cover = stamp[row * size + column];
                int at = corner + row * width + column;
                int under = pixels[at];
                pixels[at] = (redAndBlue * cover + (under & 0xFF00FF) * (256 - cover) + 0x800080 >>> 8 & 0xFF00FF)
                        | (alphaAndGreen * cover + (under >>> 8 & 0xFF00FF) * (256 - cover) + 0x800080 & 0xFF00FF00);
            }
        }
    }

    /** How much of each pixel, from 0 to 255, a symbol covers. */
    private int[] coverage(Symbol symbol, int reach, int phase) {
        int size = 2 * reach + 1;
        RasterCanvas canvas = new RasterCanvas(size, size, 1);
        canvas.fill(
                Symbols.shape(
                        symbol,
                        reach + (phase % PHASES + 0.5) / PHASES,
                        reach + (phase / PHASES + 0.5) / PHASES,
                        radius * sheet.canvas().density()),
                Palette.faint(Color.WHITE, opacity));
        return IntStream.of(canvas.finish().getRGB(0, 0, size, size, null, 0, size))
                .map(pixel -> pixel & 0xFF)
                .toArray();
    }
}
