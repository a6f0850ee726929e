package org.mudlark.rcp.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What {@code mudlark gui} runs. Its arguments are projects to open and files to import. */
public final class WorkbenchApplication implements IApplication {
    private static final String GTK_STYLES = "org.eclipse.swt.internal.gtk.cssFile";

    @Override
    public Object start(IApplicationContext context) {
        // Figures are painted by Java2D into memory. A second window toolkit would contend with SWT for the main
        // thread.
        System.setProperty("java.awt.headless", "true");
        Display.setAppName("Mudlark");
        useCompactControls();
        Display display = PlatformUI.createDisplay();
        try {
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            PlatformUI.createAndRunWorkbench(display, new MudlarkWorkbench(filesAmong(arguments)));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    /** GTK's controls are sized for fingers, and on a laptop's screen would leave little room for the plots. */
    private static void useCompactControls() {
        Bundle bundle = FrameworkUtil.getBundle(WorkbenchApplication.class);
        try {
            if (System.getProperty(GTK_STYLES) == null) {
                System.setProperty(
                        GTK_STYLES,
                        FileLocator.toFileURL(bundle.getEntry("gtk.css")).getPath());
            }
        } catch (IOException e) {
            ILog.of(bundle).warn("The styles for GTK could not be unpacked", e);
        }
    }

    /** Whatever follows the first option is Eclipse's own. */
    private static List<Path> filesAmong(String[] arguments) {
        return Stream.of(arguments)
                .takeWhile(word -> !word.startsWith("-"))
                .map(Path::of)
                .toList();
    }
}
