package org.mudlark.ui.internal.correlation;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.mudlark.core.internal.field.WellMap;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.figure.PanePosition;

/** A line dragged over the map. The wells that its band covers make a section, in their order along it. */
final class SectionDrag implements Drag {
    /** Half the width of the band, in points. */
    private static final int REACH = 12;

    private final WellMap map;
    private final PanePosition start;
    private final Consumer<List<String>> chosen;
    private PanePosition end;

    SectionDrag(WellMap map, PanePosition start, Consumer<List<String>> chosen) {
        this.map = map;
        this.start = start;
        this.chosen = chosen;
        end = start;
    }

    @Override
    public void moveTo(PanePosition spot) {
        end = spot;
    }

    @Override
    public void end() {
        double reach = Math.abs(start.pane().x().value(start.x() + REACH) - start.valueX());
        List<String> wells = map.along(start.valueX(), start.valueY(), end.valueX(), end.valueY(), reach);
        // A slip of the mouse on one well must not replace a section.
        if (wells.size() > 1) {
            chosen.accept(wells);
        }
    }

    @Override
    public void paint(GC gc) {
        gc.setForeground(Gestures.SELECTION);
        gc.setAlpha(70);
        gc.setLineWidth(2 * REACH);
        gc.setLineCap(SWT.CAP_ROUND);
        gc.drawLine(start.x(), start.y(), end.x(), end.y());
        gc.setAlpha(255);
        gc.setLineWidth(1);
        gc.drawLine(start.x(), start.y(), end.x(), end.y());
    }
}
