package org.mudlark.io.internal.horizons;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.mudlark.core.seismic.GridWriter;

/** Writes ZMAP Plus grids, whose bounds are those of their nodes. */
public final class ZmapWriter implements GridWriter {

    private static final int PER_LINE = 5;
    private static final int WIDTH = 15;
    private static final String NULL = "1.0E+30";

    @Override
    public void write(Grid grid, List<String> notes, OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.US_ASCII));
        for (String line : notes.stream().flatMap(String::lines).toList()) {
            text.write("! " + line + "\n");
        }
        int columns = grid.values().length;
        int rows = grid.values()[0].length;
        text.write(String.join(
                "\n",
                "@" + grid.name().replaceAll("[^\\w.-]", "_") + " HEADER, GRID, " + PER_LINE,
                WIDTH + ", " + NULL + ", , 7, 1",
                String.format(
                        Locale.ROOT,
                        "%d, %d, %.3f, %.3f, %.3f, %.3f",
                        rows,
                        columns,
                        grid.west(),
                        grid.west() + (columns - 1) * grid.spacing(),
                        grid.south(),
                        grid.south() + (rows - 1) * grid.spacing()),
                "0.0, 0.0, 0.0",
                "@\n"));
        for (float[] column : grid.values()) {
            for (int i = 1; i <= rows; i++) {
                float value = column[rows - i];
                String field = Float.isNaN(value) ? NULL : Float.toString(value);
                text.write(" ".repeat(Math.max(0, WIDTH - field.length())) + field);
                text.write(i % PER_LINE == 0 || i == rows ? "\n" : "");
            }
        }
        text.flush();
    }
}
