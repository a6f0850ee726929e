package org.mudlark.methods.internal.facies.labels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.internal.curves.ForceCodes;
import org.mudlark.core.logs.Index;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.LabelledInterval;
import org.mudlark.model.project.Sample;
import org.mudlark.model.project.SampleKind;

/**
 * The labels of one target in one well.
 *
 * @param words for each row from the top down; empty where there is none
 */
public record RowLabels(String[] words) {
    private static final int MOST_CLASSES = 64;

    /** Reads a curve, then samples, then intervals of that name. Each overrules the one before, so intervals can correct a curve. */
    public static RowLabels read(Logs logs, String target) {
        String[] words = new String[logs.rows()];
        Arrays.fill(words, "");
        logs.curve(target).ifPresent(curve -> readCurve(logs, curve, words));
        DoubleUnaryOperator coreShift = logs.coreShift();
        for (Sample sample : logs.well().getSamples()) {
            double shift = sample.getKind() == SampleKind.CORE ? coreShift.applyAsDouble(sample.getTop()) : 0;
            sample.getMeasurements().stream()
                    .filter(value -> value.getName().equalsIgnoreCase(target)
                            && (!value.getText().isBlank() || !Double.isNaN(value.getValue())))
                    .map(value -> value.getText().isBlank() ? Words.number(value.getValue()) : value.getText())
                    .forEach(label ->
                            mark(logs.index(), sample.getTop() + shift, sample.getBase() + shift, label, words));
        }
        for (LabelledInterval interval : logs.well().getLabels()) {
            if (interval.getName().equalsIgnoreCase(target)) {
                mark(logs.index(), interval.getTop(), interval.getBase(), interval.getLabel(), words);
            }
        }
        return new RowLabels(Arrays.stream(logs.index().downward())
                .mapToObj(row -> words[row])
                .toArray(String[]::new));
    }

    private static void readCurve(Logs logs, Curve curve, String[] words) {
        double[] codes = logs.values(curve);
        Map<Double, String> spellings =
                new HashMap<>(WellInput.isText(curve) ? curve.getLegend().names() : Map.of());
        for (int row = 0; row < codes.length; row++) {
            if (Double.isFinite(codes[row])) {
                words[row] = spellings.computeIfAbsent(codes[row], code -> Words.number(code));
            }
        }
    }

    /** An interval that holds no row, as a point does not, labels the nearest one. */
    private static void mark(Index index, double top, double base, String label, String[] words) {
        boolean held = false;
        for (int row = 0; row < words.length; row++) {
            if (index.get(row) >= top && index.get(row) < base) {
                words[row] = label;
                held = true;
            }
        }
        int nearest = held ? -1 : index.nearestRow(Double.isNaN(base) ? top : (top + base) / 2);
        if (nearest >= 0) {
            words[nearest] = label;
        }
    }

    /** The classes among the labels of some wells, with any names that the target's curves give them. */
    public static ClassList classesOf(List<RowLabels> labels, List<Logs> wells, String target) {
        Map<String, String> spellings = new HashMap<>();
        labels.stream()
                .flatMap(RowLabels::distinct)
                .forEach(word -> spellings.putIfAbsent(ClassList.key(word), ClassList.spelling(word)));
        if (spellings.isEmpty()) {
            throw new BadInputException("No row of the logs has a label named " + target + ". " + whatThereIs(wells));
        }
        if (spellings.size() == 1) {
            throw new BadInputException("Every label of " + target + " is "
                    + spellings.values().iterator().next()
                    + ". Label some rock of another class too: there is nothing to tell it from.");
        }
        if (spellings.size() > MOST_CLASSES) {
            throw new BadInputException(target + " has " + Words.count(spellings.size(), "different value")
                    + ", and classes are at most " + MOST_CLASSES + ". If it is a measurement, use train-curve.");
        }
        Map<String, String> names = new HashMap<>();
        wells.stream()
                .flatMap(logs -> logs.curve(target).stream())
                .filter(curve -> curve.getLegend() != null && !curve.getLegend().text())
                .forEach(curve ->
                        curve.getLegend().names().forEach((code, name) -> names.putIfAbsent(Words.number(code), name)));
        ClassList classes = ClassList.of(spellings.values()).named(label -> Optional.ofNullable(names.get(label)));
        return new ClassList(classes.labels(), ForceCodes.named(classes.names()));
    }

    /** The names under which the wells have labelled intervals. */
    public static List<String> intervalNames(List<Logs> wells) {
        return wells.stream()
                .flatMap(logs -> logs.well().getLabels().stream())
                .map(LabelledInterval::getName)
                .distinct()
                .toList();
    }

    public static String whatThereIs(List<Logs> wells) {

        List<String> intervals = intervalNames(wells);
        return "The curves are " + Words.list(Logs.curveNames(wells), 20)
                + (intervals.isEmpty()
                        ? ". Labelled intervals come from --labels."
                        : ", and the labelled intervals are " + Words.list(intervals)
                                + ". Their depths must lie within the logs.");
    }

    /** The number of each row's class; {@link ClassList#UNLABELLED} also for a label that is none of them. */
    public int[] numbered(ClassList classes) {
        Map<String, Integer> numbers = distinct().collect(Collectors.toMap(word -> word, classes::indexOf));
        return Arrays.stream(words)
                .mapToInt(word -> numbers.getOrDefault(word, ClassList.UNLABELLED))
                .toArray();
    }

    private Stream<String> distinct() {
        return Arrays.stream(words).distinct().filter(word -> !word.isBlank());
    }
}
