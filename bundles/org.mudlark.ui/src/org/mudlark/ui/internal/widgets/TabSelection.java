package org.mudlark.ui.internal.widgets;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Selects the text of a field that is reached by the Tab key, so that typing replaces it. SWT leaves that undone on GTK. */
public final class TabSelection {

    private TabSelection() {}

    /** For every field that a window or one of its dialogs has or will have. */
    public static void enableIn(Shell window) {
        Display display = window.getDisplay();
        Listener filter = event -> {
            boolean tab = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            if (tab
                    && event.widget instanceof Control from
                    && Stream.iterate((Composite) from.getShell(), Objects::nonNull, Control::getParent)
                            .anyMatch(window::equals)) {
                // The focus moves only after the listeners have been told.
                display.asyncExec(() -> selectAll(display.getFocusControl()));
            }
        };
        display.addFilter(SWT.Traverse, filter);
        window.addListener(SWT.Dispose, event -> display.removeFilter(SWT.Traverse, filter));
    }

    private static void selectAll(@Nullable Control field) {
        if (field instanceof Text text && (text.getStyle() & SWT.SINGLE) != 0) {
            text.selectAll();
        } else if (field instanceof Combo combo && (combo.getStyle() & SWT.READ_ONLY) == 0) {
            combo.setSelection(new Point(0, combo.getText().length()));
        }
    }
}
