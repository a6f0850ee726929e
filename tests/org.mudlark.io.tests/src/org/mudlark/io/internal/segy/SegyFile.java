package org.mudlark.io.internal.segy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;

/** A small SEG-Y file, put together byte by byte from the standard's tables, and without the product's writer. */
final class SegyFile {

    static final int SAMPLES = 6;

    private final ByteOrder order;
    private final SampleFormat format;
    private final ByteBuffer head;
    private final List<byte[]> texts = new ArrayList<>();
    private final List<ByteBuffer> traces = new ArrayList<>();
    private int extensions;

    SegyFile() {
        this(SampleFormat.FLOAT32, ByteOrder.BIG_ENDIAN);
    }

    SegyFile(SampleFormat format, ByteOrder order) {
        this.format = format;
        this.order = order;
        head = ByteBuffer.allocate(3600).order(order);
        binary(3217, 2000).binary(3221, SAMPLES).binary(3225, format.code);
    }

    /** Inlines 10 to 13 and crosslines 20, 22 and so on to 28, numbered at the given bytes. */
    SegyFile grid(int inlineByte, int crosslineByte) {
        for (int i = 0; i < 20; i++) {
            trace().int32(inlineByte, 10 + i / 5).int32(crosslineByte, 20 + 2 * (i % 5));
        }
        return this;
    }

    SegyFile binary(int position, int value) {
        head.putShort(position - 1, (short) value);
        return this;
    }

    SegyFile text(String text, String charset) {
        head.put(0, block(text, charset));
        return this;
    }

    SegyFile extendedText(String text) {
        texts.add(block(text, "US-ASCII"));
        return this;
    }

    /** Makes it revision 2, with one extension to every trace header that follows. */
    SegyFile extended() {
        extensions = 1;
        head.put(3500, (byte) 2).putInt(3506, 1);
        return this;
    }

    /** Adds a trace whose samples are its index plus 1, 2, 3 and so on. */
    SegyFile trace() {
        ByteBuffer trace = ByteBuffer.allocate(240 * (1 + extensions) + SAMPLES * format.size)
                .order(order);
        trace.putShort(114, (short) SAMPLES).position(240 * (1 + extensions));
        for (int i = 1; i <= SAMPLES; i++) {
            put(trace, traces.size() + i);
        }
        traces.add(trace);
        return this;
    }

    /** Sets a field of the last trace. */
    SegyFile int32(int position, int value) {
        last().putInt(position - 1, value);
        return this;
    }

    SegyFile int16(int position, int value) {
        last().putShort(position - 1, (short) value);
        return this;
    }

    ByteBuffer last() {
        return traces.get(traces.size() - 1);
    }

    byte[] bytes() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes(head.array());
        texts.forEach(all::writeBytes);
        traces.forEach(trace -> all.writeBytes(trace.array()));
        return all.toByteArray();
    }

    Volume open() throws IOException {
        return open(bytes(), VolumeOptions.AUTOMATIC);
    }

    static Volume open(byte[] bytes, VolumeOptions options) throws IOException {
        return new SegyReader().open(new Bytes(bytes, bytes.length), "test.sgy", options);
    }

    private static byte[] block(String text, String charset) {
        return String.format(Locale.ROOT, "%-3200s", text).getBytes(Charset.forName(charset));
    }

    private void put(ByteBuffer trace, int value) {
        long bits = switch (format) {
            case IBM -> value < 16 ? 0x41000000 | value << 20 : 0x42000000 | value << 16;
            case FLOAT32 -> Float.floatToIntBits(value);
            case FLOAT64 -> Double.doubleToLongBits(value);
            default -> value;
        };
        for (int i = 0; i < format.size; i++) {
            trace.put((byte) (bits >> 8 * (order == ByteOrder.BIG_ENDIAN ? format.size - 1 - i : i)));
        }
    }

    /** A channel that is no file, and gives few bytes at a time as a network's would. Zeros follow its content. */
    static final class Bytes implements SeekableByteChannel {
        private final byte[] content;
        private final long size;
        private long position;

        Bytes(byte[] content, long size) {
            this.content = content;
            this.size = size;
        }

        @Override
        public int read(ByteBuffer into) {
            int count = (int) Math.min(Math.min(1000, into.remaining()), size - position);
            for (int i = 0; i < count; i++, position++) {
                into.put(position < content.length ? content[(int) position] : 0);
            }
            return count > 0 ? count : -1;
        }

        @Override
        public long position() {
            return position;
        }

        @Override
        public SeekableByteChannel position(long newPosition) {
            position = newPosition;
            return this;
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public int write(ByteBuffer from) {
            throw new UnsupportedOperationException();
        }

        @Override
        public SeekableByteChannel truncate(long newSize) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean isOpen() {
            return true;
        }

        @Override
        public void close() {
            // There is nothing to release.
        }
    }
}
