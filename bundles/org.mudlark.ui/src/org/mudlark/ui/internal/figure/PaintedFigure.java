package org.mudlark.ui.internal.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.mudlark.core.figure.Figure;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Picture;
import org.mudlark.plot.View;

/** A painted figure as pixels that SWT can show. It is made off the UI thread. */
record PaintedFigure(Figure figure, ImageData pixels, int zoom, View view, List<Pane> panes) {
    private static final PaletteData RGB_PALETTE = new PaletteData(0xFF0000, 0xFF00, 0xFF);

    static PaintedFigure paint(Figure figure, View view) {
        Picture picture = Picture.paint(figure, view);
        BufferedImage image = picture.image();
        int[] packed = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ImageData pixels = new ImageData(image.getWidth(), image.getHeight(), 32, RGB_PALETTE);
        ByteBuffer.wrap(pixels.data).asIntBuffer().put(packed);
        return new PaintedFigure(figure, pixels, (int) Math.round(100 * view.density()), view, picture.panes());
    }

    /** Paints the figure that follows this one. Tracks of a log plot that have not changed are copied. */
    PaintedFigure then(Figure next, View nextView) {
        return UnchangedTracks.between(figure, next)
                .filter(any -> view.equals(nextView))
                .flatMap(this::keeping)
                .orElseGet(() -> paint(next, nextView));
    }

    /** Nothing if the other tracks have moved them. */
    private Optional<PaintedFigure> keeping(UnchangedTracks kept) {
        PaintedFigure rest = paint(kept.emptied(), view);
        List<Pane> all = new ArrayList<>(rest.panes);
        for (int index : kept.indices()) {
            Pane pane = panes.get(index);
            Rectangle2D box = pane.bounds();
            if (!all.get(index).y().equals(pane.y()) || !all.get(index).bounds().equals(box)) {
                return Optional.empty();
            }
            all.set(index, pane);
            int left = (int) (box.getMinX() * view.density());
            int width = (int) (box.getMaxX() * view.density()) - left;
            for (int row = 0; row < Math.min(pixels.height, box.getMaxY() * view.density()); row++) {
                int start = row * pixels.bytesPerLine + Integer.BYTES * left;
                System.arraycopy(pixels.data, start, rest.pixels.data, start, Integer.BYTES * width);
            }
        }
        return Optional.of(new PaintedFigure(kept.plot(), rest.pixels, zoom, view, all));
    }

    /** An image that is sharp at the zoom that it was painted for. The caller disposes of it. */
    Image toImage(Display display) {
        ImageDataProvider provider = wanted -> wanted == zoom
                ? pixels
                : pixels.scaledTo(
                        (int) Math.round(view.width() * wanted / 100), (int) Math.round(view.height() * wanted / 100));
        return new Image(display, provider);
    }
}
