package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.TrackItem;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.Setting;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;
import org.mudlark.ui.internal.crossplot.CrossplotView;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.results.RunEditor;

/** The calculator and conditioning, from an empty workbench. */
class PreparingLogsTest {
    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void normalisesTheGammaRaysOfSixWellsAndTrainsOnTheResult() {
        ProjectDocument document = importWells(6);
        Screen.runMethod("condition");
        Screen.choose("The key well", "M-2");
        tick("All wells");
        ChartGrid field = (ChartGrid)
                Screen.canvas(ChartGrid.class, "GR in each well").figure().orElseThrow();
        assertThat(field.charts().get(1).layers())
                .filteredOn(Line.class::isInstance)
                .hasSize(6);
        keep();

        List<Logs> wells = document.runner().logs(Arguments.NONE, Warnings.IGNORED);
        double key = highLevel(wells.get(1).find("GR@file").orElseThrow());
        assertThat(highLevel(wells.get(0).find("GR@file").orElseThrow())).isNotCloseTo(key, within(1.0));
        assertThat(wells)
                .allSatisfy(logs ->
                        assertThat(highLevel(logs.require(Meaning.GAMMA_RAY))).isCloseTo(key, within(1e-9)));

        bench.inDialog("Train", () -> Screen.runMethod("train-curve"), wizard -> {
            Screen.type(wizard, "Target", "DT");
            Screen.type(wizard, "Inputs", "GR");
            Screen.type(wizard, "Members", "1");
            Screen.press(wizard, "Run");
        });
        Run training = document.project().getHistory().get(2);
        assertThat(training.getUses()).containsExactly(2);
        assertThat(document.outcomeOf(training).get().warnings())
                .anyMatch(warning -> warning.contains("conditioned logs are used"));
    }

    @Test
    void computesACurveAndCrossplotsIt() {
        Well well = importWells(1).project().getWells().get(0);
        Editors.open(well);
        Screen.runMethod("calc");
        StyledText formulas = Screen.find(Screen.window(), StyledText.class, any -> true);
        formulas.setText("\n AI =  rhob * 304800 / dtt");
        Screen.settle();
        assertThat(formulas.getStyleRanges())
                .singleElement()
                .satisfies(mark -> assertThat(formulas.getTextRange(mark.start, mark.length))
                        .isEqualTo("dtt"));
        assertThat(Screen.words(Screen.window())).contains("Line 2: No well has a curve dtt");
        assertThat(Screen.button(Screen.window(), "Keep").isEnabled()).isFalse();

        formulas.setText("AI = 304800 / dt * r");
        formulas.setCaretOffset(formulas.getCharCount());
        formulas.setFocus();
        key(formulas, 'h');
        Screen.waitFor(
                "the names",
                () -> Stream.of(formulas.getDisplay().getShells())
                        .flatMap(shell -> shell == Screen.window() ? Stream.empty() : Screen.all(shell, Table.class))
                        .anyMatch(names -> names.getItemCount() == 2
                                && names.getItem(0).getText().equals("rhob: bulk density, in g/cc")));
        key(formulas, SWT.CR);
        assertThat(formulas.getText()).isEqualTo("AI = 304800 / dt * rhob");
        assertThat(((LogPlot) plot().figure().orElseThrow()).tracks())
                .flatExtracting(Track::items)
                .extracting(TrackItem::name)
                .containsExactly("DT", "RHOB", "AI");
        assertThat(Fixtures.curve(well, "AI")).isEmpty();
        keep();

        Logs logs = Logs.of(well);
        double[] impedance = logs.find("AI").orElseThrow();
        assertThat(impedance[500])
                .isCloseTo(
                        304800 / logs.require(Meaning.SONIC)[500] * logs.require(Meaning.DENSITY)[500], within(1e-9));
        Editors.open(well);
        Editors.showView(CrossplotView.ID);
        Screen.choose("X", "AI@calc");
        Chart crossplot = (Chart) Screen.canvas(Chart.class, "").figure().orElseThrow();
        assertThat(crossplot.x().label()).startsWith("AI");
        assertThat(crossplot.layers())
                .filteredOn(Points.class::isInstance)
                .first()
                .satisfies(points -> assertThat(((Points) points).x()).contains(impedance[500]));
    }

    @Test
    void eachStepCanBeDraggedInThePlotAndAllAreKeptAsOneRun() {
        Well well = Fixtures.layered("W-1");
        well.getCurveSets()
                .get(0)
                .getCurves()
                .add(Wells.curve(
                        "DT2",
                        "us/ft",
                        "",
                        DoubleStream.generate(() -> 77).limit(600).toArray()));
        for (int depth = 1150; depth < 1160; depth++) {
            Sample sample = ProjectFactory.eINSTANCE.createSample();
            sample.setTop(depth);
            sample.getMeasurements().add(Wells.measurement("PHI", "v/v", 0.2));
            well.getSamples().add(sample);
        }
        ProjectDocument document = Fixtures.open(well);
        Screen.runMethod("condition");
        dragIn("bulk density", "Erase", 1020, 1040);
        dragIn("deep resistivity", "Tie depths", 1200, 1210);
        Screen.choose("The log to work on", "sonic");
        Screen.choose("What a drag does", "Splice");
        Screen.choose("The curve to splice from", "DT2");
        dragIn("sonic", "Splice", 1250, 1280);
        Screen.choose("The log to work on", "neutron porosity");
        Screen.choose("What a drag does", "Pan");
        tick("Normalise to");
        dragHandle("High level", 20, 0);
        Screen.choose("The log to work on", "core samples");
        dragHandle("Core 1", 0, (int) Math.round(plot().panes().get(0).y().position(1153)
                - plot().panes().get(0).y().position(1150)));
        keep();

        Logs logs = Logs.of(well);
        assertThat(logs.index().at(logs.require(Meaning.DENSITY), 1030)).isNaN();
        assertThat(logs.index().at(logs.require(Meaning.DEEP_RESISTIVITY), 1205))
                .as("water, moved down")
                .isLessThan(8);
        assertThat(logs.index().at(logs.require(Meaning.SONIC), 1265)).isEqualTo(77);
        assertThat(logs.measured(Meaning.POROSITY).get(0).depth()).isCloseTo(1153, within(0.3));
        assertThat(document.project().getHistory())
                .singleElement()
                .satisfies(run -> assertThat(run.getSettings())
                        .extracting(Setting::getName)
                        .containsExactlyInAnyOrder("erase", "tie", "splice", "normalise", "levels", "core-shift"));
        document.commands().undo();
        assertThat(Logs.of(well).measured(Meaning.POROSITY).get(0).depth()).isEqualTo(1150);
    }

    static void tick(String text) {
        Screen.settle();
        Screen.button(Screen.window(), text).setSelection(true);
        Screen.press(Screen.window(), text);
    }

    /** The preview, which has no title. */
    static FigureCanvas plot() {
        return Screen.canvas(LogPlot.class, "");
    }

    private static void keep() {
        Screen.settle();
        Screen.press(Screen.window(), "Keep");
        Screen.settle();
        assertThat(Editors.page().getActiveEditor()).isInstanceOf(RunEditor.class);
    }

    private static void dragIn(String log, String tool, double from, double to) {
        Screen.choose("The log to work on", log);
        Screen.choose("What a drag does", tool);
        FigureCanvas plot = plot();
        Screen.drag(plot, Screen.atDepth(plot, from), Screen.atDepth(plot, to));
    }

    private static void dragHandle(String label, int right, int down) {
        FigureCanvas plot = plot();
        Point start = plot.gestures().handles().stream()
                .filter(handle -> handle.label().startsWith(label))
                .map(Handle::middle)
                .findFirst()
                .orElseThrow();
        Screen.drag(plot, start, new Point(start.x + right, start.y + down));
    }

    private static void key(StyledText text, char character) {
        Event event = new Event();
        event.character = character;
        event.keyCode = character;
        text.notifyListeners(SWT.KeyDown, event);
    }

    /** The 95th percentile. */
    private static double highLevel(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        double place = 0.95 * (sorted.length - 1);
        return sorted[(int) place] + place % 1 * (sorted[(int) place + 1] - sorted[(int) place]);
    }

    private ProjectDocument importWells(int count) {
        List<Path> files = IntStream.rangeClosed(1, count)
                .mapToObj(number -> Fixtures.field().resolve("wells/M-" + number + ".las"))
                .toList();
        bench.inDialog("Import", () -> ImportWizard.take(Optional.empty(), files), wizard -> {
            Screen.settle();
            Screen.press(wizard, "Import");
        });
        return OpenProjects.focus().document().orElseThrow();
    }
}
