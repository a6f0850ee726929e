package org.mudlark.ui.internal.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.mudlark.core.WarningList;
import org.mudlark.core.Words;
import org.mudlark.ui.internal.work.Problems;

/** One line beside a figure with the first of its warnings, which a click shows in full. Without any it takes no room. */
public final class WarningLine {
    private final Composite row;
    private final Link count;
    private final Label first;
    private List<String> sentences = List.of();

    public WarningLine(Composite parent) {
        row = Forms.wide(Forms.panel(parent, 3));
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(row);
        Forms.label(row, "").setImage(Icon.WARNING.image());
        count = Forms.link(row, "Warnings", () -> Problems.warn("Warnings", sentences));
        first = Forms.wide(Forms.label(row, ""));
        Forms.reveal(row, false);
    }

    /** Safe assumptions are not worth the room. */
    public void show(List<String> all) {
        List<String> serious = WarningList.serious(all);
        if (!serious.equals(sentences)) {
            sentences = serious;
            count.setText("<a>" + Words.count(serious.size(), "warning") + "</a>");
            first.setText(Problems.literal(serious.stream().findFirst().orElse("")));
            Forms.reveal(row, !serious.isEmpty());
            count.requestLayout();
        }
    }
}
