package org.mudlark.ui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.model.Values;
import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.plot.Ruler;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.figure.FigureCanvas;

/** The well leans at 60 degrees from a rig floor 25 m above the sea, so its TVDSS is half its MD, less 25 m. */
class LogDepthsTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private final Well well = Fixtures.layered("A");

    @Test
    void aTopIsDraggedInSubseaDepthAndStopsAtTheNext() {
        lean();
        ProjectDocument document = Fixtures.open(well);
        Screen.choose("Depth axis", "TVDSS");
        FigureCanvas log = Screen.canvas(LogPlot.class, "A");
        assertThat(((LogPlot) log.figure().orElseThrow()).tops().get(1).depth()).isCloseTo(525, within(1e-6));

        Screen.drag(log, Screen.atDepth(log, 525), Screen.atDepth(log, 545));
        assertThat(well.getTops().get(1).getDepth()).isCloseTo(1140, within(1.0));
        assertThat(document.project().getHistory())
                .extracting(Run::getVerdict)
                .singleElement()
                .asString()
                .startsWith("Move Lime in A from 1100.00 m to 11");
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(well.getTops().get(1).getDepth()).isEqualTo(1100);

        Screen.settle();
        Screen.drag(log, Screen.atDepth(log, 525), Screen.atDepth(log, 600));
        assertThat(well.getTops()).extracting(Top::getDepth).containsExactly(1000.0, 1199.99, 1200.0);
    }

    @Test
    void aTrueScaleHoldsUntilTheUserZooms() {
        Fixtures.open(well);
        Screen.choose("Scale", "1:200");
        FigureCanvas log = Screen.canvas(LogPlot.class, "A");
        // An inch of 96 points stands for 200 inches.
        assertThat(metresIn(log, 96)).isCloseTo(5.08, within(1e-6));

        Screen.choose("Zone", "Pay");
        Screen.settle();
        double top = log.panes().get(0).y().min();
        assertThat(top).isBetween(1195.0, 1200.0);
        Screen.wheel(log, Screen.atDepth(log, 1205), -1, SWT.NONE);
        Screen.settle();
        assertThat(log.panes().get(0).y().min()).isGreaterThan(top + 1);
        assertThat(metresIn(log, 96)).isCloseTo(5.08, within(1e-6));

        Screen.wheel(log, Screen.atDepth(log, 1210), -1, SWT.MOD1);
        Screen.settle();
        assertThat(metresIn(log, 96)).isCloseTo(5.08 * 1.25, within(1e-6));
    }

    @Test
    void aWellWithoutADatumHasNoSubseaDepths() {
        Fixtures.open(well);
        FigureCanvas log = Screen.canvas(LogPlot.class, "A");
        Screen.choose("Depth axis", "TVD");
        Screen.canvas(LogPlot.class, "no survey: taken to be vertical");
        Screen.choose("Depth axis", "TVDSS");
        Screen.settle();
        assertThat(log.message()).contains("A has no datum");
    }

    private static double metresIn(FigureCanvas log, int points) {
        Ruler depth = log.panes().get(0).y();
        return depth.value(points) - depth.value(0);
    }

    private void lean() {
        DeviationSurvey survey = ProjectFactory.eINSTANCE.createDeviationSurvey();
        survey.setDepth(Values.of(0, 2000));
        survey.setInclination(Values.of(60, 60));
        well.setDeviation(survey);
        well.setDatum(25);
    }
}
