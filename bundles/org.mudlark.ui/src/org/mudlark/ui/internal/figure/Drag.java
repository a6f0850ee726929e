package org.mudlark.ui.internal.figure;

import org.eclipse.swt.graphics.GC;

/** What a drag with the left button does, from its start to its end. */
public interface Drag {
    void moveTo(PanePosition spot);

    default void end() {}

    /** Esc was pressed: takes back whatever the moves have done. */
    default void cancel() {}

    /** Draws feedback over the figure. */
    default void paint(GC gc) {}
}
