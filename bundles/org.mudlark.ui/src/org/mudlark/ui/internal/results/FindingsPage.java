package org.mudlark.ui.internal.results;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.mudlark.core.WarningList;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.core.method.Table;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Pages;
import org.mudlark.ui.internal.work.FieldNames;

/** A verdict, with its figures and tables below it. */
final class FindingsPage {
    /** A tab of sentences beside the tables. */
    record Notes(String title, List<String> lines) {}

    /** The height of a window in which a chart and a table can be read one above the other. */
    private static final int ROOM_FOR_BOTH = 920;

    private static final int LEAST_DETAILS = 560;
    private static final int MARGIN = 12;

    private final Label headline;
    private final Label verdict;
    private final Composite actions;
    private final Composite details;

    FindingsPage(Composite parent) {
        Composite top = Forms.wide(Forms.panel(parent, 1));
        GridLayoutFactory.fillDefaults()
                .extendedMargins(MARGIN, MARGIN, 10, 2)
                .spacing(0, 4)
                .applyTo(top);
        headline = Forms.subheading(top, "");
        verdict = Forms.paragraph(Forms.scrolling(top), "");
        parent.addListener(SWT.Resize, event -> fitVerdict());
        actions = Forms.bar(parent);
        ((RowLayout) actions.getLayout()).marginWidth = 12;
        ((RowLayout) actions.getLayout()).marginBottom = 5;
        details = Forms.panel(parent, 1);
    }

    /** The first sentence stands out. */
    void say(String text) {
        String[] parts = text.split("(?<=[.!?])\\s+(?=[A-Z0-9])", 2);
        Forms.setText(headline, parts[0]);
        Forms.setText(verdict, parts.length > 1 ? parts[1] : "");
        Forms.reveal(verdict.getParent().getParent(), parts.length > 1);
        fitVerdict();
    }

    /** A long verdict scrolls, where it would leave a low window no room for the figures. */
    private void fitVerdict() {
        Composite scroller = verdict.getParent().getParent();
        Rectangle room = details.getParent().getClientArea();
        int wanted = verdict.computeSize(Math.max(1, room.width - 2 * MARGIN), SWT.DEFAULT).y;
        GridData place = (GridData) scroller.getLayoutData();
        place.grabExcessVerticalSpace = false;
        place.heightHint = Math.min(wanted, Math.max(room.height / 7, room.height - LEAST_DETAILS));
        scroller.requestLayout();
        Forms.reflow(verdict.getParent());
    }

    /** Empties it below the verdict, and gives the row for its buttons. */
    Composite restart() {
        Forms.clear(actions);
        Forms.clear(details);
        actions.requestLayout();
        return actions;
    }

    /** The wells are those of the run, of which the figures may show only some. */
    void show(List<Figure> figures, List<String> wells, List<Table> tables, List<Notes> notes) {
        // A log plot needs the whole height. Charts are best read together with the scores, if there is room.
        boolean tall = figures.stream()
                .limit(1)
                .anyMatch(figure -> figure instanceof LogPlot
                        || figure instanceof Section
                        || details.getShell().getSize().y < ROOM_FOR_BOTH);
        SashForm sash = Forms.fill(new SashForm(details, SWT.VERTICAL));
        if (!figures.isEmpty() && !tall) {
            new Gallery(sash, figures, wells);
        }
        Pages pages = new Pages(sash);
        if (tall) {
            pages.add("Figures", parent -> {
                new Gallery(parent, figures, wells);
                return () -> {};
            });
        }
        for (Table table : tables) {
            String name = table.name().replace('-', ' ');
            pages.add(
                            name.isEmpty()
                                    ? table.title()
                                    : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
                            parent -> {
                                Forms.note(parent, table.title());
                                Grid grid = new Grid(parent);
                                return () -> grid.show(GridContent.of(table));
                            })
                    .setToolTipText(table.title());
        }
        for (Notes note : notes.stream().filter(each -> !each.lines().isEmpty()).toList()) {
            pages.add(note.title(), parent -> {
                StyledText text = Forms.fill(new StyledText(parent, SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL));
                text.setMargins(12, 8, 12, 8);
                text.setAlwaysShowScrollBars(false);
                return () -> text.setText(FieldNames.in(String.join("\n\n", note.lines())));
            });
        }
        if (sash.getChildren().length > 1) {
            sash.setWeights(67, 33);
        }
        details.layout(true, true);
    }

    static Notes warnings(List<String> sentences) {
        int serious = WarningList.serious(sentences).size();
        return new Notes(serious == 0 ? "Notes" : "Warnings (" + serious + ")", WarningList.folded(sentences));
    }
}
