package org.mudlark.ui.internal.crossplot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.CrossplotMethod;
import org.mudlark.core.internal.interpretation.CrossplotMethod.Crossplot;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.interpretation.PickettSummary;
import org.mudlark.core.interpretation.WaterLine;
import org.mudlark.plot.Pane;
import org.mudlark.plot.Viewport;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.FigureCanvas;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Problems;

/** The Pickett plot. The water line turns by its handles and slides by its middle, and the saturation follows. */
public final class PickettView extends MethodView<PickettSummary> {
    public static final String ID = "org.mudlark.ui.view.pickett";

    private static final int HANDLE = 6;
    private static final int STEPS = 60;

    private FigureCanvas canvas;
    private Text slope;
    private Text intercept;
    private Label saturation;
    private Label verdict;
    private Optional<WaterLine> line = Optional.empty();
    /** The porosities at which the handles were last let go. */
    private List<Double> placed = List.of();

    public PickettView() {
        super(CrossplotMethod.OfWaterLine.class);
    }

    @Override
    void build(Composite parent, Composite bar) {
        canvas = createPanel(parent, "Drag the water line or its handles. Draw a loop to select depths.")
                .canvas();
        canvas.gestures().overlay(this::paintHandles);
        Composite values = Forms.bar(parent);
        slope = field(values, "m", "The cementation exponent. Type it, and aRw is fitted.");
        intercept = field(values, "aRw", "In ohm.m");
        saturation = Forms.label(values, "");
        saturation.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        slope.addListener(SWT.DefaultSelection, event -> useTyped(List.of()));
        intercept.addListener(
                SWT.DefaultSelection,
                event -> useTyped(List.of(intercept.getText().strip())));
        verdict = Forms.note(parent, "");
        // A fixed height keeps the plot still while the words change under a drag.
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(120, 6 * verdict.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(verdict);
        createButtons(parent, "Fit Again");
    }

    @Override
    void present(Crossplot<PickettSummary> plot) {
        PickettSummary summary = plot.summary();
        line = Optional.of(summary.lines().get(0));
        slope.setText(Words.number(summary.m(), 4));
        intercept.setText(Words.number(summary.aRw(), 4));
        saturation.setText(
                Double.isNaN(summary.meanSaturation()) ? "" : "Mean Sw " + Words.percent(summary.meanSaturation()));
        saturation.requestLayout();
        verdict.setText(Problems.literal(plot.verdict()));
        verdict.setToolTipText(Problems.literal(plot.verdict()));
    }

    /** A line belongs to the water of one zone. */
    @Override
    void moved() {
        super.moved();
        placed = List.of();
        canvas.look(Viewport.WHOLE);
    }

    @Override
    void reset() {
        dropOwnOptions();
        use(arguments().with(CrossplotMethod.OfWaterLine.REFIT, true));
    }

    @Override
    void emptied() {
        super.emptied();
        line = Optional.empty();
        slope.setText("");
        intercept.setText("");
        saturation.setText("");
        verdict.setText("");
    }

    @Override
    Optional<Drag> grab(PanePosition start) {
        List<PanePosition> handles = handles(start.pane());
        if (handles.isEmpty()) {
            return Optional.empty();
        }
        PanePosition one = handles.get(0);
        PanePosition other = handles.get(1);
        for (PanePosition handle : handles) {
            if (Math.hypot(handle.x() - start.x(), handle.y() - start.y()) <= REACH + HANDLE) {
                double pivot = (handle == one ? other : one).valueY();
                double resistivity = line.orElseThrow().resistivityAt(pivot);
                return Optional.of(spot -> {
                    placed = List.of(pivot, spot.valueY());
                    use(PickettSummary.withLineThrough(arguments(), pivot, resistivity, spot.valueY(), spot.valueX()));
                });
            }
        }
        boolean onLine = Line2D.ptLineDist(one.x(), one.y(), other.x(), other.y(), start.x(), start.y()) <= REACH;
        return line.filter(any -> onLine).map(held -> slide(held, start));
    }

    private void useTyped(List<String> aRw) {
        use(arguments()
                .with(RockParameter.M.option(), slope.getText().strip())
                .with(RockParameter.A_RW.option().name(), aRw));
    }

    /** Moves the line sideways by as much as the mouse has moved across it. */
    private Drag slide(WaterLine held, PanePosition start) {
        ToDoubleFunction<PanePosition> offset = spot -> spot.valueX() / held.resistivityAt(spot.valueY());
        return spot -> use(PickettSummary.withLine(
                arguments(), held.m(), held.aRw() * offset.applyAsDouble(spot) / offset.applyAsDouble(start)));
    }

    /** Two places on the line: where the user left them if both are in view, and none if too little of the line is. */
    private List<PanePosition> handles(Pane pane) {
        Rectangle2D box = pane.bounds();
        List<PanePosition> left = inView(pane, placed.stream().mapToDouble(pane.y()::position));
        if (left.size() == 2 && Math.abs(left.get(0).y() - left.get(1).y()) > HANDLE) {
            return left;
        }
        List<PanePosition> all = inView(
                pane,
                IntStream.rangeClosed(0, STEPS).mapToDouble(step -> box.getMinY() + box.getHeight() * step / STEPS));
        return all.size() < 6 ? List.of() : List.of(all.get(all.size() / 6), all.get(all.size() * 5 / 6));
    }

    /** The line at some heights, as far as it is inside the pane there. */
    private List<PanePosition> inView(Pane pane, DoubleStream heights) {
        return line.map(shown -> heights.mapToObj(y -> new PanePosition(
                                pane,
                                (int) Math.round(pane.x()
                                        .position(shown.resistivityAt(pane.y().value(y)))),
                                (int) Math.round(y)))
                        .filter(PanePosition::isInside)
                        .toList())
                .orElse(List.of());
    }

    private void paintHandles(GC gc) {
        gc.setLineWidth(2);
        gc.setBackground(new Color(255, 255, 255));
        gc.setForeground(new Color(0, 114, 178));
        for (PanePosition handle :
                canvas.panes().stream().flatMap(pane -> handles(pane).stream()).toList()) {
            gc.fillOval(handle.x() - HANDLE, handle.y() - HANDLE, 2 * HANDLE, 2 * HANDLE);
            gc.drawOval(handle.x() - HANDLE, handle.y() - HANDLE, 2 * HANDLE, 2 * HANDLE);
        }
        gc.setLineWidth(1);
    }

    private static Text field(Composite bar, String name, String tip) {
        Forms.label(bar, name);
        Text text = new Text(bar, SWT.BORDER);
        text.setToolTipText(tip);
        text.setLayoutData(new RowData(60, SWT.DEFAULT));
        return text;
    }
}
