package org.mudlark.methods.internal.learning.families;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.WellNames;

/**
 * Wells that are one piece of evidence: a sidetrack and its parent, a copy, a hole a few metres from another. They are found
 * from shared rows, stated parents and positions, never from how their names look: those only prompt a question.
 */
public final class WellFamilies {
    static final List<Meaning> LOGS =
            List.of(Meaning.GAMMA_RAY, Meaning.DENSITY, Meaning.SONIC, Meaning.NEUTRON, Meaning.DEEP_RESISTIVITY);

    private static final int PROBES = 1000;
    /** Fewer are kept in a model file, which then recognises a well by a twentieth of its length or more. */
    private static final int STORED_PROBES = 80;

    private static final int MOST_NAMED = 5;

    /** The end of the key of a name such as 15/9-19 A, 15/9-19 BT2 or 16/11-1 ST3. */
    private static final Pattern SIDETRACK = Pattern.compile("(?<=\\d) ([A-E]|SR?|[A-ES]?T \\d|ST)$");

    private final List<Logs> wells;
    private final List<String> names;
    /** For each well, the place of the first well of its family. */
    private final int[] family;

    private WellFamilies(List<Logs> wells) {
        this.wells = List.copyOf(wells);
        names = wells.stream().map(Logs::name).toList();
        family = IntStream.range(0, wells.size()).toArray();
    }

    public static WellFamilies of(List<Logs> wells) {
        WellFamilies families = new WellFamilies(wells);
        List<WellSignature> signatures = families.signatures(PROBES, families.names);
        List<LogWiggles> wiggles = wells.stream().map(LogWiggles::of).toList();
        for (int one = 0; one < wells.size(); one++) {
            long[] runs = sortedRuns(wells.get(one));
            WellSignature own = signatures.get(one);
            for (int other = 0; other < wells.size(); other++) {
                WellSignature theirs = signatures.get(other);
                if (families.family[one] != families.family[other]
                        && (related(own, runs, theirs)
                                || other < one
                                        && !own.isSettledWith(theirs)
                                        && (sameTrace(
                                                        wells.get(one).well(),
                                                        wells.get(other).well())
                                                || wiggles.get(one).match(wiggles.get(other))))) {
                    families.join(one, other);
                }
            }
        }
        return families;
    }

    private static boolean related(WellSignature one, long[] itsRuns, WellSignature other) {
        return one.sharesParent(other)
                || !one.isSettledWith(other) && (one.sharesPlace(other) || other.sharesRows(itsRuns));
    }

    private static boolean sameTrace(Well one, Well other) {
        return Double.isNaN(one.getX() + other.getX())
                && one.getInline() == other.getInline()
                && one.getCrossline() == other.getCrossline();
    }

    private static long[] sortedRuns(Logs logs) {
        return WellSignature.runs(WellSignature.curves(logs)).stream()
                .flatMapToLong(Arrays::stream)
                .sorted()
                .toArray();
    }

    private void join(int one, int other) {
        int kept = Math.min(family[one], family[other]);
        int merged = Math.max(family[one], family[other]);
        Arrays.setAll(family, well -> family[well] == merged ? kept : family[well]);
    }

    /** A number that the wells of one family share. */
    public int numberOf(String well) {
        return family[names.indexOf(well)];
    }

    /** How many families some of the wells make. */
    public int count(List<String> some) {
        return (int) some.stream().mapToInt(this::numberOf).distinct().count();
    }

    /** A sentence for a verdict, after a space, that names the families among some wells; empty if each stands alone. */
    public String sentence(List<String> some) {
        List<String> groups = some.stream()
                .collect(Collectors.groupingBy(this::numberOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .map(group -> Words.list(group, MOST_NAMED))
                .toList();
        if (groups.isEmpty()) {
            return namesakes(some);
        }
        return " Wells that share rows, a parent or a place were hidden together, which leaves "
                + Words.count(count(some), "independent well") + ": "
                + groups.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (groups.size() > MOST_NAMED ? "; and " + (groups.size() - MOST_NAMED) + " more such groups." : ".")
                + namesakes(some);
    }

    /** Sidetracks that were logged only below their kick-off leave no trace in the data. Their names are a reason to ask. */
    private String namesakes(List<String> some) {
        List<String> groups = some.stream()
                .filter(name ->
                        wells.get(names.indexOf(name)).well().getParent().isBlank())
                .collect(Collectors.groupingBy(
                        name -> SIDETRACK.matcher(WellNames.key(name)).replaceFirst(""),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(group -> count(group) > 1)
                .map(group -> Words.list(group, MOST_NAMED))
                .limit(MOST_NAMED)
                .toList();
        return groups.isEmpty()
                ? ""
                : " These are named like holes of one well, but count as independent unless --wells gives their PARENT: "
                        + String.join("; ", groups) + ".";
    }

    /** What a model keeps of the wells that it learnt from, for {@link #relativeOf}. */
    public List<WellSignature> signatures(List<String> some) {
        return signatures(STORED_PROBES, some);
    }

    private List<WellSignature> signatures(int probes, List<String> some) {
        return wells.stream()
                .filter(logs -> some.contains(logs.name()))
                .map(logs -> WellSignature.of(logs, WellSignature.curves(logs), probes))
                .toList();
    }

    /** The training well that a well is, or is of one family with. A model of 0.1.0 has no signatures, and goes by name. */
    public static Optional<String> relativeOf(Logs logs, TrainedModel model, List<WellSignature> signatures) {
        WellSignature own = WellSignature.of(logs, List.of(), 1);
        long[] runs = signatures.isEmpty() ? new long[0] : sortedRuns(logs);
        return Stream.concat(
                        model.card().wells().stream()
                                .filter(name -> own.names().contains(WellNames.key(name))
                                        || own.parent().equals(WellNames.key(name))),
                        signatures.stream()
                                .filter(known ->
                                        !Collections.disjoint(known.names(), own.names()) || related(own, runs, known))
                                .map(WellSignature::well))
                .findFirst();
    }

    /** A sentence for a prediction's verdict, from each well that has a relative to that relative; empty if there are none. */
    public static String seenBefore(Map<String, String> relatives) {
        List<String> wells = relatives.entrySet().stream()
                .map(pair -> pair.getKey().equals(pair.getValue())
                        ? pair.getKey()
                        : pair.getKey() + " (as " + pair.getValue() + ")")
                .toList();
        return wells.isEmpty()
                ? ""
                : "The model learnt from " + Words.list(wells, MOST_NAMED) + ", so agreement there is no test of it.";
    }
}
