package org.mudlark.ui.internal.widgets;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.mudlark.ui.internal.work.Problems;

/** The dialog of a wizard that has one large page, and a verb on its button. */
public final class OnePageDialog extends WizardDialog {
    /** Not every window manager counts its own frame and panels in the size of the screen. */
    private static final int MARGIN = 48;

    private final String verb;

    public OnePageDialog(IWizard wizard, String verb) {
        super(Problems.shell(), wizard);
        this.verb = verb;
        setHelpAvailable(true);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        TabSelection.enableIn(shell);
        // GTK asks for help on Shift+F1 only.
        Listener help = event -> {
            if (event.keyCode == SWT.F1 && event.widget instanceof Control control && control.getShell() == shell) {
                event.doit = false;
                getCurrentPage().performHelp();
            }
        };
        Display display = shell.getDisplay();
        display.addFilter(SWT.KeyDown, help);
        shell.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, help));
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.FINISH_ID).setText(verb);
    }

    @Override
    protected Point getInitialSize() {
        Rectangle screen = getParentShell().getMonitor().getClientArea();
        return new Point(
                Math.min(convertWidthInCharsToPixels(152), screen.width - MARGIN),
                Math.min(convertHeightInCharsToPixels(44), screen.height - MARGIN));
    }

    @Override
    protected Point getInitialLocation(Point size) {
        Point centre = Geometry.centerPoint(getParentShell().getBounds());
        return new Point(centre.x - size.x / 2, centre.y - size.y / 2);
    }
}
