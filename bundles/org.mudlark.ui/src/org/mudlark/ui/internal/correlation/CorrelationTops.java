package org.mudlark.ui.internal.correlation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.mudlark.core.figure.Span;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.field.HungWell;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.plot.Pane;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.TopEdits;
import org.mudlark.ui.internal.figure.Handle;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.Problems;

/** The tops of one level in one well of a correlation, which can be dragged, added and removed. */
final class CorrelationTops {
    /** How near a top the menu must be opened to be about it, in points. */
    private static final int REACH = 6;

    private record Pick(Top top, double plotted) {}

    private final ProjectDocument document;
    private final Well well;
    private final DepthAxis axis;
    private final String level;
    private final double loggedTo;
    private final List<Pick> picks = new ArrayList<>();

    CorrelationTops(ProjectDocument document, Well well, HungWell hung, String level) {
        this.document = document;
        this.well = well;
        axis = hung.axis();
        loggedTo = hung.logs().index().base();
        this.level = level;
        List<Zone> zones = Zone.of(well, level);
        for (Top top : well.getTops()) {
            double depth = top.getDepth();
            // A top that repeats the name above it bounds no zone, and is not drawn.
            if (top.getLevel().equalsIgnoreCase(level)
                    && axis.shows(depth)
                    && zones.stream().anyMatch(zone -> zone.top() == depth || zone.base() == depth)) {
                picks.add(new Pick(top, axis.toPlot(depth)));
            }
        }
    }

    Well well() {
        return well;
    }

    /** One for each top in view, across the well's tracks. */
    List<Handle> handles(Pane first, Pane last) {
        return picks.stream()
                .filter(pick -> pick.plotted >= first.y().min()
                        && pick.plotted <= first.y().max())
                .map(pick -> Handle.level(first, last, pick.plotted)
                        .limited(place -> {
                            Span room = axis.toPlot(TopEdits.room(pick.top));
                            return new Handle.Place(
                                    place.x(), Math.max(room.top(), Math.min(room.bottom(), place.y())));
                        })
                        .labelled(place -> TopEdits.nameOf(pick.top) + " " + measured(place.y()))
                        .onDrop(place -> Problems.guard(
                                "Moving the top", () -> TopEdits.move(document, pick.top, axis.toMeasured(place.y())))))
                .toList();
    }

    /** The zone at a depth of the plot. The last one ends with the logs. */
    Optional<String> zoneAt(double plotted) {
        double depth = axis.toMeasured(plotted);
        return Zone.of(well, level).stream()
                .filter(zone -> zone.contains(depth) && (Double.isFinite(zone.base()) || depth <= loggedTo))
                .map(Zone::name)
                .findFirst();
    }

    /** A depth of the plot, in words, as it is measured along this well. */
    String measured(double plotted) {
        return String.format(Locale.ROOT, "%.2f %s MD", axis.toMeasured(plotted), well.getDepthUnit());
    }

    /** The tops that the other wells have and this one lacks can be put at the mouse in one step. */
    void fill(IMenuManager menu, PanePosition spot, FieldZones field) {
        double depth = axis.toMeasured(spot.valueY());
        List<String> lacking = field.names(level).stream()
                .filter(name -> FieldZones.spansOf(well, name).isEmpty())
                .toList();
        menu.add(Forms.action("Add a &Top Here…", Icon.TOP, () -> add(depth, field.names(level))));
        if (!lacking.isEmpty()) {
            menu.add(Forms.longMenu(
                    "&Pick Here",
                    lacking,
                    Function.identity(),
                    name -> TopEdits.add(document, well, name, level, depth)));
        }
        picks.stream()
                .filter(pick -> Math.abs(spot.pane().y().position(pick.plotted) - spot.y()) <= REACH)
                .min(Comparator.comparingDouble(pick -> Math.abs(pick.plotted - spot.valueY())))
                .ifPresent(pick -> menu.add(Forms.action(
                        "Remove Top " + Problems.literal(TopEdits.nameOf(pick.top)),
                        () -> TopEdits.remove(document, pick.top))));
    }

    private void add(double depth, List<String> names) {
        new Question(
                        "Add a Top to " + well.getName(),
                        "A zone runs from its top down to the next top of the same level.")
                .suggesting("Name", "", names)
                .text("Measured depth", Typed.text(Math.rint(100 * depth) / 100))
                .ask(answers -> TopEdits.add(
                        document,
                        well,
                        Typed.required("The name", answers.get(0)),
                        level,
                        Typed.number("The depth", answers.get(1))));
    }
}
