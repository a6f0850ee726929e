package org.mudlark.install.driver;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;

/** What only an IDE can do. It is apart from the driver, which must also load in the standalone product. */
final class Workspace {
    private Workspace() {}

    /** Opens PROJECT/FILE as a double click would, and says in which editor. */
    static String open(IWorkbenchPage page, String path) throws CoreException {
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(path));
        IProject project = file.getProject();
        if (!project.exists()) {
            project.create(null);
            project.open(null);
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
        }
        IEditorPart editor = IDE.openEditor(page, file);
        return "opened " + file.getName() + " in " + editor.getClass().getName();
    }
}
