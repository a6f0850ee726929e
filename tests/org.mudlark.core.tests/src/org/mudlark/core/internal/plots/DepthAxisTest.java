package org.mudlark.core.internal.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Track;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.Values;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.DeviationSurvey;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** The well sinks to 1,050 m TVD at 1,100 m MD, climbs 10 m in the next 100, and is back at 1,050 m at 1,250 m MD. */
class DepthAxisTest {
    private final double[] measured =
            IntStream.rangeClosed(1000, 1300).asDoubleStream().toArray();
    private final DepthAxis axis;

    DepthAxisTest() {
        Well well = Wells.well("A", "m");
        CurveSet set = Wells.curveSet("logs", Domain.DEPTH, Wells.curve("DEPT", "m", "", measured.clone()));
        set.getCurves().add(Wells.curve("GR", "gAPI", "", measured.clone()));
        well.getCurveSets().add(set);
        DeviationSurvey survey = ProjectFactory.eINSTANCE.createDeviationSurvey();
        survey.setDepth(Values.of(0, 1000, 1100, 1200, 1300));
        survey.setVerticalDepth(Values.of(0, 1000, 1050, 1040, 1060));
        well.setDeviation(survey);
        well.setDatum(30);
        axis = DepthAxis.of(Logs.of(well), DepthReference.TVDSS);
    }

    @Test
    void aDepthGoesThereAndBack() {
        assertThat(axis.toPlot(1040)).isCloseTo(990, within(1e-9));
        assertThat(axis.toMeasured(1015)).as("first passed on the way down").isCloseTo(1090, within(1e-6));
        assertThat(axis.toMeasured(1025)).isCloseTo(1275, within(1e-6));
    }

    @Test
    void whatClimbsIsLeftOutAndSaidToBe() {
        LogPlot shown = axis.show(LogPlot.of("A", "m")
                .with(Track.of(
                        "",
                        LogCurve.of("MD", "m", measured, measured),
                        LogSamples.of("Core", new double[] {1150, 1020}, new double[] {1, 2})))
                .withTops(List.of(new LogPlot.Marker("Passed again", 1180), new LogPlot.Marker("Deep", 1290))));

        LogCurve curve = (LogCurve) shown.tracks().get(0).items().get(0);
        assertThat(curve.depth()).isSorted();
        assertThat(DoubleStream.of(curve.values())).contains(1100.0).noneMatch(depth -> depth > 1100 && depth < 1250);
        assertThat(((LogSamples) shown.tracks().get(0).items().get(1)).depth())
                .containsExactly(new double[] {980}, within(1e-9));
        assertThat(shown.tops()).extracting(LogPlot.Marker::name).containsExactly("Deep");
        assertThat(shown.depthName()).isEqualTo("TVDSS");
        assertThat(shown.title()).matches("A \\(15[01] m MD left out, where it runs level or climbs\\)");
    }
}
