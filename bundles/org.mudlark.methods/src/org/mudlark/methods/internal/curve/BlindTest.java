package org.mudlark.methods.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Coverage;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/** One target's samples, each predicted by the model that did not see its fold: as logged, and with logs taken away. */
public final class BlindTest {
    private static final double[] LEVELS = {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95};
    private static final int FEWEST_ERRORS = 30;

    private final Plan plan;
    private final Observations samples;
    private final Folds folds;
    private final List<Function<Columns, Prediction>> models;
    private final Gap[] gaps;
    private final Prediction asLogged;
    private final Map<Gap, Prediction> byGap = new LinkedHashMap<>();

    /** Each fold's intervals, which are calibrated on the other folds. */
    private final List<Intervals> foldIntervals;

    /**
     * Runs the test.
     *
     * @param models for each fold, the predictions from logs of the model that was trained without it
     */
    public BlindTest(Plan plan, Observations all, Folds allFolds, List<Function<Columns, Prediction>> models) {
        int[] rows = all.columns().where(row -> all.columns().has(plan.target().column(), row));
        this.plan = plan;
        this.models = List.copyOf(models);
        samples = all.select(rows);
        folds = allFolds.select(rows);
        gaps = IntStream.range(0, rows.length)
                .mapToObj(row -> Gap.at(plan.logs(), samples.columns(), row))
                .toArray(Gap[]::new);
        asLogged = predict(samples.columns());
        for (Gap gap : Gap.kinds(plan.logs())) {
            Columns reduced = gap.impose(plan.logs(), samples.columns());
            int[] matching =
                    reduced.where(row -> Gap.at(plan.logs(), reduced, row).equals(gap));
            Prediction kept = Prediction.missing(rows.length);
            kept.place(matching, (gap.equals(Gap.NONE) ? asLogged : predict(reduced)).select(matching));
            byGap.put(gap, kept);
        }
        foldIntervals = IntStream.range(0, folds.count())
                .mapToObj(fold -> calibrate(folds.trainingRows(fold), Arrays.asList(gaps)))
                .toList();
    }

    private Prediction predict(Columns columns) {
        Prediction all = Prediction.missing(columns.rows());
        for (int fold = 0; fold < folds.count(); fold++) {
            int[] hidden = folds.hiddenRows(fold);
            all.place(hidden, models.get(fold).apply(columns.select(hidden)));
        }
        return all;
    }

    public Target target() {
        return plan.target();
    }

    /** Every sample of the target, those with suspect logs included. */
    public Observations samples() {
        return samples;
    }

    /** The samples with trusted logs, as they were logged. */
    public OutOfFold asLogged() {
        return trusted(asLogged);
    }

    /** The samples with trusted logs that have this gap, or could be given it. */
    public OutOfFold with(Gap gap) {
        return trusted(byGap.getOrDefault(gap, Prediction.missing(samples.size())));
    }

    /** The gaps that were tried. */
    public List<Gap> gapsTried() {
        return List.copyOf(byGap.keySet());
    }

    /** The well with the most samples. */
    public Optional<Logs> busiestWell(List<Logs> wells) {
        return wells.stream().max(Comparator.comparingInt(logs -> rowsIn(logs).length));
    }

    /** A whole well as it was predicted while hidden, with its 80% interval; none if it never was hidden whole. */
    public Optional<Predicted> downWell(
            Logs logs, TrainedTarget trained, Columns columns, IntUnaryOperator moreFlags, List<Measured> measured) {
        int[] rows = rowsIn(logs);
        if (folds.kind() != Folds.Kind.WELLS || rows.length == 0 || folds.foldOfRow()[rows[0]] < 0) {
            return Optional.empty();
        }
        int fold = folds.foldOfRow()[rows[0]];
        TrainedTarget blind = new TrainedTarget(
                target(),
                trained.mean(),
                trained.blend(),
                trained.ranges(),
                foldIntervals.get(fold),
                trained.validation());
        return Optional.of(
                Predicted.of(logs, blind, columns, models.get(fold).apply(columns), 0.8, moreFlags, measured));
    }

    private int[] rowsIn(Logs logs) {
        int number = samples.wells().indexOf(logs.name());
        double[] well = samples.columns().get(Observations.WELL);
        return samples.columns().where(row -> well[row] == number);
    }

    /** The intervals to keep with the final model. */
    public Intervals intervals() {
        return calibrate(IntStream.range(0, samples.size()).toArray(), gapsTried());
    }

    /** Every sample's prediction in the learning scale, with an interval that its own fold had no part in. */
    public Estimate estimate(double level) {
        int size = samples.size();
        Estimate all = new Estimate(asLogged.mean(), new double[size], new double[size], new double[size]);
        for (int fold = 0; fold < folds.count(); fold++) {
            int[] hidden = folds.hiddenRows(fold);
            Estimate part =
                    foldIntervals.get(fold).around(target(), asLogged.select(hidden), i -> gaps[hidden[i]], level);
            for (int i = 0; i < hidden.length; i++) {
                all.deviation()[hidden[i]] = part.deviation()[i];
                all.lower()[hidden[i]] = part.lower()[i];
                all.upper()[hidden[i]] = part.upper()[i];
            }
        }
        return all;
    }

    /** The scores of the samples as they were logged. */
    public Validation validation() {
        OutOfFold scored = asLogged();
        return new Validation(
                folds.kind(),
                (int) Arrays.stream(scored.folds().foldOfRow()).distinct().count(),
                scored.score(),
                Score.of(scored.measured(), scored.baseline()),
                Arrays.stream(LEVELS).mapToObj(this::coverage).toList());
    }

    private Coverage coverage(double level) {
        Estimate estimate = estimate(level);
        double[] measured = measured();
        int[] rows = Arrays.stream(samples.rowsOf(target()))
                .filter(row -> Double.isFinite(estimate.lower()[row]))
                .toArray();
        double inside = Arrays.stream(rows)
                .filter(row -> estimate.lower()[row] <= measured[row] && measured[row] <= estimate.upper()[row])
                .count();
        double width = Arrays.stream(rows)
                .mapToDouble(row -> estimate.upper()[row] - estimate.lower()[row])
                .sum();
        return new Coverage(level, inside / rows.length, width / rows.length);
    }

    private Intervals calibrate(int[] candidates, List<Gap> wanted) {
        int[] rows = Arrays.stream(candidates).filter(samples::isTrusted).toArray();
        double[] measured = Statistics.select(measured(), rows);
        Calibration overall = Calibration.fit(measured, asLogged.select(rows));
        List<Intervals.ForGap> specific = new ArrayList<>();
        byGap.forEach((gap, predicted) -> {
            if (wanted.contains(gap)) {
                Calibration calibration = Calibration.fit(measured, predicted.select(rows));
                if (calibration.rows() >= Math.min(FEWEST_ERRORS, Math.max(1, overall.rows() / 2))) {
                    specific.add(new Intervals.ForGap(gap, calibration));
                }
            }
        });
        return new Intervals(overall, specific);
    }

    private OutOfFold trusted(Prediction predicted) {
        return new OutOfFold(measured(), predicted, folds).select(samples.rowsOf(target()));
    }

    private double[] measured() {
        return samples.columns().get(target().column());
    }
}
