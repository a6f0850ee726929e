package org.mudlark.core.internal.curves;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.internal.CurveOrigin;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;

/**
 * What a word on a command line or in a template stands for in one well.
 *
 * @param values by row of the logs; all NaN for a quantity that only samples have
 * @param meaning present only if the values are in that meaning's standard unit
 * @param legend present if the values are classes
 * @param curve the well's curve, if the values are one's
 * @param origin where that came from; empty where it goes without saying
 */
public record Quantity(
        String name,
        String unit,
        double[] values,
        Optional<Meaning> meaning,
        Optional<Legend> legend,
        Optional<Curve> curve,
        String origin) {

    private static final Pattern CLASS_NAME = Pattern.compile("(?i)lith|facies|class|zone|rock|fluid|mineral|code");
    private static final int MOST_CODES = 30;

    public static Optional<Meaning> meaningOfKey(String word) {
        return Stream.of(Meaning.values())
                .filter(meaning -> meaning.key().equals(word))
                .findFirst();
    }

    /** A meaning's key wins over a curve of that name, and that over a meaning spelt in another way, such as "Density". */
    public static Optional<Quantity> find(Logs logs, String word) {
        return meaningOfKey(word)
                .flatMap(meaning -> of(logs, meaning))
                .or(() -> logs.curve(word)
                        .filter(curve -> curve.getValues().present().findAny().isPresent())
                        .map(curve ->
                                CurveAddress.parse(word).isBare() ? of(logs, curve) : addressed(logs, curve, word)))
                .or(() -> Meaning.parse(word).flatMap(meaning -> of(logs, meaning)));
    }

    public static Optional<Quantity> of(Logs logs, Meaning meaning) {
        return logs.curve(meaning)
                .map(curve -> of(logs, curve, meaning.unit().symbol(), logs.require(meaning), Optional.of(meaning)));
    }

    public static Quantity of(Logs logs, Curve curve) {
        return served(logs, curve)
                .flatMap(meaning -> of(logs, meaning))
                .orElseGet(() -> of(
                        logs,
                        curve,
                        curve.getUnit(),
                        logs.values(curve),
                        kindOf(logs, curve)
                                .filter(known -> Unit.parse(curve.getUnit()).equals(Optional.of(known.unit())))));
    }

    /** Nothing but the addressed curve, in the standard unit if possible, so that it can be laid over its namesakes. */
    private static Quantity addressed(Logs logs, Curve curve, String address) {
        double[] own = logs.find(address).orElseThrow();
        Optional<Meaning> served = served(logs, curve);
        if (served.isPresent()) {
            double[] standard = logs.require(served.get());
            Arrays.setAll(standard, row -> Double.isNaN(own[row]) ? Double.NaN : standard[row]);
            return of(logs, curve, served.get().unit().symbol(), standard, served);
        }
        return kindOf(logs, curve)
                .flatMap(meaning -> Unit.parse(curve.getUnit())
                        .filter(unit -> unit.convertsTo(meaning.unit()))
                        .map(unit -> of(
                                logs,
                                curve,
                                meaning.unit().symbol(),
                                unit.to(meaning.unit(), own),
                                Optional.of(meaning))))
                .orElseGet(() -> of(logs, curve, curve.getUnit(), own, Optional.empty()));
    }

    private static Quantity of(Logs logs, Curve curve, String unit, double[] values, Optional<Meaning> meaning) {
        Optional<Legend> legend = meaning.isPresent() ? Optional.empty() : legendOf(logs, curve, values);
        String origin = originOf(logs, curve, values);
        if (meaning.equals(Optional.of(Meaning.NEUTRON)) && isRescaled(logs.values(curve), values)) {
            origin = (origin.isEmpty() ? "" : origin + ", ") + "as limestone";
        }
        return new Quantity(curve.getName(), unit, values, meaning, legend, Optional.of(curve), origin);
    }

    /** Whether a neutron log differs from its curve by more than the step from percent to a fraction. */
    private static boolean isRescaled(double[] stored, double[] shown) {
        return IntStream.range(0, stored.length)
                .anyMatch(row ->
                        Math.min(Math.abs(stored[row] - shown[row]), Math.abs(stored[row] / 100 - shown[row])) > 1e-6);
    }

    private static Optional<Meaning> served(Logs logs, Curve curve) {
        return logs.meaningOf(curve)
                .filter(meaning ->
                        curve.getLegend() == null && logs.curve(meaning).equals(Optional.of(curve)));
    }

    /** In a well of one file it is not worth saying of a tool's log, nor of any curve until a method has run. */
    private static String originOf(Logs logs, Curve curve, double[] values) {
        CurveSet set = (CurveSet) curve.eContainer();
        List<CurveSet> sets = logs.well().getCurveSets();
        boolean onlyFile = sets.stream().allMatch(other -> other.isDerived() == (other != set));
        if (onlyFile
                && (sets.size() == 1
                        || logs.meaningOf(curve).filter(Meaning::isLogged).isPresent()
                                && CurveAddress.parse(curve.getName())
                                                .in(logs.well())
                                                .size()
                                        == 1)) {
            return "";
        }
        double[] own = set.isDerived()
                ? values
                : logs.find(CurveAddress.of(curve).toString()).orElse(values);
        boolean spliced =
                IntStream.range(0, own.length).anyMatch(row -> Double.isNaN(own[row]) && !Double.isNaN(values[row]));
        return (spliced ? "spliced, " : "") + CurveOrigin.of(set);
    }

    /** Another curve of the same file or run. */
    public Optional<Quantity> beside(Logs logs, String other) {
        return curve.stream()
                .flatMap(own -> ((CurveSet) own.eContainer()).getCurves().stream())
                .filter(each -> each.getName().equalsIgnoreCase(other))
                .findFirst()
                .map(found -> of(logs, found));
    }

    /** Methods never take a computed PHIE for porosity, but it is drawn as porosity is, with the core beside it. */
    private static Optional<Meaning> kindOf(Logs logs, Curve curve) {
        boolean computed = curve.eContainer() instanceof CurveSet set && set.isDerived();
        return logs.meaningOf(curve)
                .or(() -> computed ? logs.aliases().meaningOf(curve.getName()) : Optional.empty())
                .filter(any -> curve.getLegend() == null);
    }

    /** The name with its unit and origin, for an axis. */
    public String label() {
        return (Unit.isBlank(unit) ? name : name + " (" + unit + ")") + (origin.isEmpty() ? "" : ", " + origin);
    }

    public boolean logarithmic() {
        return meaning.map(Meaning::isLogarithmic).orElse(false)
                || Unit.parse(unit)
                        .filter(known -> known == Unit.OHM_METRE || known == Unit.MILLIDARCY)
                        .isPresent();
    }

    /** Whether a curve has names for its codes, or a name that says it has codes. Its values are not read. */
    public static boolean mayHoldClasses(Curve curve) {
        return curve.getLegend() != null || CLASS_NAME.matcher(curve.getName()).find();
    }

    /** Bare codes count as classes if the name says so. Their names are borrowed from a prediction of them, if any. */
    private static Optional<Legend> legendOf(Logs logs, Curve curve, double[] values) {
        Optional<Legend> known = Optional.ofNullable(curve.getLegend())
                .or(() -> CurveAddress.parse(curve.getName() + "_PRED").in(logs.well()).stream()
                        .map(Curve::getLegend)
                        .filter(legend -> legend != null && !legend.text())
                        .reduce((older, newer) -> newer));
        if (known.isPresent() || !CLASS_NAME.matcher(curve.getName()).find()) {
            return known;
        }
        double[] codes = Arrays.stream(values)
                .filter(Double::isFinite)
                .distinct()
                .limit(MOST_CODES + 1)
                .toArray();
        return codes.length <= MOST_CODES && Arrays.stream(codes).allMatch(code -> code == Math.rint(code))
                ? Optional.of(Legend.ofCodes(Map.of()))
                : Optional.empty();
    }
}
