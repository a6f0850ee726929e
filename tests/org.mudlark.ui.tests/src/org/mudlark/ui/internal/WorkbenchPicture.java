package org.mudlark.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.StoredModel;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.crossplot.PickettView;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.section.SectionView;
import org.mudlark.ui.internal.well.WellEditor;

/** The manual's pictures of the window, the import wizard, a model, the Pickett plot and a section. */
class WorkbenchPicture {

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aBlindWell() {
        ProjectDocument demo = ManualPictures.openDemo();
        Run prediction = demo.project().getHistory().stream()
                .filter(run -> run.getMethod().equals("predict"))
                .findFirst()
                .orElseThrow();
        WellEditor.open(ManualPictures.well(demo, "M-8"), WellEditor.PLOT).showRun(prediction.getNumber());
        FigureCanvas plot = Screen.canvas(LogPlot.class, "M-8");
        Screen.wheel(plot, Screen.atDepth(plot, 1900), 2, SWT.NONE);
        ManualPictures.take(Screen.window(), "workbench");
    }

    @Test
    void theImportWizard() {
        Path inputs = ManualPictures.openDemo().path().orElseThrow().resolveSibling("inputs");
        List<Path> files = Stream.of("wells", "samples.csv", "tops.csv", "labels.csv", "wells.csv")
                .map(inputs::resolve)
                .toList();
        bench.inDialog("Import", () -> ImportWizard.open(Optional.empty(), files), wizard -> {
            Screen.grid(wizard, "DEPT");
            ManualPictures.take(wizard, "workbench-import");
            Screen.press(wizard, "Cancel");
        });
    }

    @Test
    void aModel() {
        Editors.open(model("mudstone"));
        ManualPictures.takeActive("workbench-model");
    }

    @Test
    void aLoopInThePickettPlot() {
        Well well = ManualPictures.well(ManualPictures.openDemo(), "M-8");
        Editors.open(well);
        Editors.showView(PickettView.ID);
        Zone.of(well).stream()
                .filter(zone -> zone.name().equals("Reservoir Sand"))
                .forEach(OpenProjects::focusOn);
        FigureCanvas plot = Screen.canvas(Chart.class, "Pickett");
        Screen.drag(
                plot,
                Screen.at(plot, 2.5, 0.35),
                Screen.at(plot, 9, 0.35),
                Screen.at(plot, 9, 0.19),
                Screen.at(plot, 2.5, 0.19));
        ManualPictures.take(Screen.window(), "workbench-pickett");
    }

    @Test
    void aSectionThroughWells() {
        SectionView.show(model("porosity"));

        Editors.page().toggleZoom(Editors.page().getActivePartReference());
        FigureCanvas section = Screen.canvas(Section.class, "Through");
        Screen.drag(section, Screen.at(section, 32, 1684));
        ManualPictures.take(Screen.window(), "workbench-section");
    }

    private static StoredModel model(String name) {
        return ManualPictures.openDemo().project().getModels().stream()
                .filter(model -> model.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
