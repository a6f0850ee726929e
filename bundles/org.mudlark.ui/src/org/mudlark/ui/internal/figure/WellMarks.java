package org.mudlark.ui.internal.figure;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Mark;
import org.mudlark.plot.Viewport;

/** The wells on a map, which are its marks. */
public record WellMarks(Chart map) {
    private static final int REACH = 12;

    /** The well under the mouse. */
    public Optional<Mark> at(PanePosition spot) {
        ToDoubleFunction<Mark> distance = mark -> spot.distanceTo(mark.x(), mark.y());
        return all().filter(mark -> distance.applyAsDouble(mark) <= REACH).min(Comparator.comparingDouble(distance));
    }

    /** The map's layers with some wells picked out. Of more than so many wells in view, only those are named. */
    public List<Layer> picking(List<String> picked, Viewport viewport, int mostNamed) {
        boolean crowded = all().filter(mark -> !(mark.x() < viewport.minX()
                                || mark.x() > viewport.maxX()
                                || mark.y() < viewport.minY()
                                || mark.y() > viewport.maxY()))
                        .count()
                > mostNamed;
        return map.layers().stream()
                .map(layer -> !(layer instanceof Mark mark)
                        ? layer
                        : picked.contains(mark.name())
                                ? mark.in(Colour.ORANGE)
                                : crowded ? new Mark("", mark.x(), mark.y(), Colour.GREY, mark.symbol()) : mark)
                .toList();
    }

    public Stream<Mark> all() {
        return map.layers().stream().filter(Mark.class::isInstance).map(Mark.class::cast);
    }
}
