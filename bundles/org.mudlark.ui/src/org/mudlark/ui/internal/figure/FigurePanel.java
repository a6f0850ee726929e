package org.mudlark.ui.internal.figure;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Axis;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.ChartGrid;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Section;
import org.mudlark.plot.FigureFile;
import org.mudlark.plot.Theme;
import org.mudlark.plot.View;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** A figure with its context menu, and a line below it that reads out what is under the mouse. */
public final class FigurePanel extends Composite {
    private final FigureCanvas canvas;
    private final Label line;
    private Function<PanePosition, String> readOut = this::coordinates;
    private BiConsumer<IMenuManager, Optional<PanePosition>> menuItems = (menu, spot) -> {};
    private Optional<PanePosition> pointed = Optional.empty();
    private Optional<PanePosition> menuSpot = Optional.empty();
    private Supplier<Optional<Figure>> whole = Optional::empty;
    private String hint = "";

    public FigurePanel(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        if (parent.getLayout() instanceof GridLayout) {
            Forms.fill(this);
        }
        canvas = Forms.fill(new FigureCanvas(this));
        // Unlike a hint, it does not wrap: the figure must keep its size as the mouse moves.
        Composite foot = Forms.wide(Forms.panel(this, 1));
        GridLayoutFactory.fillDefaults().margins(6, 3).applyTo(foot);
        line = Forms.wide(Forms.label(foot, ""));
        canvas.addListener(SWT.MouseMove, event -> point(canvas.spotAt(event.x, event.y)));
        canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
        // The mouse may rest while the figure changes under it.
        canvas.onShown(() -> {
            if (pointed.isPresent() && !canvas.gestures().isDragging()) {
                point(pointed.flatMap(spot -> canvas.spotAt(spot.x(), spot.y())));
            }
        });
        canvas.addListener(SWT.MenuDetect, event -> {
            Point at = canvas.toControl(event.x, event.y);
            menuSpot = canvas.spotAt(at.x, at.y);
        });
        Forms.menu(canvas, this::fillMenu);
    }

    public FigureCanvas canvas() {
        return canvas;
    }

    /** What the line says while the mouse is elsewhere. */
    public void hint(String text) {
        hint = text;
        line.setToolTipText(Problems.literal(text));
        point(pointed);
    }

    public void readOut(Function<PanePosition, String> text) {
        readOut = text;
    }

    /** Adds to the top of the context menu, which is told where it was opened. */
    public void onMenu(BiConsumer<IMenuManager, Optional<PanePosition>> items) {
        menuItems = items;
    }

    /** For a canvas that shows part of a figure: what is exported in its place. */
    public void exports(Supplier<Optional<Figure>> figure) {
        whole = figure;
    }

    /** Where the mouse is, if it is over the data. */
    public Optional<PanePosition> pointed() {
        return pointed;
    }

    /** The values on both axes. */
    public String coordinates(PanePosition spot) {
        Figure figure = canvas.figure().orElseThrow();
        if (figure instanceof LogPlot plot) {
            return LogReadOut.at(plot, spot);
        }
        if (figure instanceof Section section) {
            return SectionReadOut.at(section, spot);
        }
        if (figure instanceof ChartGrid grid) {
            figure = grid.charts().get(spot.pane().index());
        }
        return figure instanceof Chart chart
                ? valueOn(chart.x(), spot.valueX()) + "     " + valueOn(chart.y(), spot.valueY())
                : hint;
    }

    /** Asks for a file and writes the figure to it, as it is zoomed now but on light paper. */
    public void export() {
        canvas.figure().ifPresent(shown -> {
            Figure figure = whole.get().orElse(shown);
            View seen = canvas.view().in(Theme.LIGHT).atDensity(2);
            View view = figure.equals(shown)
                    ? seen
                    : seen.sized(Math.max(seen.width(), View.of(figure).width()), seen.height());
            Choosers.save("Export Figure", figure.title(), FigureFile.FORMATS)
                    .ifPresent(file ->
                            Work.start("Writing " + file.getFileName(), () -> FigureFile.write(figure, view, file)));
        });
    }

    /** The action that a view's tool bar shows for {@link #export()}. */
    public Action exportAction() {
        return Forms.action("&Export Figure…", Icon.EXPORT, this::export);
    }

    static String valueOn(Axis axis, double value) {
        int position = (int) Math.round(value);
        if (!axis.names().isEmpty()) {
            return position >= 0 && position < axis.names().size()
                    ? axis.names().get(position)
                    : "";
        }
        return axis.label() + " " + Words.number(value, 4);
    }

    private void point(Optional<PanePosition> spot) {
        pointed = spot.filter(PanePosition::isInside);
        line.setText(Problems.literal(
                pointed.filter(any -> canvas.figure().isPresent()).map(readOut).orElse(hint)));
    }

    private void fillMenu(IMenuManager menu) {
        menuItems.accept(menu, menuSpot);
        canvas.figure().ifPresent(figure -> {
            menu.add(new Separator());
            menu.add(Forms.action("Show &All", Icon.FIT, () -> canvas.look(Viewport.WHOLE)));
            menu.add(Forms.action("&Copy Picture", () -> copy(figure)));
            menu.add(exportAction());
        });
    }

    private void copy(Figure figure) {
        View view = canvas.view().in(Theme.LIGHT).atDensity(2);
        Work.of("Copying the picture", progress -> PaintedFigure.paint(figure, view))
                .then(frame -> Forms.copy(Display.getCurrent(), frame.pixels(), ImageTransfer.getInstance()));
    }
}
