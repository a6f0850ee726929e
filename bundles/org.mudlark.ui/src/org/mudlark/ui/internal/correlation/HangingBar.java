package org.mudlark.ui.internal.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.Words;
import org.mudlark.core.internal.field.FieldZones;
import org.mudlark.core.internal.plots.DepthAxis;
import org.mudlark.model.project.SavedCorrelation;
import org.mudlark.ui.internal.document.Correlations;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.widgets.Choice;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;

/** The lists that say how a correlation hangs its wells, and which tops it joins. */
final class HangingBar {
    /** An entry of the list of what to flatten on. */
    private record Datum(String label, String flatten) {}

    private static final Datum NONE = new Datum("Not flattened", "");
    private static final Datum ASKED = new Datum("On a subsea depth…", "");

    private final ProjectDocument document;
    private final SavedCorrelation saved;
    private final Supplier<String> unit;
    private final Choice<Datum> datums;
    private final Choice<DepthAxis.Kind> depths;
    private final Choice<String> levels;

    /** The supplier gives the unit of the plot's depths. */
    HangingBar(Composite bar, ProjectDocument document, SavedCorrelation saved, Supplier<String> unit) {
        this.document = document;
        this.saved = saved;
        this.unit = unit;
        datums = new Choice<>(bar, "Flatten on", 185, Datum::label, this::choose);
        depths = new Choice<>(
                bar,
                "Depth of the correlation",
                88,
                DepthAxis.Kind::name,
                kind -> document.change("Draw against " + kind, () -> saved.setDepth(kind.reference())));
        levels = new Choice<>(
                bar,
                "Level of the tops",
                125,
                level -> level.isEmpty() ? "Tops" : level,
                level -> document.change("Join the tops of " + level, () -> saved.setLevel(level)));
        depths.offer(List.of(DepthAxis.Kind.values()));
    }

    void refresh() {
        FieldZones zones = new FieldZones(Correlations.wellsOf(saved));
        int count = zones.wells().size();
        List<Datum> all = new ArrayList<>(List.of(NONE, ASKED));
        for (String top : zones.names()) {
            long having = zones.having(top).count();
            all.add(new Datum(top + (having == count ? "" : " (" + having + " of " + count + ")"), top));
        }
        Datum present = all.stream()
                .filter(datum -> datum.flatten.equalsIgnoreCase(saved.getFlatten()))
                .findFirst()
                .orElse(new Datum(saved.getFlatten(), saved.getFlatten()));
        if (!all.contains(present)) {
            all.add(2, present);
        }
        datums.offer(all);
        datums.select(present);
        Stream.of(DepthAxis.Kind.values())
                .filter(kind -> kind.reference() == saved.getDepth())
                .forEach(depths::select);
        levels.offer(zones.levels());
        levels.select(zones.level(saved.getLevel(), saved.getFlatten()));
    }

    /** Flattens on a top, and joins the tops of its level unless the present one has it too. */
    void flattenOn(String flatten) {
        FieldZones zones = new FieldZones(Correlations.wellsOf(saved));
        String present = zones.level(saved.getLevel(), saved.getFlatten());
        String level = zones.names(present).contains(flatten)
                ? present
                : zones.levelOf(flatten).orElse(present);
        if (!flatten.equals(saved.getFlatten())) {
            document.change(flatten.isEmpty() ? "Stop flattening" : "Flatten on " + flatten, () -> {
                saved.setFlatten(flatten);
                saved.setLevel(level);
            });
        }
    }

    private void choose(Datum datum) {
        if (!datum.equals(ASKED)) {
            flattenOn(datum.flatten);
            return;
        }
        new Question("Flatten on a Subsea Depth", "The wells line up where they are this far below sea level.")
                .text(unit.get().isEmpty() ? "Depth" : "Depth (" + unit.get() + ")", "")
                .ask(answers -> flattenOn(
                        (Words.number(Typed.number("The depth", answers.get(0))) + " " + unit.get()).strip()));
        refresh();
    }
}
