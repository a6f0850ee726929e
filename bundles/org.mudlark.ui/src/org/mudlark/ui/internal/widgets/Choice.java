package org.mudlark.ui.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** A drop-down list of things, which keeps its selection when the list changes. */
public final class Choice<T> {
    private final Combo combo;
    private final Function<T, String> naming;
    private List<T> items = List.of();

    /** In a {@link Forms#bar}. The name is the tool tip; the consumer hears only of the user's choices. */
    public Choice(Composite bar, String name, int width, Function<T, String> naming, Consumer<T> chosen) {
        this.naming = naming;
        combo = new Combo(bar, SWT.READ_ONLY);
        combo.setToolTipText(name);
        combo.setVisibleItemCount(20);
        combo.setLayoutData(new RowData(width, SWT.DEFAULT));
        combo.addListener(SWT.Selection, event -> selected().ifPresent(chosen));
    }

    /** Offers these. What was selected stays so if its name is among them; otherwise the first is. */
    public void offer(List<T> newItems) {
        items = List.copyOf(newItems);
        String[] names = items.stream().map(naming).toArray(String[]::new);
        if (!Arrays.equals(names, combo.getItems())) {
            String before = combo.getText();
            combo.setItems(names);
            combo.select(Math.max(0, combo.indexOf(before)));
        }
        combo.setEnabled(!items.isEmpty());
    }

    public void select(T item) {
        if (items.contains(item)) {
            combo.select(items.indexOf(item));
        }
    }

    public Optional<T> selected() {
        return combo.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(items.get(combo.getSelectionIndex()));
    }
}
