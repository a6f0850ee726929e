package org.mudlark.methods.internal.learning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Coverage;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A quantity's measurements beside the predictions of models that did not see them, and the well and family of each. Every score and
 * calibration of a quantity is made from these.
 *
 * @param usualScatter the quantity's standard deviation over its mean in most basins, or 0 if that is not known
 */
public record HiddenErrors(OutOfFold rows, int[] well, int[] family, double usualScatter) {
    /** The level at which verdicts and tables give the coverage. */
    public static final double USUAL_LEVEL = 0.8;

    private static final double[] LEVELS = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95};

    public HiddenErrors(OutOfFold rows, int[] well, int[] family) {
        this(rows, well, family, 0);
    }

    public HiddenErrors select(int[] chosen) {
        return new HiddenErrors(
                rows.select(chosen),
                Arrays.stream(chosen).map(row -> well[row]).toArray(),
                Arrays.stream(chosen).map(row -> family[row]).toArray(),
                usualScatter);
    }

    public int[] rowsOf(int wellNumber) {
        return IntStream.range(0, well.length)
                .filter(row -> well[row] == wellNumber)
                .toArray();
    }

    /** What turns predictions into intervals, widened for how few wells the errors come from. */
    public Calibration calibration() {
        FewWells few = few();
        Calibration fitted = rows.select(few.evenRows()).calibration();
        double factor = few.widening();
        return new Calibration(
                fitted.size(),
                Arrays.stream(fitted.errors()).map(error -> factor * error).toArray(),
                fitted.rows(),
                factor * fitted.deviation());
    }

    /** For each fold, the errors of the others: its intervals must owe nothing to its own. */
    public List<HiddenErrors> outsideEachFold() {
        return IntStream.range(0, rows.folds().count())
                .mapToObj(fold -> select(rows.folds().trainingRows(fold)))
                .toList();
    }

    /** The score of predicting the mean of the other folds. */
    public Score baseline() {
        return Score.of(rows.measured(), rows.baseline());
    }

    /** The figures to keep with a model, given how its intervals did at a level of 0 to 1. */
    public Validation validation(DoubleFunction<Coverage> coverage) {
        return new Validation(
                rows.folds().kind(),
                (int) Arrays.stream(rows.folds().foldOfRow()).distinct().count(),
                rows.score(),
                baseline(),
                Arrays.stream(LEVELS).mapToObj(coverage).toList());
    }

    /** Sets the model against the mean, and against further rivals' predictions of the same rows, by name. */
    public Evidence evidence(Map<String, double[]> rivals) {
        Map<String, double[]> losses = new LinkedHashMap<>(Map.of("mean", squaredErrors(rows.baseline())));
        rivals.forEach((name, predicted) -> losses.put(name, squaredErrors(predicted)));
        double[] own = squaredErrors(rows.predicted().mean());
        RivalContest contest = RivalContest.of(groups(), own, losses);
        GroupedMean squares = GroupedMean.of(groups(), own);
        GroupedMean byFamily = GroupedMean.of(family, own);
        return new Evidence(
                byFamily.groups(),
                contest.rivals().stream()
                        .map(rival -> new Evidence.Baseline(rival.name(), Math.sqrt(rival.loss())))
                        .toList(),
                contest.won(),
                few().rmseRange(byFamily.groups()),
                DoubleStream.of(0.1, 0.9)
                        .map(share -> Math.sqrt(Statistics.quantile(squares.ofEach(), share)))
                        .toArray(),
                byFamily.effectiveGroups());
    }

    private FewWells few() {
        return new FewWells(rows, groups(), usualScatter);
    }

    private int[] groups() {
        return rows.folds().kind() == Folds.Kind.WELLS ? family : rows.folds().foldOfRow();
    }

    private double[] squaredErrors(double[] predicted) {
        return IntStream.range(0, predicted.length)
                .mapToDouble(row -> Math.pow(predicted[row] - rows.measured()[row], 2))
                .toArray();
    }
}
