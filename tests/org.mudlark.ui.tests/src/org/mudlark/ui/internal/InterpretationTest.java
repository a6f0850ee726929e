package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mudlark.ui.internal.Interpreter.cell;
import static org.mudlark.ui.internal.Interpreter.drawn;
import static org.mudlark.ui.internal.Interpreter.handle;
import static org.mudlark.ui.internal.Interpreter.moved;
import static org.mudlark.ui.internal.Interpreter.type;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.run.Outputs;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.files.ImportWizard;
import org.mudlark.ui.internal.grid.GridContent;

/**
 * The oil sand of {@link Fixtures#layered} is 100 m thick, and reads 20 API, for which the shale line is picked at 90. Its
 * Sw is 0.25 where Rw is 0.05, and goes with the root of Rw.
 */
class InterpretationTest {
    private static final int IN_WATER = 100;
    private static final int IN_OIL = 500;

    @RegisterExtension
    final Bench bench = new Bench();

    @Test
    void aFieldIsEvaluatedByZoneWithoutAWizard(@TempDir Path folder) throws IOException {
        List<Path> files = writeField(folder);
        bench.inDialog("Import", () -> ImportWizard.take(Optional.empty(), files), wizard -> {
            Screen.grid(wizard, "DEPT");
            Screen.settle();
            Screen.press(wizard, "Import");
        });
        Project project = OpenProjects.focus().document().orElseThrow().project();
        Interpreter.open();
        assertThat(Screen.words(Screen.window())).contains("one water line is fitted for all depths", "Not kept");

        Screen.choose(Interpreter.SCOPE, "All wells");
        type("Rw", "Every zone", "0.05");
        type("m", "Every zone", "2");
        type("Porosity cutoff", "Every zone", "0.05");
        type("Matrix density", "Lime", "2.71");
        assertThat(List.of(cell("Pay (m)", "Wet"), cell("Pay (m)", "Lime"), cell("Pay (m)", "Pay")))
                .containsExactly("0.0", "0.0", "100.0");
        assertThat(cell("Pay SW", "Pay")).isEqualTo("0.250");
        assertThat(Interpreter.look("Rw", "Pay")).isEqualTo(GridContent.Look.FAINT);

        Screen.choose(Interpreter.SCOPE, "This well");
        Screen.choose("Zone", "Pay");
        FigureCanvas log = Interpreter.log();
        Handle clean = handle(log, "Clean line 20 for Pay", "of A");
        Screen.drag(log, clean.middle(), moved(log, clean, 6));
        double line = Double.parseDouble(cell("GR clean", "Pay"));
        assertThat(line).isCloseTo(6, within(2.0));
        assertThat(drawn("VSH").values()[IN_OIL]).isCloseTo((20 - line) / (90 - line), within(1e-9));
        assertThat(drawn("VSH").values()[IN_WATER]).isZero();
        type("GR clean", "Pay", "");

        FigureCanvas pickett = Interpreter.chart();
        Handle middle = pickett.gestures().handles().get(1);
        Screen.drag(pickett, middle.middle(), moved(pickett, middle, 0.2 / (0.12 * 0.12)));
        double rw = Double.parseDouble(cell("Rw", "Pay"));
        assertThat(rw).isCloseTo(0.2, within(0.01));
        assertThat(drawn("SW").values()[IN_OIL]).isCloseTo(0.25 * Math.sqrt(rw / 0.05), within(1e-4));

        Screen.choose(Interpreter.SCOPE, "All wells");
        double[] seen = drawn("SW").values();
        Screen.press(Screen.window(), "Keep");
        Screen.settle();
        assertThat(project.getHistory()).extracting(Run::getMethod).containsExactly("import", "edit", "evaluate");
        assertThat(project.getHistory().get(1).getVerdict())
                .isEqualTo("Set 6 parameters for the field, Lime of the field and Pay of A.");
        assertThat(Fixtures.curve(project.getWells().get(0), "SW")
                        .orElseThrow()
                        .getValues()
                        .toArray())
                .containsExactly(seen, within(1e-6));
        assertThat(Fixtures.valueAt(project.getWells().get(1), "SW", 1250)).isCloseTo(0.25, within(1e-4));
        assertThat(Screen.words(Screen.window())).contains("Kept as run 3");

        type("Rw", "Pay", "0.1");
        assertThat(Interpreter.look("Rw", "Pay")).as("A has its own").isEqualTo(GridContent.Look.STRUCK);
        assertThat(Screen.words(Screen.window())).contains("Changed since run 3");
        Screen.press(Screen.window(), "Keep");
        Screen.settle();
        assertThat(project.getWells().get(1).getCurveSets())
                .extracting(CurveSet::getRun)
                .containsExactly(1, 5);
        assertThat(Fixtures.valueAt(project.getWells().get(1), "SW", 1250))
                .isCloseTo(0.25 * Math.sqrt(2), within(1e-4));
    }

    @Test
    void aDragShowsAtOnceAndChangesNothingUntilItIsLetGo() {
        ProjectDocument document = Fixtures.open(Fixtures.layered("A"));
        Interpreter.open();
        type("Rw", "Whole well", "0.05");
        type("Porosity cutoff", "Whole well", "0.05");
        String pay = cell("Pay (m)", "Pay");
        FigureCanvas log = Interpreter.log();
        Handle cutOff = handle(log, "Saturation cut-off 0.6", "for A");
        Point to = moved(log, cutOff, 0.1);
        Point from = new Point(cutOff.middle().x, to.y);

        Screen.hold(log, from, to);
        assertThat(cell("Pay (m)", "Pay")).isEqualTo("0.0").isNotEqualTo(pay);
        assertThat(SavedParameter.of(document.project())).hasSize(2);
        Screen.key(log, SWT.ESC);
        Screen.letGo(log, to);
        assertThat(cell("Pay (m)", "Pay")).isEqualTo(pay);

        Screen.drag(log, from, to);
        assertThat(cell("Pay (m)", "Pay")).isEqualTo("0.0");
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(cell("Pay (m)", "Pay")).isEqualTo(pay);
        assertThat(cell("Rw", "Whole well")).isEqualTo("0.05");
        assertThat(bench.message("The edit", () -> Screen.paste(Interpreter.grid(), 6, 0, "-0.02")))
                .contains("rw must be");
    }

    @Test
    void thePressureTrendIsDragged() {
        Fixtures.open(mudstone());
        Interpreter.open();
        Screen.choose("Method", "Pore pressure");
        FigureCanvas chart = Interpreter.chart();
        Handle lower = chart.gestures().handles().get(1);
        double burial = chart.panes().get(0).y().value(lower.middle().y);
        Screen.drag(chart, lower.middle(), moved(chart, lower, 85));

        double decay = Math.pow(burial / number("Sonic length"), number("Sonic shape"));
        assertThat(55 + (number("Sonic surface") - 55) * Math.exp(-decay)).isCloseTo(85, within(1.5));
        // Eaton's stress is then under (85 / 100)^3 = 0.61 of the normal one, between a water of 1.03 and a load of
        // about 2.2.
        LogCurve eaton = drawn("Eaton on sonic");
        assertThat(eaton.values()[(int) burial - 100]).isGreaterThan(1.4);
        double[] seen = drawn("Pore pressure").values();
        Screen.press(Screen.window(), "Keep");
        Screen.settle();
        assertThat(Fixtures.curve(OpenProjects.focus().well().orElseThrow(), "PORE_PRESSURE_EMW")
                        .orElseThrow()
                        .getValues()
                        .toArray())
                .usingComparatorWithPrecision(1e-4)
                .containsExactly(seen);
    }

    private static double number(String row) {
        return Double.parseDouble(cell(row, "Whole well"));
    }

    /** A row a metre from 100 m, compacting no further than to 100 us/ft. */
    private static Well mudstone() {
        double[] depth = IntStream.range(100, 3000).asDoubleStream().toArray();
        DoubleUnaryOperator sonic = at -> Math.max(101, 55 + 115 * Math.exp(-Math.pow(at / 1900, 1.5))) + Math.sin(at);
        CurveSet set = Wells.curveSet("logs", Domain.DEPTH, Wells.curve("DEPT", "m", "", depth));
        set.getCurves()
                .addAll(List.of(
                        Fixtures.curve("GR", "gAPI", depth, at -> 110 + 3 * Math.sin(at)),
                        Fixtures.curve("DT", "us/ft", depth, sonic),
                        Fixtures.curve("RHOB", "g/cc", depth, at -> 2.95 - sonic.applyAsDouble(at) / 180)));
        Well well = Wells.well("Mud", "m");
        well.getCurveSets().add(set);
        return well;
    }

    private static List<Path> writeField(Path folder) throws IOException {
        Outputs outputs = new Outputs(List.of(), Warnings.IGNORED);
        StringBuilder tops = new StringBuilder("WELL,NAME,DEPTH (m)\n");
        for (String name : List.of("A", "B")) {
            Well well = Fixtures.layered(name);
            well.getTops().forEach(top -> tops.append(name + "," + top.getName() + "," + top.getDepth() + "\n"));
            well.getTops().clear();
            outputs.addWells(folder.resolve(name + ".las"), List.of(well));
        }
        return Stream.concat(outputs.write().stream(), Stream.of(Files.writeString(folder.resolve("tops.csv"), tops)))
                .toList();
    }
}
