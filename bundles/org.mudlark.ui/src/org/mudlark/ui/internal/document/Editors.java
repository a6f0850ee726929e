package org.mudlark.ui.internal.document;

import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Well;

/** Opens the editor or view that goes with a thing. */
public final class Editors {

    /** The title of the page of a project's editor that has its classes. */
    public static final String CLASSES = "Classes";

    /** An editor with pages. */
    public interface Paged {
        void turnTo(String page);
    }

    private Editors() {}

    /** Opens a project, a well, a model, a run or a correlation, or brings its editor to the top. */
    public static IEditorPart open(EObject item) {
        IWorkbenchPage page = page();
        for (IEditorReference reference : page.getEditorReferences()) {
            if (reference.getEditor(false) instanceof ItemEditor<?> editor && editor.shows(item)) {
                page.activate(editor);
                return editor;
            }
        }
        String kind = item instanceof Well
                ? "well"
                : item instanceof StoredModel
                        ? "model"
                        : item instanceof Run ? "run" : item instanceof SavedCorrelation ? "correlation" : "project";
        return open(kind, new PlainInput(item, ProjectItems.nameOf(item)));
    }

    /** Opens a project at a page of its editor. */
    public static void open(Project project, String page) {
        ((Paged) open(project)).turnTo(page);
    }

    /** Opens one of this bundle's editors, by the last part of its id. */
    public static IEditorPart open(String kind, IEditorInput input) {
        try {
            return page().openEditor(input, "org.mudlark.ui.editor." + kind);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static IViewPart showView(String id) {
        try {
            return page().showView(id);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElse(
                        workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }
}
