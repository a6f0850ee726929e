package org.mudlark.io.internal.horizons;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.io.internal.text.Nulls;
import org.mudlark.io.internal.text.Remarks;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Values;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.ProjectFactory;

/** Gathers the picks of a file, and makes horizons of them that are positive downward, with times in ms of two-way time. */
final class Picks {

    /** What a pick holds, in the order in which {@link #add} takes it. */
    enum Field {
        INLINE,
        CROSSLINE,
        X,
        Y,
        Z
    }

    /** No time or depth is this large, and most programs' nulls are. */
    private static final double NULL_SIZE = 99_999;

    /** A horizon that lies wholly above this is in seconds. */
    private static final double MOST_SECONDS = 15;

    /** Where every other pick is below this, a zero is a null. */
    private static final double SHALLOW = 20;

    private final Remarks remarks;
    private final Map<String, Map<Field, DoubleStream.Builder>> byName = new LinkedHashMap<>();
    private String format = "";
    private String unit = "";
    private double factor = 1;

    Picks(Remarks remarks) {
        this.remarks = remarks;
    }

    Remarks remarks() {
        return remarks;
    }

    String format() {
        return format;
    }

    void format(String name) {
        format = name;
    }

    /** Takes the unit of Z from a word, if it is one. */
    void unit(String word) {
        String found = switch (word.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
            case "ms", "msec", "msecs", "millisecond", "milliseconds" -> "ms";
            case "s", "sec", "secs", "second", "seconds" -> "s";
            case "m", "meter", "meters", "metre", "metres" -> "m";
            case "ft", "feet", "foot" -> "ft";
            default -> "";
        };
        unit = found.isEmpty() ? unit : found;
    }

    /** Takes Z for a depth, in metres unless a unit is known. */
    void depth() {
        unit = unit.isEmpty() ? "m" : unit;
    }

    void oneWay() {
        factor = 2;
    }

    /** Takes a value for each {@link Field}, NaN where there is none. A pick whose Z is a null is left out. */
    void add(String name, double... values) {
        double z = values[Field.Z.ordinal()];
        if (Math.abs(z) < NULL_SIZE && !Nulls.isSentinel(z)) {
            Map<Field, DoubleStream.Builder> fields = byName.computeIfAbsent(name, key -> new EnumMap<>(Field.class));
            for (Field field : Field.values()) {
                fields.computeIfAbsent(field, key -> DoubleStream.builder()).add(values[field.ordinal()]);
            }
        }
    }

    List<Horizon> horizons() {
        if (byName.isEmpty()) {
            throw BadInputException.in(
                    remarks.file(),
                    "it holds no picks. A horizon needs inline and crossline, or X and Y, and a time on each line, as plain numbers.");
        }
        return byName.entrySet().stream()
                .map(entry -> horizon(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Horizon horizon(String name, Map<Field, DoubleStream.Builder> fields) {
        double[] z = fields.get(Field.Z).build().toArray();
        DoubleSummaryStatistics range =
                DoubleStream.of(z).filter(value -> value != 0).summaryStatistics();
        boolean seconds =
                unit.equals("s") || unit.isEmpty() && range.getMax() < MOST_SECONDS && range.getMin() > -MOST_SECONDS;
        boolean upward = range.getCount() > 0 && range.getMax() < 0;
        double scale = factor * (seconds ? 1000 : 1) * (upward ? -1 : 1);
        if (seconds && unit.isEmpty()) {
            remarks.add("its values are so small that they are taken as seconds. If not, head their column 'Z (ms)'.");
        }
        if (upward) {
            remarks.note("its values are negative, and are taken as elevations.");
        }
        boolean zeroIsNull = range.getCount() > 0
                && range.getCount() < z.length
                && Math.min(scale * range.getMin(), scale * range.getMax()) > SHALLOW;
        if (zeroIsNull) {
            remarks.add("picks at zero are taken as nulls.");
        }
        Map<Field, double[]> kept = new EnumMap<>(Field.class);
        for (Field field : Field.values()) {
            double[] values =
                    field == Field.Z ? z.clone() : fields.get(field).build().toArray();
            int count = 0;
            for (int i = 0; i < z.length; i++) {
                if (!zeroIsNull || z[i] != 0) {
                    values[count++] = field == Field.Z ? scale * z[i] : values[i];
                }
            }
            kept.put(field, Arrays.copyOf(values, count));
        }
        Horizon horizon = ProjectFactory.eINSTANCE.createHorizon();
        horizon.setName(name);
        horizon.setUnit(seconds ? "ms" : unit);
        horizon.setZ(Values.of(kept.get(Field.Z)));
        horizon.setInline(whole(kept.get(Field.INLINE), kept.get(Field.CROSSLINE)));
        horizon.setCrossline(whole(kept.get(Field.CROSSLINE), kept.get(Field.INLINE)));
        horizon.setX(whole(kept.get(Field.X), kept.get(Field.Y)));
        horizon.setY(whole(kept.get(Field.Y), kept.get(Field.X)));
        return horizon;
    }

    /** One of a pair, if every pick has both. */
    private static @Nullable Values whole(double[] values, double[] other) {
        return DoubleStream.concat(DoubleStream.of(values), DoubleStream.of(other))
                        .allMatch(Double::isFinite)
                ? Values.of(values)
                : null;
    }
}
