package org.mudlark.io.internal.las;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Precision;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;

/** A curve as a column of a LAS data section: aligned, with as many decimal places as its values need. */
final class WrittenCurve {
    private static final int WIDEST = 24;

    private final String name;
    private final Curve curve;
    private final double[] values;
    private final String nullText;
    /** Set where the names are written in place of the codes. */
    private final @Nullable Legend words;
    /** -1 where no one number of places suits all the values. */
    private final int places;

    private final int width;

    /** Text that was read stays text. Computed classes are written as codes, which every program can plot. */
    WrittenCurve(String name, Curve curve, CurveSet set, String nullText) {
        this.name = name;
        this.curve = curve;
        this.values = Precision.toWrite(curve, set);
        this.nullText = nullText;
        Legend legend = curve.getLegend();
        this.words = legend != null && legend.text() && !set.isDerived() ? legend : null;
        this.places = commonPlaces(values);
        int widest = name.length();
        for (int row = 0; row < values.length; row++) {
            widest = Math.max(widest, text(row).length());
        }
        this.width = Math.min(widest, WIDEST);
    }

    /** The well's own null value if it is a usual one, and in any case one that no reading equals. */
    static String nullFor(List<Curve> curves, String own) {
        return Stream.of(
                        Decimals.parse(own) <= -999 ? own : "-999.25",
                        "-999.25",
                        "-9999.25",
                        "-99999.25",
                        "-999999999.25")
                .filter(text -> {
                    double candidate = Decimals.parse(text);
                    return curves.stream()
                            .allMatch(curve -> curve.getValues().present().noneMatch(value -> value == candidate));
                })
                .findFirst()
                .orElse("-1.2345E+30");
    }

    private static int commonPlaces(double[] values) {
        int most = 0;
        double largest = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                int places = Decimals.places(value);
                if (places < 0) {
                    return -1;
                }
                most = Math.max(most, places);
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return Decimals.fits(largest, most) ? most : -1;
    }

    String name() {
        return name;
    }

    Curve curve() {
        return curve;
    }

    /** Whether it has codes that the header must explain. */
    boolean isCoded() {
        return curve.getLegend() != null && words == null;
    }

    boolean isText() {
        return words != null;
    }

    int rows() {
        return values.length;
    }

    String text(int row) {
        Legend legend = words;
        if (Double.isNaN(values[row])) {
            return nullText;
        }
        if (legend != null) {
            return legend.nameOf(values[row])
                    .filter(word -> !word.isBlank())
                    .map(WrittenCurve::quoted)
                    .orElse(nullText);
        }
        return places < 0 ? Decimals.format(values[row]) : Decimals.format(values[row], places);
    }

    /** LAS has no escapes, so text with both kinds of quotation mark keeps one kind. */
    private static String quoted(String word) {
        String text = HeaderText.oneLine(word);
        return text.contains("\"") && !text.contains("'") ? "'" + text + "'" : '"' + text.replace('"', '\'') + '"';
    }

    /** The spacing of the values if it is even to within their rounding, and otherwise 0, as the standard asks. */
    double step(double declared) {
        int last = values.length - 1;
        if (last < 1 || isText()) {
            return Double.isNaN(declared) ? 0 : declared;
        }
        double mean = (values[last] - values[0]) / last;
        double tolerance =
                Math.min(Math.abs(mean) / 50, places < 0 ? Math.abs(mean) * 1e-6 : 1.01 * Math.pow(10, -places));
        for (double step :
                new double[] {declared, Decimals.round(mean, 4), Decimals.round(mean, 7), Decimals.round(mean, 12)}) {
            int row = 0;
            while (row <= last && Math.abs(values[0] + row * step - values[row]) <= tolerance) {
                row++;
            }
            if (row > last) {
                return step;
            }
        }
        return 0;
    }

    void appendName(StringBuilder line) {
        pad(name, line);
    }

    void append(int row, StringBuilder line) {
        pad(text(row), line);
    }

    private void pad(String text, StringBuilder line) {
        for (int i = Math.min(text.length(), width); i <= width; i++) {
            line.append(' ');
        }
        line.append(text);
    }
}
