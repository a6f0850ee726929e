package org.mudlark.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** UTF-16 or UTF-32 text as a stream of UTF-8, so that the parsers can work on single bytes. */
final class WideText extends InputStream {
    private final Reader reader;
    private final Charset charset;
    private final char[] chars = new char[8192];
    private byte[] bytes = {};
    private int next;

    WideText(InputStream in, Charset charset) {
        this.reader = new InputStreamReader(in, charset);
        this.charset = charset;
    }

    Charset charset() {
        return charset;
    }

    /** From a byte-order mark, or else from the zero bytes that pad each ASCII character. */
    static Optional<Charset> charsetOf(byte[] head) {
        if (head.length < 4) {
            return Optional.empty();
        }
        int first = (head[0] & 0xff) << 8 | head[1] & 0xff;
        int second = (head[2] & 0xff) << 8 | head[3] & 0xff;
        if (first == 0xfffe) {
            return Optional.of(second == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE);
        }
        if (first == 0xfeff || first == 0 && second == 0xfeff) {
            return Optional.of(first == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 4 && Math.min(zeros[0], zeros[1]) <= head.length / 50) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.empty();
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes[next++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.length - next);
        System.arraycopy(bytes, next, target, offset, count);
        next += count;
        return count;
    }

    private boolean fill() throws IOException {
        if (next < bytes.length) {
            return true;
        }
        int count = reader.read(chars, 0, chars.length - 1);
        if (count <= 0) {
            return false;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
            count += Math.max(0, reader.read(chars, count, 1));
        }
        bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
        next = 0;
        return true;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
