package org.mudlark.core.format;

import java.io.IOException;
import java.io.OutputStream;
import org.mudlark.core.method.Table;

/** Writes a table. */
public interface TableWriter extends Writer {
    void writeTable(Table table, OutputStream out) throws IOException;
}
