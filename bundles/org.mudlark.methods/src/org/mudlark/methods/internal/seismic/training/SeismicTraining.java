package org.mudlark.methods.internal.seismic.training;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.Evidence;
import org.mudlark.methods.internal.learning.FoldRunner;
import org.mudlark.methods.internal.learning.HiddenErrors;
import org.mudlark.methods.internal.learning.LinearFit;
import org.mudlark.methods.internal.learning.StackedRows;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.Predictor;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Everything that training finds: the final fit, the errors at hidden wells, and the bias networks. Rows are the samples
 * of the wells' logs, well after well.
 *
 * @param fitted the final ensemble's answer at the wells, as it would be in the volume
 * @param detailed the logs that the intervals must hold
 * @param widths each row's widening
 * @param narrowed the hidden errors against the detailed logs, each divided by its widening
 * @param biasSkill the share of the squared hidden error that the bias networks remove at wells that they did not see
 * @param cokrigingError the hidden RMSE of the cokriging without the networks; NaN if it is not used
 */
public record SeismicTraining(
        SeismicRecipe.Fit fit,
        double[] fitted,
        HiddenErrors hidden,
        Evidence evidence,
        double[] detailed,
        double[] widths,
        HiddenErrors narrowed,
        IntervalWidening widening,
        Ensemble bias,
        double biasSkill,
        double cokrigingError) {
    /** More folds hide fewer wells at a time, so the hidden wells are more like undrilled places in the final model. */
    private static final int WELL_FOLDS = 10;

    private static final int BLOCKS = 5;
    private static final int MOST_FOLD_MEMBERS = 10;
    private static final int BIAS_MEMBERS = 3;
    private static final double LEAST_GAIN = 0.02;

    /** An ensemble's answers in the logged rows of some wells. */
    private record Answers(Prediction prediction, double[] support, double[] novelty, double[] cokriged) {}

    public static SeismicTraining of(List<PlacedWell> wells, SeismicRecipe recipe, Monitor monitor) {
        int members = recipe.plan().members();
        long seed = recipe.plan().seed();
        int foldMembers = Math.min(members, MOST_FOLD_MEMBERS);
        int independent = PlacedWell.independent(wells);
        int foldCount = independent >= Folds.FEWEST_WELLS ? Math.min(WELL_FOLDS, independent) : BLOCKS;
        double finalShare = members / (double) (members + foldCount * foldMembers);
        SeismicRecipe.Fit fit = recipe.fit(wells, members, monitor.part(0.95 * finalShare));
        Dataset data = fit.data();
        Answers fitted = answers(fit.committee(), wells, recipe);

        FoldRunner runner = FoldRunner.of(data.well(), data.depth(), foldCount, seed);
        List<Answers> byFold = runner.run(
                monitor.part(0.95 * (1 - finalShare)),
                (fold, part) -> answers(
                        recipe.fit(keeping(wells, fold.training()), foldMembers, part)
                                .committee(),
                        keeping(wells, fold.hidden()),
                        recipe));
        Prediction predicted = runner.gatherPredictions(fold -> byFold.get(fold.number()).prediction);
        Function<double[], HiddenErrors> against = measured -> new HiddenErrors(
                new OutOfFold(measured, predicted, runner.folds()),
                PlacedWell.rowsOf(wells).well(),
                data.well());

        // A hidden block lies in a gap that the final model lacks. Crediting its error to the gap would flatter.
        boolean blocks = runner.folds().kind() != Folds.Kind.WELLS;
        double[] support = blocks ? fitted.support : runner.gather(fold -> byFold.get(fold.number()).support);
        double[] novelty = blocks ? fitted.novelty : runner.gather(fold -> byFold.get(fold.number()).novelty);
        double[] mean = predicted.mean();
        double[] detailed = PlacedWell.rowsOf(wells).stack(w -> wells.get(w).detailed());
        double error = Score.of(detailed, mean).rmse();
        double unresolved = Math.min(1, Score.of(detailed, data.target()).rmse() / error);
        IntervalWidening widening = new IntervalWidening(
                Statistics.median(support), unresolved * unresolved, Statistics.standardDeviation(detailed) / error);
        double[] widths = byRow(
                data,
                row -> widening.factors(new float[] {(float) support[row]}, new float[] {(float) novelty[row]})[0]);

        Dataset errors = data.withTarget(byRow(data, row -> mean[row] - data.target()[row]));
        Recipe bias = Recipe.of(
                Architecture.regression(Activation.TANH, 6),
                Schedule.adam(0.01).withAnnealing().withRidge(0.1).withSteps(600, data.size()),
                BIAS_MEMBERS);
        List<WellsAlone> rivals = runner.run(
                monitor.part(0.01),
                (fold, part) -> WellsAlone.of(keeping(wells, fold.training()), keeping(wells, fold.hidden()), recipe));
        List<Prediction> biases = runner.run(
                monitor.part(0.03),
                (fold, part) -> bias.trainAndPredict(
                        errors.select(fold.training()),
                        errors.select(fold.hidden()).columns(),
                        seed,
                        part));
        double left = Score.of(
                                errors.target(),
                                runner.gather(fold -> biases.get(fold.number()).mean()))
                        .rmse()
                / Score.of(data.target(), mean).rmse();
        Map<String, double[]> simple = WellsAlone.byName(runner, rivals);
        simple.put("regression on attributes", regression(recipe.traceAttributes(wells), runner));
        HiddenErrors hidden = against.apply(data.target());
        return new SeismicTraining(
                fit,
                fitted.prediction.mean(),
                hidden,
                worthwhile(hidden.evidence(simple), hidden.rows().score().rmse()),
                detailed,
                widths,
                against.apply(byRow(data, row -> mean[row] + (detailed[row] - mean[row]) / widths[row])),
                widening,
                bias.train(errors, seed, monitor.part(0.01)).ensemble(),
                1 - left * left,
                Score.of(data.target(), runner.gather(fold -> byFold.get(fold.number()).cokriged))
                        .rmse());
    }

    /** With useless seismic the model is nearly the kriged rival, and the least steady difference would pass for a win. */
    private static Evidence worthwhile(Evidence evidence, double error) {
        return new Evidence(
                evidence.independentWells(),
                evidence.baselines(),
                evidence.beatsBaselines()
                        && error < (1 - LEAST_GAIN) * evidence.best().rmse(),
                evidence.rmseRange(),
                evidence.wellRmse(),
                evidence.effectiveWells());
    }

    private static double[] regression(Dataset data, FoldRunner runner) {
        return runner.gather(fold -> {
            Dataset known = data.select(fold.training());
            return LinearFit.of(known.columns(), known.target(), 1)
                    .predict(data.select(fold.hidden()).columns(), fold.hidden().length);
        });
    }

    /** The calibration to keep, from all the hidden errors. */
    public Calibration calibration() {
        return narrowed.calibration();
    }

    /** The hidden predictions, with the intervals of that calibration. */
    public CalibratedValues intervals(double level) {
        Calibration kept = calibration();
        return CalibratedValues.of(hidden.rows().predicted(), row -> kept, row -> widths[row], level);
    }

    /** The score of the true errors, with the coverage of each fold's intervals when calibrated on the other folds alone. */
    public Validation validation() {
        List<Calibration> byFold = narrowed.outsideEachFold().stream()
                .map(HiddenErrors::calibration)
                .toList();
        int[] fold = hidden.rows().folds().foldOfRow();
        return hidden.validation(level -> CalibratedValues.of(
                        hidden.rows().predicted(), row -> byFold.get(fold[row]), row -> widths[row], level)
                .coverage(detailed));
    }

    /** The share of hidden values within so many of the members' own standard deviations of their mean. */
    public double rawCoverage(double deviations) {
        double[] mean = hidden.rows().predicted().mean();
        double[] spread = hidden.rows().predicted().spread();
        double[] measured = hidden.rows().measured();
        return Statistics.mean(byRow(
                fit.data(), row -> Math.abs(measured[row] - mean[row]) <= deviations * spread[row] ? 1 : 0));
    }

    private static double[] byRow(Dataset data, IntToDoubleFunction value) {
        return IntStream.range(0, data.size()).mapToDouble(value).toArray();
    }

    /** The wells with only some of their rows. A well that has none left is dropped. */
    private static List<PlacedWell> keeping(List<PlacedWell> wells, int[] kept) {
        StackedRows rows = PlacedWell.rowsOf(wells);
        return IntStream.range(0, wells.size())
                .mapToObj(w -> wells.get(w).loggedWhere(rows.in(w, kept)::get))
                .filter(well -> well.rows().length > 0)
                .toList();
    }

    private static Answers answers(TraceEnsemble ensemble, List<PlacedWell> wells, SeismicRecipe recipe) {
        Predictor networks = ensemble.ensemble().predictor();
        TraceEnsemble.OnTraces inputs = ensemble.onTraces(recipe.attributes(), recipe.times());
        float[] none = new float[recipe.times().count()];
        Arrays.fill(none, Float.NaN);
        List<double[][]> byWell = wells.stream()
                .map(well -> well.alongAll(5, leg -> {
                    TraceEnsemble.Known known = inputs.known(leg.bin(), leg.trace());
                    float[] mean = new float[none.length];
                    float[] spread = new float[none.length];
                    networks.predict(known.inputs(), leg.from(), leg.to(), mean, spread);
                    return new float[][] {
                        ensemble.prediction(known.inputs(), mean),
                        spread,
                        known.support(),
                        known.novelty(),
                        ensemble.cokriging(known.inputs()).orElse(none)
                    };
                }))
                .toList();
        IntFunction<double[]> column = k -> PlacedWell.rowsOf(wells).stack(w -> byWell.get(w)[k]);
        return new Answers(
                new Prediction(column.apply(0), column.apply(1)), column.apply(2), column.apply(3), column.apply(4));
    }
}
