package org.mudlark.ui.internal.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Layer;
import org.mudlark.core.figure.Line;
import org.mudlark.core.figure.Mark;
import org.mudlark.core.figure.Region;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.figure.WellMarks;
import org.mudlark.ui.internal.widgets.Forms;

/** The survey from above. A click on it moves the line, or picks a well for the line to pass through. */
final class BaseMap {
    /** Of more wells than this, only the picked ones are named; the rest are read out under the mouse. */
    private static final int MOST_NAMED = 10;

    private final FigurePanel panel;
    private final CutBar cuts;
    private Optional<Chart> map = Optional.empty();

    BaseMap(Composite parent, CutBar cuts) {
        this.cuts = cuts;
        panel = new FigurePanel(parent);
        panel.hint("Click to move the line, or wells to join them.");
        panel.readOut(spot -> wellAt(spot)
                .map(Mark::name)
                .orElseGet(
                        () -> "Inline " + Math.round(spot.valueY()) + "     Crossline " + Math.round(spot.valueX())));
        panel.onMenu((menu, spot) -> menu.add(Forms.action("Start a &New Line Through Wells", cuts::clearWells)));
        panel.canvas().gestures().onClick(spot -> {
            Optional<Mark> well = wellAt(spot);
            cuts.pick(
                    well.map(Mark::y).orElse(spot.valueY()),
                    well.map(Mark::x).orElse(spot.valueX()),
                    well.map(Mark::name));
        });
    }

    void show(Chart chart) {
        map = Optional.of(chart);
        paint(chart, layer -> true);
    }

    /** Shows the wells picked so far, which are too few for a line. */
    void showPicked() {
        map.ifPresent(chart -> paint(chart, layer -> !(layer instanceof Line)));
    }

    void clear() {
        map = Optional.empty();
        panel.canvas().say("");
    }

    private void paint(Chart chart, Predicate<Layer> shown) {
        List<Layer> plain = new WellMarks(chart)
                .picking(cuts.pickedWells(), Viewport.WHOLE, MOST_NAMED).stream()
                        .filter(shown)
                        .map(BaseMap::plain)
                        .toList();
        panel.canvas()
                .show(new Chart("Base map", chart.caption(), chart.x(), chart.y(), plain, chart.equalScales(), ""));
    }

    /** The section's title already says what the line is, so the small map does without a legend. */
    private static Layer plain(Layer layer) {
        if (layer instanceof Line line) {
            return Line.of("", line.x(), line.y()).in(line.colour()).drawn(line.pen());
        }
        return layer instanceof Region region
                ? Region.of("", region.x(), region.y()).in(region.colour())
                : layer;
    }

    private Optional<Mark> wellAt(PanePosition spot) {
        return map.flatMap(chart -> new WellMarks(chart).at(spot));
    }
}
