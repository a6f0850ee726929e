package org.mudlark.io.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;

/** Decimal numbers to and from text, exactly and in no locale. */
public final class Decimals {
    /** Any whole number of this many digits is a double. */
    public static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 400;
    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private Decimals() {}

    /**
     * The double nearest to digits / 10^places, for up to {@link #EXACT_DIGITS} digits and 22 places either way. Both
     * operands are then exact, so one operation rounds correctly (Clinger, "How to read floating point numbers accurately").
     */
    public static double of(long digits, int places) {
        return places >= 0 ? digits / POWERS[places] : digits * POWERS[-places];
    }

    /** Whether {@link #of} takes this many places. */
    public static boolean isExactScale(int places) {
        return Math.abs(places) < POWERS.length;
    }

    /** The value of a number such as {@code -12.5}, {@code .5E3} or Fortran's {@code 1.2D+03}; NaN for anything else. */
    public static double parse(String text) {
        int length = text.length();
        int first = length > 0 && isSign(text.charAt(0)) ? 1 : 0;
        long digits = 0;
        int point = -1;
        int i = first;
        for (; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + c - '0';
            } else if (c == '.' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        int count = i - first - (point < 0 ? 0 : 1);
        if (count == 0 || length > LONGEST || i < length && !isExponent(text, i)) {
            return Double.NaN;
        }
        if (i == length && count <= EXACT_DIGITS) {
            double size = of(digits, point < 0 ? 0 : length - point - 1);
            return text.charAt(0) == '-' ? -size : size;
        }
        double value = Double.parseDouble(text.replace('D', 'e').replace('d', 'e'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static boolean isExponent(String text, int at) {
        boolean signed = at + 1 < text.length() && isSign(text.charAt(at + 1));
        char mark = Character.toUpperCase(text.charAt(at));
        int first = at + (signed ? 2 : 1);
        for (int i = first; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return first < text.length() && (mark == 'E' || mark == 'D' && signed);
    }

    private static boolean isSign(char c) {
        return c == '-' || c == '+';
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    /** With ASCII in place of full-width digits and typographic minus signs. */
    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("[\\u2010-\\u2014\\u2212]", "-");
            }
        }
        return text;
    }

    /** The shortest text that reads back as the same finite value, without an exponent unless it is very large or small. */
    public static String format(double value) {
        int places = places(value);
        if (places >= 0) {
            return format(value, places);
        }
        double size = Math.abs(value);
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return size >= 1e-5 && size < 1e16 ? decimal.toPlainString() : decimal.toString();
    }

    /** How many decimal places give the value exactly, or -1 if that takes more than twelve or too many digits. */
    public static int places(double value) {
        for (int places = 0; places <= 12 && fits(value, places); places++) {
            if (Math.rint(value * POWERS[places]) / POWERS[places] == value) {
                return places;
            }
        }
        return -1;
    }

    /** Whether the value has no more than {@link #EXACT_DIGITS} digits when written to this many places. */
    public static boolean fits(double value, int places) {
        return Math.abs(value) * POWERS[places] < POWERS[EXACT_DIGITS];
    }

    /** With a fixed number of places, for a value that {@link #fits}. */
    public static String format(double value, int places) {
        String digits = Long.toString((long) Math.rint(Math.abs(value) * POWERS[places]));
        StringBuilder text = new StringBuilder(value < 0 ? "-" : "");
        text.append("0".repeat(Math.max(0, places + 1 - digits.length()))).append(digits);
        return (places == 0 ? text : text.insert(text.length() - places, '.')).toString();
    }
}
