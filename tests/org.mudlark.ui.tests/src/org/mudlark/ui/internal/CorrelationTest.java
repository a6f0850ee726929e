package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.WellColumn;
import org.mudlark.model.Values;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.correlation.WellMapView;
import org.mudlark.ui.internal.crossplot.CrossplotView;
import org.mudlark.ui.internal.crossplot.MnView;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.ProjectItems;
import org.mudlark.ui.internal.document.Projects;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.grid.Grid;

/** Many wells at once: the correlation editor, the map, and crossplots and histograms. */
class CorrelationTest {
    private static final String SAND = "Reservoir Sand";
    private static final List<String> SECTION = List.of("M-4", "M-2", "M-1", "M-3", "M-7", "M-5");

    @RegisterExtension
    final Bench bench = new Bench();

    @AfterEach
    void closeViews() {
        Stream.of(WellMapView.ID, CrossplotView.ID)
                .flatMap(id -> Stream.ofNullable(Editors.page().findView(id)))
                .forEach(Editors.page()::hideView);
    }

    @Test
    void sixWellsArePickedOnTheMapFlattenedOnATopAndKept(@TempDir Path folder) {
        ProjectDocument document = importField();
        Project project = document.project();
        Screen.command("org.mudlark.ui.correlate");
        for (String name : SECTION) {
            FigureCanvas map = Screen.canvas(Chart.class, "Wells");
            Screen.drag(map, Screen.at(map, well(name).getX(), well(name).getY()));
        }
        Screen.choose("Wells in view", "All wells");
        assertThat(plot("Correlation of 6").wells())
                .extracting(WellColumn::name)
                .isEqualTo(SECTION);
        assertThat(zone(plot("Correlation").wells().get(2), SAND).top())
                .as("below sea level, under a rig floor at 25 m")
                .isCloseTo(top("M-1", SAND).getDepth() - 25, within(1e-6));

        Screen.choose("Flatten on", SAND);
        assertThat(plot("Flattened on " + SAND).wells()).hasSize(6).allSatisfy(column -> {
            assertThat(zone(column, SAND).top()).isCloseTo(0, within(1e-6));
            assertThat(zone(column, "Chalk").top())
                    .isCloseTo(
                            top(column.name(), "Chalk").getDepth()
                                    - top(column.name(), SAND).getDepth(),
                            within(1e-6));
        });
        dragATop(project);
        removeTheDatumAndPickItAgain();

        document.change("Rename", () -> ProjectItems.rename(well("M-4"), "West"));
        Projects.saveAs(document, folder.resolve("field.mudlark"));
        Screen.settle();
        Projects.discard(document);
        Screen.settle();
        Projects.open(folder.resolve("field.mudlark"));
        Screen.settle();
        Screen.command("org.mudlark.ui.correlate");
        Screen.choose("Wells in view", "All wells");
        assertThat(plot("Flattened on " + SAND).wells())
                .extracting(WellColumn::name)
                .containsExactly("West", "M-2", "M-1", "M-3", "M-7", "M-5");
    }

    private ProjectDocument importField() {
        List<Path> files = Stream.of("wells", "tops.csv", "wells.csv")
                .map(Fixtures.field()::resolve)
                .toList();
        bench.inDialog("Import", () -> ImportWizard.take(Optional.empty(), files), wizard -> {
            Screen.grid(wizard, "DEPT");
            Screen.press(wizard, "Import");
        });
        return OpenProjects.focus().document().orElseThrow();
    }

    /** In the fourth well, with the first two scrolled out of view. */
    private void dragATop(Project project) {
        Screen.choose("Wells in view", "3 wells");
        Screen.settle();
        Slider slider = Screen.find(Screen.window(), Slider.class, each -> "More wells".equals(each.getToolTipText()));
        slider.setSelection(2);
        slider.notifyListeners(SWT.Selection, new Event());
        Screen.canvas(LogPlot.class, "Flattened").look(Viewport.depths(-150, 150));
        FigureCanvas canvas = Screen.canvas(LogPlot.class, "Flattened");
        double before = top("M-3", "Source Rock").getDepth();
        double plotted = before - top("M-3", SAND).getDepth();
        Screen.drag(canvas, inWell(canvas, 1, plotted), inWell(canvas, 1, plotted + 20));

        assertThat(top("M-3", "Source Rock").getDepth()).isCloseTo(before + 20, within(1.5));
        assertThat(zone(plot("Flattened").wells().get(1), "Source Rock").top()).isCloseTo(plotted + 20, within(1.5));
        assertThat(project.getHistory())
                .extracting(Run::getVerdict)
                .last()
                .asString()
                .startsWith("Move Source Rock in M-3");
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(zone(plot("Flattened").wells().get(1), "Source Rock").top()).isCloseTo(plotted, within(1e-6));
    }

    private void removeTheDatumAndPickItAgain() {
        FigureCanvas canvas = Screen.canvas(LogPlot.class, "Flattened");
        Screen.menu(canvas, inWell(canvas, 1, 0), "Remove Top " + SAND);
        assertThat(plot("Flattened").wells().get(1).caveat()).startsWith("no " + SAND + ": shifted as M-1");

        double own = top("M-3", "Source Rock").getDepth();
        double plotted = zone(plot("Flattened").wells().get(1), "Source Rock").top();
        Screen.menu(canvas, inWell(canvas, 1, plotted + 50), "Pick Here", SAND);
        assertThat(top("M-3", SAND).getDepth()).isCloseTo(own + 50, within(1.5));
        assertThat(zone(plot("Flattened").wells().get(1), "Source Rock").top()).isCloseTo(-50, within(1.5));
    }

    @Test
    void aLineOnTheMapMakesASectionWhoseWellsAreColouredCrossplottedAndCounted() {
        Well[] wells = {
            placed("A", 0, 0, 0), placed("B", 2000, 100, 10), placed("C", 1000, -50, 20), placed("Far", 900, 1500, 30)
        };
        ProjectDocument document = Fixtures.open(wells);
        Editors.showView(WellMapView.ID);
        Screen.choose("Colour the wells by", "Mean gamma ray");
        Screen.choose("Zone or target", "Lime");
        FigureCanvas map = Screen.canvas(Chart.class, "Mean GR in Lime");
        Screen.hover(map, Screen.at(map, 1000, -50));
        assertThat(Screen.words(Screen.window())).contains("C: 40 over 100 m, 100% of the zone");

        Screen.drag(map, Screen.at(map, 2050, 50), Screen.at(map, -50, 0));
        assertThat(plot("Correlation of 3").wells())
                .extracting(WellColumn::name)
                .containsExactly("B", "C", "A");
        FigureCanvas logs = Screen.canvas(LogPlot.class, "Correlation");
        Screen.hover(logs, inWell(logs, 1, 1150));
        assertThat(Screen.words(Screen.window())).containsPattern("C +11[45]\\d\\.\\d\\d m MD +Lime .*GR 40");
        Screen.menu(logs, inWell(logs, 0, 1150), "Add a Track", "sonic");
        assertThat(plot("Correlation").tracks().get(1).items())
                .singleElement()
                .isInstanceOfSatisfying(
                        LogCurve.class, curve -> assertThat(curve.name()).isEqualTo("DT"));

        Editors.showView(CrossplotView.ID);
        Screen.choose(
                "Wells to plot", document.project().getCorrelations().get(0).getName());
        Screen.choose("Zone", "Lime");
        FigureCanvas crossplot = Screen.canvas(Chart.class, "RHOB against NPHI in Lime");
        Screen.menu(crossplot, new Point(100, 100), "Least-Squares Line");
        bench.inDialog("Axes", () -> Screen.menu(crossplot, new Point(100, 100), "Axes"), dialog -> {
            Screen.type(dialog, "NPHI, left", "-0.05");
            Screen.type(dialog, "NPHI, right", "0.45");
            Screen.press(dialog, "OK");
        });
        Chart chart = chart("RHOB against NPHI");
        assertThat(chart.note()).isEqualTo("600 points from A, B and C");
        assertThat(chart.x().max()).isEqualTo(0.45);
        assertThat(chart.layers())
                .extracting(layer -> layer.name())
                .contains("RHOB = 2.71 − 1.71 NPHI, r² = 1.00", "Limestone");

        Screen.choose("X", "GR");
        Screen.choose("Y", "(histogram)");
        assertThat(chart("Histogram of GR in Lime").note()).contains("600 values from 3 wells", "Mean 30;");
        assertThat(chart("Histogram").layers())
                .filteredOn(Line.class::isInstance)
                .hasSize(3);
    }

    @Test
    void aViewWithNothingToPlotDropsTheLastWellsNumbers() {
        Well bare = Fixtures.layered("B");
        bare.getCurveSets().get(0).getCurves().removeIf(curve -> curve.getName().equals("DT"));
        Fixtures.open(Fixtures.layered("A"), bare);
        Editors.showView(MnView.ID);
        Grid shares = Screen.grid(Screen.window(), "Mineral");
        assertThat(shares.cells().rows()).isPositive();

        Editors.open(bare);
        Screen.find(
                Screen.window(), FigureCanvas.class, canvas -> canvas.message().contains("has no sonic"));
        assertThat(shares.cells().rows()).isZero();
    }

    /** A layered well at a place, whose gamma ray reads so much higher. */
    private static Well placed(String name, double x, double y, double hotter) {
        Well well = Fixtures.layered(name);
        well.setX(x);
        well.setY(y);
        Fixtures.curve(well, "GR")
                .ifPresent(curve -> curve.setValues(
                        Values.of(DoubleStream.of(curve.getValues().toArray())
                                .map(value -> value + hotter)
                                .toArray())));
        return well;
    }

    private static Point inWell(FigureCanvas canvas, int well, double depth) {
        LogPlot plot = (LogPlot) canvas.figure().orElseThrow();
        Pane pane =
                canvas.panes().get(well * plot.tracks().size() / plot.wells().size());
        return new Point(
                (int) pane.bounds().getCenterX(), (int) Math.round(pane.y().position(depth)));
    }

    private static LogPlot plot(String title) {
        return (LogPlot) Screen.canvas(LogPlot.class, title).figure().orElseThrow();
    }

    private static Chart chart(String title) {
        return (Chart) Screen.canvas(Chart.class, title).figure().orElseThrow();
    }

    private static Span zone(WellColumn well, String name) {
        return well.zones().stream()
                .filter(zone -> zone.category().name().equals(name))
                .map(LogClasses.Bed::span)
                .findFirst()
                .orElseThrow();
    }

    private static Well well(String name) {
        return WellNames.find(OpenProjects.documents().get(0).project().getWells(), name)
                .orElseThrow();
    }

    private static Top top(String well, String name) {
        return well(well).getTops().stream()
                .filter(top -> top.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
