package org.mudlark.io.internal.horizons;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.mudlark.io.internal.text.Lines;

/**
 * IRAP classic grids, as text and as binary. Both hold the same run of numbers: -996, the rows, the two spacings and the
 * bounds; the columns, the rotation and its pivot; seven zeros; and the values, row by row from the origin.
 */
final class IrapGrid implements DoubleConsumer {

    private static final int MARK = -996;
    private static final int HEADER = 19;
    private static final int FIRST_RECORD = 32;

    private final Picks picks;
    private final boolean binary;
    private final double[] header = new double[HEADER];
    private int count;
    private Optional<GridNodes> nodes = Optional.empty();

    private IrapGrid(Picks picks, boolean binary) {
        this.picks = picks;
        this.binary = binary;
        picks.format(binary ? "IRAP binary" : "IRAP classic");
    }

    static boolean starts(String line) {
        return line.matches("\\s*" + MARK + "\\s+\\d+\\s.*");
    }

    static boolean starts(byte[] head) {
        return head.length == Long.BYTES
                && ByteBuffer.wrap(head).getInt(0) == FIRST_RECORD
                && ByteBuffer.wrap(head).getInt(Integer.BYTES) == MARK;
    }

    static void read(Lines lines, Picks picks) throws IOException {
        IrapGrid grid = new IrapGrid(picks, false);
        while (lines.next()) {
            for (String field : GridNodes.fields(lines.text())) {
                grid.accept(GridNodes.number(field, lines.number(), picks));
            }
        }
        grid.finish();
    }

    /** Fortran's records, each between two counts of its bytes. */
    static void read(InputStream stream, Picks picks) throws IOException {
        IrapGrid grid = new IrapGrid(picks, true);
        DataInputStream in = new DataInputStream(stream);
        try {
            for (byte[] start = in.readNBytes(Integer.BYTES);
                    start.length == Integer.BYTES;
                    start = in.readNBytes(Integer.BYTES)) {
                int length = ByteBuffer.wrap(start).getInt();
                for (int i = 0; i < length / Float.BYTES; i++) {
                    boolean whole = grid.count == 1 || grid.count == 8;
                    grid.accept(whole ? (double) in.readInt() : (double) in.readFloat());
                }
                if (in.readInt() != length) {
                    throw GridNodes.damaged("its records are damaged", picks);
                }
            }
        } catch (EOFException e) {
            throw GridNodes.damaged("it is cut short", picks);
        }
        grid.finish();
    }

    @Override
    public void accept(double value) {
        if (nodes.isPresent()) {
            nodes.get().accept(value);
            return;
        }
        header[count++] = value;
        if (count == HEADER) {
            nodes = Optional.of(new GridNodes(header[8], header[1], this::place, picks));
        }
    }

    /** The binary form gives the bounds before the spacings. The rotation is anticlockwise, in degrees. */
    private double[] place(long node) {
        int spacings = binary ? 6 : 2;
        int bounds = binary ? 2 : 4;
        long columns = Math.max(1, (long) header[8]);
        long row = node / columns;
        double along = header[bounds] - header[10] + node % columns * header[spacings];
        double across = header[bounds + 2] - header[11] + row * header[spacings + 1];
        double cosine = StrictMath.cos(Math.toRadians(header[9]));
        double sine = StrictMath.sin(Math.toRadians(header[9]));
        return new double[] {header[10] + along * cosine - across * sine, header[11] + along * sine + across * cosine};
    }

    private void finish() {
        nodes.orElseThrow(() -> GridNodes.damaged("its header is cut short", picks))
                .finish();
    }
}
