package org.mudlark.io.internal.text;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of a file, through any layers of gzip, whatever the file is called. */
public final class Unpacked {
    private static final int BUFFER = 1 << 16;

    private Unpacked() {}

    /** A stream that supports {@link InputStream#mark}. */
    public static InputStream open(Path file) throws IOException {
        return unpack(file, new BufferedInputStream(Files.newInputStream(file)), 0);
    }

    private static InputStream unpack(Path file, InputStream in, int layers) throws IOException {
        try {
            if (!isGzip(peek(in, 2))) {
                return in;
            }
            Limits.NESTING.check(file, layers + 1L);
            return unpack(file, new BufferedInputStream(gunzip(in)), layers + 1);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static InputStream gunzip(InputStream in) throws IOException {
        try {
            return new GZIPInputStream(in, BUFFER) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    try {
                        return super.read(target, offset, length);
                    } catch (EOFException | ZipException e) {
                        throw damaged(e);
                    }
                }
            };
        } catch (EOFException | ZipException e) {
            throw damaged(e);
        }
    }

    private static IOException damaged(IOException cause) {
        return new IOException("the gzip data is cut off or damaged, so copy or download the file again", cause);
    }

    public static boolean isPacked(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return isGzip(in.readNBytes(2));
        }
    }

    private static boolean isGzip(byte[] magic) {
        return magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b;
    }

    /** The next bytes, which stay in the stream. */
    static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return bytes;
    }

    /** Checks size and line count in one pass that keeps nothing. */
    static void checkLimits(Path file) throws IOException {
        try (InputStream in = open(file)) {
            byte[] block = new byte[BUFFER];
            long size = 0;
            long feeds = 0;
            long returns = 0;
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                for (int i = 0; i < count; i++) {
                    if (block[i] == '\n') {
                        feeds++;
                    } else if (block[i] == '\r') {
                        returns++;
                    }
                }
                size += count;
                Limits.UNPACKED_SIZE.check(file, size);
                Limits.ROWS.check(file, Math.max(feeds, returns));
            }
        }
    }
}
