package org.mudlark.ui;

import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.mudlark.ui.internal.correlation.WellMapView;
import org.mudlark.ui.internal.crossplot.CrossplotView;
import org.mudlark.ui.internal.crossplot.MnView;
import org.mudlark.ui.internal.crossplot.PickettView;
import org.mudlark.ui.internal.explorer.Explorer;
import org.mudlark.ui.internal.section.SectionView;

/** The projects on the left, wells and results in the middle, and crossplots on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.mudlark.ui.perspective";

    /** On a narrower screen the crossplots would leave a log plot five tracks, so they start closed. */
    private static final int ROOM_FOR_PLOTS = 1400;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("projects", IPageLayout.LEFT, 0.16f, editors).addView(Explorer.ID);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.7f, "projects");
        details.addView(IPageLayout.ID_PROP_SHEET);
        details.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        IFolderLayout plots = layout.createFolder("plots", IPageLayout.RIGHT, 0.655f, editors);
        boolean roomy = Display.getCurrent().getPrimaryMonitor().getClientArea().width >= ROOM_FOR_PLOTS;
        List.of(MnView.ID, PickettView.ID, CrossplotView.ID).forEach(roomy ? plots::addView : plots::addPlaceholder);
        plots.addPlaceholder(WellMapView.ID);
        List.of(
                        Explorer.ID,
                        IPageLayout.ID_PROP_SHEET,
                        MnView.ID,
                        PickettView.ID,
                        CrossplotView.ID,
                        WellMapView.ID,
                        SectionView.ID)
                .forEach(layout::addShowViewShortcut);
    }
}
