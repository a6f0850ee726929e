package org.mudlark.core.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mudlark.core.WarningList;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Points;
import org.mudlark.core.logs.Logs;

/** Crossplots, histograms and maps of several wells, against numbers worked by hand. */
class FieldChartsTest {

    private static Chart crossplot(List<Logs> wells, String x, String y, String across, TrendLine regression) {
        return new FieldCrossplot(x, y, "", AxisEnds.parse(across), AxisEnds.AUTOMATIC, regression, x.equals("nphi"))
                .of(wells, FieldZones.depthsIn(""));
    }

    private static Line line(Chart chart, String name) {
        return (Line) chart.layers().stream()
                .filter(layer -> layer.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void bothRegressionsAgreeWithAnscombesFirstSet() {
        double[] x = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
        double[] y = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
        TrendLine.Fit fit = TrendLine.LEAST_SQUARES.through(x, y).orElseThrow();
        assertThat(new double[] {fit.intercept(), fit.slope(), fit.correlation()})
                .containsExactly(new double[] {3, 0.5, 0.816}, within(0.001));
        assertThat(TrendLine.REDUCED_MAJOR_AXIS.through(x, y).orElseThrow().slope())
                .isCloseTo(Math.sqrt(4.127 / 11), within(0.001));
        assertThat(TrendLine.LEAST_SQUARES.through(new double[] {0.1, 0.1, 0.1}, new double[] {1, 2, 3}))
                .isEmpty();
    }

    @Test
    void aLineIsFittedAsItIsDrawnWithoutFlaggedPointsOrThoseOffTheAxes() {
        SmallWell well = new SmallWell("A", "m")
                .curve("P", "", at -> (at - 1000) / 1000)
                .run(2)
                .curve("K_PRED", "mD", at -> at < 1010 || at > 1150 ? 5000 : Math.pow(10, -1 + 20 * (at - 1000) / 1000))
                .curve("K_FLAG", "", at -> at < 1010 ? 2 : 0);
        Chart chart = crossplot(SmallWell.logs(well), "P", "K_PRED", "auto:0.15", TrendLine.LEAST_SQUARES);
        assertThat(chart.layers()).extracting(Layer::name).contains("log10(K_PRED) = −1 + 20 P, r² = 1.00");
        assertThat(chart.note()).contains("The fit leaves out 59 points");
    }

    @Test
    void cleanSandLoggedInSandstoneUnitsFallsOnTheSandstoneLine() {
        SmallWell sand = new SmallWell("A", "m").curve("NPHISS", "%", at -> 20).curve("RHOB", "g/cc", at -> 2.32);
        Chart chart = crossplot(SmallWell.logs(sand), "nphi", "rhob", "", TrendLine.NONE);
        Points points = (Points) chart.layers().get(0);
        assertThat(line(chart, "Sandstone").x()[4])
                .isCloseTo(points.x()[0], within(1e-9))
                .isLessThan(0.17);
        assertThat(line(chart, "Sandstone").y()[4]).isCloseTo(2.32, within(1e-9));
        assertThat(line(chart, "Limestone").x()[4]).isCloseTo(0.2, within(1e-9));
        assertThat(line(chart, "Limestone").y()[4]).isCloseTo(2.368, within(1e-9));
        assertThat(line(chart, "Dolomite").y()[0]).isEqualTo(2.87);
        assertThatThrownBy(() -> crossplot(SmallWell.logs(sand), "nphi", "gr", "", TrendLine.NONE))
                .hasMessageContaining("need a neutron log on one axis and a bulk density");
    }

    @Test
    void aWellInAUnitOfAnotherKindIsLeftOutWithAWarning() {
        WarningList warnings = new WarningList();
        List<Logs> wells = SmallWell.logs(
                warnings,
                new SmallWell("A", "m").curve("Q", "m", at -> 1),
                new SmallWell("B", "m").curve("Q", "g/cc", at -> 2));
        assertThat(crossplot(wells, "Q", "gr", "", TrendLine.NONE).note()).isEqualTo("200 points from A");
        assertThat(warnings.sentences()).singleElement().asString().contains("B", "left out", "g/cc");
    }

    @Test
    void anAxisKeepsItsDirectionUnlessBothEndsAreGiven() {
        Axis density = Axis.of("").reverse();
        assertThat(AxisEnds.parse("3:auto").on(density)).isEqualTo(new Axis("", Double.NaN, 3, false, true, List.of()));
        assertThat(AxisEnds.parse("2:3:log").on(density)).isEqualTo(new Axis("", 2, 3, true, false, List.of()));
        assertThat(AxisEnds.parse("linear").on(Axis.log("")).logarithmic()).isFalse();
        assertThatThrownBy(() -> AxisEnds.parse("0:10").on(Axis.log(""))).hasMessageContaining("above zero");
        assertThatThrownBy(() -> AxisEnds.parse("1-2")).hasMessageContaining("is no axis");
    }

    @Test
    void aHistogramHasEveryPassThroughAZoneAndEachWellsOwnShares() {
        SmallWell faulted = new SmallWell("A", "m")
                .curve("GR", "gAPI", at -> at == 1005 ? -20 : at < 1100 ? 21 : 41)
                .top("Sand", 1000)
                .top("Shale", 1031)
                .top("Sand", 1190);
        SmallWell plain = new SmallWell("B", "m").curve("GR", "gAPI", at -> 81).top("SAND", 1190);
        Chart chart = new FieldHistogram("gr", "", AxisEnds.parse("0:100"))
                .of(SmallWell.logs(faulted, plain), FieldZones.depthsIn("sand"));

        assertThat(chart.note()).startsWith("50 values from A and B, without 1 doubtful one. Mean 37; median 21;");
        // Bins are 2 wide, and each has two corners.
        assertThat(line(chart, "A").y()[20]).isCloseTo(75, within(1e-9));
        assertThat(line(chart, "A").y()[40]).isCloseTo(25, within(1e-9));
        assertThat(line(chart, "B").y()[80]).isCloseTo(100, within(1e-9));

        Chart byZone = new FieldHistogram("gr", "zone", AxisEnds.parse("0:100"))
                .of(SmallWell.logs(faulted), FieldZones.depthsIn(""));
        assertThat(line(byZone, "Shale").y()[20]).isCloseTo(100 * 69 / 159.0, within(1e-9));
    }

    @Test
    void aZonesAverageLeavesOutFlagsAndSaysHowMuchOfTheZoneItIsOf() {
        SmallWell whole = predicted("Whole", 0).at(0, 0);
        SmallWell part = predicted("Part", 80).at(10, 0);
        SmallWell lost = predicted("Lost", 0);
        List<Logs> wells = SmallWell.logs(whole, part, lost, new SmallWell("None", "m").at(5, 5));
        WellValues means = WellValues.averages(wells, "TOC_PRED", "Source");
        WellMap map = new WellMap(wells.stream().map(Logs::well).toList(), Optional.of(means));

        assertThat(map.describe("Whole")).isEqualTo("Whole: 4.95 over 100 m, 100% of the zone");
        assertThat(map.describe("Part")).isEqualTo("Part: 8.95 over 20 m, 20% of the zone");
        assertThat(map.describe("None")).isEqualTo("None: no values");
        assertThat(map.chart(List.of()).note()).isEqualTo("Without a position: Lost");
        assertThat(map.chart(List.of()).layers())
                .filteredOn(layer -> layer.name().contains("less than half"))
                .singleElement()
                .satisfies(layer -> assertThat(((Points) layer).x()).containsExactly(10));
        assertThat(map.along(12, 1, -1, 0, 2)).containsExactly("Part", "Whole");
    }

    @Test
    void resistivityHasAGeometricMean() {
        SmallWell well = new SmallWell("A", "m").curve("RT", "ohm.m", at -> at < 1100 ? 1 : 100);
        WellValues means = WellValues.averages(SmallWell.logs(well), "rt", "");
        assertThat(means.title()).isEqualTo("Geometric mean RT");
        assertThat(means.byWell().get("A").number()).isCloseTo(10, within(1e-9));
    }

    /** TOC rises from 0 to 9.9 through a zone of 100 rows, of which the first so many are flagged. */
    private static SmallWell predicted(String name, int flagged) {
        return new SmallWell(name, "m")
                .top("Source", 1050)
                .top("Below", 1150)
                .run(2)
                .curve("TOC_PRED", "wt%", at -> Math.abs(at - 1050) / 10)
                .curve("TOC_FLAG", "", at -> at < 1050 + flagged ? 1 : 0);
    }
}
