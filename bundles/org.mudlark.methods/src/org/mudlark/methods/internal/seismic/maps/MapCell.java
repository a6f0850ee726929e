package org.mudlark.methods.internal.seismic.maps;

import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.stream.Stream;
import org.mudlark.core.seismic.Trace;

/** What a prediction says of the window on one trace. As bytes it has a fixed size, so it is written like a trace. */
public record MapCell(int inline, int crossline, double x, double y, float[] values) {

    /** Times and thicknesses are in ms. The probability is that of the window's mean passing the cut-off. */
    public enum Value {
        TOP,
        BASE,
        MEAN,
        SD,
        LOWER,
        UPPER,
        PROBABILITY,
        THICKNESS,
        THICKNESS_LOWER,
        THICKNESS_UPPER;

        public String label() {
            return this == SD
                    ? name()
                    : name().charAt(0)
                            + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final int VALUES = Value.values().length;

    public static final int BYTES = 2 * Integer.BYTES + 2 * Double.BYTES + VALUES * Float.BYTES;

    /** With every value NaN. */
    public static MapCell empty(Trace trace) {
        MapCell cell = new MapCell(trace.inline(), trace.crossline(), trace.x(), trace.y(), new float[VALUES]);
        Stream.of(Value.values()).forEach(value -> cell.set(value, Double.NaN));
        return cell;
    }

    public static MapCell read(ByteBuffer bytes) {
        MapCell cell =
                new MapCell(bytes.getInt(), bytes.getInt(), bytes.getDouble(), bytes.getDouble(), new float[VALUES]);
        for (int i = 0; i < VALUES; i++) {
            cell.values[i] = bytes.getFloat();
        }
        return cell;
    }

    public void write(ByteBuffer bytes) {
        bytes.putInt(inline).putInt(crossline).putDouble(x).putDouble(y);
        for (float value : values) {
            bytes.putFloat(value);
        }
    }

    public float get(Value value) {
        return values[value.ordinal()];
    }

    void set(Value value, double to) {
        values[value.ordinal()] = (float) to;
    }
}
