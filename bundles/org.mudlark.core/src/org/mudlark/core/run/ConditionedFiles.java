package org.mudlark.core.run;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Result.WellCurves;
import org.mudlark.model.Values;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/** Puts a well's other curves beside its conditioned ones, so that the files of that run can stand in for its inputs. */
final class ConditionedFiles {
    private ConditionedFiles() {}

    /** The curves to write for each well of a run. Those of any other method are as it gave them. */
    static List<WellCurves> of(Outcome outcome, Project project) {
        if (!outcome.declaration().id().equals(PreparedCurves.METHOD)) {
            return outcome.result().curves();
        }
        return outcome.wells().stream()
                .flatMap(name -> WellNames.find(project.getWells(), name).stream())
                .map(well -> whole(
                        corrected(well, outcome),
                        outcome.result().curves().stream()
                                .filter(curves -> curves.well().equals(well.getName()))
                                .map(curves -> EcoreUtil.copy(curves.set()))
                                .findFirst()))
                .toList();
    }

    /** A copy with the units that the run was told of, which its depths are in. */
    private static Well corrected(Well well, Outcome outcome) {
        Well copy = EcoreUtil.copy(well);
        String units = Selection.UNIT.name();
        new Selection(Arguments.NONE.with(units, outcome.request().arguments().words(units))).correct(List.of(copy));
        return copy;
    }

    private static WellCurves whole(Well well, Optional<CurveSet> conditioned) {
        conditioned.ifPresent(set -> {
            well.getCurveSets()
                    .removeIf(other -> other.isDerived() && set.getRun() > 0 && other.getRun() >= set.getRun());
            set.setRun(Integer.MAX_VALUE);
            well.getCurveSets().add(set);
        });
        Logs logs = Logs.of(well);
        Map<String, Curve> byName = new LinkedHashMap<>();
        Stream<Curve> computed = well.getCurveSets().stream()
                .filter(CurveSet::isDerived)
                .sorted(Comparator.comparingInt(CurveSet::getRun))
                .flatMap(set -> set.getCurves().stream())
                .filter(curve ->
                        PreparedCurves.isPrepared(curve) || curve.getName().equals(PreparedCurves.CORE_SHIFT));
        Stream.concat(logs.curves().stream(), computed).forEach(curve -> {
            Curve copy = EcoreUtil.copy(curve);
            copy.setValues(Values.of(logs.values(curve)));
            byName.put(curve.getName().toUpperCase(Locale.ROOT), copy);
        });
        CurveSet whole = logs.newSet(List.copyOf(byName.values()));
        conditioned.ifPresent(set -> whole.setStaleness(set.getStaleness()));
        return new WellCurves(well.getName(), whole);
    }
}
