package org.mudlark.methods.internal.learning.quantity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Bars;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.learning.Evidence;
import org.mudlark.methods.internal.learning.HiddenErrors;
import org.mudlark.methods.internal.learning.ValidationCharts;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.methods.internal.learning.families.WellFamilies;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.Validation;
import org.mudlark.numerics.statistics.Score;
import org.mudlark.numerics.statistics.Statistics;

/** One target as it was trained on all samples, and what its blind test showed, in words, rows and charts. */
public record BlindReport(TrainedTarget quantity, BlindTest test, QuantityRecipe.Fit fit) {
    private static final int MOST_BARS = 25;

    /** A target's keys in {@code --json}. Errors are in the unit given; the coverage is that of the 80% interval, 0 to 1. */
    public record Scores(
            String name,
            String unit,
            int samples,
            int wells,
            Folds.Kind hidden,
            double rmse,
            double baselineRmse,
            boolean beatsBaseline,
            double bias,
            double correlation,
            double coverage,
            List<String> inputs,
            int independentWells,
            List<Evidence.Baseline> baselines,
            boolean beatsBaselines,
            double[] rmseRange) {}

    private record GapRow(TargetQuantity target, MissingLogs gap, HiddenErrors hidden) {}

    private record WellRow(TargetQuantity target, String well, Score score, Score baseline, Score rival) {}

    public Scores scores() {
        Validation validation = quantity.validation();
        Score score = validation.score();
        return new Scores(
                target().name(),
                target().errorUnit(),
                score.count(),
                byWell().size(),
                validation.hidden(),
                score.rmse(),
                validation.baseline().rmse(),
                validation.beatsBaseline(),
                score.bias(),
                score.correlation(),
                validation.coverageAt(HiddenErrors.USUAL_LEVEL),
                quantity.blend().inputs(),
                evidence().independentWells(),
                evidence().baselines(),
                evidence().beatsBaselines(),
                evidence().rmseRange());
    }

    /** The verdicts of several targets, those that fail first, with each caveat once. */
    public static String verdict(List<BlindReport> reports, WellFamilies families) {
        String verdicts = reports.stream()
                .sorted(Comparator.comparing(report -> report.evidence().beatsBaselines()))
                .map(report -> Verdicts.of(
                        report.target().name(),
                        report.target().errorUnit(),
                        report.byWell().size(),
                        report.quantity.validation(),
                        report.evidence()))
                .collect(Collectors.joining(" "));
        Map<String, List<String>> caveats = reports.stream()
                .collect(Collectors.groupingBy(
                        report -> Verdicts.caveat(report.quantity.validation().hidden(), report.evidence()),
                        LinkedHashMap::new,
                        Collectors.mapping(report -> report.target().name(), Collectors.toList())));
        String doubts = caveats.entrySet().stream()
                .filter(caveat -> !caveat.getKey().isEmpty())
                .map(caveat -> caveats.size() == 1
                        ? caveat.getKey()
                        : " For " + Words.list(caveat.getValue()) + ", "
                                + caveat.getKey().substring(1, 2).toLowerCase(Locale.ROOT)
                                + caveat.getKey().substring(2))
                .collect(Collectors.joining());
        return headline(reports) + verdicts + doubts + families.sentence(wells(reports));
    }

    private static String headline(List<BlindReport> reports) {
        if (reports.size() == 1) {
            return "";
        }
        List<String> failed = reports.stream()
                .filter(report -> !report.evidence().beatsBaselines())
                .map(report -> report.target().name())
                .toList();
        return failed.isEmpty()
                ? "On hidden samples the model beats the simple rivals for "
                        + (reports.size() == 2 ? "both" : "all " + reports.size()) + " properties. "
                : "On hidden samples the model is not shown to beat the simple rivals for " + Words.list(failed) + ". ";
    }

    public static Table scoreTable(List<BlindReport> reports) {
        return Table.of(
                        "scores",
                        "Scores on samples that were hidden from training",
                        reports.stream().map(BlindReport::scores).toList())
                .text("Target", Scores::name)
                .text("Unit", Scores::unit)
                .text("Hidden", scores -> scores.hidden == Folds.Kind.WELLS ? "wells" : "depth blocks")
                .count("Wells", Scores::wells)
                .count("Samples", Scores::samples)
                .number("RMSE", "", 3, Scores::rmse)
                .number("RMSE of the mean", "", 3, Scores::baselineRmse)
                .text("Best rival", scores -> scores.baselines.get(0).name())
                .number("Its RMSE", "", 3, scores -> scores.baselines.get(0).rmse())
                .number("r", "", 2, Scores::correlation)
                .number("In 80% interval", "%", 0, scores -> 100 * scores.coverage)
                .build();
    }

    /** Every rival of each target. */
    public static Table rivalTable(List<BlindReport> reports) {
        record Row(TargetQuantity target, Evidence.Baseline rival) {}
        List<Row> rows = new ArrayList<>();
        for (BlindReport report : reports) {
            rows.add(new Row(
                    report.target(),
                    new Evidence.Baseline(
                            "this model", report.quantity.validation().score().rmse())));
            report.evidence().baselines().forEach(rival -> rows.add(new Row(report.target(), rival)));
        }
        return Table.of("rivals", "The model and its simple rivals, on the same hidden samples", rows)
                .text("Target", row -> row.target.name())
                .text("Predicted by", row -> row.rival.name())
                .number("RMSE", "", 3, row -> row.rival.rmse())
                .build();
    }

    /** The wells that any of the targets was learnt from. */
    public static List<String> wells(List<BlindReport> reports) {
        return reports.stream()
                .flatMap(report -> report.test.samples().wellsPresent().stream())
                .distinct()
                .toList();
    }

    /** What the lack of each log costs. */
    public static Table gapTable(List<BlindReport> reports) {
        List<GapRow> rows = new ArrayList<>();
        for (BlindReport report : reports) {
            report.test.gapsTried().forEach(gap -> rows.add(new GapRow(report.target(), gap, report.test.with(gap))));
        }
        rows.removeIf(row -> row.hidden.rows().score().count() == 0);
        return Table.of("missing-logs", "Scores on hidden samples with logs taken away", rows)
                .text("Target", row -> row.target.name())
                .text(
                        "Logs",
                        row -> row.gap.count() == 0
                                ? "all"
                                : "without " + (row.gap.count() == 1 ? row.gap.log() : "any " + row.gap.count()))
                .count("Samples", row -> row.hidden.rows().score().count())
                .number("RMSE", "", 3, row -> row.hidden.rows().score().rmse())
                .number("RMSE of the mean", "", 3, row -> row.hidden.baseline().rmse())
                .build();
    }

    public static Table wellTable(List<BlindReport> reports) {
        return Table.of(
                        "wells",
                        "Scores in each well while it was hidden",
                        reports.stream()
                                .flatMap(report -> report.byWell().stream())
                                .toList())
                .text("Target", row -> row.target.name())
                .text("Well", WellRow::well)
                .count("Samples", row -> row.score.count())
                .number("RMSE", "", 3, row -> row.score.rmse())
                .number("RMSE of the mean", "", 3, row -> row.baseline.rmse())
                .number("Bias", "", 3, row -> row.score.bias())
                .number("RMSE of the best rival", "", 3, row -> row.rival.rmse())
                .build();
    }

    /** The card of a model of these targets. Each log has the range that any of them saw. */
    public static Result.Learned learned(List<BlindReport> reports, List<WellInput> inputs, long seed, Record payload) {
        List<TrainedModel.Input> seen = new ArrayList<>();
        for (WellInput input : inputs) {
            double[] ends = reports.stream()
                    .flatMap(report -> report.quantity.ranges().stream())
                    .filter(own -> own.log().equals(input.name()))
                    .flatMapToDouble(own ->
                            DoubleStream.of(own.range().low(), own.range().high()))
                    .sorted()
                    .toArray();
            if (ends.length > 0) {
                seen.add(new TrainedModel.Input(input.name(), input.unit(), ends[0], ends[ends.length - 1]));
            }
        }
        return new Result.Learned(
                reports.stream().map(report -> report.target().name()).toList(), seen, wells(reports), seed, payload);
    }

    /** What each log contributes, the error by well if wells were hidden, and how one of the networks learnt. */
    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        if (quantity.blend().generalist() != null
                && quantity.blend().logs().size() > 1
                && test.with(MissingLogs.NONE).rows().score().rmse() > 0) {
            charts.add(contributionChart());
        }
        if (quantity.validation().hidden() == Folds.Kind.WELLS) {
            charts.add(wellChart());
        }
        fit.curves().stream()
                .limit(1)
                .forEach(curve -> charts.add(ValidationCharts.trainingCurve(target().name(), curve)));
        return charts;
    }

    /** On the samples that have every log, so that each bar compares like with like. */
    private Chart contributionChart() {
        OutOfFold whole = test.with(MissingLogs.NONE).rows();
        int[] rows = IntStream.range(0, whole.measured().length)
                .filter(row -> !Double.isNaN(whole.predicted().mean()[row]))
                .toArray();
        ToDoubleFunction<String> rise = log -> 100
                * (test.with(MissingLogs.of(log)).rows().select(rows).score().rmse()
                                / whole.score().rmse()
                        - 1);
        List<String> logs = quantity.blend().logs().stream()
                .filter(log -> Double.isFinite(rise.applyAsDouble(log)))
                .sorted(Comparator.comparingDouble(rise).reversed())
                .toList();
        return Charts.ranking(
                        "What each log contributes to " + target().name(),
                        "Rise in hidden RMSE without it (%)",
                        logs,
                        Bars.of("", logs.stream().mapToDouble(rise).toArray()).in(Colour.PREDICTED))
                .captioned(
                        "A log that others can stand in for contributes little, however well it follows the target.");
    }

    /** The error in the wells with the most samples, beside that of the best rival. */
    private Chart wellChart() {
        List<WellRow> rows = byWell().stream()
                .sorted(Comparator.comparingInt(row -> -row.score.count()))
                .limit(MOST_BARS)
                .toList();
        String unit = target().errorUnit();
        return Charts.ranking(
                        "Error of " + target().name() + " by hidden well",
                        unit.isEmpty() ? "RMSE" : "RMSE (" + unit + ")",
                        rows.stream().map(WellRow::well).toList(),
                        Bars.of("Model", Rowwise.values(rows, row -> row.score.rmse()))
                                .in(Colour.PREDICTED),
                        Bars.of(
                                        "Best rival: the " + evidence().best().name(),
                                        Rowwise.values(rows, row -> row.rival.rmse()))
                                .in(Colour.BASELINE))
                .captioned("The wells with the most samples come first.");
    }

    private Evidence evidence() {
        return Objects.requireNonNull(quantity.evidence());
    }

    public TargetQuantity target() {
        return quantity.target();
    }

    private List<WellRow> byWell() {
        HiddenErrors hidden = test.asLogged();
        double[] baseline = hidden.rows().baseline();
        double[] rival = test.ofRival(evidence().best().name());
        return Arrays.stream(hidden.well())
                .distinct()
                .mapToObj(number -> {
                    int[] rows = hidden.rowsOf(number);
                    OutOfFold own = hidden.rows().select(rows);
                    return new WellRow(
                            target(),
                            test.samples().wells().get(number),
                            own.score(),
                            Score.of(own.measured(), Statistics.select(baseline, rows)),
                            Score.of(own.measured(), Statistics.select(rival, rows)));
                })
                .filter(row -> row.score.count() > 0)
                .toList();
    }
}
