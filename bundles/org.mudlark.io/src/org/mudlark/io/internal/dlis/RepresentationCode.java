package org.mudlark.io.internal.dlis;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.segy.SampleFormat;
import org.mudlark.io.internal.text.Decimals;

/** The ways in which DLIS writes a value, in the order of their numbers (RP66, appendix B). */
enum RepresentationCode {
    FSHORT(2),
    FSINGL(4),
    FSING1(8),
    FSING2(12),
    ISINGL(4),
    VSINGL(4),
    FDOUBL(8),
    FDOUB1(16),
    FDOUB2(24),
    CSINGL(8),
    CDOUBL(16),
    SSHORT(1),
    SNORM(2),
    SLONG(4),
    USHORT(1),
    UNORM(2),
    ULONG(4),
    UVARI(0),
    IDENT(0),
    ASCII(0),
    DTIME(8),
    ORIGIN(0),
    OBNAME(0),
    OBJREF(0),
    ATTREF(0),
    STATUS(1),
    UNITS(0);

    /** In bytes; 0 where it varies. */
    private final int size;

    RepresentationCode(int size) {
        this.size = size;
    }

    static RepresentationCode of(int number) {
        if (number < 1 || number > values().length) {
            throw new DlisDamage("there is no representation code " + number);
        }
        return values()[number - 1];
    }

    boolean isNumber() {
        return compareTo(UVARI) <= 0 || this == ORIGIN || this == STATUS;
    }

    boolean isComplex() {
        return this == CSINGL || this == CDOUBL;
    }

    /** Reads a number: of one with error bounds the value, and of a complex one the real part. */
    double number(ByteBuffer in) {
        int start = in.position();
        double value = switch (this) {
            case FSHORT -> {
                short bits = in.getShort();
                yield Math.scalb((double) (bits >> 4), (bits & 0xF) - 11);
            }
            case FSINGL, FSING1, FSING2, CSINGL -> asTyped(in.getFloat());
            case ISINGL -> asTyped((float) SampleFormat.ibm(in.getInt()));
            case VSINGL -> asTyped(ofVax(Integer.rotateLeft(Integer.reverseBytes(in.getInt()), 16)));
            case FDOUBL, FDOUB1, FDOUB2, CDOUBL -> in.getDouble();
            case SSHORT -> in.get();
            case SNORM -> in.getShort();
            case SLONG -> in.getInt();
            case USHORT, STATUS -> Byte.toUnsignedInt(in.get());
            case UNORM -> Short.toUnsignedInt(in.getShort());
            case ULONG -> Integer.toUnsignedLong(in.getInt());
            default -> variable(in);
        };
        if (size > 0) {
            pass(in, start + size - in.position());
        }
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Reads any value as text. The name of an object is "origin copy identifier". */
    String text(ByteBuffer in) {
        return switch (this) {
            case IDENT, UNITS -> characters(in, Byte.toUnsignedInt(in.get()));
            case ASCII -> characters(in, variable(in));
            case DTIME -> date(in);
            case OBNAME -> variable(in) + " " + Byte.toUnsignedInt(in.get()) + " " + IDENT.text(in);
            case OBJREF -> IDENT.text(in) + " " + OBNAME.text(in);
            case ATTREF -> OBJREF.text(in) + " " + IDENT.text(in);
            default -> {
                double value = number(in);
                yield Double.isNaN(value) ? "" : Decimals.format(value);
            }
        };
    }

    void skip(ByteBuffer in, long count) {
        pass(in, count * size);
        for (long i = 0; size == 0 && i < count; i++) {
            text(in);
        }
    }

    /** A whole number of one, two or four bytes. */
    static int variable(ByteBuffer in) {
        int first = Byte.toUnsignedInt(in.get());
        if (first < 0x80) {
            return first;
        }
        int two = (first & 0x3F) << 8 | Byte.toUnsignedInt(in.get());
        return first < 0xC0 ? two : two << 16 | Short.toUnsignedInt(in.getShort());
    }

    /** The shortest decimal that gives the same single-precision value: 2889.4, not 2889.39990234375. */
    private static double asTyped(float value) {
        for (int digits = 7; digits <= 9 && Float.isFinite(value); digits++) {
            double rounded = Rounding.toDigits(value, digits);
            if ((float) rounded == value) {
                return rounded;
            }
        }
        return value;
    }

    private static float ofVax(int bits) {
        int exponent = bits >> 23 & 0xFF;
        if (exponent == 0) {
            return bits < 0 ? Float.NaN : 0;
        }
        return Math.scalb((bits < 0 ? -1f : 1f) * (0x800000 | bits & 0x7FFFFF), exponent - 152);
    }

    private static String date(ByteBuffer in) {
        int year = 1900 + Byte.toUnsignedInt(in.get());
        int month = in.get() & 0xF;
        String date = String.format(
                Locale.ROOT, "%04d-%02d-%02d %02d:%02d:%02d", year, month, in.get(), in.get(), in.get(), in.get());
        int milliseconds = in.getShort();
        return milliseconds == 0 ? date : String.format(Locale.ROOT, "%s.%03d", date, milliseconds);
    }

    /** The standard asks for ASCII. Writers use UTF-8 and Latin-1 too, as for degrees and micro. */
    private static String characters(ByteBuffer in, int length) {
        int start = in.position();
        pass(in, length);
        String text = new String(in.array(), start, length, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') >= 0) {
            text = new String(in.array(), start, length, StandardCharsets.ISO_8859_1);
        }
        return text.replace('\0', ' ').strip();
    }

    private static void pass(ByteBuffer in, long count) {
        if (count > in.remaining()) {
            throw new DlisDamage("a record ends within a value");
        }
        in.position(in.position() + (int) count);
    }
}
