package org.mudlark.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.mudlark.core.Progress;
import org.mudlark.core.demo.Demo;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.Projects;

/**
 * What the classes named {@code *Picture} share. Each sets a scene in the demo field and takes a picture of it for the
 * manual. They are not run with the tests, but by {@code releng/pictures/run}, which names the demo's folder in
 * MUDLARK_DEMO and the pictures' in MUDLARK_IMAGES.
 */
final class ManualPictures {

    private ManualPictures() {}

    /** Opens the demo field in a fresh layout, after making it if its folder has none. */
    static ProjectDocument openDemo() {
        Path folder = Path.of(System.getenv("MUDLARK_DEMO"));
        Path file = folder.resolve("demo.mudlark");
        if (!Files.exists(file)) {
            Demo.run(folder, Demo.Effort.FULL, Runtime.getRuntime().availableProcessors(), Progress.NONE);
        }
        Screen.window().setBounds(Screen.window().getDisplay().getBounds());
        Editors.page().resetPerspective();
        Editors.page().closeAllEditors(false);
        Projects.open(file, document -> {});
        Screen.settle();
        return OpenProjects.documents().get(0);
    }

    static Well well(ProjectDocument demo, String name) {
        return WellNames.find(demo.project().getWells(), name).orElseThrow();
    }

    /** The active editor or view, with the whole window to itself. */
    static void takeActive(String name) {
        if (!Editors.page().isPageZoomed()) {
            Editors.page().toggleZoom(Editors.page().getActivePartReference());
        }
        take(Screen.window(), name);
    }

    /** Writes NAME.png, of the workbench's window or of a dialog. */
    static void take(Shell shell, String name) {
        Screen.settle();
        // GTK paints on a clock of its own, which no event announces.
        long painted = System.currentTimeMillis() + 1500;
        Screen.waitFor("the window to be painted", () -> System.currentTimeMillis() > painted);
        Rectangle area = shell.getDisplay().map(shell, null, shell.getClientArea());
        // Without a window manager there is no frame, though SWT allows for one.
        Point corner = shell.getLocation();
        Rectangle bounds = area.union(new Rectangle(corner.x, corner.y, 1, 1))
                .intersection(shell.getDisplay().getBounds());
        Image image = new Image(shell.getDisplay(), bounds.width, bounds.height);
        GC screen = new GC(shell.getDisplay());
        try {
            screen.copyArea(image, bounds.x, bounds.y);
            ImageLoader png = new ImageLoader();
            png.data = new ImageData[] {image.getImageData()};
            png.save(Path.of(System.getenv("MUDLARK_IMAGES"), name + ".png").toString(), SWT.IMAGE_PNG);
        } finally {
            screen.dispose();
            image.dispose();
        }
    }
}
