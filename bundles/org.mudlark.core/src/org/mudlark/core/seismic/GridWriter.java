package org.mudlark.core.seismic;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.mudlark.core.format.Writer;

/**
 * Writes one format of gridded map.
 *
 * @since 0.2
 */
public interface GridWriter extends Writer {

    /**
     * Values at nodes that are evenly spaced from the south-west corner.
     *
     * @param values by column from the west, and then by row from the south; NaN where there is none
     */
    record Grid(String name, double west, double south, double spacing, float[][] values) {}

    /** @param notes lines that say what the grid holds and what made it */
    void write(Grid grid, List<String> notes, OutputStream out) throws IOException;
}
