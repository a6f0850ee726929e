package org.mudlark.core.seismic;

import java.nio.file.Path;
import java.util.List;
import org.mudlark.core.format.Reader;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;

/**
 * Reads horizons. They share extensions with tables, so every file that is imported is offered to {@link #recognises}.
 *
 * @since 0.2
 */
public interface HorizonReader extends Reader {

    /** At least one, each with at least one pick and no null among its values. A name is empty if the file gives none. */
    List<Horizon> read(Path file, Warnings warnings);
}
