package org.mudlark.ui.internal.explorer;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectPackage;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.well.WellEditor;
import org.mudlark.ui.internal.widgets.Icon;

/** A list in a project or a well, as a node of the tree. */
record Folder(EObject owner, EReference list, String title, Icon icon) {

    /** That of horizons is left out while it is empty. */
    static List<Folder> of(Project project) {
        return Stream.of(
                        new Folder(project, ProjectPackage.Literals.PROJECT__WELLS, "Wells", Icon.FOLDER),
                        new Folder(project, ProjectPackage.Literals.PROJECT__CORRELATIONS, "Correlations", Icon.FOLDER),
                        new Folder(project, ProjectPackage.Literals.PROJECT__SURVEYS, "Seismic", Icon.FOLDER),
                        new Folder(project, ProjectPackage.Literals.PROJECT__HORIZONS, "Horizons", Icon.FOLDER),
                        new Folder(project, ProjectPackage.Literals.PROJECT__MODELS, "Models", Icon.FOLDER),
                        new Folder(project, ProjectPackage.Literals.PROJECT__HISTORY, "History", Icon.HISTORY))
                .filter(folder -> folder.list != ProjectPackage.Literals.PROJECT__HORIZONS
                        || !folder.items().isEmpty())
                .toList();
    }

    /** Their titles are those of the well editor's pages. */
    static List<Folder> of(Well well) {
        return List.of(
                new Folder(well, ProjectPackage.Literals.WELL__SAMPLES, WellEditor.SAMPLES, Icon.SAMPLE),
                new Folder(well, ProjectPackage.Literals.WELL__TOPS, WellEditor.TOPS, Icon.TOP),
                new Folder(well, ProjectPackage.Literals.WELL__LABELS, WellEditor.LABELS, Icon.LABEL));
    }

    List<EObject> items() {
        return ((List<?>) owner.eGet(list)).stream().map(EObject.class::cast).toList();
    }

    /** Samples and labels come in hundreds, and are better seen in a table. */
    boolean opens() {
        return owner instanceof Project || list == ProjectPackage.Literals.WELL__TOPS;
    }
}
