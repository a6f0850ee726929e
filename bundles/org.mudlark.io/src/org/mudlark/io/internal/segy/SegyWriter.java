package org.mudlark.io.internal.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeWriter;

/** Writes SEG-Y revision 1 in big-endian IEEE floats. Trace headers are carried over, and nothing depends on the clock. */
public final class SegyWriter implements VolumeWriter {

    private static final int MAX_UNSIGNED = 0xFFFF;
    private static final short CENTIMETRES = -100;

    @Override
    public Encoding encoding(Volume source, TimeAxis times, List<String> notes) {
        double interval = times.step() * 1000;
        boolean revision1 = times.count() <= MAX_UNSIGNED
                && interval <= MAX_UNSIGNED
                && Math.abs(interval - Math.rint(interval)) < 1e-6;
        List<String> lines = new ArrayList<>();
        lines.add(source.geometry().numbered() ? "Inline: bytes 189-192. Crossline: bytes 193-196." : "2D line.");
        lines.addAll(0, notes.subList(0, Math.min(1, notes.size())));
        lines.addAll(notes.subList(Math.min(1, notes.size()), notes.size()));
        ByteBuffer header = ByteBuffer.allocate(BinaryHeader.SIZE)
                .put(TextHeader.encode(lines))
                .putShort(BinaryHeader.TRACES_PER_ENSEMBLE - 1, (short) 1)
                .putShort(BinaryHeader.INTERVAL - 1, narrow(interval))
                .putShort(BinaryHeader.SAMPLES - 1, narrow(times.count()))
                .putShort(BinaryHeader.FORMAT - 1, (short) SampleFormat.FLOAT32.code)
                .putShort(BinaryHeader.SORTING - 1, BinaryHeader.STACKED)
                .putShort(
                        BinaryHeader.MEASUREMENT_SYSTEM - 1,
                        source.mapUnit() == 1 ? BinaryHeader.METRES : BinaryHeader.FEET)
                .put(BinaryHeader.REVISION - 1, (byte) (revision1 ? 1 : 2))
                .putShort(BinaryHeader.FIXED_LENGTH - 1, (short) 1);
        if (!revision1) {
            header.putInt(BinaryHeader.EXTENDED_SAMPLES - 1, times.count())
                    .putDouble(BinaryHeader.EXTENDED_INTERVAL - 1, interval);
        }
        return new Traces(header.array(), times, source.geometry().numbered(), timeScalar(times.first()));
    }

    /** The value as two unsigned bytes, or zero, which means "not given", if it is too large for them. */
    private static short narrow(double value) {
        return (short) (value <= MAX_UNSIGNED ? Math.round(value) : 0);
    }

    /** The scalar that lets two bytes hold a time in ms as exactly as they can; 0 if none is needed. */
    private static int timeScalar(double time) {
        int factor = 1;
        if (Math.abs(time) > Short.MAX_VALUE) {
            while (Math.abs(time) / factor > Short.MAX_VALUE && factor < 10_000) {
                factor *= 10;
            }
            return factor;
        }
        while (Math.abs(time * factor - Math.rint(time * factor)) > 1e-6
                && Math.abs(time) * factor * 10 <= Short.MAX_VALUE
                && factor < 10_000) {
            factor *= 10;
        }
        return factor == 1 ? 0 : -factor;
    }

    private record Traces(byte[] header, TimeAxis times, boolean numbered, int timeScalar) implements Encoding {

        @Override
        public int bytesPerTrace() {
            return TraceHeader.SIZE + Float.BYTES * times.count();
        }

        @Override
        public void encode(Trace trace, ByteBuffer into) {
            ByteBuffer bytes = into.slice(into.position(), bytesPerTrace());
            into.position(into.position() + bytesPerTrace());
            bytes.put(trace.header().length == TraceHeader.SIZE ? trace.header() : newHeader(trace));
            double delay = timeScalar > 0 ? times.first() / timeScalar : times.first() * Math.max(1, -timeScalar);
            bytes.putShort(TraceHeader.KIND - 1, trace.dead() ? TraceHeader.DEAD : TraceHeader.LIVE)
                    .putShort(TraceHeader.DELAY - 1, (short) Math.round(delay))
                    .putShort(TraceHeader.TIME_SCALAR - 1, (short) timeScalar)
                    .putShort(TraceHeader.SAMPLES - 1, narrow(times.count()))
                    .putShort(TraceHeader.INTERVAL - 1, narrow(times.step() * 1000));
            if (numbered) {
                bytes.putInt(TraceHeader.INLINE - 1, trace.inline())
                        .putInt(TraceHeader.CROSSLINE - 1, trace.crossline());
            }
            bytes.asFloatBuffer().put(trace.samples(), 0, times.count());
        }

        private static byte[] newHeader(Trace trace) {
            return ByteBuffer.allocate(TraceHeader.SIZE)
                    .putInt(TraceHeader.CDP - 1, trace.crossline())
                    .putShort(TraceHeader.COORDINATE_SCALAR - 1, CENTIMETRES)
                    .putInt(TraceHeader.CDP_X - 1, (int) Math.round(100 * trace.x()))
                    .putInt(TraceHeader.CDP_X + 3, (int) Math.round(100 * trace.y()))
                    .array();
        }
    }
}
