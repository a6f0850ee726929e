package org.mudlark.methods.internal.seismic.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.Evidence;
import org.mudlark.methods.internal.learning.HiddenErrors;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.methods.internal.seismic.attributes.LaggedAttribute;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.training.SeismicRecipe;
import org.mudlark.methods.internal.seismic.training.SeismicTraining;
import org.mudlark.methods.internal.seismic.training.TraceEnsemble;
import org.mudlark.methods.internal.seismic.wells.TiedWells;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.TrainingRange;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Puts a training run into words, tables and figures.
 *
 * @param axis the times of the volume
 */
public record SeismicReport(SeismicModel model, TiedWells tied, SeismicTraining training, TimeAxis axis) {

    /** How many standard deviations either side hold 80% of a normal distribution. */
    private static final double DEVIATIONS = 1.2816;

    /** A bias volume that removes less than this share of the hidden error's variance is not worth subtracting. */
    private static final double USEFUL_BIAS = 0.02;

    /**
     * The keys of {@code --json}.
     *
     * @param heldOut "wells", or "depth_blocks" when there are too few
     * @param coverage the share of hidden values inside their 80% intervals
     * @param rawCoverage the same for intervals from the members' spread alone
     * @param biasSkill see {@link SeismicTraining}
     * @param cokrigingRmse the hidden error without the networks; NaN if the model has no cokriging
     */
    public record Summary(
            String target,
            String unit,
            String recipe,
            int members,
            Folds.Kind heldOut,
            Score hidden,
            Score baseline,
            Score fitted,
            double coverage,
            double rawCoverage,
            double biasSkill,
            double[] windowMs,
            double[] bandHz,
            double highCutHz,
            List<String> attributes,
            List<WellScore> wells,
            int independentWells,
            List<Evidence.Baseline> baselines,
            boolean beatsBaselines,
            double[] rmseRange,
            double cokrigingRmse,
            Optional<DistilledScore> distilled) {}

    /** See {@link SeismicModel.Distilled}. */
    public record DistilledScore(boolean used, double departure, int checkedTraces) {}

    /** One well, as fitted by the final model and as predicted by one that did not see it. */
    public record WellScore(
            String well,
            int inline,
            int crossline,
            Score fitted,
            Score hidden,
            double coverage,
            Optional<TieScore> tie) {}

    /** See {@link Tie}. */
    public record TieScore(
            double correlation,
            double shiftMs,
            double unshifted,
            double waveletHz,
            boolean reversed,
            boolean poor,
            boolean shifted) {}

    public Result result(SeismicRecipe.Plan plan) {
        Validation validation = training.validation();
        CalibratedValues intervals = training.intervals(HiddenErrors.USUAL_LEVEL);
        List<WellScore> wells = Rowwise.list(tied.wells().size(), well -> score(well, intervals));
        SeismicRecipe.Ranking ranking = training.fit().ranking();
        Evidence evidence = training.evidence();
        Summary summary = new Summary(
                model.target(),
                model.unit(),
                plan.paper() ? "paper" : "default",
                plan.members(),
                validation.hidden(),
                validation.score(),
                validation.baseline(),
                Score.of(training.hidden().rows().measured(), training.fitted()),
                validation.coverageAt(HiddenErrors.USUAL_LEVEL),
                training.rawCoverage(DEVIATIONS),
                training.biasSkill(),
                new double[] {model.window().first(), model.window().last()},
                new double[] {tied.band().low(), tied.band().high()},
                tied.cutOff(),
                ranking.attributes().subList(0, ranking.kept()),
                wells,
                evidence.independentWells(),
                evidence.baselines(),
                evidence.beatsBaselines(),
                evidence.rmseRange(),
                training.cokrigingError(),
                model.distilling()
                        .map(outcome ->
                                new DistilledScore(outcome.closeEnough(), outcome.departure(), outcome.traces())));

        Result.Builder result = Result.builder()
                .table(Table.of(
                                "rivals",
                                "The model and its rivals, on the same hidden samples",
                                Stream.concat(
                                                Stream.of(new Evidence.Baseline(
                                                        "model",
                                                        validation.score().rmse())),
                                                evidence.baselines().stream())
                                        .toList())
                        .text("Prediction", Evidence.Baseline::name)
                        .number("RMSE", model.unit(), decimals(), Evidence.Baseline::rmse)
                        .build())
                .table(scores(wells));
        if (!tied.ties().isEmpty()) {
            result.table(
                    ties(wells.stream().filter(well -> well.tie.isPresent()).toList()));
        }
        if (ranking.errors().length > 0) {
            result.table(selection(ranking));
        }
        new SeismicFigures(model, tied, training, intervals, axis)
                .all(validation, wells)
                .forEach(result::figure);
        return result.learned(new Result.Learned(
                        List.of(model.target()),
                        inputs(),
                        wells.stream().map(WellScore::well).toList(),
                        plan.seed(),
                        model))
                .build(verdict(summary, validation), summary);
    }

    private String verdict(Summary summary, Validation validation) {
        return Verdicts.of(model.target(), model.unit(), summary.wells.size(), validation, training.evidence())
                + Verdicts.caveat(validation.hidden(), training.evidence())
                + tied.families()
                        .sentence(summary.wells.stream().map(WellScore::well).toList())
                + String.format(
                        Locale.ROOT,
                        " The correlation is %.2f, and intervals from the members' spread alone would have held %s.",
                        summary.hidden.correlation(),
                        Words.percent(summary.rawCoverage))
                + (Double.isNaN(summary.cokrigingRmse)
                        ? ""
                        : " Cokriging the wells with the inverted seismic, which the networks correct, gives "
                                + Words.number(summary.cokrigingRmse, 3) + " by itself.")
                + " This is for logs filtered to " + Math.round(tied.cutOff()) + " Hz, from "
                + Volumes.span(model.window())
                + "; trust it less outside those times and far from the wells. "
                + (summary.biasSkill >= USEFUL_BIAS
                        ? "The bias networks explain " + Words.percent(summary.biasSkill)
                                + " of the hidden error's variance."
                        : "The bias networks found no pattern that holds at hidden samples.")
                + summary.distilled
                        .filter(score -> !score.used)
                        .map(score ->
                                " No small network came within " + Words.percent(SeismicModel.Distilled.MOST_DEPARTURE)
                                        + " of the standard deviation from the ensemble, so predictions run it whole.")
                        .orElse("")
                + tieVerdict(summary.wells.stream()
                        .filter(well -> well.tie.isPresent())
                        .toList());
    }

    private static String tieVerdict(List<WellScore> wells) {
        List<String> poor = wells.stream()
                .filter(well -> well.tie.orElseThrow().poor)
                .map(WellScore::well)
                .toList();
        if (wells.size() == 1) {
            TieScore tie = wells.get(0).tie.orElseThrow();
            return String.format(
                    Locale.ROOT,
                    " The tie at %s is %s: %.2f at a shift of %+.0f ms.",
                    wells.get(0).well,
                    tie.poor ? "poor" : "good",
                    tie.correlation,
                    tie.shiftMs);
        }
        if (!poor.isEmpty()) {
            return " The tie is poor at " + Words.list(poor, 5) + ".";
        }
        return wells.isEmpty() ? "" : " All " + wells.size() + " ties that could be checked are good.";
    }

    private WellScore score(int well, CalibratedValues intervals) {
        int[] rows = training.hidden().rowsOf(well);
        OutOfFold own = training.hidden().rows().select(rows);
        SeismicModel.Log log = model.logs().get(well);
        Optional<TieScore> tie = Optional.ofNullable(tied.ties().get(log.well()))
                .map(check -> new TieScore(
                        check.tie().correlation(),
                        check.tie().shift(),
                        check.tie().unshifted(),
                        check.tie().frequency(),
                        check.tie().reversed(),
                        check.tie().correlation() < TiedWells.POOR_TIE,
                        check.shifted()));
        return new WellScore(
                log.well(),
                log.bin().inline(),
                log.bin().crossline(),
                Score.of(own.measured(), Statistics.select(training.fitted(), rows)),
                own.score(),
                intervals
                        .select(rows)
                        .coverage(Statistics.select(training.detailed(), rows))
                        .measured(),
                tie);
    }

    private List<TrainedModel.Input> inputs() {
        TraceEnsemble committee = model.committee();
        return Rowwise.list(committee.inputs().size(), k -> {
            LaggedAttribute input = committee.inputs().get(k);
            TrainingRange range = committee.ensemble().ranges().get(k);
            String name = input.lag() == 0
                    ? input.attribute()
                    : String.format(Locale.ROOT, "%s %+d", input.attribute(), input.lag());
            return new TrainedModel.Input(name, "", range.low(), range.high());
        });
    }

    /** Enough decimals to show three digits of the error. */
    private int decimals() {
        return (int) Math.max(
                0,
                Math.min(
                        9,
                        2
                                - Math.floor(Math.log10(
                                        training.hidden().rows().score().rmse()))));
    }

    private Table scores(List<WellScore> wells) {
        return Table.of("wells", "Each well, fitted and hidden", wells)
                .text("Well", WellScore::well)
                .count("Inline", WellScore::inline)
                .count("Crossline", WellScore::crossline)
                .count("Samples", well -> well.hidden.count())
                .number("Fitted r", "", 2, well -> well.fitted.correlation())
                .number("Fitted RMSE", "", decimals(), well -> well.fitted.rmse())
                .number("Hidden r", "", 2, well -> well.hidden.correlation())
                .number("Hidden RMSE", "", decimals(), well -> well.hidden.rmse())
                .number("Hidden bias", "", decimals(), well -> well.hidden.bias())
                .number("In the 80% interval", "%", 0, well -> 100 * well.coverage)
                .build();
    }

    private static Table ties(List<WellScore> wells) {
        return Table.of("ties", "Synthetics against the seismic", wells)
                .text("Well", WellScore::well)
                .number("Correlation", "", 2, well -> well.tie.orElseThrow().correlation)
                .number("Best shift", "ms", 0, well -> well.tie.orElseThrow().shiftMs)
                .number("Unshifted", "", 2, well -> well.tie.orElseThrow().unshifted)
                .number("Ricker wavelet", "Hz", 0, well -> well.tie.orElseThrow().waveletHz)
                .text("Polarity", well -> well.tie.orElseThrow().reversed ? "reversed" : "normal")
                .text(
                        "Tie",
                        well -> well.tie.orElseThrow().poor
                                ? "poor"
                                : well.tie.orElseThrow().shifted ? "good, shifted" : "good")
                .build();
    }

    private Table selection(SeismicRecipe.Ranking ranking) {
        return Table.of(
                        "attributes",
                        "Attributes in the order of their selection",
                        IntStream.range(0, ranking.errors().length).boxed().toList())
                .text("Attribute", ranking.attributes()::get)
                .number("Hidden RMSE of a regression", model.unit(), decimals(), i -> ranking.errors()[i])
                .text("Used", i -> i < ranking.kept() ? "yes" : "no")
                .build();
    }
}
