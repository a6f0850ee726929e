package org.mudlark.core.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.WellColumn;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.DepthReference;

/** Wells are put on one axis and one template. The depths are worked by hand. */
class HangingTest {
    private final SmallWell upright =
            new SmallWell("Upright", "m").datum(30).top("A", 1020).top("B", 1100);
    private final SmallWell slanted =
            new SmallWell("Slanted", "m").datum(20).slanted().top("A", 1040).top("b", 1140);
    private final SmallWell feet =
            new SmallWell("Feet", "ft").datum(10).top("A", 1050).top("B", 1150);

    private static Correlation hung(DepthReference reference, String flatten, SmallWell... wells) {
        return Correlation.of(
                SmallWell.logs(wells), Template.parse(List.of("gr")), new Hanging(reference, flatten, "m"), "");
    }

    private static double[] tops(Correlation correlation, String name) {
        return correlation.plot().wells().stream()
                .flatMap(well -> well.zones().stream())
                .filter(zone -> zone.category().name().equals(name))
                .mapToDouble(zone -> zone.span().top())
                .toArray();
    }

    @Test
    void subseaDepthAllowsForTheDatumTheSlantAndTheUnit() {
        Correlation subsea = hung(DepthReference.TVDSS, "", upright, slanted, feet);
        assertThat(tops(subsea, "B")).containsExactly(new double[] {1070, 550, 340.52}, within(1e-6));
        LogCurve inFeet = (LogCurve) subsea.plot().tracks().get(2).items().get(0);
        assertThat(inFeet.depth()[0]).isCloseTo(294.8, within(1e-6));
        assertThat(subsea.wells().get(2).axis().toMeasured(340.52)).isCloseTo(1150, within(1e-6));
    }

    @Test
    void flattenedWellsKeepTheirThicknessAlongTheHoleOrVertically() {
        assertThat(tops(hung(DepthReference.MD, "b", upright, slanted, feet), "A"))
                .containsExactly(new double[] {-80, -100, -30.48}, within(1e-6));
        Correlation vertical = hung(DepthReference.TVDSS, "B", upright, slanted, feet);
        assertThat(tops(vertical, "A")).containsExactly(new double[] {-80, -50, -30.48}, within(1e-6));
        assertThat(tops(vertical, "B")).containsExactly(new double[3], within(1e-6));
        assertThat(vertical.wells().get(1).axis().toMeasured(10)).isCloseTo(1160, within(1e-6));
        assertThat(vertical.wells().get(2).axis().toMeasured(3.048)).isCloseTo(1160, within(1e-6));
    }

    @Test
    void aSubseaDepthLinesUpMeasuredDepths() {
        // 500 m below the sea is 530 m along the upright well, and 1040 m along the slanted one.
        assertThat(tops(hung(DepthReference.MD, "500", upright, slanted), "A"))
                .containsExactly(new double[] {490, 0}, within(1e-6));
        assertThat(hung(DepthReference.TVDSS, "1000 ft", upright).plot().tops())
                .singleElement()
                .satisfies(datum -> assertThat(datum.depth()).isCloseTo(304.8, within(1e-9)));
    }

    @Test
    void aWellThatCannotBeHungAsAskedSaysSo() {
        SmallWell bare = new SmallWell("Bare", "m").top("A", 1000);
        assertThat(hung(DepthReference.TVDSS, "", slanted, bare).plot().wells())
                .extracting(WellColumn::caveat)
                .containsExactly("", "no datum: TVD, not TVDSS; no survey: taken to be vertical");

        assertThat(hung(DepthReference.TVD, "", upright, bare).plot().title())
                .endsWith("(no survey: taken to be vertical)");

        Correlation onB = hung(DepthReference.MD, "B", slanted, upright, bare);
        assertThat(onB.plot().wells().get(2).caveat()).isEqualTo("no b: shifted as Upright");
        assertThat(tops(onB, "A")[2]).isEqualTo(-100);
        assertThat(hung(DepthReference.MD, "A", bare).plot().wells().get(0).caveat())
                .contains("its logs begin at this top");
        assertThatThrownBy(() -> hung(DepthReference.MD, "C", upright)).hasMessageContaining("one of A and B");
        assertThatThrownBy(() -> hung(DepthReference.MD, "500", bare)).hasMessageContaining("needs a datum");
    }

    @Test
    void predictionsComeWithTheirIntervalsOnOneScaleForAllWells() {
        upright.run(2)
                .curve("X_PRED", "u", at -> 12)
                .curve("X_LO", "u", at -> 11)
                .curve("X_HI", "u", at -> 13);
        slanted.run(2)
                .curve("X_PRED", "u", at -> 75)
                .curve("X_LO", "u", at -> 70)
                .curve("X_HI", "u", at -> 88);
        List<Logs> wells = SmallWell.logs(upright, slanted, feet);
        Template usual = Correlation.templateOf("", List.of(upright.well, slanted.well, feet.well));
        LogPlot plot = Correlation.of(wells, usual, new Hanging(DepthReference.TVD, "", "m"), "")
                .plot();

        assertThat(plot.tracks()).hasSize(6);
        for (int track : List.of(1, 3)) {
            assertThat(((LogCurve) plot.tracks().get(track).items().get(0)).scale())
                    .isEqualTo(Scale.linear(10, 90));
        }
        LogBand band = (LogBand) plot.tracks().get(3).items().get(1);
        assertThat(band.depth()[0]).isCloseTo(500, within(1e-6));
        assertThat(band.upper()[0]).isEqualTo(88);
        assertThat(plot.tracks().get(5).title()).isEqualTo("none");
    }

    @Test
    void aClassLooksTheSameInEveryWellAndUnlikeAnyOther() {
        upright.curve("FACIES", "", at -> at < 1100 ? 1 : 13);
        slanted.curve("FACIES", "", at -> at < 1100 ? 13 : 25);
        LogPlot plot = Correlation.of(
                        SmallWell.logs(upright, slanted),
                        Template.parse(List.of("FACIES")),
                        new Hanging(DepthReference.MD, "", "m"),
                        "")
                .plot();
        assertThat(plot.tracks().stream()
                        .flatMap(track -> ((LogClasses) track.items().get(0)).beds().stream())
                        .map(LogClasses.Bed::category)
                        .distinct())
                .hasSize(3)
                .extracting(category -> category.colour())
                .doesNotHaveDuplicates();
    }
}
