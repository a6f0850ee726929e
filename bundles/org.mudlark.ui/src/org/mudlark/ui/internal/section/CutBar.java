package org.mudlark.ui.internal.section;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Slider;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.mudlark.core.seismic.Cut;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.Sections;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.widgets.Icon;
import org.mudlark.ui.internal.widgets.Typed;
import org.mudlark.ui.internal.work.Problems;

/** The controls that choose a way through the survey. */
final class CutBar {
    /** What there is to step through. */
    record Extent(LineRange inlines, LineRange crosslines, TimeAxis times, List<String> wells, Cut overview) {
        static Extent of(Sections sections) {
            return new Extent(
                    sections.inlines(), sections.crosslines(), sections.times(), sections.wells(), sections.overview());
        }
    }

    private enum Kind {
        INLINE("Inline"),
        CROSSLINE("Crossline"),
        TIME("Time slice"),
        WELLS("Through wells");

        private final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    /** Evenly spaced positions. */
    private record Steps(double first, double step, int count) {
        double at(int index) {
            return first + index * step;
        }

        int indexOf(double value) {
            return (int) Math.max(0, Math.min(count - 1, Math.round((value - first) / step)));
        }
    }

    private final Choice<Kind> kinds;
    private final Slider slider;
    private final Text number;
    private final Runnable changed;
    private final Map<Kind, Double> positions = new EnumMap<>(Kind.class);
    private final List<String> wells = new ArrayList<>();
    private Optional<Extent> extent = Optional.empty();

    CutBar(Composite bar, Runnable changed) {
        this.changed = changed;
        kinds = new Choice<>(bar, "Cut", 140, kind -> kind.title, kind -> update());
        ToolBar steps = new ToolBar(bar, SWT.FLAT);
        Forms.tool(steps, Icon.PREVIOUS, "", "The previous line or time", () -> step(-1));
        Forms.tool(steps, Icon.NEXT, "", "The next line or time", () -> step(1));
        number = new Text(bar, SWT.BORDER);
        number.setToolTipText("The line's number, or the time in ms");
        number.setLayoutData(new RowData(56, SWT.DEFAULT));
        number.addListener(
                SWT.DefaultSelection,
                event -> Problems.guard("Going to the line", () -> moveTo(Typed.number("A number", number.getText()))));
        slider = new Slider(bar, SWT.HORIZONTAL);
        slider.setLayoutData(new RowData(190, SWT.DEFAULT));
        slider.addListener(SWT.Selection, event -> steps().ifPresent(range -> moveTo(range.at(slider.getSelection()))));
    }

    /** Moves to another survey or model. It starts at the overview, unless there is the same to step through. */
    void offer(Extent next) {
        if (!extent.equals(Optional.of(next))) {
            extent = Optional.of(next);
            positions.clear();
            wells.clear();
            kinds.offer(Stream.of(Kind.values())
                    .filter(kind -> kind != Kind.WELLS || next.wells().size() > 1)
                    .toList());
            if (next.overview() instanceof Cut.ThroughWells through) {
                wells.addAll(through.wells());
                kinds.select(Kind.WELLS);
            } else {
                kinds.select(next.overview() instanceof Cut.Crossline ? Kind.CROSSLINE : Kind.INLINE);
            }
        }
        update();
    }

    /** Empty until there is a survey, and while fewer than two wells are picked. */
    Optional<Cut> cut() {
        return kinds.selected().flatMap(kind -> switch (kind) {
            case INLINE -> Optional.of(new Cut.Inline((int) position()));
            case CROSSLINE -> Optional.of(new Cut.Crossline((int) position()));
            case TIME -> Optional.of(new Cut.TimeSlice(position()));
            case WELLS -> wells.size() < 2 ? Optional.empty() : Optional.of(new Cut.ThroughWells(wells));
        });
    }

    List<String> pickedWells() {
        return kinds.selected().equals(Optional.of(Kind.WELLS)) ? List.copyOf(wells) : List.of();
    }

    /** A click on the base map, perhaps on a well. It moves the line there, or adds the well to the path or takes it out. */
    void pick(double inline, double crossline, Optional<String> well) {
        Kind kind = kinds.selected().orElse(Kind.TIME);
        if (kind == Kind.INLINE || kind == Kind.CROSSLINE) {
            moveTo(kind == Kind.INLINE ? inline : crossline);
        } else if (well.isPresent()) {
            if (!wells.remove(well.get())) {
                wells.add(well.get());
            }
            kinds.select(Kind.WELLS);
            update();
        }
    }

    void clearWells() {
        wells.clear();
        kinds.select(Kind.WELLS);
        update();
    }

    private void step(int by) {
        steps().ifPresent(range -> moveTo(position() + by * range.step()));
    }

    private void moveTo(double value) {
        kinds.selected().ifPresent(kind -> positions.put(kind, value));
        update();
    }

    private double position() {
        Steps range = steps().orElseThrow();
        return range.at(
                range.indexOf(positions.getOrDefault(kinds.selected().orElseThrow(), range.at(range.count() / 2))));
    }

    private Optional<Steps> steps() {
        return extent.flatMap(known -> kinds.selected().flatMap(kind -> switch (kind) {
            case INLINE -> Optional.of(stepsOf(known.inlines()));
            case CROSSLINE -> Optional.of(stepsOf(known.crosslines()));
            case TIME ->
                Optional.of(new Steps(
                        known.times().first(),
                        known.times().step(),
                        known.times().count()));
            case WELLS -> Optional.empty();
        }));
    }

    private static Steps stepsOf(LineRange lines) {
        return new Steps(lines.min(), lines.increment(), (int) lines.places());
    }

    private void update() {
        Optional<Steps> steps = steps();
        slider.setEnabled(steps.isPresent());
        number.setEnabled(steps.isPresent());
        number.setText(steps.isPresent() ? Typed.text(position()) : "");
        steps.ifPresent(range ->
                slider.setValues(range.indexOf(position()), 0, range.count(), 1, 1, Math.max(1, range.count() / 20)));
        changed.run();
    }
}
