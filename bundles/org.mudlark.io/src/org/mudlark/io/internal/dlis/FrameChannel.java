package org.mudlark.io.internal.dlis;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mudlark.core.internal.Rounding;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.ValueColumn;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Unit;

/** One channel of a frame, and the values that it has been given so far. */
final class FrameChannel {
    /** A unit may start with a factor, as in {@code 0.5 ms} and {@code 1E-2 m3/m3} (RP66, appendix B.27). */
    private static final Pattern SCALED_UNIT = Pattern.compile("([\\d.]+(?:[Ee][-+]?\\d+)?) +(\\S.*)");

    private final ObjectSet.Item item;
    private final RepresentationCode code;
    private final long elements;
    private final boolean kept;
    private final ValueColumn values = new ValueColumn();

    FrameChannel(ObjectSet.Item item, boolean wanted) {
        this.item = item;
        code = RepresentationCode.of((int) Decimals.parse(item.text("REPRESENTATION-CODE")));
        double product = item.get("DIMENSION").values().stream()
                .mapToDouble(Decimals::parse)
                .reduce(1, (a, b) -> a * b);
        elements = (long) Math.max(0, Math.min(Integer.MAX_VALUE, product));
        kept = wanted && elements == 1;
    }

    String name() {
        return item.identifier();
    }

    boolean isKept() {
        return kept;
    }

    /** As an image or a waveform is. */
    boolean isArray() {
        return elements > 1;
    }

    boolean isComplex() {
        return code.isComplex();
    }

    void read(ByteBuffer in) {
        if (!kept) {
            code.skip(in, elements);
        } else if (code.isNumber()) {
            values.add(code.number(in));
        } else {
            values.add(code.text(in));
        }
    }

    /** Its first rows. A row that was cut off may have given it one more. */
    Curve toCurve(int rows) {
        Curve curve = values.toCurve(name(), item.text("UNITS"), item.description(), rows);
        Matcher scaled = SCALED_UNIT.matcher(curve.getUnit());
        if (Unit.parse(curve.getUnit()).isEmpty() && scaled.matches() && Decimals.parse(scaled.group(1)) > 0) {
            double factor = Decimals.parse(scaled.group(1));
            curve.setUnit(scaled.group(2));
            curve.setValues(Values.of(Arrays.stream(curve.getValues().toArray())
                    .map(value -> Rounding.toDigits(value * factor, Decimals.EXACT_DIGITS))
                    .toArray()));
        }
        return curve;
    }
}
