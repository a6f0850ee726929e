package org.mudlark.core.internal.interpretation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;

/**
 * A value of a parameter, with the depths that it is for and where it is from. {@link #of} is the one place that
 * decides which value holds.
 *
 * @param origin such as "option" or "project, Hugin of A-1"
 * @param rank greater for a source that overrides another
 */
public record ParameterSource(String word, Zone zone, String origin, int rank) {
    /** The rank of a default, and of whatever else the user did not choose. */
    public static final int DEFAULT = 0;
    /** The rank of what is given for one run, which overrides all that the project holds. */
    public static final int GIVEN = 5;

    /** How the origin of what a project holds begins. */
    public static final String PROJECT = "project, ";

    /**
     * What the user chose for some depths of a well. Each overrides those before it: the field, its zones, the well,
     * its zones, the option.
     */
    public static List<ParameterSource> of(Parameter<?> option, Well well, Zone depths, Arguments arguments) {
        // An option hides whatever the project holds, so no change to that makes the run stale.
        if (!arguments.has(option) || option.type().repeats()) {
            ReadLog.note(well, ReadLog.Kind.PARAMETER, option.name() + " " + depths.top() + " " + depths.base());
        }
        return Stream.concat(saved(option.name(), well, depths).stream(), given(option, arguments))
                .toList();
    }

    /** What the project holds in answer to a query that {@link #of} has noted. It does not depend on the well's name. */
    public static List<String> answer(ReadLog.Query query, Well well) {
        String[] words = query.name().split(" ");
        return saved(words[0], well, new Zone("", Double.parseDouble(words[1]), Double.parseDouble(words[2]))).stream()
                .map(source -> source.rank + " " + source.zone.name() + " " + source.word)
                .toList();
    }

    private static Stream<ParameterSource> given(Parameter<?> option, Arguments arguments) {
        return arguments.words(option.name()).stream()
                .map(word -> new ParameterSource(word, Zone.WHOLE_WELL, "option", GIVEN));
    }

    private static List<ParameterSource> saved(String name, Well well, Zone depths) {
        return SavedParameter.bearingOn(well).stream()
                .filter(saved -> saved.name().equals(name))
                .flatMap(saved -> zonesCalled(saved.zone(), well).stream()
                        .filter(zone -> zone.top() <= depths.base() && zone.base() > depths.top())
                        .map(zone -> new ParameterSource(saved.value(), zone, PROJECT + saved.place(), saved.rank())))
                // A formation overrides the group that it is in.
                .sorted(Comparator.comparingInt(ParameterSource::rank)
                        .thenComparingDouble(source -> source.zone.top())
                        .thenComparingDouble(source -> -source.zone.base()))
                .toList();
    }

    /** A value that the user did not choose. */
    public static ParameterSource byDefault(String word, String origin) {
        return new ParameterSource(word, Zone.WHOLE_WELL, origin, DEFAULT);
    }

    /** The zones of a name at every level; the whole well for no name. */
    public static List<Zone> zonesCalled(String name, Well well) {
        return name.isEmpty()
                ? List.of(Zone.WHOLE_WELL)
                : zonesOf(well).stream()
                        .filter(zone -> zone.name().equalsIgnoreCase(name))
                        .toList();
    }

    /** A well's zones of every level. */
    public static List<Zone> zonesOf(Well well) {
        return Zone.levels(well).stream()
                .flatMap(level -> Zone.of(well, level).stream())
                .distinct()
                .toList();
    }

    public boolean isChosen() {
        return rank > DEFAULT;
    }

    /** Whether the project holds it for one well, and not for the field. */
    public boolean isOfWell() {
        return isSaved() && rank >= SavedParameter.WELL_RANK;
    }

    public boolean isSaved() {
        return isChosen() && rank < GIVEN;
    }
}
