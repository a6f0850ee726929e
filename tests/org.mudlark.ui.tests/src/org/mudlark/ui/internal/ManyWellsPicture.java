package org.mudlark.ui.internal;

import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.internal.field.Correlation;
import org.mudlark.core.method.Arguments;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.correlation.WellMapView;
import org.mudlark.ui.internal.crossplot.CrossplotView;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.run.LiveRun;

/** The manual's pictures of a correlation, the map and a crossplot of many wells. */
class ManyWellsPicture {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aCorrelationWithItsMapAndCrossplot() {
        ProjectDocument demo = ManualPictures.openDemo();
        List<String> wells = List.of("M-4", "M-2", "M-8", "M-7");
        LiveRun.apply(demo, "predict", Arguments.NONE.with("model", "mudstone").with("only", wells), run -> {});
        Screen.settle();
        Editors.showView(WellMapView.ID);
        Correlations.create(
                demo,
                wells.stream().map(name -> ManualPictures.well(demo, name)).toList());
        SavedCorrelation saved = demo.project().getCorrelations().get(0);
        String toc = Correlation.predictionsIn(Correlations.wellsOf(saved)).stream()
                .filter(address -> address.startsWith("TOC_PRED"))
                .findFirst()
                .orElseThrow();
        demo.change("Change tracks", () -> saved.setTemplate("[]\ngr\n[]\n" + toc));
        Screen.choose("Flatten on", "Reservoir Sand");
        Screen.choose("Wells in view", "All wells");
        Screen.canvas(LogPlot.class, "Flattened").look(Viewport.depths(-380, 260));
        Screen.choose("Colour the wells by", "Error of mudstone");
        Screen.choose("Zone or target", "TOC");
        Screen.menu(Screen.canvas(Chart.class, "Hidden error"), new Point(1, 1), "Zoom to the Section");
        ManualPictures.take(Screen.window(), "workbench-correlation");

        Editors.showView(CrossplotView.ID);
        OpenProjects.focusOn(ManualPictures.well(demo, "M-8"));
        Screen.choose("Wells to plot", saved.getName());
        Screen.choose("Colour", "zone");
        Editors.page().toggleZoom(Editors.page().getActivePartReference());
        ManualPictures.take(Screen.window(), "workbench-crossplot");
    }
}
