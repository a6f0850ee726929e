package org.mudlark.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as they are written in a sentence, the same in every locale. */
public final class Words {
    private Words() {}

    /** "1 well", "2,500 wells". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** "A", "A and B", "A, B and C". */
    public static String list(Collection<String> items) {
        return list(items, Integer.MAX_VALUE);
    }

    /** As {@link #list(Collection)}, ending in "and 7 more" where there are more than the most to show. */
    public static String list(Collection<String> items, int most) {
        List<String> all = List.copyOf(items);
        if (all.size() <= 1) {
            return String.join("", all);
        }
        boolean cut = all.size() - 1 > most;
        int shown = cut ? most : all.size() - 1;
        return String.join(", ", all.subList(0, shown)) + " and "
                + (cut ? all.size() - shown + " more" : all.get(shown));
    }

    /** A number rounded to significant digits, with no exponent unless it is very large or small. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "infinity" : "-infinity";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        return size != 0 && (size < 1e-6 || size >= 1e15)
                ? String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", value)
                : rounded.toPlainString();
    }

    /** A number in full, with no needless ".0". */
    public static String number(double value) {
        return number(value, 17);
    }

    /** A fraction as a whole percentage, such as "80%". */
    public static String percent(double fraction) {
        return Math.round(100 * fraction) + "%";
    }
}
