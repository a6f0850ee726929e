package org.mudlark.ui.internal.well;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Span;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Wells;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.document.OfferedNames;
import org.mudlark.ui.internal.document.OpenProjects;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.document.TopEdits;
import org.mudlark.ui.internal.widgets.Question;
import org.mudlark.ui.internal.widgets.Typed;

/** Adds labelled intervals and tops to a well, after asking for their names. */
final class DepthPicker {
    private static final Map<String, List<String>> USUAL = Map.of(
            "LITHOLOGY", List.of("Sandstone", "Mudstone", "Limestone", "Dolomite"),
            "FLUID", List.of("Hydrocarbon", "Water", "Shale"),
            "CARBONATE", List.of("1", "0"),
            "CEMENTATION", List.of("1", "0"));

    private final ProjectDocument document;
    private String lastKind = "";

    DepthPicker(ProjectDocument document) {
        this.document = document;
    }

    /** From the first of some spans to the last. */
    static Span around(List<Span> spans) {
        return new Span(
                spans.stream().mapToDouble(Span::top).min().orElseThrow(),
                spans.stream().mapToDouble(Span::bottom).max().orElseThrow());
    }

    /** Labels depths of the well. The ends of a single interval can be corrected. */
    void label(Well well, PlotDepths shown, List<Span> spans) {
        List<Well> wells = document.project().getWells();
        List<String> kinds = Stream.concat(
                        OfferedNames.labelKinds(wells).stream(),
                        USUAL.keySet().stream().sorted(Comparator.reverseOrder()))
                .distinct()
                .toList();
        Question question = new Question(
                        "Label " + Words.count(spans.size(), "Interval"),
                        "A network can be trained on any kind of label. A new label replaces those of its kind at the same depths.")
                .suggesting("Kind", lastKind.isEmpty() ? kinds.get(0) : lastKind, kinds)
                .suggesting("Label", "", this::labelsOf);
        if (spans.size() == 1) {
            Span span = shown.axis().toPlot(spans.get(0));
            question.text(depthLabel("Top", shown), rounded(span.top()))
                    .text(depthLabel("Base", shown), rounded(span.bottom()));
        }
        question.ask(answers -> {
            lastKind = Typed.required("The kind", answers.get(0));
            String label = Typed.required("The label", answers.get(1));
            List<Span> chosen = spans.size() == 1
                    ? List.of(shown.axis().toMeasured(spanOf(answers.get(2), answers.get(3))))
                    : spans;
            document.change("Label " + label, () -> chosen.forEach(span -> paint(well, lastKind, label, span)));
            OpenProjects.light(List.of());
        });
    }

    /** Adds a top at a depth of the plot. */
    void top(Well well, PlotDepths shown, double depth) {
        List<Well> wells = document.project().getWells();
        List<String> names = OfferedNames.of(ValueType.Subject.ZONE, document.project(), wells);
        List<String> levels = Zone.levels(well);
        new Question("Add a Top", "A zone runs from its top down to the next top of the same level.")
                .suggesting("Name", "", names)
                .text(depthLabel("Depth", shown), rounded(depth))
                .suggesting("Level", levels.isEmpty() ? "" : levels.get(levels.size() - 1), levels)
                .ask(answers -> {
                    TopEdits.add(
                            document,
                            well,
                            Typed.required("The name", answers.get(0)),
                            answers.get(2),
                            shown.axis().toMeasured(Typed.number("The depth", answers.get(1))));
                    OpenProjects.light(List.of());
                });
    }

    /** Adds an interval, and cuts back any of its kind that it overlaps, so that no depth has two labels. */
    static void paint(Well well, String kind, String label, Span span) {
        List<LabelledInterval> labels = well.getLabels();
        for (LabelledInterval old : List.copyOf(labels)) {
            if (old.getName().equalsIgnoreCase(kind) && old.getTop() < span.bottom() && old.getBase() > span.top()) {
                if (old.getBase() > span.bottom()) {
                    labels.add(
                            labels.indexOf(old) + 1,
                            Wells.label(old.getName(), old.getLabel(), span.bottom(), old.getBase()));
                }
                if (old.getTop() < span.top()) {
                    old.setBase(span.top());
                } else {
                    labels.remove(old);
                }
            }
        }
        labels.add(Wells.label(kind, label, span.top(), span.bottom()));
    }

    /** The labels of a kind that the project already has, or else the usual ones. */
    private List<String> labelsOf(String kind) {
        List<String> used = document.project().getWells().stream()
                .flatMap(each -> each.getLabels().stream())
                .filter(label -> label.getName().equalsIgnoreCase(kind))
                .map(LabelledInterval::getLabel)
                .distinct()
                .sorted()
                .toList();
        return used.isEmpty() ? USUAL.getOrDefault(kind, List.of()) : used;
    }

    private static Span spanOf(String top, String base) {
        Span span = new Span(Typed.number("The top", top), Typed.number("The base", base));
        if (span.top() >= span.bottom()) {
            throw new UsageException("The base must be deeper than the top.");
        }
        return span;
    }

    private static String depthLabel(String what, PlotDepths shown) {
        return shown.unitWords().isEmpty() ? what : what + " (" + shown.unitWords() + ")";
    }

    private static String rounded(double depth) {
        return Typed.text(Math.round(100 * depth) / 100.0);
    }
}
