package org.mudlark.rcp.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.mudlark.ui.Desktop;
import org.mudlark.ui.Perspective;

/** One window in Mudlark's perspective, whose size and layout are kept from one start to the next. */
final class MudlarkWorkbench extends WorkbenchAdvisor {
    private static final Point LARGEST_AT_FIRST = new Point(1600, 1000);

    private final List<Path> files;

    MudlarkWorkbench(List<Path> files) {
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public String getMainPreferencePageId() {
        return "org.mudlark.ui.preferences";
    }

    /**
     * The application model has already restored the window. The inherited method only waits for a thread that does
     * nothing, and on a busy machine it can miss that thread's wake-up call and wait for ever.
     */
    @Override
    public boolean openWindows() {
        return true;
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Desktop.followTitle(window.getShell(), getWorkbenchConfigurer().getWindowConfigurer(window)::setTitle);
        Desktop.start(window.getShell(), files);
    }

    /** A failure that nothing else caught is logged, and the user is told too. */
    @Override
    public void eventLoopException(Throwable failure) {
        super.eventLoopException(failure);
        Desktop.tell(failure);
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                window.setInitialSize(new Point(
                        Math.min(screen.width, LARGEST_AT_FIRST.x), Math.min(screen.height, LARGEST_AT_FIRST.y)));
                window.setTitle("Mudlark");
                window.setShowProgressIndicator(true);
                window.addEditorAreaTransfer(FileTransfer.getInstance());
                window.configureEditorAreaDropListener(Desktop.fileDrop());
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }
        };
    }
}
