package org.mudlark.methods.internal.facies;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.network.TrainingCurve;
import org.mudlark.numerics.statistics.Statistics;

/** Trained networks that give the probability of each class, and all that they need to read a well. */
sealed interface Classifier permits ContextClassifier, KelaClassifier, CauveryClassifier {

    /**
     * What to learn from.
     *
     * @param wells those with labelled rows
     */
    record Lesson(List<WellRows> wells, List<Input> inputs, int classes, int members, long seed) {
        public Lesson {
            wells = wells.stream()
                    .filter(well -> well.labelledRows().findAny().isPresent())
                    .toList();
        }

        Lesson withWells(List<WellRows> other) {
            return new Lesson(other, inputs, classes, members, seed);
        }

        Lesson withMembers(int other) {
            return new Lesson(wells, inputs, classes, other, seed);
        }

        /** Unlabels the rows that qc doubts, except in a class that would lose most of its rows: salt and coal always wash out. */
        Lesson withoutSuspectRows() {
            int[] all = rowsOfClass();
            int[] sound = withWells(wells.stream()
                            .map(well ->
                                    well.labelledWhere(row -> !well.suspect().get(row)))
                            .toList())
                    .rowsOfClass();
            IntPredicate spared = number -> number != WellRows.UNLABELLED && 2 * sound[number] < all[number];
            return withWells(wells.stream()
                    .map(well ->
                            well.labelledWhere(row -> !well.suspect().get(row) || spared.test(well.classes()[row])))
                    .toList());
        }

        int[] rowsOfClass() {
            int[] counts = new int[classes];
            wells.forEach(well -> well.labelledRows().forEach(row -> counts[well.classes()[row]]++));
            return counts;
        }

        int rows() {
            return Arrays.stream(rowsOfClass()).sum();
        }

        /** At most so many of the labelled rows that have all these inputs, evenly spaced, with the class as their target. */
        Dataset completeRows(List<Input> needed, int most) {
            List<int[]> rows = wells.stream()
                    .map(well -> well.labelledRows()
                            .filter(row -> needed.stream().allMatch(input -> well.has(input, row)))
                            .toArray())
                    .toList();
            Function<Function<WellRows, double[]>, double[]> column = values -> IntStream.range(0, wells.size())
                    .boxed()
                    .flatMapToDouble(w -> Arrays.stream(Statistics.select(values.apply(wells.get(w)), rows.get(w))))
                    .toArray();
            Dataset all = Dataset.of(
                    needed.stream()
                            .map(input -> column.apply(well -> well.values(input)))
                            .toArray(double[][]::new),
                    column.apply(well ->
                            Arrays.stream(well.classes()).asDoubleStream().toArray()),
                    IntStream.range(0, wells.size())
                            .flatMap(w -> Arrays.stream(rows.get(w)).map(row -> w))
                            .toArray(),
                    column.apply(WellRows::depth));
            return all.size() <= most
                    ? all
                    : all.select(IntStream.range(0, most)
                            .map(i -> (int) ((long) i * all.size() / most))
                            .toArray());
        }
    }

    /**
     * A classifier, with how its first network learned.
     *
     * @param remark sentences for the verdict, or empty
     */
    record Fit(Classifier classifier, TrainingCurve curve, String remark) {}

    Probabilities probabilities(WellRows well);

    /** The inputs without which an answer is flagged. */
    List<Input> mainInputs();
}
