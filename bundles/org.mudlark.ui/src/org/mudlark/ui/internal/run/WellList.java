package org.mudlark.ui.internal.run;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Selection;
import org.mudlark.model.project.Well;
import org.mudlark.ui.internal.widgets.Forms;

/** The wells of a project, to be ticked for a run. */
public final class WellList {
    private final List<Well> all;
    private final CheckboxTableViewer viewer;
    private final Label count;

    public WellList(Composite parent, List<Well> all, List<Well> ticked, Runnable changed) {
        this.all = List.copyOf(all);
        Composite panel = Forms.panel(parent, 3);
        GridDataFactory.fillDefaults().grab(false, true).hint(190, 200).applyTo(panel);
        count = Forms.subheading(panel, "");
        Runnable update = () -> {
            showCount();
            changed.run();
        };
        for (boolean state : List.of(true, false)) {
            Forms.link(panel, state ? "All" : "None", () -> {
                tickAll(state);
                update.run();
            });
        }
        viewer = CheckboxTableViewer.newCheckList(panel, SWT.BORDER);
        ((GridData) Forms.fill(viewer.getControl()).getLayoutData()).horizontalSpan = 3;
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextProvider(well -> ((Well) well).getName()));
        viewer.setInput(this.all);
        viewer.setCheckedElements(ticked.toArray());
        ticked.stream().findFirst().ifPresent(viewer::reveal);
        viewer.addCheckStateListener(event -> update.run());
        showCount();
    }

    /** The shorter way to say which wells are ticked. */
    public Arguments arguments() {
        Map<Boolean, List<String>> names = all.stream()
                .collect(Collectors.partitioningBy(
                        viewer::getChecked, Collectors.mapping(Well::getName, Collectors.toList())));
        return names.get(true).size() <= names.get(false).size()
                ? Arguments.NONE.with(Selection.ONLY.name(), names.get(true))
                : Arguments.NONE.with(Selection.EXCEPT.name(), names.get(false));
    }

    public List<Well> ticked() {
        return all.stream().filter(viewer::getChecked).toList();
    }

    public void check() {
        if (viewer.getCheckedElements().length == 0) {
            throw new UsageException(
                    all.isEmpty() ? "The project has no wells. Import some first." : "Tick at least one well.");
        }
    }

    private void tickAll(boolean state) {
        viewer.setAllChecked(state);
    }

    private void showCount() {
        count.setText(viewer.getCheckedElements().length + " of " + Words.count(all.size(), "well"));
    }
}
