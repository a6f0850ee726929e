package org.mudlark.methods.internal.condition;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mudlark.core.Words;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.preparation.HandEdit;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter.Range;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Unit;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Two-point normalisation of one log: in each well a straight line takes the log's low and high levels to common ones. A
 * resistivity is stretched in decades.
 *
 * @param stretches by the name of each well that has levels
 * @param source what the common levels are of, in words
 */
record Normalisation(String word, Map<String, Stretch> stretches, Range target, String source) {
    private static final int FEWEST_VALUES = 30;

    /** Tools and holes differ by less than this factor. Beyond it, the rock probably does. */
    private static final double GREATEST_GAIN = 1.5;

    /** A well's levels, and the values in its reference zones in ascending order. */
    record Stretch(Logs logs, WorkingLog log, Range levels, double[] sorted, boolean byHand) {}

    static Normalisation of(String word, List<WellConditioning> wells, Instructions asked) {
        Map<String, Stretch> stretches = new LinkedHashMap<>();
        for (WellConditioning well : wells) {
            well.log(word)
                    .flatMap(log -> stretchOf(well, log, asked))
                    .ifPresent(stretch -> stretches.put(well.logs().name(), stretch));
        }
        if (stretches.isEmpty()) {
            throw new BadInputException(word + " cannot be normalised: no well has " + FEWEST_VALUES
                    + " different values of it"
                    + (asked.arguments().has(ConditionMethod.REFERENCE_ZONE) ? " in the reference zones." : "."));
        }
        List<String> units = stretches.values().stream()
                .map(stretch -> Unit.parse(stretch.log.unit()).map(Unit::symbol).orElse(stretch.log.unit()))
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw new BadInputException(
                    word + " is in " + Words.list(units) + " in different wells. Convert it with calc first.");
        }
        Optional<Range> given = HandEdit.in(asked.arguments(), ConditionMethod.TARGET_LEVELS).stream()
                .filter(edit -> edit.log().equalsIgnoreCase(word))
                .reduce((earlier, later) -> later)
                .map(edit -> rangeOf(edit, stretches.values().iterator().next().log));
        if (given.isPresent()) {
            return new Normalisation(word, stretches, given.get(), "the given levels");
        }
        return asked.keyWell()
                .map(key -> new Normalisation(
                        word,
                        stretches,
                        Optional.ofNullable(stretches.get(key))
                                .orElseThrow(
                                        () -> new BadInputException(
                                                "The key well " + key + " has no levels of " + word
                                                        + ", for lack of values. Choose another well, or other reference zones."))
                                .levels,
                        "well " + key))
                .orElseGet(() -> new Normalisation(
                        word,
                        stretches,
                        new Range(
                                Statistics.median(Rowwise.values(stretches.values(), stretch -> stretch.levels.from())),
                                Statistics.median(Rowwise.values(stretches.values(), stretch -> stretch.levels.to()))),
                        stretches.size() == 1 ? "its own levels, which changes nothing" : "the median of the wells"));
    }

    private static Optional<Stretch> stretchOf(WellConditioning well, WorkingLog log, Instructions asked) {
        Logs logs = well.logs();
        double[] sorted = Statistics.sorted(Rowwise.values(
                asked.referenceRows(logs),
                row -> Double.isNaN(log.toLinear(log.values()[row])) ? Double.NaN : log.values()[row]));
        Optional<Range> picked = well.edits(ConditionMethod.LEVELS, List.of(log)).stream()
                .reduce((earlier, later) -> later)
                .map(edit -> rangeOf(edit, log));
        Range percentiles = asked.arguments().get(ConditionMethod.PERCENTILES);
        Range levels = picked.orElse(new Range(
                Statistics.quantileOfSorted(sorted, percentiles.from() / 100),
                Statistics.quantileOfSorted(sorted, percentiles.to() / 100)));
        if (picked.isEmpty() && (sorted.length < FEWEST_VALUES || levels.from() == levels.to())) {
            logs.warn(log.source() + " is not normalised, as it has too few different values"
                    + (asked.arguments().has(ConditionMethod.REFERENCE_ZONE) ? " in the reference zones" : "")
                    + ". Its levels can be given by hand.");
            return Optional.empty();
        }
        return Optional.of(new Stretch(logs, log, levels, sorted, picked.isPresent()));
    }

    private static Range rangeOf(HandEdit edit, WorkingLog log) {
        double[] levels = edit.numbers(2);
        if (!(log.toLinear(levels[0]) < log.toLinear(levels[1]))) {
            throw edit.refusal("the levels must differ" + (log.isLogarithmic() ? ", and be above 0." : "."));
        }
        return new Range(levels[0], levels[1]);
    }

    /** By how much differences between values grow. */
    double gain(Stretch stretch) {
        WorkingLog log = stretch.log;
        return (log.toLinear(target.to()) - log.toLinear(target.from()))
                / (log.toLinear(stretch.levels.to()) - log.toLinear(stretch.levels.from()));
    }

    /** What a value of a well becomes. A known log stops at the ends of its possible range. */
    double normalised(Stretch stretch, double value) {
        double stretched = unbounded(stretch, value);
        return stretch.log
                .meaning()
                .map(meaning -> Math.max(meaning.lowest(), Math.min(meaning.highest(), stretched)))
                .orElse(stretched);
    }

    void applyTo(Logs logs) {
        Stretch stretch = stretches.get(logs.name());
        if (stretch == null) {
            return;
        }
        WorkingLog log = stretch.log;
        if (Math.max(gain(stretch), 1 / gain(stretch)) > GREATEST_GAIN) {
            logs.warn(log.source() + " is stretched or squeezed more than " + Words.number(GREATEST_GAIN)
                    + " times, which tools"
                    + " seldom explain. If the wells have different rock, choose a reference zone that they share.");
        }
        if (Arrays.stream(Statistics.finite(log.values()))
                .anyMatch(value -> normalised(stretch, value) != unbounded(stretch, value))) {
            logs.warn(log.name() + " would leave its possible range in places, and stops at the limit there.");
        }
        log.change(PreparedCurves.NORMALISED, row -> normalised(stretch, log.values()[row]));
    }

    private double unbounded(Stretch stretch, double value) {
        WorkingLog log = stretch.log;
        return stretch.levels.equals(target)
                ? value
                : log.fromLinear(log.toLinear(target.from())
                        + gain(stretch) * (log.toLinear(value) - log.toLinear(stretch.levels.from())));
    }
}
