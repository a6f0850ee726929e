package org.mudlark.ui.internal.document;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.common.util.ECollections;
import org.mudlark.core.UsageException;
import org.mudlark.core.figure.Span;
import org.mudlark.model.project.DepthReference;
import org.mudlark.model.project.Top;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;

/** Picks tops. Each pick is one step that can be undone, and is in the history. Depths are the well's measured ones. */
public final class TopEdits {
    /** Picks are rounded to one part in this of the depth unit, and no zone is made thinner. */
    private static final double PARTS = 100;

    private TopEdits() {}

    /** Moves the well's top of that name and level if it has just one, and otherwise adds a top. */
    public static void put(ProjectDocument document, Well well, String name, String level, double depth) {
        List<Top> named = well.getTops().stream()
                .filter(top ->
                        top.getName().equalsIgnoreCase(name) && top.getLevel().equalsIgnoreCase(level))
                .toList();
        if (named.size() == 1) {
            move(document, named.get(0), depth);
        } else {
            add(document, well, name, level, depth);
        }
    }

    /** Adds a top, even if the well already passes through a unit of that name. */
    public static void add(ProjectDocument document, Well well, String name, String level, double depth) {
        Top top = Wells.top(name, level, rounded(depth));
        document.edit("Add top " + name + " to " + well.getName() + " at " + words(top.getDepth(), well) + ".", () -> {
            well.getTops().add(top);
            sort(well);
        });
    }

    /** Moves a top within its {@link #room}. Tops at the same depth, such as a group's and a formation's, go with it. */
    public static void move(ProjectDocument document, Top top, double depth) {
        Well well = (Well) top.eContainer();
        double to = rounded(depth);
        Span room = room(top);
        if (!(to >= rounded(room.top()) && to <= rounded(room.bottom()))) {
            throw new UsageException(nameOf(top) + " cannot go to " + words(to, well) + " in " + well.getName()
                    + ": it would pass another top. Move or remove that one first.");
        }
        if (to != top.getDepth()) {
            List<Top> together = with(top);
            document.edit(
                    "Move " + nameOf(top) + " in " + well.getName() + " from " + words(top.getDepth(), well) + " to "
                            + words(to, well) + ".",
                    () -> {
                        for (Top each : together) {
                            each.setDepth(to);
                            // Picked on the logs, it must stay with them when the survey changes.
                            each.setGivenAs(DepthReference.MD);
                        }
                        sort(well);
                    });
        }
    }

    public static void remove(ProjectDocument document, Top top) {
        Well well = (Well) top.eContainer();
        document.edit(
                "Remove " + nameOf(top) + " from " + well.getName() + " at " + words(top.getDepth(), well) + ".",
                () -> well.getTops().remove(top));
    }

    /** The depths to which a top can move without passing another of its level. The ends may be endless. */
    public static Span room(Top top) {
        List<String> levels = with(top).stream().map(Top::getLevel).toList();
        double above = Double.NEGATIVE_INFINITY;
        double below = Double.POSITIVE_INFINITY;
        for (Top other : ((Well) top.eContainer()).getTops()) {
            if (levels.contains(other.getLevel()) && other.getDepth() < top.getDepth()) {
                above = Math.max(above, other.getDepth() + 1 / PARTS);
            } else if (levels.contains(other.getLevel()) && other.getDepth() > top.getDepth()) {
                below = Math.min(below, other.getDepth() - 1 / PARTS);
            }
        }
        return new Span(above, below);
    }

    /** What to call a top, which has no name if it only ends a unit. */
    public static String nameOf(Top top) {
        return top.getName().isEmpty() ? "the base of a unit" : top.getName();
    }

    private static List<Top> with(Top top) {
        return ((Well) top.eContainer())
                .getTops().stream()
                        .filter(other -> other.getDepth() == top.getDepth())
                        .toList();
    }

    private static void sort(Well well) {
        ECollections.sort(well.getTops(), (one, other) -> Double.compare(one.getDepth(), other.getDepth()));
    }

    private static double rounded(double depth) {
        return Math.rint(depth * PARTS) / PARTS;
    }

    private static String words(double depth, Well well) {
        return String.format(Locale.ROOT, "%.2f %s", depth, well.getDepthUnit()).strip();
    }
}
