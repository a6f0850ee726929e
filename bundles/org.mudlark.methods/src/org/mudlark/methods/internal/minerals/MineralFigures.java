package org.mudlark.methods.internal.minerals;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.figure.Arrow;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Points;
import org.mudlark.core.figure.Region;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Symbol;
import org.mudlark.core.figure.Track;
import org.mudlark.methods.internal.minerals.MineralClassifier.Answer;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.project.Well;

/** The M-N plot and the mineral column. */
final class MineralFigures {
    private final MineralClassifier classifier;
    private final List<Category> categories;

    MineralFigures(MineralClassifier classifier, Well well) {
        this.classifier = classifier;
        categories = Category.named(classifier.names(), well);
    }

    /** N across and M up, with a point per row of the well. */
    Chart mnPlot(WellMinerals well) {
        List<Mark> marks = marks();
        Axis across = axis("N", 0.3, 1.05, marks.stream().mapToDouble(Mark::x));
        Axis up = axis("M", 0.45, 1.3, marks.stream().mapToDouble(Mark::y));
        ChosenDepths chosen = well.chosen();
        return Chart.of(chosen.title(chosen.whole(), "M-N plot"), across, up)
                .with(IntStream.range(0, marks.size())
                        .mapToObj(i -> Region.nearest(
                                marks.get(i),
                                marks,
                                classifier.reach(classifier.minerals().get(i))))
                        .toList())
                .with(Points.of("", well.n(), well.m()).colouredBy(well.codes(), categories))
                .with(
                        Arrow.of("Gas", 0.69, 0.89, 0.79, 0.97),
                        Arrow.of("Secondary porosity", 0.57, 0.92, 0.57, 1.07),
                        Arrow.of("Shale", 0.46, 0.64, 0.38, 0.53))
                .with(marks)
                .withEqualScales()
                .captioned(
                        "A point takes the name of the tinted region in which it lies, unless gamma ray calls it shale."
                                + " Gas, vugs and fractures, and clay move points in the directions of the arrows.");
    }

    LogPlot logPlot(WellMinerals well) {
        double[] depth = well.chosen().logs().index().toArray();
        LogFlags flags =
                LogFlags.of("Flagged", depth, well.curve(answer -> answer.flag().ordinal()));
        return well.chosen()
                .logPlot("essential mineral", well.curve(Answer::code))
                .with(
                        Track.of(
                                "",
                                flags,
                                LogCurve.of("M", "", depth, well.m()).on(Scale.linear(0.3, 1.3)),
                                LogCurve.of("N", "", depth, well.n()).on(Scale.linear(0.3, 1.3))),
                        Track.of("", LogClasses.of("Mineral", depth, well.codes(), categories)))
                .captioned("M and N are greyed where gas, secondary porosity or bad logs put the mineral in doubt.");
    }

    /** Only a mineral's first point carries its name. */
    private List<Mark> marks() {
        Set<String> named = new HashSet<>();
        List<Mark> marks = new ArrayList<>();
        for (Mineral mineral : classifier.minerals()) {
            marks.add(Mark.of(
                            named.add(mineral.name()) ? mineral.name() : "",
                            mineral.point().n(),
                            mineral.point().m())
                    .in(categories
                            .get(classifier.names().indexOf(mineral.name()))
                            .colour())
                    .as(Symbol.DIAMOND));
        }
        return marks;
    }

    private static Axis axis(String label, double from, double to, DoubleStream fixed) {
        DoubleSummaryStatistics ends = fixed.summaryStatistics();
        return Axis.of(label).range(Math.min(from, ends.getMin() - 0.05), Math.max(to, ends.getMax() + 0.05));
    }
}
