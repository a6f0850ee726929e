package org.mudlark.ui.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Track;
import org.mudlark.plot.View;

class PaintedFigureTest {
    private final double[] depth = IntStream.range(0, 500).asDoubleStream().toArray();

    @Test
    void keepingUnchangedTracksGivesTheSamePicture() {
        View view = View.of(600, 400).atDensity(2);
        LogPlot next = plot(5);
        assertThat(UnchangedTracks.between(plot(3), next).orElseThrow().indices())
                .containsExactlyInAnyOrder(0, 2);

        PaintedFigure kept = PaintedFigure.paint(plot(3), view).then(next, view);
        PaintedFigure afresh = PaintedFigure.paint(next, view);
        assertThat(kept.panes()).isEqualTo(afresh.panes());
        assertThat(Arrays.mismatch(kept.pixels().data, afresh.pixels().data)).isEqualTo(-1);
    }

    private LogPlot plot(double middlePeriod) {
        return LogPlot.of("A", "m")
                .with(DoubleStream.of(7, middlePeriod, 11)
                        .mapToObj(period -> Track.of(
                                "",
                                LogCurve.of(
                                        "X",
                                        "",
                                        depth,
                                        DoubleStream.of(depth)
                                                .map(at -> period * Math.sin(at / period))
                                                .toArray())))
                        .toList())
                .withTops(List.of(new LogPlot.Marker("Top", 200)))
                .between(0, 499);
    }
}
