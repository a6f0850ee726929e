package org.mudlark.core.format;

import java.nio.file.Path;
import org.mudlark.model.Warnings;

/** A file format that can be read. Bad content is a {@link org.mudlark.model.BadInputException}. */
public interface Reader {
    /** What the file holds, as a record whose components become the keys of {@code info --json}. */
    Record describe(Path file, ReadOptions options, Warnings warnings);

    /** Whether a file with some other extension is in this format, judged from its first bytes. */
    default boolean recognises(Path file) {
        return false;
    }
}
