package org.mudlark.methods.internal.seismic.maps;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.mudlark.core.seismic.LineRange;

/** The cells of a map as a job wrote them. They are read again for each use, so a large map is never held whole. */
@FunctionalInterface
public interface MapCells {

    InputStream open() throws IOException;

    /** What is done with each cell. */
    interface Visitor {
        void visit(MapCell cell) throws IOException;
    }

    default void forEach(Visitor visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(open())) {
            byte[] bytes = new byte[MapCell.BYTES];
            while (in.readNBytes(bytes, 0, bytes.length) == bytes.length) {
                visitor.visit(MapCell.read(ByteBuffer.wrap(bytes)));
            }
        }
    }

    /** One value on some lines, by crossline and then by inline; NaN where there is none. */
    default float[][] grid(MapCell.Value value, LineRange inlines, LineRange crosslines) throws IOException {
        float[][] grid = new float[(int) crosslines.places()][(int) inlines.places()];
        Stream.of(grid).forEach(column -> Arrays.fill(column, Float.NaN));
        forEach(cell -> {
            int column = placeOf(cell.crossline(), crosslines);
            int row = placeOf(cell.inline(), inlines);
            if (column >= 0 && row >= 0 && !Float.isNaN(cell.get(value))) {
                grid[column][row] = cell.get(value);
            }
        });
        return grid;
    }

    /** Of a line among some; -1 if it is not one of them. */
    static int placeOf(int number, LineRange lines) {
        return number >= lines.min() && number <= lines.max() && lines.nearest(number) == number
                ? (number - lines.min()) / lines.increment()
                : -1;
    }
}
