package org.mudlark.ui.internal.crossplot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.CrossplotMethod;
import org.mudlark.core.internal.interpretation.CrossplotMethod.Crossplot;
import org.mudlark.core.internal.parameters.SavedParameter;
import org.mudlark.core.interpretation.MineralPoint;
import org.mudlark.core.interpretation.MineralSummary;
import org.mudlark.ui.internal.figure.Drag;
import org.mudlark.ui.internal.figure.PanePosition;
import org.mudlark.ui.internal.grid.Grid;
import org.mudlark.ui.internal.grid.GridContent;
import org.mudlark.ui.internal.grid.ListContent;
import org.mudlark.ui.internal.grid.TextProperty;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Typed;

/** The M-N plot. A mineral point can be dragged, or edited in the table, and the well is classified again at once. */
public final class MnView extends MethodView<MineralSummary> {
    public static final String ID = "org.mudlark.ui.view.mn";

    /** A row of the table. */
    private static final class Entry {
        private String mineral;
        private double m;
        private double n;

        Entry(MineralPoint point) {
            mineral = point.mineral();
            m = point.m();
            n = point.n();
        }
    }

    /** Where a new mineral starts: in the middle of the plot, from where it can be dragged. */
    private static final MineralPoint NEW_POINT = new MineralPoint("New mineral", 0.9, 0.7);

    private static final String POINT = CrossplotMethod.OfMinerals.POINT.name();

    private Grid table;
    private List<MineralPoint> points = List.of();

    public MnView() {
        super(CrossplotMethod.OfMinerals.class);
    }

    @Override
    void build(Composite parent, Composite bar) {
        SashForm sash = Forms.fill(new SashForm(parent, SWT.VERTICAL));
        createPanel(sash, "Draw a loop to select depths. Drag a diamond to move a mineral.");
        table = new Grid(sash);
        sash.setWeights(70, 30);
        createButtons(parent, "Reset Points");
    }

    @Override
    void present(Crossplot<MineralSummary> plot) {
        MineralSummary summary = plot.summary();
        points = summary.points();
        List<Entry> entries = new ArrayList<>(points.stream().map(Entry::new).toList());
        table.show(new ListContent<>(entries, fields(summary, entries), edit -> {
                    edit.run();
                    if (entries.isEmpty()) {
                        recompute();
                        throw new UsageException("At least one mineral is needed.");
                    }
                    save(
                            points,
                            entries.stream()
                                    .map(entry -> new MineralPoint(entry.mineral, entry.m, entry.n))
                                    .toList());
                })
                .growing(() -> new Entry(NEW_POINT), entry -> {}));
    }

    @Override
    void emptied() {
        super.emptied();
        points = List.of();
        table.show(GridContent.NONE);
    }

    @Override
    Optional<Drag> grab(PanePosition start) {
        List<MineralPoint> before = points;
        ToDoubleFunction<Integer> distance = index ->
                start.distanceTo(before.get(index).n(), before.get(index).m());
        return IntStream.range(0, before.size())
                .boxed()
                .filter(index -> distance.applyAsDouble(index) <= REACH)
                .min(Comparator.comparingDouble(distance))
                .map(index -> new PointDrag(before, index));
    }

    @Override
    void reset() {
        dropOwnOptions();
        subject()
                .map(shown -> SavedParameter.of(shown.document().project()).stream()
                        .filter(saved -> saved.name().equals(POINT))
                        .toList())
                .filter(saved -> !saved.isEmpty())
                .ifPresentOrElse(saved -> edit(parameters -> parameters.remove(saved)), this::recompute);
    }

    /** Saves in the project the points of the minerals that differ. The others go on following the mud and the tool. */
    private void save(List<MineralPoint> before, List<MineralPoint> after) {
        List<SavedParameter> changed = Stream.concat(before.stream(), after.stream())
                .map(MineralPoint::mineral)
                .distinct()
                .filter(mineral -> !words(mineral, before).equals(words(mineral, after)))
                .flatMap(mineral -> words(mineral, after).stream())
                .map(word -> new SavedParameter("", "", POINT, word))
                .toList();
        dropOwnOptions();
        if (changed.isEmpty() || !edit(parameters -> parameters.set(changed))) {
            recompute();
        }
    }

    private static List<String> words(String mineral, List<MineralPoint> all) {
        List<String> words = all.stream()
                .filter(point -> point.mineral().equalsIgnoreCase(mineral))
                .map(point -> point.mineral() + "=" + Words.number(point.m(), 4) + "," + Words.number(point.n(), 4))
                .toList();
        return words.isEmpty() ? List.of(mineral + "=" + CrossplotMethod.OfMinerals.NO_POINT) : words;
    }

    /** The well follows the point as it moves, and the project gets it when it is let go. */
    private final class PointDrag implements Drag {
        private final List<MineralPoint> before;
        private final List<MineralPoint> moved;
        private final int index;

        PointDrag(List<MineralPoint> before, int index) {
            this.before = before;
            this.index = index;
            moved = new ArrayList<>(before);
        }

        @Override
        public void moveTo(PanePosition spot) {
            if (spot.isInside()) {
                moved.set(index, new MineralPoint(before.get(index).mineral(), spot.valueY(), spot.valueX()));
                use(MineralSummary.withPoints(arguments(), moved));
            }
        }

        @Override
        public void end() {
            save(before, moved);
        }
    }

    private static List<TextProperty<Entry>> fields(MineralSummary summary, List<Entry> entries) {
        Function<Entry, String> share = entry -> summary.shares().stream()
                .filter(each -> each.mineral().equals(entry.mineral))
                .filter(each -> entries.stream()
                        .filter(other -> other.mineral.equals(entry.mineral))
                        .findFirst()
                        .equals(Optional.of(entry)))
                .map(each -> String.format(Locale.ROOT, "%.1f", 100 * each.share()))
                .findFirst()
                .orElse("");
        return List.of(
                TextProperty.text(
                        "Mineral",
                        entry -> entry.mineral,
                        (entry, name) -> entry.mineral = Typed.required("A name", name)),
                coordinate("M", entry -> entry.m, (entry, m) -> entry.m = m),
                coordinate("N", entry -> entry.n, (entry, n) -> entry.n = n),
                new TextProperty<>(new GridContent.Heading("Share (%)", true, false), share, (entry, text) -> {}));
    }

    private static TextProperty<Entry> coordinate(
            String name, ToDoubleFunction<Entry> reader, ObjDoubleConsumer<Entry> writer) {
        return new TextProperty<>(
                new GridContent.Heading(name, true, true),
                entry -> String.format(Locale.ROOT, "%.3f", reader.applyAsDouble(entry)),
                (entry, text) -> writer.accept(entry, Typed.number(name, text)));
    }
}
