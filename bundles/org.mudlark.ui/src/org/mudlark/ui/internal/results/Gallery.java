package org.mudlark.ui.internal.results;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.internal.plots.UndrawnWells;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.figure.FigurePanel;
import org.mudlark.ui.internal.figure.Gestures;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.work.Problems;

/** Figures one at a time, each with its caption, and a list to choose from. */
final class Gallery {
    private final List<Figure> figures;
    private final Choice<Integer> choice;
    private final FigurePanel panel;
    private final Label caption;

    Gallery(Composite parent, List<Figure> figures, List<String> wells) {
        this.figures = figures;
        Composite page = Forms.panel(parent, 1);
        ((GridLayout) page.getLayout()).verticalSpacing = 0;
        Composite bar = Forms.bar(page);
        ((RowLayout) bar.getLayout()).marginWidth = 12;
        choice = new Choice<>(bar, "Figure", 380, this::nameOf, this::show);
        choice.offer(IntStream.range(0, figures.size()).boxed().toList());
        ToolBar tools = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
        Forms.tool(tools, Icon.PREVIOUS, "", "The previous figure", () -> step(-1));
        Forms.tool(tools, Icon.NEXT, "", "The next figure", () -> step(1));
        panel = new FigurePanel(page);
        Forms.tool(tools, Icon.EXPORT, "", "Export the figure as PNG, SVG or PDF", panel::export);
        String undrawn = UndrawnWells.sentence(wells, figures);
        if (!undrawn.isEmpty()) {
            Forms.link(
                            bar,
                            "Not every well",
                            () -> Problems.ask("Figures", undrawn + " Open a well to see its results.", "OK"))
                    .setToolTipText(undrawn);
        }
        caption = Forms.note(page, "");
        show(0);
    }

    private String nameOf(int index) {
        return index + 1 + " of " + figures.size() + ": " + figures.get(index).title();
    }

    private void step(int by) {
        show(Math.floorMod(choice.selected().orElse(0) + by, figures.size()));
    }

    private void show(int index) {
        choice.select(index);
        panel.canvas().show(figures.get(index));
        panel.canvas().look(Viewport.WHOLE);
        panel.hint(
                Gestures.zooms(figures.get(index)) ? "The wheel zooms, a drag pans and a double click shows all." : "");
        Forms.setText(caption, figures.get(index).caption());
    }
}
