package org.mudlark.ui.internal.interpretation;

import java.util.List;
import org.mudlark.core.internal.interpretation.LiveMethod;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.ProjectOption;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.document.Focus;

/** Whose parameters are being set: those of the well in view, or those of the field. An empty zone is every zone. */
record ParameterScope(Well well, boolean field) {

    SavedParameter at(String zone, String name, String word) {
        return new SavedParameter(field ? "" : well.getName(), zone, name, word);
    }

    /** Where a value must be set to take the place of a source in a zone: there, unless the source would override that. */
    SavedParameter replacing(ParameterSource source, Zone zone, String name) {
        SavedParameter wanted = at(nameOf(zone), name, source.word());
        boolean narrower = source.zone().top() >= zone.top() && source.zone().base() <= zone.base();
        return source.rank() > wanted.rank() || source.rank() == wanted.rank() && narrower
                ? new SavedParameter(
                        source.isOfWell() ? well.getName() : "", nameOf(source.zone()), name, source.word())
                : wanted;
    }

    /** The names of the zones for which a method can have parameters in the well. */
    List<String> zonesFor(LiveMethod method) {
        boolean zoned =
                method.projectOptions().stream().anyMatch(option -> option.extent() == ProjectOption.Extent.ZONE);
        return zoned
                ? Focus.zonesOf(well).stream()
                        .map(ParameterScope::nameOf)
                        .distinct()
                        .toList()
                : List.of("");
    }

    /** The options of a run on the wells of the scope. */
    Arguments arguments() {
        return field ? Arguments.NONE : Arguments.NONE.with(Selection.ONLY, List.of(well.getName()));
    }

    static String nameOf(Zone zone) {
        return zone.equals(Zone.WHOLE_WELL) ? "" : zone.name();
    }
}
