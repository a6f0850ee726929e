package org.mudlark.core.internal.parameters;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.internal.ReadLog;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.project.ZoneSetting;

/**
 * A parameter that a project holds, as the user would type it.
 *
 * @param well empty for the whole field
 * @param zone empty for every zone
 * @param name that of the option
 */
public record SavedParameter(String well, String zone, String name, String value) {

    /** The {@link #rank} of a whole well's. */
    public static final int WELL_RANK = 3;

    /** All of a project's: the field's, and then each well's. */
    public static List<SavedParameter> of(Project project) {
        return Stream.concat(
                        in("", project.getParameters()),
                        project.getWells().stream().flatMap(well -> in(well.getName(), well.getParameters())))
                .toList();
    }

    /** Those of a well and of its field. A later one overrides an earlier: the field, its zones, the well, its zones. */
    public static List<SavedParameter> bearingOn(Well well) {
        return Stream.concat(
                        in("", ofField(well)),
                        in(well.getName(), ReadLog.unwatched(well).getParameters()))
                .sorted(Comparator.comparingInt(SavedParameter::rank))
                .toList();
    }

    /** A project that holds copies of some wells, and of their field's parameters and class styles. */
    public static Project copyWithField(List<Well> wells) {
        Project project = ProjectFactory.eINSTANCE.createProject();
        project.getWells().addAll(EcoreUtil.copyAll(wells));
        wells.stream().limit(1).forEach(well -> project.getParameters().addAll(EcoreUtil.copyAll(ofField(well))));
        if (!wells.isEmpty() && wells.get(0).eContainer() instanceof Project own) {
            project.getClassStyles().addAll(EcoreUtil.copyAll(own.getClassStyles()));
        }
        return project;
    }

    /** Another value in the same place. */
    public SavedParameter with(String newValue) {
        return new SavedParameter(well, zone, name, newValue);
    }

    /** From 1 for the whole field to 4 for a zone of a well. */
    public int rank() {
        return (well.isEmpty() ? 1 : WELL_RANK) + (zone.isEmpty() ? 0 : 1);
    }

    /** Such as "Hugin of A-1" or "the field". */
    public String place() {
        return (zone.isEmpty() ? "" : zone + " of ") + (well.isEmpty() ? "the field" : well);
    }

    /** The form in which a well or a project holds it. */
    public ZoneSetting toSetting() {
        ZoneSetting setting = ProjectFactory.eINSTANCE.createZoneSetting();
        setting.setZone(zone);
        setting.setName(name);
        setting.setValue(value);
        return setting;
    }

    private static List<ZoneSetting> ofField(Well well) {
        return well.eContainer() instanceof Project project ? project.getParameters() : List.of();
    }

    private static Stream<SavedParameter> in(String well, List<ZoneSetting> settings) {
        return settings.stream().map(each -> new SavedParameter(well, each.getZone(), each.getName(), each.getValue()));
    }
}
