package org.mudlark.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Band;
import org.mudlark.core.figure.Bars;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.ConfusionMatrix;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Region;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Section;
import org.mudlark.core.figure.Track;

/** Charts and sections put data where their axes say, and their rulers lead back to it. */
class ChartGeometryTest {

    private static final View VIEW = View.of(600, 500);
    private static final Chart PICKETT =
            Chart.of("", Axis.log("Rt").range(0.1, 1000), Axis.log("Porosity").range(0.01, 1));

    @ParameterizedTest
    @ValueSource(ints = {1, 20_000})
    void pointsLandOnLogarithmicAxesWhetherFewOrMany(int count) {
        Pixels pixels = Pixels.of(
                PICKETT.with(
                        Points.of("", Examples.series(count, i -> 100), Examples.series(count, i -> Math.sqrt(0.1)))),
                VIEW.atDensity(2));
        assertThat(pixels.at(0.75, 0.25).getRed()).isLessThan(40);
        assertThat(pixels.colouredNear(0.75, 0.27)).isFalse();
        assertThat(pixels.colouredNear(0.73, 0.25)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 30_000, 200_000})
    void pointsShrinkAsTheyGrowInNumber(int count) {
        Pixels pixels = Pixels.of(
                PICKETT.with(Points.of("", Examples.series(count, i -> 10), Examples.series(count, i -> 0.1))),
                VIEW.atDensity(2));
        assertThat(pixels.colouredNear(0.5, 0.5)).isTrue();
        assertThat(pixels.colouredNear(
                        0.5 + 3.5 / pixels.picture().panes().get(0).bounds().getWidth(), 0.5))
                .isFalse();
    }

    @Test
    void aGuideThroughTwoPointsIsAPowerLaw() {
        // Rt = 0.1 / porosity^2 passes through 10 ohm.m at 10%.
        Pixels pixels =
                Pixels.of(PICKETT.with(Line.guide("", 1e-3, 10, 1e7, 1e-4).in(Colour.BLUE)), VIEW);
        assertThat(pixels.colouredNear(0.5, 0.5)).isTrue();
        assertThat(pixels.colouredNear(0.25, 0.25)).isTrue();
    }

    @Test
    void zoomKeepsTheValueUnderTheCursorAndPanFollowsTheDrag() {
        Pane pane = Picture.paint(PICKETT, VIEW).paneAt(300, 200).orElseThrow();
        double x = pane.bounds().getCenterX();
        Viewport zoomed = pane.zoomed(x, pane.bounds().getMinY(), 2);
        assertThat(new double[] {zoomed.minX(), zoomed.maxX(), zoomed.minY(), zoomed.maxY()})
                .containsExactly(new double[] {1, 100, 0.1, 1}, within(1e-9));
        assertThat(pane.panned(pane.bounds().getWidth() / 4, 0).minX()).isCloseTo(0.01, within(1e-9));
        assertThat(Picture.paint(PICKETT, VIEW.showing(zoomed))
                        .panes()
                        .get(0)
                        .x()
                        .max())
                .isCloseTo(100, within(1e-9));
    }

    @Test
    void barsRiseFromZero() {
        Chart chart = Chart.of("", Axis.of("").range(0, 4), Axis.of("").range(0, 4))
                .with(Bars.histogram("", new double[] {0.5, 2.1, 2.5, 2.9}, 0, 4, 4));
        Pixels pixels = Pixels.of(chart, VIEW);
        assertThat(List.of(0.23, 0.27, 0.98).stream().map(down -> pixels.colouredNear(0.6, down)))
                .containsExactly(false, true, true);
    }

    @Test
    void aMapHasEqualScales() {
        Pane pane = Picture.paint(Charts.baseMap("", 100, 750, 300, 1250, List.of()), VIEW)
                .panes()
                .get(0);
        assertThat(pane.x().position(400) - pane.x().position(300))
                .isCloseTo(pane.y().position(300) - pane.y().position(400), within(0.01));
    }

    @Test
    void aSectionRunsDownInTimeAndASliceUpInInlines() {
        float[][] values = {{0, 0}, {1, Float.NaN}};
        Section.Panel panel = Section.Panel.of("", values, ColourScale.of("").range(0, 1));
        Pixels section = Pixels.of(Section.vertical("", "Crossline", 1, 2, 0, 4).with(panel), VIEW);
        assertThat(section.at(0.9, 0.1)).isEqualTo(new Color(0xFDE725));
        assertThat(section.at(0.1, 0.9)).isEqualTo(new Color(0x440154));
        assertThat(section.colouredNear(0.9, 0.9)).isFalse();
        assertThat(Pixels.of(Section.slice("", 1, 2, 1, 2).with(panel), VIEW).at(0.9, 0.9))
                .isEqualTo(new Color(0xFDE725));
    }

    @Test
    void aWellShowsItsLogAndDoubtFadesTheColour() {
        Section.Panel panel = Section.Panel.of(
                        "", new float[][] {{0, 0}, {0, 0}}, ColourScale.of("").range(0, 1))
                .fadedBy("SD", new float[][] {{1, 1}, {9, 9}})
                .withLogs();
        Pixels pixels = Pixels.of(
                Section.vertical("", "Crossline", 1, 2, 0, 4)
                        .with(panel)
                        .withWells(
                                List.of(Section.Borehole.vertical("", 1.5, new double[] {0, 4}, new double[] {1, 1}))),
                VIEW);
        assertThat(pixels.at(0.5, 0.6)).isEqualTo(new Color(0xFDE725));
        assertThat(pixels.at(0.1, 0.5)).isEqualTo(new Color(0x440154));
        assertThat(pixels.at(0.9, 0.5).getGreen()).isGreaterThan(190);
    }

    @Test
    void emptyConstantAndMissingDataStillPaintAtAnySize() {
        double[] none = {};
        double[] missing = {Double.NaN, Double.POSITIVE_INFINITY};
        List<Figure> figures = new ArrayList<>(Examples.all("A"));
        for (double[] values :
                List.of(none, missing, new double[] {0, 0}, new double[] {-5, -5}, new double[] {1e-300, 1e300})) {
            for (Axis axis : List.of(Axis.of(""), Axis.log(""), Axis.of("").range(3, 3), Axis.ofNames("", List.of()))) {
                figures.add(Chart.of("", axis, axis)
                        .with(
                                Points.of("", values, values).colouredBy(values, ColourScale.of("")),
                                Line.of("", values),
                                Band.of("", values, values, values),
                                Region.of("", values, values),
                                Bars.histogram("", values)));
            }
            LogCurve curve = LogCurve.of("", "", values, values).filled(LogCurve.Fill.GRADED);
            figures.add(LogPlot.of("", "")
                    .with(
                            Track.of("", curve, curve.on(Scale.AUTO_LOG), LogBand.of("", values, values, values)),
                            Track.of("")));
        }
        figures.addAll(List.of(
                LogPlot.of("", ""),
                new ChartGrid("", "", List.of()),
                ConfusionMatrix.of("", List.of(), new int[0], new int[0]),
                Section.slice("", 1, 1, 1, 1).withConfidence("", new float[][] {{0}}, new float[][] {{0}}),
                Section.slice("", 1, 1, 1, 1).withConfidence("", new float[0][], new float[0][])));
        for (Figure figure : figures) {
            for (int size : new int[] {1, 90, 400}) {
                assertThat(Picture.paint(figure, View.of(size, size).in(Theme.DARK))
                                .image()
                                .getWidth())
                        .isEqualTo(size);
            }
        }
    }
}
