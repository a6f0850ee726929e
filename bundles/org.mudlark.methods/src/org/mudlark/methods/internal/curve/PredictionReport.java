package org.mudlark.methods.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.model.BadInputException;
import org.mudlark.model.wells.WellNames;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/** The verdict and tables of a prediction: how much is flagged, and how it compares with any measurements in the wells. */
public record PredictionReport(
        TrainedModel model, List<TrainedTarget> quantities, List<Predicted> all, List<Flag> flags) {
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
            List<Check> checks) {}

    public Result finish(Result.Builder result) {
        List<Predicted> first = of(quantities.get(0));
        if (all.stream().allMatch(predicted -> predicted.rowsAnswered() == 0)) {
            throw new BadInputException(
                    "Nothing can be predicted: no depth of these wells has the logs that the model needs ("
                            + Words.list(quantities.get(0).blend().logs())
                            + "). If a log goes by another name, give --curve MEANING=NAME.");
        }
        List<Check> checks = new ArrayList<>();
        for (TrainedTarget quantity : quantities) {
            checks.add(check(quantity, false));
            checks.add(check(quantity, true));
        }
        checks.removeIf(check -> check.values == 0);
        result.table(flagTable());
        if (!checks.isEmpty()) {
            result.table(checkTable(checks));
        }
        Summary summary = new Summary(
                first.size(),
                first.stream().mapToLong(predicted -> predicted.logs().rows()).sum(),
                first.stream().mapToLong(Predicted::rowsAnswered).sum(),
                first.stream()
                        .flatMapToDouble(predicted -> Arrays.stream(predicted.flags()))
                        .filter(sum -> sum > 0)
                        .count(),
                quantities.stream().map(quantity -> quantity.target().name()).toList(),
                100 * all.get(0).level(),
                checks);
        return result.build(verdict(summary, first), summary);
    }

    /** Leads with a failure, or else with how good the values are. */
    private String verdict(Summary summary, List<Predicted> first) {
        List<String> sentences = new ArrayList<>();
        List<String> weak = quantities.stream()
                .filter(each -> !each.validation().beatsBaseline())
                .map(each -> each.target().name())
                .toList();
        if (!weak.isEmpty()) {
            sentences.add("In validation this model did no better than the mean for " + Words.list(weak) + ".");
        }
        quantities.stream()
                .filter(each -> each.target().kind() != Target.Kind.INDICATOR)
                .forEach(each -> sentences.add(accuracy(each, summary.checks)));
        List<String> shares = new ArrayList<>();
        for (Flag flag : flags) {
            double share = (double) first.stream()
                            .mapToLong(predicted -> predicted.rowsWith(flag))
                            .sum()
                    / summary.predictedRows;
            if (share >= 0.005) {
                shares.add(Words.percent(share) + " for " + flag.reason());
            }
        }
        sentences.add("Of " + Words.count(summary.predictedRows, "predicted depth") + " in "
                + Words.count(summary.wells, "well") + ", "
                + (shares.isEmpty()
                        ? Words.percent((double) summary.flaggedRows / summary.predictedRows) + " are flagged."
                        : "these are flagged: " + Words.list(shares) + "."));
        return String.join(" ", sentences);
    }

    private static String accuracy(TrainedTarget quantity, List<Check> checks) {
        Target target = quantity.target();
        return checks.stream()
                .filter(check -> !check.trainedOn && check.target.equals(target.name()))
                .findFirst()
                .map(check -> target.name() + " has an RMSE of " + withUnit(check.rmse, check.unit) + " on "
                        + Words.count(check.values, "new measurement")
                        + (check.rmse < check.baselineRmse ? ", below the " : ", no better than the ")
                        + Words.number(check.baselineRmse, 3) + " of the training mean. Its interval held "
                        + Words.percent(check.coverage) + " of them.")
                .orElse("Expect an RMSE of "
                        + withUnit(quantity.validation().score().rmse(), target.errorUnit()) + " in " + target.name()
                        + ", against "
                        + Words.number(quantity.validation().baseline().rmse(), 3) + " for the mean.");
    }

    private Check check(TrainedTarget quantity, boolean trainedOn) {
        Target target = quantity.target();
        List<Predicted> wells = of(quantity).stream()
                .filter(predicted -> wasTrainedOn(predicted) == trainedOn)
                .toList();
        double[] measured = gather(
                wells,
                target,
                p -> p.samples().stream().mapToDouble(sample -> sample.value()).toArray());
        double[] value = gather(wells, target, p -> p.atSamples(p.estimate().value()));
        double[] lower = gather(wells, target, p -> p.atSamples(p.estimate().lower()));
        double[] upper = gather(wells, target, p -> p.atSamples(p.estimate().upper()));
        Score score = Score.of(measured, value);
        double[] mean = Arrays.stream(value)
                .map(v -> Double.isNaN(v) ? v : quantity.mean())
                .toArray();
        double inside = IntStream.range(0, measured.length)
                .filter(i -> lower[i] <= measured[i] && measured[i] <= upper[i])
                .count();
        return new Check(
                target.name(),
                target.errorUnit(),
                trainedOn,
                score.count(),
                score.rmse(),
                Score.of(measured, mean).rmse(),
                score.bias(),
                inside / score.count());
    }

    private static double[] gather(List<Predicted> wells, Target target, Function<Predicted, double[]> values) {
        return wells.stream()
                .map(values)
                .flatMapToDouble(Arrays::stream)
                .map(target::toLearningScale)
                .toArray();
    }

    private boolean wasTrainedOn(Predicted predicted) {
        return model.card().wells().stream()
                .anyMatch(name -> WellNames.key(name)
                        .equals(WellNames.key(predicted.logs().name())));
    }

    private List<Predicted> of(TrainedTarget quantity) {
        return all.stream()
                .filter(predicted -> predicted.target().equals(quantity.target()))
                .toList();
    }

    private Table flagTable() {
        Table.Builder<Predicted> table = Table.of(
                        "predictions", "Predictions, and the share of them with each flag", all)
                .text("Well", predicted -> predicted.logs().name())
                .text("Target", predicted -> predicted.target().name())
                .count("Rows", Predicted::rowsAnswered)
                .number(
                        "Median",
                        "",
                        Table.ANY_DECIMALS,
                        predicted -> Statistics.median(predicted.estimate().value()));
        for (Flag flag : flags) {
            String heading = flag.name().charAt(0)
                    + flag.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
            table.number(heading, "%", 0, predicted -> 100.0 * predicted.rowsWith(flag) / predicted.rowsAnswered());
        }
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

    private static String withUnit(double value, String unit) {
        return (Words.number(value, 3) + " " + unit).strip();
    }
}
