package org.mudlark.ui.internal.well;

import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.units.Unit;
import org.mudlark.model.wells.Wells;
import org.mudlark.ui.internal.document.Preferences;

/**
 * How a well's measured depths are plotted: on the chosen axis, and in the user's preferred unit. It is made off the UI
 * thread.
 *
 * @param whole the depths of the plot that the well has
 */
public record PlotDepths(DepthAxis axis, String unit, Span whole) {

    public static PlotDepths of(Logs logs, DepthAxis.Kind kind) {
        String own = Unit.parse(logs.indexUnit()).map(Unit::symbol).orElse(logs.indexUnit());
        String unit = Preferences.depthUnit()
                .filter(any -> Wells.lengthUnit(own).isPresent())
                .map(Unit::symbol)
                .orElse(own);
        DepthAxis axis = DepthAxis.of(logs, kind.reference()).times(Wells.depthFactor(own, unit));
        double margin = logs.index().top() < logs.index().base() ? 0 : 1;
        return new PlotDepths(
                axis,
                unit,
                axis.toPlot(new Span(logs.index().top() - margin, logs.index().base() + margin)));
    }

    /** All of a plot of the well, which is in its own measured depths. */
    public LogPlot show(LogPlot measured) {
        LogPlot plot = axis.show(measured);
        return new LogPlot(
                plot.title(),
                plot.caption(),
                unit,
                whole,
                plot.tracks(),
                plot.tops(),
                plot.highlights(),
                plot.depthName(),
                plot.wells());
    }

    /** The unit, with the reference unless that is measured depth. */
    String unitWords() {
        return (unit
                        + (axis.reference() == DepthReference.MD
                                ? ""
                                : " " + axis.reference().name()))
                .strip();
    }
}
