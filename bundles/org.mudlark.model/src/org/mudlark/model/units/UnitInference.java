package org.mudlark.model.units;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells a missing unit from the size of the values, where only one unit fits. */
public final class UnitInference {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** A unit, and where the median of real values in it can lie. */
    private record Span(Unit unit, double low, double high) {}

    private UnitInference() {}

    /** The units in which these values would be believable. Only a single answer may be acted on. */
    public static List<Unit> candidates(Meaning meaning, String curveName, double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return List.of(meaning.unit());
        }
        if (meaning.unit().dimension() == Unit.Dimension.RATIO) {
            return List.of(ratio(meaning, sorted[(int) (0.95 * (sorted.length - 1))]));
        }
        double median = sorted[sorted.length / 2];
        return spans(meaning, curveName).stream()
                .filter(span -> median >= span.low() && median <= span.high())
                .map(Span::unit)
                .toList();
    }

    /** The unit that a spelling gives for this meaning, if it is one that the meaning can be in. */
    public static Optional<Unit> declared(Meaning meaning, String spelling) {
        if (meaning == Meaning.TEMPERATURE && spelling.strip().equalsIgnoreCase("F")) {
            return Optional.of(Unit.FAHRENHEIT);
        }
        return Unit.parse(spelling).filter(unit -> unit.convertsTo(meaning.unit()));
    }

    /**
     * Whether a curve in this unit cannot have the meaning, whatever its name: the unit is known, and of something else.
     *
     * @since 0.2
     */
    public static boolean rulesOut(Meaning meaning, String spelling) {
        return declared(meaning, spelling).isEmpty() && Unit.parse(spelling).isPresent();
    }

    private static Unit ratio(Meaning meaning, double nearlyHighest) {
        // Lean rock has TOC below 1 in wt%, and laboratories report it in nothing else.
        if (meaning == Meaning.TOC) {
            return Unit.WEIGHT_PERCENT;
        }
        return nearlyHighest > 1.5 ? Unit.PERCENT : Unit.FRACTION;
    }

    private static List<Span> spans(Meaning meaning, String curveName) {
        return switch (meaning) {
            case SONIC, SHEAR_SONIC -> sonic(meaning == Meaning.SONIC ? 1 : 1.8, curveName);
            case DENSITY, GRAIN_DENSITY ->
                List.of(new Span(Unit.GRAMS_PER_CC, 0.8, 5), new Span(Unit.KILOGRAMS_PER_CUBIC_METRE, 800, 5000));
            case DENSITY_CORRECTION ->
                List.of(new Span(Unit.GRAMS_PER_CC, -0.5, 0.5), new Span(Unit.KILOGRAMS_PER_CUBIC_METRE, 1, 500));
            case CALIPER, BIT_SIZE -> List.of(new Span(Unit.INCH, 2, 40), new Span(Unit.MILLIMETRE, 70, 1000));
            case TEMPERATURE -> List.of(new Span(Unit.CELSIUS, -10, 220), new Span(Unit.FAHRENHEIT, 50, 450));
            case VERTICAL_DEPTH -> List.of(new Span(Unit.METRE, -ANY, ANY), new Span(Unit.FOOT, -ANY, ANY));
            default -> List.of(new Span(meaning.unit(), -ANY, ANY));
        };
    }

    /** From 155 to 210, a slowness may be soft mud per foot or tight carbonate per metre. */
    private static List<Span> sonic(double slower, String curveName) {
        String name = curveName.toUpperCase(Locale.ROOT);
        if (name.startsWith("V") || name.contains("VEL")) {
            return List.of(
                    new Span(Unit.KILOMETRES_PER_SECOND, 0.1, 8),
                    new Span(Unit.METRES_PER_SECOND, 100, 6500 / slower),
                    new Span(Unit.FEET_PER_SECOND, 4900 / slower, 26_000));
        }
        return List.of(
                new Span(Unit.MICROSECONDS_PER_FOOT, 35, 210 * slower),
                new Span(Unit.MICROSECONDS_PER_METRE, 155 * slower, 700 * slower));
    }
}
