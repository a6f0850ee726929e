package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.learning.Evidence;
import org.mudlark.methods.internal.learning.FoldRunner;
import org.mudlark.methods.internal.learning.HiddenErrors;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Statistics;

/** One target's samples, each predicted by the model that did not see its fold: as logged, and with logs taken away. */
public final class BlindTest {
    private static final int FEWEST_ERRORS = 30;

    private final InputPlan plan;
    private final Observations samples;
    private final FoldRunner runner;
    private final List<Function<Columns, Prediction>> models;
    private final MissingLogs[] gaps;
    private final List<WellInput> inputs;
    private final Map<String, double[]> rivals;
    private final Prediction asLogged;
    private final Map<MissingLogs, Prediction> byGap = new LinkedHashMap<>();

    /** Each fold's intervals, which are calibrated on the other folds. */
    private final List<IntervalCalibration> foldIntervals;

    /**
     * Runs the test.
     *
     * @param models for each fold, the predictions from logs of the model that was trained without it
     * @param read what the method reads, of which this target may use only some logs
     */
    BlindTest(
            InputPlan plan,
            Observations all,
            Folds allFolds,
            List<Function<Columns, Prediction>> models,
            List<WellInput> read) {
        int[] rows = all.columns().where(row -> all.columns().has(plan.target().column(), row));
        this.plan = plan;
        this.models = List.copyOf(models);
        samples = all.select(rows);
        runner = new FoldRunner(allFolds.select(rows));
        gaps = IntStream.range(0, rows.length)
                .mapToObj(row -> MissingLogs.at(plan.logs(), samples.columns(), row))
                .toArray(MissingLogs[]::new);
        inputs = read.stream()
                .filter(input ->
                        input.kind() != WellInput.Kind.LOG || plan.logs().contains(input.name()))
                .toList();
        int[] trusted = samples.rowsOf(target());
        rivals = LinearRivals.of(
                samples.select(trusted), target(), new FoldRunner(runner.folds().select(trusted)), inputs);
        asLogged = predict(samples.columns());
        for (MissingLogs gap : MissingLogs.kinds(plan.logs())) {
            Columns reduced = gap.impose(plan.logs(), samples.columns());
            int[] matching = reduced.where(
                    row -> MissingLogs.at(plan.logs(), reduced, row).equals(gap));
            Prediction kept = Prediction.missing(rows.length);
            kept.place(matching, (gap.equals(MissingLogs.NONE) ? asLogged : predict(reduced)).select(matching));
            byGap.put(gap, kept);
        }

        foldIntervals = IntStream.range(0, allFolds.count())
                .mapToObj(fold -> calibrate(runner.folds().trainingRows(fold), Arrays.asList(gaps)))
                .toList();
    }

    private Prediction predict(Columns columns) {
        return runner.gatherPredictions(fold -> models.get(fold.number()).apply(columns.select(fold.hidden())));
    }

    public TargetQuantity target() {
        return plan.target();
    }

    /** Every sample of the target, those with suspect logs included. */
    public Observations samples() {
        return samples;
    }

    /** The samples with trusted logs, as they were logged. */
    public HiddenErrors asLogged() {
        return errors(asLogged).select(samples.rowsOf(target()));
    }

    /** The samples with trusted logs that have this gap, or could be given it. */
    public HiddenErrors with(MissingLogs gap) {
        return errors(byGap.getOrDefault(gap, Prediction.missing(samples.size())))
                .select(samples.rowsOf(target()));
    }

    /** The gaps that were tried. */
    public List<MissingLogs> gapsTried() {
        return List.copyOf(byGap.keySet());
    }

    /** The well with the most samples. */
    public Optional<Logs> busiestWell(List<Logs> wells) {
        return wells.stream().max(Comparator.comparingInt(logs -> rowsIn(logs).length));
    }

    /** A whole well as it was predicted while hidden, with its 80% interval; none if it never was hidden whole. */
    public Optional<PredictedLog> downWell(
            Logs logs, TrainedTarget trained, Columns columns, IntUnaryOperator moreFlags, List<Measured> measured) {
        int[] rows = rowsIn(logs);
        Folds folds = runner.folds();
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
                trained.validation(),
                trained.evidence(),
                trained.correlation());
        return Optional.of(PredictedLog.of(
                logs, blind, columns, models.get(fold).apply(columns), PredictionOptions.USUAL, moreFlags, measured));
    }

    private int[] rowsIn(Logs logs) {
        int number = samples.wells().indexOf(logs.name());
        double[] well = samples.columns().get(Observations.WELL);
        return samples.columns().where(row -> well[row] == number);
    }

    /** The intervals to keep with the final model. */
    IntervalCalibration intervals() {
        return calibrate(IntStream.range(0, samples.size()).toArray(), gapsTried());
    }

    /** The scores of the samples as they were logged, each with an interval that its own fold had no part in. */
    Validation validation() {
        int[] rows = samples.rowsOf(target());
        OutOfFold scored = asLogged().rows();
        IntFunction<Calibration> calibration =
                i -> foldIntervals.get(scored.folds().foldOfRow()[i]).of(gaps[rows[i]]);
        return asLogged()
                .validation(level -> target().calibrate(scored.predicted(), calibration, level)
                        .coverage(scored.measured()));
    }

    /** How the errors of one well go together, which {@code predict --adapt} rests on. */
    ErrorCorrelation correlation() {
        HiddenErrors hidden = asLogged();
        Calibration calibration = hidden.rows().calibration();
        Prediction predicted = hidden.rows().predicted();
        return ErrorCorrelation.of(
                hidden.well(),
                Statistics.select(samples.depth(), samples.rowsOf(target())),
                IntStream.range(0, hidden.well().length)
                        .mapToDouble(row ->
                                (hidden.rows().measured()[row] - predicted.mean()[row])
                                        / calibration.standardDeviation(
                                                predicted.mean()[row], predicted.spread()[row]))
                        .toArray());
    }

    /** How the samples as they were logged stand against the simple rivals, which get the same folds. */
    Evidence evidence() {
        return asLogged().evidence(rivals);
    }

    /** A rival's predictions of the rows of {@link #asLogged}, by its name among the baselines. */
    double[] ofRival(String name) {
        return rivals.containsKey(name) ? rivals.get(name) : asLogged().rows().baseline();
    }

    /** What the target is learnt from. */
    List<WellInput> inputs() {
        return inputs;
    }

    private IntervalCalibration calibrate(int[] candidates, List<MissingLogs> wanted) {
        int[] rows = Arrays.stream(candidates).filter(samples::isTrusted).toArray();

        Calibration overall = errors(asLogged).select(rows).calibration();
        List<IntervalCalibration.ForGap> specific = new ArrayList<>();
        byGap.forEach((gap, predicted) -> {
            if (wanted.contains(gap)) {
                Calibration calibration = errors(predicted).select(rows).calibration();
                if (calibration.rows() >= Math.min(FEWEST_ERRORS, Math.max(1, overall.rows() / 2))) {
                    specific.add(new IntervalCalibration.ForGap(gap, calibration));
                }
            }
        });
        return new IntervalCalibration(overall, specific);
    }

    private HiddenErrors errors(Prediction predicted) {
        return new HiddenErrors(
                new OutOfFold(samples.columns().get(target().column()), predicted, runner.folds()),
                samples.well(),
                samples.family(),
                target().usualScatter());
    }
}
