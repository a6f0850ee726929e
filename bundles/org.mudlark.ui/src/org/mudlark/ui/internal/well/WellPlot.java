package org.mudlark.ui.internal.well;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Template;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.CurveAddress;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Meaning;

/**
 * A well drawn from a template. It is made off the UI thread, from a copy of the well.
 *
 * @param template a column for each track of the plot
 * @param pinned the same, with addresses for bare names
 * @param drawn the curve that each word of the pinned template stands for, where it is a curve
 * @param absent the words of the pinned template for which the well has nothing
 */
record WellPlot(
        LogPlot plot,
        Template template,
        Template pinned,
        Map<String, CurveAddress> drawn,
        List<String> absent,
        PlotDepths depths) {

    /** The chooser is given the well's logs, and gives the template to use. */
    static WellPlot of(Well copy, Function<Logs, Template> chooser, DepthAxis.Kind axis) {
        Logs logs = Logs.of(copy);
        if (logs.rows() == 0) {
            throw new BadInputException(copy.getName() + " has no logs. Import a LAS file or a table for it.");
        }

        Template shown = new Template(chooser.apply(logs).tracks().stream()
                .filter(column -> WellPlots.track(logs, column).isPresent())
                .toList());
        Template pinned = shown.pinnedTo(logs);
        Map<String, CurveAddress> drawn = new HashMap<>();
        pinned.tracks()
                .forEach(column -> column.curves()
                        .forEach(entry -> curveOf(logs, entry)
                                .ifPresent(curve -> drawn.put(entry.curve(), CurveAddress.of(curve)))));
        PlotDepths depths = PlotDepths.of(logs, axis);
        return new WellPlot(
                depths.show(WellPlots.of(logs, shown)), shown, pinned, drawn, pinned.missingFrom(logs), depths);
    }

    static Optional<Curve> curveOf(Logs logs, Template.Entry entry) {
        return meaningOf(entry).flatMap(logs::curve).or(() -> logs.curve(entry.curve()));
    }

    /** The meaning whose key an entry is. */
    static Optional<Meaning> meaningOf(Template.Entry entry) {
        return Meaning.parse(entry.curve()).filter(meaning -> meaning.key().equals(entry.curve()));
    }

    /** An entry of a track with the look in which it is drawn, which may be the customary one. */
    Template.Entry asDrawn(int track, Template.Entry entry) {
        String name = nameOf(entry);
        return plot.tracks().get(track).items().stream()
                .flatMap(item ->
                        item instanceof LogCurve curve && curve.name().equals(name) ? Stream.of(curve) : Stream.empty())
                .skip(pinned.tracks().get(track).curves().stream()
                        .takeWhile(other -> !other.equals(entry))
                        .filter(other -> nameOf(other).equals(name))
                        .count())
                .findFirst()
                .map(curve -> entry.on(curve.scale())
                        .in(curve.colour())
                        .drawn(curve.pen())
                        .filled(curve.fill()))
                .orElse(entry);
    }

    private String nameOf(Template.Entry entry) {
        return drawn.getOrDefault(entry.curve(), CurveAddress.parse(entry.curve()))
                .name();
    }
}
