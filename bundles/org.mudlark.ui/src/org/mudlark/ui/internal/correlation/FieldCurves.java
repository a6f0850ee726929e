package org.mudlark.ui.internal.correlation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;

/** The words that find one curve in each of several wells, whatever their files call it. */
final class FieldCurves {

    private FieldCurves() {}

    /** The keys of the meanings that the wells have, then the results of runs, newest first, and then other curves. */
    static List<String> in(List<Well> wells) {
        Aliases aliases = Registry.installed().aliases();
        List<CurveSet> sets =
                wells.stream().flatMap(well -> well.getCurveSets().stream()).toList();
        List<Curve> logged = sets.stream()
                .filter(set -> !set.isDerived())
                .flatMap(set -> set.getCurves().stream())
                .toList();
        return Stream.of(
                        logged.stream()
                                .flatMap(curve -> meaningOf(curve, aliases).stream())
                                .sorted()
                                .map(Meaning::key),
                        sets.stream()
                                .filter(CurveSet::isDerived)
                                .sorted(Comparator.comparingInt(CurveSet::getRun)
                                        .reversed())
                                .flatMap(set -> set.getCurves().stream())
                                .map(curve -> CurveAddress.acrossWells(curve).toString()),
                        logged.stream()
                                .filter(curve -> meaningOf(curve, aliases).isEmpty())
                                .map(Curve::getName)
                                .sorted())
                .flatMap(words -> words)
                .distinct()
                .toList();
    }

    /** A meaning in words, and anything else as it stands. */
    static String label(String word) {
        return Meaning.parse(word)
                .filter(meaning -> meaning.key().equals(word))
                .map(Meaning::label)
                .orElse(word);
    }

    private static Optional<Meaning> meaningOf(Curve curve, Aliases aliases) {
        return curve.getMeaning().isEmpty() ? aliases.meaningOf(curve.getName()) : Meaning.parse(curve.getMeaning());
    }
}
