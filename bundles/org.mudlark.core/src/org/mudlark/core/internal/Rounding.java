package org.mudlark.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/** Takes the noise of arithmetic off numbers that are to be written. */
public final class Rounding {

    /** A computed value has seventeen digits, of which these are more than it can mean. */
    private static final int COMPUTED_DIGITS = 8;

    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private Rounding() {}

    /** A computed value as files have it. */
    public static double computed(double value) {
        return toDigits(value, COMPUTED_DIGITS);
    }

    /** Rounded to significant digits, but never in its whole part. */
    public static double toDigits(double value, int digits) {
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return value;
        }
        int places = Math.max(0, digits - 1 - (int) Math.floor(Math.log10(Math.abs(value))));
        return places < POWERS.length
                ? Math.rint(value * POWERS[places]) / POWERS[places]
                : new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
