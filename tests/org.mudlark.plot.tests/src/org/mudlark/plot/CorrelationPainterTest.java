package org.mudlark.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Hatch;
import org.mudlark.core.figure.LogClasses.Bed;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellColumn;
import org.mudlark.plot.internal.canvas.TextRun;

/** What a correlation joins, and where its depths are. */
class CorrelationPainterTest {
    private static final View VIEW = View.of(700, 700);

    /** Zones by the first letters of their colours, between the given depths. */
    private static List<Bed> zones(String letters, double... depths) {
        List<Bed> zones = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            Colour colour = List.of(Colour.RED, Colour.GREEN, Colour.BLUE).get("RGB".indexOf(letters.charAt(i)));
            Span span = depths.length == 0 ? new Span(i, i + 1) : new Span(depths[i], depths[i + 1]);
            zones.add(new Bed(span, new Category(colour.name(), colour, Hatch.NONE)));
        }
        return zones;
    }

    /** Each well is twice as long as it is deep, from 1000 m on, and its gamma ray is null from 60 to 80. */
    private static LogPlot plot(List<List<Bed>> wells) {
        double[] depth = DoubleStream.iterate(0, at -> at <= 100, at -> at + 1).toArray();
        double[] values = DoubleStream.of(depth)
                .map(at -> at > 60 && at < 80 ? Double.NaN : 75)
                .toArray();
        Track track = Track.of(
                "",
                LogCurve.of("GR", "gAPI", depth, values)
                        .on(Scale.linear(0, 150))
                        .filled(LogCurve.Fill.GRADED));
        return new LogPlot(
                "",
                "",
                "m",
                new Span(0, 100),
                wells.stream().map(any -> track).toList(),
                List.of(),
                List.of(),
                "TVD",
                wells.stream()
                        .map(zones -> new WellColumn("W", "", zones, new double[] {1000, 1200}, new double[] {0, 100}))
                        .toList());
    }

    private static Color at(Picture picture, double x, double depth) {
        return new Color(
                picture.image().getRGB((int) x, (int) picture.panes().get(0).y().position(depth)));
    }

    @Test
    void aUnitThatComesBackIsJoinedWithoutCrossing() {
        assertThat(ZoneJoins.partners(zones("RGRB"), zones("GRB"))).containsExactly(-1, 0, 1, 2);
    }

    @Test
    void aZoneThinsToNothingOnlyWhereTheNextWellShowsThatItIsMissing() {
        List<Bed> whole = zones("RGB", 0, 30, 70, 100);
        Picture thinning = Picture.paint(plot(List.of(whole, zones("RB", 0, 50, 100))), VIEW);
        double gap = thinning.panes().get(0).x().end() + 30;
        assertThat(at(thinning, gap, 20).getRed())
                .isGreaterThan(at(thinning, gap, 20).getGreen() + 30);
        assertThat(at(thinning, gap, 50).getGreen())
                .isGreaterThan(at(thinning, gap, 50).getRed() + 30);
        assertThat(at(thinning, gap, 80).getBlue())
                .isGreaterThan(at(thinning, gap, 80).getRed() + 30);

        Picture unreached = Picture.paint(plot(List.of(whole, zones("R", 0, 30))), VIEW);
        assertThat(at(unreached, gap, 50)).isEqualTo(Color.WHITE);
    }

    @Test
    void measuredDepthsStandWhereTheWellHasThem() {
        LogPlot plot = plot(List.of(List.of(), List.of()));
        Ruler depth = Picture.paint(plot, VIEW).panes().get(0).y();
        assertThat(Transcript.of(plot, VIEW))
                .filteredOn(text -> text.string().equals("1150"))
                .hasSize(2)
                .allSatisfy(text -> assertThat(text.y()).isCloseTo(depth.position(75), within(0.01)));
    }

    @Test
    void aGradedFillReachesItsCurveAndLeavesItsNullsBlank() {
        Picture picture = Picture.paint(plot(List.of(List.of(), List.of())), VIEW);
        for (Pane pane : picture.panes()) {
            assertThat(at(picture, pane.x().position(68), 33).getBlue()).isLessThan(160);
            assertThat(at(picture, pane.x().position(82), 33)).isEqualTo(Color.WHITE);
            assertThat(at(picture, pane.x().position(68), 71)).isEqualTo(Color.WHITE);
        }
    }

    @Test
    void scalesThatHaveNoRoomOverTheirTracksStandInTheKey() {
        LogPlot many = plot(Stream.generate(List::<Bed>of).limit(20).toList());
        assertThat(Transcript.of(many, VIEW)).extracting(TextRun::string).containsOnlyOnce("GR 0 to 150 gAPI");
    }
}
