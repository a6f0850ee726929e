package org.mudlark.ui;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The project on the left, wells and results in the middle, and crossplots on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.mudlark.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.addView(IPageLayout.ID_PROP_SHEET, IPageLayout.LEFT, 0.18f, layout.getEditorArea());
    }
}
