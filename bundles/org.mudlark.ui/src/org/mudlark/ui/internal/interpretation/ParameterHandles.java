package org.mudlark.ui.internal.interpretation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.swt.graphics.Color;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.interpretation.Preview;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.model.wells.Zone;
import org.mudlark.plot.Pane;
import org.mudlark.ui.internal.document.Focus;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.work.FieldNames;

/** Makes the handles by which parameters are dragged: lines on the log plot, and grips on a chart. */
record ParameterHandles(
        Consumer<List<SavedParameter>> moved, Consumer<List<SavedParameter>> dropped, Runnable cancelled) {

    /** A stretch of a line, and what dragging it sets. */
    private record Stretch(SavedParameter saved, Span depths) {}

    /** With a zone chosen, each zone's stretch of a line moves by itself. Otherwise all that have no value of their own do. */
    List<Handle> onLog(Trial trial, Zone chosen, List<Pane> panes, Function<Colour, Color> inks) {
        List<Handle> handles = new ArrayList<>();
        for (Preview.Guide guide : trial.preview().guides()) {
            // The picture of another well or method may still be on the screen.
            if (guide.track() < panes.size()) {
                stretches(trial, guide.parameter().option().name(), chosen)
                        .forEach(stretch -> handles.add(line(
                                        guide,
                                        stretch.saved(),
                                        trial.depths().axis().toPlot(stretch.depths()),
                                        panes.get(guide.track()))
                                .drawnIn(inks.apply(guide.colour()))));
            }
        }
        return handles;
    }

    List<Handle> onChart(Trial trial, Preview.LiveChart chart, Zone chosen, Pane pane, Color ink) {
        Zone zone = trial.scene().zones().contains(chosen.name()) ? chosen : Zone.WHOLE_WELL;
        return chart.grips().stream()
                .map(grip -> {
                    Function<Handle.Place, List<SavedParameter>> values =
                            at -> grip.movedTo().apply(at.x(), at.y()).entrySet().stream()
                                    .map(value -> trial.scope()
                                            .at(ParameterScope.nameOf(zone), value.getKey(), value.getValue()))
                                    .toList();
                    return setting(Handle.point(pane, grip.x(), grip.y()), values)
                            .labelled(at -> values.apply(at).stream()
                                    .map(value -> FieldNames.of(value.name()) + " " + value.value())
                                    .collect(Collectors.joining(
                                            ", ",
                                            "",
                                            " for " + values.apply(at).get(0).place())))
                            .drawnIn(ink);
                })
                .toList();
    }

    /** A line that is off the scale waits at its edge. */
    private Handle line(Preview.Guide guide, SavedParameter saved, Span depths, Pane pane) {
        double value = RockParameter.number(saved.value()).orElseThrow();
        double drawn = Math.max(pane.x().min(), Math.min(pane.x().max(), value));
        double step =
                Math.pow(10, Math.floor(Math.log10((pane.x().max() - pane.x().min()) / 99)));
        Function<Handle.Place, SavedParameter> at = place -> saved.with(Words.number(place.x(), 6));
        return setting(Handle.upright(pane, drawn, depths.top(), depths.bottom()), at.andThen(List::of))
                .limited(place ->
                        new Handle.Place(guide.parameter().nearest(step * Math.rint(place.x() / step)), place.y()))
                .labelled(place -> guide.label() + " " + (place.x() == drawn ? saved : at.apply(place)).value()
                        + " for " + saved.place());
    }

    private Handle setting(Handle handle, Function<Handle.Place, List<SavedParameter>> values) {
        return handle.onMove(at -> moved.accept(values.apply(at)), cancelled)
                .onDrop(at -> dropped.accept(values.apply(at)));
    }

    private static List<Stretch> stretches(Trial trial, String name, Zone chosen) {
        List<Zone> zones = Focus.zonesOf(trial.scope().well());
        double[] edges = zones.stream()
                .flatMapToDouble(zone -> DoubleStream.of(zone.top(), zone.base()))
                .distinct()
                .sorted()
                .toArray();
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 1; i < edges.length; i++) {
            Zone part = new Zone("", edges[i - 1], edges[i]);
            Zone zone = chosen.contains(part.top())
                    ? chosen
                    : zones.stream()
                            .filter(each -> each.contains(part.top()))
                            .max(Comparator.comparingDouble(Zone::top).thenComparingDouble(each -> -each.base()))
                            .orElseThrow();
            for (Preview.ValueInUse value : trial.preview().valuesIn(name, List.of(part))) {
                if (RockParameter.number(value.source().word()).isPresent()) {
                    append(stretches, new Stretch(trial.scope().replacing(value.source(), zone, name), value.depths()));
                }
            }
        }
        return stretches;
    }

    private static void append(List<Stretch> stretches, Stretch next) {
        int last = stretches.size() - 1;
        if (last >= 0
                && stretches.get(last).saved().equals(next.saved())
                && stretches.get(last).depths().bottom() == next.depths().top()) {
            stretches.set(
                    last,
                    new Stretch(
                            next.saved(),
                            new Span(
                                    stretches.get(last).depths().top(),
                                    next.depths().bottom())));
        } else {
            stretches.add(next);
        }
    }
}
