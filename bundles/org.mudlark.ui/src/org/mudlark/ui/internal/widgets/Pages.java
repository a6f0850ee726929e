package org.mudlark.ui.internal.widgets;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.ui.internal.work.Problems;

/** Tabs along the bottom. A page is built when it is first shown, and brought up to date only while it is on top. */
public final class Pages {
    /** The content of a tab. */
    public interface Page {
        /** Shows the present state of things. */
        void refresh();
    }

    private final CTabFolder folder;
    private final Map<CTabItem, Function<Composite, Page>> builders = new HashMap<>();
    private final Map<CTabItem, Page> built = new HashMap<>();
    private final Set<CTabItem> current = new HashSet<>();

    public Pages(Composite parent) {
        folder = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
        if (parent.getLayout() instanceof GridLayout) {
            Forms.fill(folder);
        }
        folder.addListener(SWT.Selection, event -> update());
    }

    /** The builder is given a composite with a one-column grid. */
    public CTabItem add(String title, Function<Composite, Page> builder) {
        CTabItem item = new CTabItem(folder, SWT.NONE);
        item.setText(" " + Problems.literal(title) + " ");
        builders.put(item, builder);
        if (folder.getItemCount() == 1) {
            show(title);
        }
        return item;
    }

    public void show(String title) {
        for (CTabItem item : folder.getItems()) {
            if (item.getText().strip().equals(Problems.literal(title))) {
                folder.setSelection(item);
                update();
            }
        }
    }

    /** Tells it that what the pages show has changed. */
    public void refresh() {
        current.clear();
        update();
    }

    private void update() {
        CTabItem item = folder.getSelection();
        if (!built.containsKey(item)) {
            Composite body = Forms.panel(folder, 1);
            ((GridLayout) body.getLayout()).verticalSpacing = 0;
            built.put(item, builders.get(item).apply(body));
            item.setControl(body);
        }
        if (current.add(item)) {
            built.get(item).refresh();
        }
    }
}
