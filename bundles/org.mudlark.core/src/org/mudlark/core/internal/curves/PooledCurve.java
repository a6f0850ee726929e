package org.mudlark.core.internal.curves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Legend;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Zone;

/**
 * One quantity through the rows of several wells in turn, in the unit or the classes of the first that has it.
 *
 * @param quantity NaN outside the depths that were asked for, and in a well that lacks it
 * @param wells the place among the wells of each row's
 * @param doubted the rows that stay out of sums: those that the curve's run flags, and impossible values
 */
public record PooledCurve(Quantity quantity, int[] wells, BitSet doubted) {
    /** Stands for the finest zones, where no curve has this name. The name of a level of tops stands for its zones. */
    public static final String ZONE = "zone";

    private static final String DEPTH = "depth";
    private static final String FLAG = "_FLAG";

    /** The word is as for {@link Quantity#find}, or else "depth" or names zones. */
    public static PooledCurve of(List<Logs> wells, String word, Function<Logs, DoublePredicate> depths) {
        List<DoublePredicate> wanted = wells.stream().map(depths).toList();
        List<Optional<Quantity>> found = IntStream.range(0, wells.size())
                .mapToObj(well -> find(wells.get(well), word, wanted.get(well)))
                .toList();
        List<Quantity> all = found.stream().flatMap(Optional::stream).toList();
        if (all.isEmpty()) {
            throw new BadInputException(
                    word.equalsIgnoreCase(ZONE)
                            ? "There are no zones, since these wells have no tops."
                            : "There is no curve " + word + " among " + Words.list(Logs.curveNames(wells), 20) + ".");
        }
        Quantity first = all.get(0);
        List<String> words = all.stream()
                .flatMap(each -> each.legend().stream())
                .filter(Legend::text)
                .flatMap(legend -> legend.names().values().stream())
                .distinct()
                .toList();
        double[] values = new double[wells.stream().mapToInt(Logs::rows).sum()];
        int[] owners = new int[values.length];
        BitSet doubted = new BitSet();
        int at = 0;
        for (int well = 0; well < wells.size(); well++) {
            Logs logs = wells.get(well);
            if (found.get(well).isEmpty()) {
                logs.warn("there is no curve " + word + " to plot.");
            }
            double[] own = found.get(well)
                    .map(quantity -> inTermsOf(first, words, quantity, logs))
                    .orElseGet(logs::nulls);
            BitSet doubts = found.get(well).map(each -> doubted(each, logs)).orElseGet(BitSet::new);
            for (int row = 0; row < own.length; row++, at++) {
                values[at] = wanted.get(well).test(logs.index().get(row)) ? own[row] : Double.NaN;
                owners[at] = well;
                doubted.set(at, doubts.get(row));
            }
        }
        return new PooledCurve(
                new Quantity(
                        first.name(),
                        first.unit(),
                        values,
                        first.meaning(),
                        words.isEmpty() ? first.legend() : Optional.of(Legend.ofText(words)),
                        Optional.empty(),
                        originOf(all)),
                owners,
                doubted);
    }

    /** The wells, in order, that have any of some rows. */
    public int[] wellsAt(int[] rows) {
        BitSet present = new BitSet();
        IntStream.of(rows).forEach(row -> present.set(wells[row]));
        return present.stream().toArray();
    }

    /** Whether a row has a value that may go into sums. A logarithm needs one above zero. */
    public boolean counts(int row, boolean logarithmic) {
        double value = quantity.values()[row];
        return Double.isFinite(value) && !doubted.get(row) && (!logarithmic || value > 0);
    }

    private static BitSet doubted(Quantity quantity, Logs logs) {
        double[] flags =
                quantity.curve().flatMap(PooledCurve::flagOf).map(logs::values).orElseGet(logs::nulls);
        BitSet rows = new BitSet();
        double lowest = quantity.meaning().map(meaning -> meaning.lowest()).orElse(Double.NaN);
        double highest = quantity.meaning().map(meaning -> meaning.highest()).orElse(Double.NaN);
        for (int row = 0; row < flags.length; row++) {
            double value = quantity.values()[row];
            rows.set(row, Math.abs(flags[row]) > 0 || value < lowest || value > highest);
        }
        return rows;
    }

    /** T_FLAG speaks for a prediction of T and its bounds, and a run's only flag for all its measurements. */
    private static Optional<Curve> flagOf(Curve curve) {
        CurveSet set = (CurveSet) curve.eContainer();
        List<Curve> flags = set.getCurves().stream()
                .filter(other -> other.getName().endsWith(FLAG))
                .toList();
        String own = curve.getName().replaceFirst("_(PRED|LO|HI|SD)$", "");
        boolean measurement = set.isDerived() && curve.getLegend() == null && !flags.contains(curve);
        return flags.stream()
                .filter(flag -> flag.getName().equals(own + FLAG) && (set.isDerived() || !own.equals(curve.getName())))
                .findFirst()
                .or(() -> flags.stream()
                        .filter(any -> measurement && flags.size() == 1)
                        .findFirst());
    }

    /** Each well has its own files, so those of several wells go unnamed. */
    private static String originOf(List<Quantity> found) {
        if (found.size() == 1 || found.stream().allMatch(each -> each.origin().isEmpty())) {
            return found.get(0).origin();
        }
        return Words.list(
                found.stream()
                        .flatMap(each -> each.curve().stream())
                        .map(curve -> (CurveSet) curve.eContainer())
                        .map(set -> set.isDerived() ? "run " + set.getRun() : "files")
                        .distinct()
                        .toList(),
                3);
    }

    private static Optional<Quantity> find(Logs logs, String word, DoublePredicate wanted) {
        if (word.equalsIgnoreCase(DEPTH)) {
            return Optional.of(made("Depth", logs.indexUnit(), logs.index().toArray(), Optional.empty()));
        }
        List<String> levels = logs.hasDepths() ? Zone.levels(logs.well()) : List.of();
        return Quantity.find(logs, word)
                .or(() -> levels.stream()
                        .filter(level -> word.equalsIgnoreCase(ZONE) || word.equalsIgnoreCase(level))
                        .reduce((coarser, finer) -> finer)
                        .map(level -> zones(logs, level, wanted)));
    }

    /** Only the zones in view are classes, since a field has more zones than there are colours. */
    private static Quantity zones(Logs logs, String level, DoublePredicate wanted) {
        List<Zone> zones = Zone.of(logs.well(), level);
        List<String> names = new ArrayList<>();
        double[] codes = logs.nulls();
        for (Zone zone : zones) {
            for (int row = 0; row < codes.length; row++) {
                if (zone.contains(logs.index().get(row))
                        && wanted.test(logs.index().get(row))) {
                    if (!names.contains(zone.name())) {
                        names.add(zone.name());
                    }
                    codes[row] = names.indexOf(zone.name());
                }
            }
        }
        return made("Zone", "", codes, Optional.of(Legend.ofText(names)));
    }

    private static Quantity made(String name, String unit, double[] values, Optional<Legend> legend) {
        return new Quantity(name, unit, values, Optional.empty(), legend, Optional.empty(), "");
    }

    /** Each well numbers the words of a text column in its own way, and may have its own units. */
    private static double[] inTermsOf(Quantity first, List<String> words, Quantity quantity, Logs logs) {
        Optional<Legend> text = quantity.legend().filter(Legend::text);
        if (text.isPresent()) {
            return Arrays.stream(quantity.values())
                    .map(code -> text.get()
                            .nameOf(code)
                            .map(name -> (double) words.indexOf(name))
                            .orElse(Double.NaN))
                    .toArray();
        }
        Optional<Unit> from = Unit.parse(quantity.unit());
        Optional<Unit> to = Unit.parse(first.unit());
        if (from.isPresent() && to.isPresent()) {
            if (from.get().convertsTo(to.get())) {
                return from.get().to(to.get(), quantity.values());
            }
            logs.warn("left out, since " + quantity.name() + " is in " + quantity.unit() + " and not in " + first.unit()
                    + ".");
            return logs.nulls();
        }
        if (!quantity.unit().equalsIgnoreCase(first.unit())
                && !Stream.of(quantity.unit(), first.unit()).allMatch(Unit::isBlank)) {
            logs.warn(quantity.name() + " is in '" + quantity.unit() + "', and is plotted as if it were in '"
                    + first.unit() + "'.");
        }
        return quantity.values();
    }
}
