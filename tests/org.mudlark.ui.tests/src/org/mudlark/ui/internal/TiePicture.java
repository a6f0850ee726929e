package org.mudlark.ui.internal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.tie.TieView;

/** The manual's picture of the tie editor. */
class TiePicture {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aSyntheticWell() {
        ProjectDocument demo = ManualPictures.openDemo();
        OpenProjects.focusOn(ManualPictures.well(demo, "S-01"));
        TieView.show(demo.project().getSurveys().get(0));
        Screen.canvas(LogPlot.class, "S-01: tie");
        ManualPictures.takeActive("workbench-tie");
    }
}
