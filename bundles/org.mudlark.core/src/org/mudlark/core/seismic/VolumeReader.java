package org.mudlark.core.seismic;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.mudlark.core.format.Reader;

/** Reads one format of seismic file. A file that it cannot make sense of raises a {@code BadInputException}. */
public interface VolumeReader extends Reader {

    /**
     * Opens post-stack data on any file system. Closing the volume closes the channel; a failure leaves it open.
     *
     * @param name what messages call the file
     */
    Volume open(SeekableByteChannel channel, String name, VolumeOptions options) throws IOException;

    default Volume open(Path file, VolumeOptions options) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            return open(channel, String.valueOf(file.getFileName()), options);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }
}
