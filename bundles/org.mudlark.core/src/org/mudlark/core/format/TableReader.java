package org.mudlark.core.format;

import java.nio.file.Path;
import org.mudlark.core.method.Table;
import org.mudlark.model.Warnings;

/** Reads a table that is not about depths in wells, such as a penalty matrix or parameters per zone. */
public interface TableReader extends Reader {
    /** A column whose cells are all numbers or empty comes back as numbers, any other as text. */
    Table readTable(Path file, ReadOptions options, Warnings warnings);
}
