package org.mudlark.ui.internal.document;

import java.util.List;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.core.run.History;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/** Makes the correlations that a project keeps, and chooses their wells. Each change can be undone. */
public final class Correlations {

    private Correlations() {}

    /** Adds a correlation and opens it, against subsea depth if all the wells that it could be given have a datum. */
    public static void create(ProjectDocument document, List<Well> wells) {
        List<SavedCorrelation> all = document.project().getCorrelations();
        SavedCorrelation saved = ProjectFactory.eINSTANCE.createSavedCorrelation();
        saved.setName(History.unused(
                "Correlation", all.stream().map(SavedCorrelation::getName).toList()));
        saved.getWells().addAll(namesOf(wells));
        saved.setDepth(
                Correlation.usualDepth(wells.isEmpty() ? document.project().getWells() : wells));
        document.change("Add " + saved.getName(), () -> all.add(saved));
        Editors.open(saved);
    }

    /** From left to right, without any that has been deleted. */
    public static List<Well> wellsOf(SavedCorrelation saved) {
        return saved.eContainer() instanceof Project project
                ? saved.getWells().stream()
                        .flatMap(name -> WellNames.find(project.getWells(), name).stream())
                        .distinct()
                        .toList()
                : List.of();
    }

    public static void setWells(ProjectDocument document, SavedCorrelation saved, List<Well> wells) {
        if (!namesOf(wells).equals(saved.getWells())) {
            document.change("Change the wells of " + saved.getName(), () -> {
                saved.getWells().clear();
                saved.getWells().addAll(namesOf(wells));
            });
        }
    }

    public static List<String> namesOf(List<Well> wells) {
        return wells.stream().map(Well::getName).toList();
    }
}
