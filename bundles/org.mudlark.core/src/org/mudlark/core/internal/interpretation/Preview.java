package org.mudlark.core.internal.interpretation;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.method.Table;
import org.mudlark.model.wells.Zone;

/**
 * What a {@link LiveMethod} makes of one well. Depths are measured ones, in the well's unit.
 *
 * @param sums a row for each zone of the scene, under a title that explains the columns
 * @param redraw gives the preview again, with the crossplots of a zone, after the parameters of the scene's project have
 *     changed. It is for the steps
 *     of a drag, and so keeps whatever is slow to fit.
 */
public record Preview(
        LogPlot plot,
        List<Guide> guides,
        List<LiveChart> charts,
        List<ValueInUse> values,
        Table sums,
        Function<String, Preview> redraw) {
    /** A parameter that is drawn as a line on the scale of a track's first curve. */
    public record Guide(RockParameter parameter, String label, int track, Colour colour) {}

    /** The value of a parameter between two depths. */
    public record ValueInUse(String name, Span depths, ParameterSource source) {}

    /** A chart with a line that is moved by its grips. */
    public record LiveChart(String name, Chart chart, List<Grip> grips) {}

    /** A point of a chart. The function is given where it is dragged to, and gives values by the names of options. */
    public record Grip(double x, double y, BiFunction<Double, Double, Map<String, String>> movedTo) {}

    /** The stretches of a parameter that lie in some zones, cut off at their ends. */
    public List<ValueInUse> valuesIn(String name, List<Zone> zones) {
        return values.stream()
                .filter(value -> value.name().equals(name))
                .flatMap(value -> zones.stream()
                        .map(zone -> new Span(
                                Math.max(zone.top(), value.depths().top()),
                                Math.min(zone.base(), value.depths().bottom())))
                        .filter(span -> span.bottom() > span.top())
                        .map(span -> new ValueInUse(name, span, value.source())))
                .toList();
    }
}
