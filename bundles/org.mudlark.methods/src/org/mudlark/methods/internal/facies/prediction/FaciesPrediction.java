package org.mudlark.methods.internal.facies.prediction;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Category;
import org.mudlark.core.figure.LogClasses;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Track;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.facies.labels.Bed;
import org.mudlark.methods.internal.facies.training.ContextClassifier;
import org.mudlark.methods.internal.facies.training.FaciesModel;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.learning.Trainers;
import org.mudlark.methods.internal.learning.Verdicts;
import org.mudlark.methods.internal.learning.families.WellFamilies;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.project.Domain;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Confusion;
import org.mudlark.numerics.statistics.Statistics;

/** Applies a facies model to wells: curves, a list of intervals, and the thickness of each class. */
public final class FaciesPrediction {
    public static final Parameter<Double> MIN_BED = Parameter.real(
                    "min-bed",
                    0,
                    1000,
                    "In the list of intervals, a thinner bed joins its thicker neighbour. Curves keep every row's class.")
            .in("m")
            .byDefault(1.0);
    public static final Parameter<Boolean> PROBABILITIES = Parameter.flag(
                    "probabilities", "Also write the probability of every class, as T_PROB_1 and so on.")
            .advanced();

    public static final int MOST_PLOTS = 12;

    /** The keys of {@code --json}. Accuracy and score are against the wells' own labels, where they have any. */
    record Summary(
            String target,
            int wells,
            long rows,
            long flagged,
            int intervals,
            List<Share> classes,
            int labelledRows,
            double accuracy,
            double score) {}

    /** How much of one class was found. Its thickness is NaN if any of the logs have no depths. */
    record Share(String label, String name, double thickness, double share) {}

    private record Interval(PredictedWell well, Bed bed) {}

    private final TrainedModel trained;
    private final FaciesModel model;
    private final RunContext context;

    public FaciesPrediction(TrainedModel trained, RunContext context) {
        this.trained = trained;
        this.model = trained.payload(FaciesModel.class);
        this.context = context;
    }

    public Result run() {
        List<Logs> logs = context.wells();
        List<WellRows> rows = logs.stream().map(this::read).toList();
        List<BitSet> badHole =
                logs.stream().map(well -> QualityFlags.of(well).badHole()).toList();
        context.progress().stage("Predicting " + model.name());
        List<PredictedWell> wells = Trainers.monitor(context)
                .map(logs.size(), (w, part) -> PredictedWell.of(logs.get(w), model, rows.get(w), badHole.get(w)));
        List<PredictedWell> answered = wells.stream()
                .filter(well -> Arrays.stream(well.classes()).anyMatch(c -> c >= 0))
                .toList();
        if (answered.isEmpty()) {
            throw new BadInputException(
                    "No row has the logs that this model needs. " + whyNothing(logs.get(0), rows.get(0)));
        }
        wells.stream()
                .filter(well -> !answered.contains(well))
                .forEach(well ->
                        well.logs().warn("no row has the logs that the model needs, so its predictions are null."));

        List<Interval> intervals = wells.stream()
                .flatMap(well -> well.beds(context.get(MIN_BED)).stream().map(bed -> new Interval(well, bed)))
                .toList();
        List<Share> shares = shares(answered);
        Result.Builder result = Result.builder().table(sharesTable(shares)).table(intervalsTable(intervals));
        for (PredictedWell well : wells) {
            List<Curve> curves = well.curves(context.get(PROBABILITIES));
            if (answered.stream().limit(MOST_PLOTS).anyMatch(well::equals)) {
                result.figure(plot(well, curves));
            }
            result.curves(well.logs(), curves);
        }
        double[] flags = answered.stream()
                .flatMapToDouble(well -> IntStream.range(0, well.flags().length)
                        .filter(well.probabilities()::has)
                        .mapToDouble(row -> well.flags()[row]))
                .toArray();
        Summary summary = summary(answered, flags, intervals.size(), shares);
        return result.build(verdict(summary, answered, flags), summary);
    }

    private WellRows read(Logs logs) {
        WellRows rows = WellRows.read(logs, model.inputs());
        List<WellInput> main = model.classifier().mainInputs();
        List<String> lacking = model.inputs().stream()
                .filter(input -> !rows.has(input)
                        && (main.contains(input)
                                || input.kind() == WellInput.Kind.ZONES
                                || input.equals(WellInput.POSITION)))
                .map(WellInput::label)
                .toList();
        if (!lacking.isEmpty()) {
            logs.warn("the model goes without " + Words.list(lacking) + ", and will do worse than its scores say."
                    + (model.inputs().stream()
                                    .anyMatch(input -> !rows.has(input) && input.kind() == WellInput.Kind.ZONES)
                            ? " Give tops with --tops."
                            : "")
                    + (model.inputs().contains(WellInput.POSITION) && !rows.has(WellInput.POSITION)
                            ? " Give positions with --wells."
                            : ""));
        }
        if (model.area().excludes(rows.position())) {
            logs.warn(
                    "its position is far from the training wells, or in other coordinates, so it is not used and every row is flagged.");
        }
        if (model.classifier() instanceof ContextClassifier classifier) {
            classifier.encoding().zonations().stream()
                    .filter(zonation ->
                            rows.has(zonation.input()) && !zonation.names().isEmpty())
                    .filter(zonation ->
                            Arrays.stream(rows.zones().get(zonation.input())).noneMatch(zonation.names()::contains))
                    .forEach(zonation -> logs.warn(
                            "none of its names in " + zonation.input().label() + " is among those of training, such as "
                                    + Words.list(zonation.names(), 3) + ". Check their spelling."));
        }
        return rows;
    }

    private String whyNothing(Logs logs, WellRows rows) {
        return model.classifier().mainInputs().stream()
                .filter(input -> !rows.has(input))
                .findFirst()
                .map(input -> input.log()
                        .map(logs::whyMissing)
                        .orElse("Well " + logs.name() + " has no curve named " + input.name() + "."))
                .orElse("They are "
                        + Words.list(model.classifier().mainInputs().stream()
                                .map(WellInput::label)
                                .toList()) + ".");
    }

    private List<Share> shares(List<PredictedWell> wells) {
        double[] metres = new double[model.classes().count()];
        for (PredictedWell well : wells) {
            well.beds(0)
                    .forEach(bed -> metres[bed.number()] += bed.thickness() * PredictedWell.metresPerUnit(well.logs()));
        }
        double total = Arrays.stream(metres).sum();
        boolean inRows = wells.stream()
                .map(PredictedWell::logs)
                .anyMatch(logs -> logs.domain() == Domain.DEPTH && !logs.hasDepths());
        return Rowwise.list(
                metres.length,
                c -> new Share(
                        model.classes().labels().get(c),
                        model.classes().names().get(c),
                        inRows ? Double.NaN : metres[c],
                        metres[c] / total));
    }

    private Table sharesTable(List<Share> shares) {
        Table.Builder<Share> table =
                Table.of("classes", "Predicted classes", shares).text("CLASS", Share::label);
        if (model.classes().hasNames()) {
            table.text("NAME", Share::name);
        }
        return table.number("THICKNESS", "m", 1, Share::thickness)
                .number("SHARE", "%", 1, share -> 100 * share.share())
                .build();
    }

    private Table intervalsTable(List<Interval> intervals) {
        Table.Builder<Interval> table = Table.of("intervals", "Intervals, in each well's depth unit", intervals)
                .text("WELL", interval -> interval.well().logs().name())
                .number("TOP", "", 2, interval -> rounded(interval.bed().top()))
                .number("BASE", "", 2, interval -> rounded(interval.bed().base()))
                .number("THICKNESS", "", 2, interval -> rounded(interval.bed().thickness()))
                .text(
                        model.name(),
                        interval -> model.classes().labels().get(interval.bed().number()));
        if (model.classes().hasNames()) {
            table.text(
                    "NAME",
                    interval -> model.classes().names().get(interval.bed().number()));
        }
        return table.number(
                        "PROBABILITY",
                        "",
                        2,
                        each -> rounded(each.bed()
                                .mean(row -> each.well()
                                        .probabilities()
                                        .get(row, each.bed().number()))))
                .number(
                        "FLAGGED",
                        "%",
                        0,
                        each -> Math.rint(each.bed().mean(row -> each.well().flags()[row] > 0 ? 100 : 0)))
                .build();
    }

    public static double rounded(double value) {
        return Math.rint(1e4 * value) / 1e4;
    }

    private LogPlot plot(PredictedWell well, List<Curve> curves) {
        Logs logs = well.logs();
        double[] depth = PredictedWell.depths(logs);
        LogPlot plot = WellPlots.conventional(logs)
                .captioned(
                        "The predicted class and its probability. Trust it less where the probability is low or a flag is set.");
        int[] own = well.ownLabels();
        List<Category> categories = Category.named(model.classes().names(), logs.well());
        if (Arrays.stream(own).anyMatch(c -> c >= 0)) {
            plot = plot.with(Track.of("", LogClasses.of("Labelled", depth, own, categories)));
        }
        double[] probability = Statistics.select(
                curves.get(1).getValues().toArray(), logs.index().downward());
        // A missing log shows in its own track, and would often shade the whole well.
        double[] doubts = Rowwise.map(well.flags(), sum -> sum - Flag.MISSING_INPUT.when(Flag.MISSING_INPUT.isIn(sum)));
        return plot.with(
                Track.of("", LogClasses.of("Predicted", depth, well.classes(), categories)),
                Track.of(
                        "",
                        LogCurve.of("Probability", "", depth, probability).on(Scale.linear(0, 1)),
                        LogFlags.of("Flagged", depth, doubts)));
    }

    /** The flags are those of the rows that have an answer. */
    private Summary summary(List<PredictedWell> wells, double[] flags, int intervals, List<Share> shares) {
        Confusion labelled = Confusion.of(
                model.classes().count(),
                wells.stream()
                        .map(PredictedWell::ownLabels)
                        .flatMapToInt(Arrays::stream)
                        .toArray(),
                wells.stream()
                        .map(PredictedWell::classes)
                        .flatMapToInt(Arrays::stream)
                        .toArray());
        return new Summary(
                model.name(),
                wells.size(),
                flags.length,
                Arrays.stream(flags).filter(sum -> sum > 0).count(),
                intervals,
                shares,
                labelled.total(),
                labelled.accuracy(),
                model.score(labelled));
    }

    private String verdict(Summary summary, List<PredictedWell> wells, double[] flags) {
        String validation = trained.card().verdict().split("(?<=\\.) ", 2)[0];
        String done = "Here it classifies " + Words.count(summary.rows(), "row") + " of "
                + Words.count(summary.wells(), "well") + " into " + Words.count(summary.intervals(), "interval") + ".";
        Map<String, String> relatives = new LinkedHashMap<>();
        for (PredictedWell well : wells) {
            WellFamilies.relativeOf(well.logs(), trained, model.seen())
                    .ifPresent(name -> relatives.put(well.logs().name(), name));
        }
        return Stream.of(
                        validation,
                        done,
                        ownLabels(summary),
                        WellFamilies.seenBefore(relatives),
                        Verdicts.flagged(flags),
                        model.note())
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private String ownLabels(Summary summary) {
        if (summary.labelledRows() == 0) {
            return "";
        }

        return "The predictions match " + Words.percent(summary.accuracy()) + " of the wells' own labels"
                + (model.scored() ? ", a score of " + Words.number(summary.score(), 3) : "")
                + ".";
    }
}
