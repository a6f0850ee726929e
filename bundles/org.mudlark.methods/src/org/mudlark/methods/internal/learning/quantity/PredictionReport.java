package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.methods.internal.learning.families.WellFamilies;
import org.mudlark.methods.internal.learning.families.WellSignature;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The verdict and tables of a prediction: how much is flagged, and how it compares with any measurements in the wells.
 *
 * @param relatives for each well that the model learnt from, or is of one family with such a well, the name of that one
 */
public record PredictionReport(
        Map<String, String> relatives,
        List<? extends ModelledTarget> quantities,
        List<PredictedLog> all,
        List<Flag> flags) {
    /** The most wells that get a log plot. */
    public static final int MOST_PLOTS = 6;

    /** A target's prediction against the measurements in wells that the model was or was not trained on. */
    public record Check(
            String target,
            String unit,
            boolean trainedOn,
            int values,
            double rmse,
            double baselineRmse,
            double bias,
            double coverage) {}

    /** The keys of {@code --json}. The interval is in percent. */
    public record Summary(
            int wells,
            long rows,
            long predictedRows,
            long flaggedRows,
            List<String> targets,
            double interval,
            List<Check> checks,
            List<AdaptationReport.Adapted> adapted) {}

    /** What a model says of one well: each target, any further curves, and how to plot the targets if they are shown. */
    public record WellPrediction(
            List<PredictedLog> targets, List<Curve> further, Function<List<PredictedLog>, List<LogPlot>> plots) {
        private WellPrediction adapted(Map<TargetQuantity, WiggleNoise> pooled) {
            return new WellPrediction(
                    targets.stream()
                            .map(each -> each.adapted(pooled.getOrDefault(each.target(), WiggleNoise.UNKNOWN)))
                            .toList(),
                    further,
                    plots);
        }

        public List<Curve> curves(List<Flag> flags) {
            return Stream.concat(targets.stream().flatMap(target -> target.curves(flags).stream()), further.stream())
                    .toList();
        }
    }

    /** Predicts in every well of a run. */
    public static Result run(
            TrainedModel model,
            List<WellSignature> seen,
            RunContext context,
            List<? extends ModelledTarget> quantities,
            List<Flag> flags,
            Function<Logs, WellPrediction> predictor) {
        return run("", model, seen, context, quantities, flags, predictor);
    }

    /** For a model that must be read with a caution, with which the verdict then opens. */
    public static Result run(
            String caution,
            TrainedModel model,
            List<WellSignature> seen,
            RunContext context,
            List<? extends ModelledTarget> quantities,
            List<Flag> flags,
            Function<Logs, WellPrediction> predictor) {
        Result.Builder result = Result.builder();
        List<PredictedLog> all = new ArrayList<>();
        Map<String, String> relatives = new LinkedHashMap<>();
        List<WellPrediction> wells = new ArrayList<>();
        Map<TargetQuantity, WiggleNoise> pooled = new HashMap<>();
        for (Logs logs : context.wells()) {
            context.progress().checkCancelled();
            WellPrediction well = predictor.apply(logs);
            wells.add(well);
            well.targets.forEach(each -> each.check()
                    .correction()
                    .ifPresent(correction -> pooled.merge(each.target(), correction.evidence(), WiggleNoise::plus)));
            WellFamilies.relativeOf(logs, model, seen).ifPresent(name -> relatives.put(logs.name(), name));
            context.progress().done((double) wells.size() / context.wells().size());
        }
        for (int i = 0; i < wells.size(); i++) {
            context.progress().checkCancelled();
            WellPrediction well = wells.get(i).adapted(pooled);
            all.addAll(well.targets);
            result.curves(context.wells().get(i), well.curves(flags));
            if (i < MOST_PLOTS) {
                well.plots.apply(well.targets).forEach(result::figure);
            }
        }
        return new PredictionReport(relatives, quantities, all, flags).finish(result, caution);
    }

    private Result finish(Result.Builder result, String caution) {
        List<PredictedLog> first = of(quantities.get(0));
        if (all.stream().allMatch(predicted -> predicted.rowsAnswered() == 0)) {
            throw new BadInputException(
                    "Nothing can be predicted: no depth of these wells has the logs that the model needs ("
                            + Words.list(quantities.get(0).logs())
                            + "). If a log goes by another name, give --curve MEANING=NAME.");
        }
        List<Check> checks = new ArrayList<>();
        for (ModelledTarget quantity : quantities) {
            checks.add(check(quantity, false));
            checks.add(check(quantity, true));
        }
        checks.removeIf(check -> check.values == 0);
        result.table(flagTable());
        if (!checks.isEmpty()) {
            result.table(checkTable(checks));
        }
        List<AdaptationReport.Adapted> adapted = quantities.stream()
                .map(this::of)
                .filter(wells -> wells.get(0).check().correction().isPresent())
                .map(AdaptationReport::of)
                .toList();
        if (!adapted.isEmpty()) {
            result.table(AdaptationReport.nextSamples(all));
        }
        if (first.stream().anyMatch(well -> !well.likeness().isEmpty())) {
            result.table(likenessTable(first));
        }
        Summary summary = new Summary(
                first.size(),
                first.stream().mapToLong(predicted -> predicted.logs().rows()).sum(),
                first.stream().mapToLong(PredictedLog::rowsAnswered).sum(),
                first.stream()
                        .flatMapToDouble(predicted -> Arrays.stream(predicted.flags()))
                        .filter(sum -> sum > 0)
                        .count(),
                quantities.stream().map(quantity -> quantity.target().name()).toList(),
                100 * all.get(0).estimate().level(),
                checks,
                adapted);
        return result.build((caution + " " + verdict(summary, first)).strip(), summary);
    }

    /** Leads with a failure, or else with how good the values are. */
    private String verdict(Summary summary, List<PredictedLog> first) {
        List<String> sentences = new ArrayList<>();
        for (ModelledTarget each : quantities) {
            each.unbeatenRival()
                    .ifPresent(rival -> sentences.add("In validation this model was not shown to do better than the "
                            + rival + " for " + each.target().name() + "."));
        }
        summary.adapted.forEach(adapted -> sentences.add(AdaptationReport.verdict(adapted)));
        quantities.stream()
                .filter(each -> each.target().kind() != TargetQuantity.Kind.INDICATOR)
                .filter(each -> summary.adapted.stream()
                        .noneMatch(adapted ->
                                adapted.target().equals(each.target().name()) && !Double.isNaN(adapted.rmse())))
                .forEach(each -> sentences.add(accuracy(each, summary.checks)));
        sentences.add("It predicts " + Words.count(summary.predictedRows, "depth") + " in "
                + Words.count(summary.wells, "well") + ".");
        if (!relatives.isEmpty()) {
            sentences.add(WellFamilies.seenBefore(relatives));
        }
        sentences.add(Verdicts.flagged(first.stream()
                .flatMapToDouble(predicted -> Arrays.stream(predicted.flags()))
                .toArray()));
        return String.join(" ", sentences);
    }

    private static String accuracy(ModelledTarget quantity, List<Check> checks) {
        TargetQuantity target = quantity.target();
        return checks.stream()
                .filter(check -> !check.trainedOn && check.target.equals(target.name()))
                .findFirst()
                .map(check -> target.name() + " has an RMSE of " + Verdicts.withUnit(check.rmse, check.unit) + " on "
                        + Words.count(check.values, "new measurement")
                        + (check.rmse < check.baselineRmse ? ", below the " : ", no better than the ")
                        + Words.number(check.baselineRmse, 3) + " of the " + quantity.meanName()
                        + ". Its interval held "
                        + Words.percent(check.coverage) + " of them.")
                .orElseGet(quantity::expectation);
    }

    private Check check(ModelledTarget quantity, boolean trainedOn) {
        TargetQuantity target = quantity.target();
        List<PredictedLog> wells = of(quantity).stream()
                .filter(predicted -> relatives.containsKey(predicted.logs().name()) == trainedOn)
                .toList();
        double[] measured = SampleCheck.stack(wells, SampleCheck::measured);
        double[] value = SampleCheck.stack(wells, check -> check.predicted().value());
        Score score = Score.of(measured, value);
        double[] mean = Arrays.stream(value)
                .map(v -> Double.isNaN(v) ? v : quantity.mean())
                .toArray();
        return new Check(
                target.name(),
                target.errorUnit(),
                trainedOn,
                score.count(),
                score.rmse(),
                Score.of(measured, mean).rmse(),
                score.bias(),
                PredictedLog.coverage(wells));
    }

    private List<PredictedLog> of(ModelledTarget quantity) {
        return all.stream()
                .filter(predicted -> predicted.target().equals(quantity.target()))
                .toList();
    }

    private Table flagTable() {
        Table.Builder<PredictedLog> table = Table.of(
                        "predictions", "Predictions, and the share of them with each flag", all)
                .text("Well", predicted -> predicted.logs().name())
                .text("Target", predicted -> predicted.target().name())
                .count("Rows", PredictedLog::rowsAnswered)
                .number(
                        "Median",
                        "",
                        Table.ANY_DECIMALS,
                        predicted -> Statistics.median(predicted.estimate().value()));
        for (Flag flag : flags) {
            String heading = flag.name().charAt(0)
                    + flag.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
            table.number(heading, "%", 0, predicted -> 100 * flag.shareOf(predicted.flags()));
        }
        return table.build();
    }

    private Table likenessTable(List<PredictedLog> wells) {
        Table.Builder<PredictedLog> table = Table.of(
                        "likeness", "How far each log's values overlap those of the training samples", wells)
                .text("Well", well -> well.logs().name())
                .text(
                        "Learnt from as",
                        well -> relatives.getOrDefault(well.logs().name(), ""))
                .number(
                        "Mean",
                        "%",
                        0,
                        well -> 100
                                * well.likeness().values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .average()
                                        .orElse(Double.NaN));
        wells.stream()
                .flatMap(well -> well.likeness().keySet().stream())
                .distinct()
                .forEach(log ->
                        table.number(log, "%", 0, well -> 100 * well.likeness().getOrDefault(log, Double.NaN)));
        return table.build();
    }

    private static Table checkTable(List<Check> checks) {
        return Table.of("checks", "Predictions against the measurements in these wells", checks)
                .text("Target", Check::target)
                .text("Unit", Check::unit)
                .text("Wells", check -> check.trainedOn ? "trained on" : "new")
                .count("Values", Check::values)
                .number("RMSE", "", 3, Check::rmse)
                .number("RMSE of the mean", "", 3, Check::baselineRmse)
                .number("Bias", "", 3, Check::bias)
                .number("Inside the interval", "%", 0, check -> 100 * check.coverage)
                .build();
    }
}
