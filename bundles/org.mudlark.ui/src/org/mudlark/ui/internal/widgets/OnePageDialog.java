package org.mudlark.ui.internal.widgets;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.util.Geometry;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.ui.internal.work.Problems;

/** The dialog of a wizard that has one large page, and a verb on its button. */
public final class OnePageDialog extends WizardDialog {
    private final String verb;

    public OnePageDialog(IWizard wizard, String verb) {
        super(Problems.shell(), wizard);
        this.verb = verb;
        setHelpAvailable(false);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.FINISH_ID).setText(verb);
    }

    @Override
    protected Point getInitialSize() {
        return new Point(convertWidthInCharsToPixels(152), convertHeightInCharsToPixels(44));
    }

    @Override
    protected Point getInitialLocation(Point size) {
        Point centre = Geometry.centerPoint(getParentShell().getBounds());
        return new Point(centre.x - size.x / 2, centre.y - size.y / 2);
    }
}
