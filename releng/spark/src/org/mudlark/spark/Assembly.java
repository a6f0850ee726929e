package org.mudlark.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;

/**
 * Joins one volume from its header and its parts.
 *
 * @param parts the folders that hold them, in the order of the traces
 * @param size of the whole, in bytes
 */
record Assembly(Storage storage, String name, byte[] header, List<Path> parts, long size) implements Serializable {
    private static final int BUFFER = 1 << 20;

    Path writeIn(Path folder) throws IOException {
        FileSystem files = storage.of(folder);
        Path volume = new Path(folder, name);
        try (OutputStream out = files.create(volume)) {
            out.write(header);
            for (Path part : parts) {
                try (InputStream in = files.open(new Path(part, name))) {
                    IOUtils.copyBytes(in, out, BUFFER);
                }
            }
        }
        long written = files.getFileStatus(volume).getLen();
        if (written != size) {
            throw new IOException(volume + " has " + written + " bytes, and should have " + size);
        }
        return volume;
    }
}
