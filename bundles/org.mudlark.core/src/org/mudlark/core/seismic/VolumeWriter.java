package org.mudlark.core.seismic;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.List;
import org.mudlark.core.format.Writer;

/** Writes one format of seismic file. */
public interface VolumeWriter extends Writer {

    /**
     * A file as a header and then one record of a fixed size per trace, so that its parts can be made in any order, on
     * any machine, and joined. The same traces always give the same bytes. Several threads may encode at once.
     */
    interface Encoding {

        byte[] header();

        int bytesPerTrace();

        /** Puts one trace's record at the buffer's position, and moves past it. */
        void encode(Trace trace, ByteBuffer into);
    }

    /**
     * The encoding of traces that stand where those of a source do.
     *
     * @param times those of the samples that will be written
     * @param notes lines that say what the file holds and what made it
     */
    Encoding encoding(Volume source, TimeAxis times, List<String> notes);

    /** Writes a whole volume, and leaves the channel open. */
    default void write(Volume volume, List<String> notes, WritableByteChannel channel) throws IOException {
        Encoding encoding = encoding(volume, volume.times(), notes);
        drain(ByteBuffer.wrap(encoding.header()), channel);
        int tileSize = Math.max(1, (1 << 20) / encoding.bytesPerTrace());
        ByteBuffer buffer = ByteBuffer.allocate(tileSize * encoding.bytesPerTrace());
        for (TraceRange tile : new TraceRange(0, volume.geometry().traceCount()).split(tileSize)) {
            buffer.clear();
            for (Trace trace : volume.read(tile)) {
                encoding.encode(trace, buffer);
            }
            drain(buffer.flip(), channel);
        }
    }

    private static void drain(ByteBuffer bytes, WritableByteChannel channel) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }
}
