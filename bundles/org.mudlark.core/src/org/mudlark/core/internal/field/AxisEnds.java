package org.mudlark.core.internal.field;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.UsageException;
import org.mudlark.core.figure.Axis;

/**
 * What a user asks of an axis. An end that is NaN fits the data.
 *
 * @param start the value on the left or at the bottom
 */
public record AxisEnds(double start, double end, Spacing spacing) {
    /** Leaves all to the chart. */
    public static final AxisEnds AUTOMATIC = new AxisEnds(Double.NaN, Double.NaN, Spacing.USUAL);

    private static final String END = "(auto|[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,2})?|)";
    private static final Pattern TEXT = Pattern.compile("(?:" + END + ":" + END + "(?::(?=l))?)?(log|linear)?");

    /** How values are spread along it. */
    public enum Spacing {
        /** Logarithmic for resistivity and permeability. */
        USUAL,
        LINEAR,
        LOG
    }

    public AxisEnds {
        if (start == end) {
            throw new UsageException("The two ends of an axis must differ.");
        }
        if (spacing == Spacing.LOG) {
            requirePositive(start, end);
        }
    }

    /** From {@code 0.45:-0.15}, {@code 0.1:auto:log} or {@code linear}. */
    public static AxisEnds parse(String text) {
        Matcher parts = TEXT.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new UsageException("'" + text + "' is no axis. Write its ends, its spacing or both, as in"
                    + " 0.45:-0.15, 0.1:auto:log or linear.");
        }
        return new AxisEnds(
                number(parts.group(1)),
                number(parts.group(2)),
                parts.group(3) == null
                        ? Spacing.USUAL
                        : Spacing.valueOf(parts.group(3).toUpperCase(Locale.ROOT)));
    }

    /** With only one end given, the axis keeps its direction. */
    public Axis on(Axis usual) {
        boolean log = spacing == Spacing.USUAL ? usual.logarithmic() : spacing == Spacing.LOG;
        if (log) {
            requirePositive(start, end);
        }
        boolean reversed = Double.isNaN(start + end) ? usual.reversed() : start > end;
        return new Axis(usual.label(), reversed ? end : start, reversed ? start : end, log, reversed, usual.names());
    }

    /** Whether a value lies between those ends that are given. */
    static boolean holds(Axis axis, double value) {
        return !(value < axis.min() || value > axis.max());
    }

    private static void requirePositive(double start, double end) {
        if (start <= 0 || end <= 0) {
            throw new UsageException(
                    "Both ends of a logarithmic axis must be above zero. Raise them, or make it linear.");
        }
    }

    private static double number(@Nullable String word) {
        return word == null || word.isEmpty() || word.equals("auto") ? Double.NaN : Double.parseDouble(word);
    }
}
