package org.mudlark.core.logs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.internal.CurveOrigin;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;

/** Decides which of a well's curves a name or a meaning stands for, and warns where another could have been meant. */
record CurveLookup(Logs logs, Well well, Splice splice, Conventions conventions) {

    /** Values that were written to a file and read back differ by about this share. */
    private static final double ROUNDING = 1e-4;

    /** How two curves on the same rows stand to each other. */
    private enum Relation {
        /** They agree wherever both have values, which is over most of the shorter. */
        SAME,
        /** They lie mostly at different depths, as the logging runs of a well do. */
        CONTINUES,
        /** They give different values for the same rock. */
        RIVAL;

        static Relation of(double[] one, double[] other) {
            int[] shared = IntStream.range(0, one.length)
                    .filter(row -> !Double.isNaN(one[row] + other[row]))
                    .toArray();
            if (2L * shared.length <= Math.min(count(one), count(other))) {
                return CONTINUES;
            }
            return IntStream.of(shared)
                            .allMatch(row ->
                                    Math.abs(one[row] - other[row]) <= ROUNDING * Math.max(0.1, Math.abs(one[row])))
                    ? SAME
                    : RIVAL;
        }
    }

    static String described(Curve curve) {
        return CurveAddress.of(curve) + " (" + CurveOrigin.of(Logs.setOf(curve)) + ")";
    }

    /** Those from files, the main set's first, and then the computed ones, newest first. */
    Stream<Curve> all() {
        return splice.sets().stream().flatMap(set -> set.getCurves().stream());
    }

    Optional<Curve> named(String word) {
        ReadLog.note(well, ReadLog.Kind.CURVE, word);
        CurveAddress address = CurveAddress.parse(word);
        List<Curve> found = all().filter(address.in(well)::contains)
                .sorted(Comparator.comparing((Curve curve) -> !isChosen(curve))
                        .thenComparing(curve -> !curve.getName().equals(address.name())))
                .toList();
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Curve first = found.get(0);
        if (found.size() > 1 && !isChosen(first)) {
            double[] values = own(first);
            warnOfRivals(
                    word,
                    first,
                    found.stream()
                            .filter(other ->
                                    Logs.setOf(other) != Logs.setOf(first) && differs(first, values, other, own(other)))
                            .toList(),
                    "Write the address to use another.");
        }
        if (address.names(Logs.setOf(first))
                && conventions.wells().stream()
                        .flatMap(other -> address.in(other).stream())
                        .map(Logs::setOf)
                        .anyMatch(set -> set.isDerived()
                                && set.getRun() != Logs.setOf(first).getRun())) {
            logs.warn(word + " is of run " + Logs.setOf(first).getRun()
                    + " here, and of another run in another well. Write " + CurveAddress.acrossWells(first)
                    + " to use one run.");
        }
        return Optional.of(first);
    }

    /** The curves that could serve a meaning, best first. */
    Stream<Curve> candidates(Meaning meaning) {
        ReadLog.note(well, ReadLog.Kind.MEANING, meaning.key());
        Optional<Curve> chosen = CurveChoices.chosen(well, meaning);
        return all().filter(curve ->
                        chosen.equals(Optional.of(curve)) || meaningOf(curve).equals(Optional.of(meaning)))
                .filter(curve -> curve.getValues().present().findAny().isPresent())
                .sorted(Comparator.comparingInt((Curve curve) -> rank(curve, meaning))
                        .thenComparingInt(curve -> PreparedCurves.isPrepared(curve)
                                ? PreparedCurves.successorsOf(curve).size()
                                : Integer.MAX_VALUE));
    }

    /** A prepared curve means what the curve that it was made from does. */
    Optional<Meaning> meaningOf(Curve curve) {
        return withOriginals(curve)
                .flatMap(version -> ownMeaning(version).stream())
                .findFirst();
    }

    /** A curve, and then the earlier versions whose place it takes. */
    private static Stream<Curve> withOriginals(Curve curve) {
        return PreparedCurves.isPrepared(curve) && !curve.getMeaning().equals(PreparedCurves.SET_ASIDE)
                ? PreparedCurves.versionsOf(curve).stream().dropWhile(version -> version != curve)
                : Stream.of(curve);
    }

    private Optional<Meaning> ownMeaning(Curve curve) {
        return CurveChoices.servedBy(well, curve)
                .findFirst()
                .or(() -> conventions.match(curve).map(Aliases.Match::meaning));
    }

    /** A curve in its own unit, with a warning if the user may have meant a prepared version of it. */
    double[] values(Curve curve) {
        Curve newest = PreparedCurves.isPrepared(curve) ? curve : PreparedCurves.newestOf(curve);
        if (newest != curve) {
            logs.warn(curve.getName() + " is used as it stands. Write " + newest.getName()
                    + " for the conditioned curve.");
        }
        return continued(curve);
    }

    /** The first curve of its name goes on in further logging runs; no other does. */
    private double[] continued(Curve curve) {
        List<Curve> namesakes = all().filter(other -> other.getName().equalsIgnoreCase(curve.getName()))
                .toList();
        double[] values = own(curve);
        if (namesakes.indexOf(curve) == 0) {
            onePerFurtherFile(curve, namesakes.stream())
                    .filter(other -> other.getUnit().equalsIgnoreCase(curve.getUnit())
                            && Objects.equals(other.getLegend(), curve.getLegend()))
                    .map(this::own)
                    .filter(more -> Relation.of(values, more) != Relation.RIVAL)
                    .forEach(more -> fill(values, more));
        }
        return values;
    }

    /** The curve of an address: alone, if its set was named. */
    double[] values(Curve curve, String word) {
        CurveAddress address = CurveAddress.parse(word);
        return address.isBare() ? values(curve) : address.names(Logs.setOf(curve)) ? own(curve) : continued(curve);
    }

    /**
     * The curve that serves a meaning, in the meaning's unit, with its nulls filled from the best curve of each further
     * file. A second tool's reading may stand in for a log, but two interpretations are never mixed.
     */
    double[] values(Curve first, Meaning meaning) {
        double[] values = converted(first, meaning).orElseThrow();
        if (!PreparedCurves.isNormalised(first) && isNormalisedElsewhere(meaning)) {
            logs.warn("the " + meaning.label()
                    + " is not normalised, though it is in other wells. They may not be comparable, and a"
                    + " model of those does not apply here.");
        }
        if (PreparedCurves.isPrepared(first)) {
            // It was made from all the logging runs, and a raw value must not fill what was erased.
            logs.note("conditioned logs are used (choose the imported curve to do without): " + first.getName() + ".");
            return Logs.setOf(first).isDerived() ? values : withLaterFiles(first, meaning, values);
        }
        boolean chosen = CurveChoices.chosen(well, meaning).equals(Optional.of(first));
        List<Curve> fillers = onePerFurtherFile(first, candidates(meaning)).toList();
        List<Curve> rivals = new ArrayList<>();
        for (Curve other : candidates(meaning)
                .filter(other -> Logs.setOf(other) != Logs.setOf(first))
                .toList()) {
            boolean asGood = rank(other, meaning) == rank(first, meaning);
            if (asGood || fillers.contains(other)) {
                converted(other, meaning).ifPresent(more -> {
                    boolean rival = differs(first, values, other, more);
                    if (rival && asGood) {
                        rivals.add(other);
                    }
                    if (fillers.contains(other) && (!rival || meaning.isLogged() && !chosen)) {
                        fill(values, more);
                    }
                });
            }
        }
        if (meaning == Meaning.NEUTRON) {
            // A file may hold the log in parts, each on the scale of the rock at its depths.
            candidates(meaning)
                    .filter(other -> Logs.setOf(other) == Logs.setOf(first) && NeutronScale.differ(first, other))
                    .filter(other -> Relation.of(own(first), own(other)) == Relation.CONTINUES)
                    .forEach(other -> converted(other, meaning).ifPresent(more -> fill(values, more)));
        }
        warnOfRivals(meaning.label(), first, rivals, "Choose with --curve " + meaning.key() + "=ADDRESS.");
        return values;
    }

    private boolean isNormalisedElsewhere(Meaning meaning) {
        return (well.eContainer() instanceof Project project ? project.getWells() : conventions.wells())
                .stream()
                        .filter(other -> other != well)
                        .flatMap(other -> other.getCurveSets().stream())
                        .flatMap(set -> set.getCurves().stream())
                        .filter(curve -> PreparedCurves.isNormalised(curve)
                                && !curve.getMeaning().equals(PreparedCurves.SET_ASIDE))
                        .anyMatch(curve ->
                                conventions.aliases().meaningOf(curve.getName()).equals(Optional.of(meaning)));
    }

    /** Logging runs may have been conditioned one by one, each into a file of its own. */
    private double[] withLaterFiles(Curve first, Meaning meaning, double[] values) {
        List<Curve> rivals = new ArrayList<>();
        onePerFurtherFile(first, candidates(meaning).filter(PreparedCurves::isPrepared))
                .forEach(other -> converted(other, meaning).ifPresent(more -> {
                    if (differs(first, values, other, more)) {
                        rivals.add(other);
                    } else {
                        fill(values, more);
                    }
                }));
        warnOfRivals(meaning.label(), first, rivals, "Choose with --curve " + meaning.key() + "=ADDRESS.");
        return values;
    }

    /** Warns if the curve that the user chose is not the one that serves. */
    void checkChoice(Meaning meaning, Optional<Curve> serving) {
        CurveChoices.stored(well, meaning)
                .filter(choice -> serving.stream()
                        .flatMap(CurveLookup::withOriginals)
                        .noneMatch(curve -> CurveChoices.chosen(well, meaning).equals(Optional.of(curve))))
                .ifPresent(choice -> logs.warn(choice.getCurve() + " of " + choice.getCurveSet()
                        + ", which was chosen as " + meaning.label() + ", is gone or cannot serve"
                        + serving.map(curve -> ", so " + described(curve) + " is used")
                                .orElse("") + ". Choose again."));
    }

    private void warnOfRivals(String word, Curve used, List<Curve> rivals, String cure) {
        if (!rivals.isEmpty()) {
            logs.warn(word + " is taken to be " + described(used) + ", but could also be "
                    + String.join(
                            " or ", rivals.stream().map(CurveLookup::described).toList()) + ". " + cure);
        }
    }

    /** Only files are spliced, so a computed curve at other depths is a different curve too. */
    private static boolean differs(Curve first, double[] values, Curve other, double[] more) {
        Relation relation = Relation.of(values, more);
        return Logs.setOf(first).isDerived() || Logs.setOf(other).isDerived()
                ? relation != Relation.SAME && count(more) > 0 || count(more) > count(values)
                : relation == Relation.RIVAL;
    }

    private static Stream<Curve> onePerFurtherFile(Curve first, Stream<Curve> others) {
        Set<CurveSet> used = new HashSet<>(Set.of(Logs.setOf(first)));
        return others.filter(other ->
                !Logs.setOf(first).isDerived() && !Logs.setOf(other).isDerived() && used.add(Logs.setOf(other)));
    }

    private int rank(Curve curve, Meaning meaning) {
        return withOriginals(curve)
                .filter(version -> CurveChoices.servedBy(well, version).anyMatch(meaning::equals)
                        || ownMeaning(version).equals(Optional.of(meaning)))
                .mapToInt(version -> ownRank(version, meaning))
                .min()
                .orElse(0);
    }

    private int ownRank(Curve curve, Meaning meaning) {
        return CurveChoices.servedBy(well, curve).anyMatch(meaning::equals)
                ? Integer.MIN_VALUE
                : conventions.match(curve).map(Aliases.Match::rank).orElse(0);
    }

    private boolean isChosen(Curve curve) {
        return CurveChoices.servedBy(well, curve).findAny().isPresent();
    }

    Optional<double[]> converted(Curve curve, Meaning meaning) {
        return logs.usableUnit(curve, meaning)
                .map(unit -> unit.to(meaning.unit(), curve.getValues().toArray()))
                .map(values ->
                        meaning == Meaning.NEUTRON ? new NeutronScale(well, logs).toLimestone(curve, values) : values)
                .map(values -> splice.align(curve, values));
    }

    private double[] own(Curve curve) {
        return splice.align(curve, curve.getValues().toArray());
    }

    private static void fill(double[] values, double[] more) {
        Arrays.setAll(values, row -> Double.isNaN(values[row]) ? more[row] : values[row]);
    }

    private static long count(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value)).count();
    }
}
