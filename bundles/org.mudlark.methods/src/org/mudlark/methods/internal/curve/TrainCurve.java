package org.mudlark.methods.internal.curve;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.method.Trainer;
import org.mudlark.core.method.ValueType.Subject;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.learning.Trainers;
import org.mudlark.methods.internal.learning.ValidationCharts;
import org.mudlark.methods.internal.learning.families.WellFamilies;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.inputs.InputLevels;
import org.mudlark.methods.internal.learning.inputs.LogContext;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.quantity.BlindReport;
import org.mudlark.methods.internal.learning.quantity.ContinuousLogRecipe;
import org.mudlark.methods.internal.learning.quantity.DefaultRecipe;
import org.mudlark.methods.internal.learning.quantity.InputPlan;
import org.mudlark.methods.internal.learning.quantity.NetworkBlend;
import org.mudlark.methods.internal.learning.quantity.Observations;
import org.mudlark.methods.internal.learning.quantity.PredictedLog;
import org.mudlark.methods.internal.learning.quantity.PredictionOptions;
import org.mudlark.methods.internal.learning.quantity.PredictionReport;
import org.mudlark.methods.internal.learning.quantity.QuantityOptions;
import org.mudlark.methods.internal.learning.quantity.QuantityPipeline;
import org.mudlark.methods.internal.learning.quantity.QuantityRecipe;
import org.mudlark.methods.internal.learning.quantity.SamplePairing;
import org.mudlark.methods.internal.learning.quantity.TargetQuantity;
import org.mudlark.methods.internal.learning.quantity.TrainedTarget;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.learning.Prediction;

/** Learns any measured quantity or log from any logs. */
public final class TrainCurve implements Trainer {
    private static final Parameter<String> TARGET = Parameter.name(
                    "target", Subject.CURVE, "The log or laboratory column to learn.")
            .required();
    private static final Parameter<CurveTarget.Scale> SCALE = Parameter.choice(
                    "scale",
                    CurveTarget.Scale.class,
                    "Whether to learn the target's logarithm. 'auto' does so for permeability and resistivity.")
            .byDefault(CurveTarget.Scale.AUTO);

    /** Neighbouring rows of a log repeat one another, so more than this would only cost time. */
    private static final int MOST_ROWS = 40_000;

    /** The options of any trainer of one curve, whatever its learner. */
    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    Stream.of(TARGET, CurveInputs.INPUTS, SCALE), QuantityOptions.COMMON.stream())
            .toList();

    /** The keys of {@code --json}. */
    public record Summary(List<BlindReport.Scores> targets, int leftOut) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "train-curve", "Train a curve model", "Learn any log or laboratory value from other logs.")
                .description(
                        "Use it to fill in a missing sonic, or to carry core permeability to uncored wells. The model is scored"
                                + " and its intervals are calibrated on wells that it did not see. Apply it with predict.")
                .example("wells/ --target DT --inputs GR,RHOB,NPHI,RT -o sonic.mudnet")
                .output(Declaration.Output.MODEL)
                .uses(CurveInputs.USUAL_LOGS.toArray(Meaning[]::new))
                .parameters(TARGET, CurveInputs.INPUTS, SCALE, QuantityOptions.RECIPE, Trainers.MEMBERS)
                .parameters(QuantityOptions.COMMON)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        return train(context, QuantityOptions.recipe(context, Map.of()));
    }

    /** Trains, tests and reports a recipe: one of Mudlark's, or a plug-in's learner. */
    public static Result train(RunContext context, QuantityRecipe asked) {
        CurveTarget goal = CurveTarget.named(context.get(TARGET), context.get(SCALE), context.wells());
        TargetQuantity target = goal.target();
        context.progress().stage("Pairing " + target.name() + " with the logs");
        QuantityRecipe recipe = asked instanceof DefaultRecipe usual && goal.isContinuousIn(context.wells())
                ? new ContinuousLogRecipe(usual.members())
                : asked;
        boolean continuous = recipe instanceof ContinuousLogRecipe;
        List<WellInput> candidates = CurveInputs.candidates(context, goal, continuous);
        SamplePairing pairing = sample(context, goal, candidates);
        pairing.report(context.warnings());
        WellFamilies families = WellFamilies.of(context.wells());
        Observations observations =
                QuantityOptions.screen(context, pairing.observations().grouped(families), List.of(target));
        if (observations.rowsOf(target).length < InputPlan.FEWEST_SAMPLES) {
            throw new BadInputException("Only " + Words.count(observations.rowsOf(target).length, "value") + " of "
                    + target.name() + " can be paired with logs, and training needs " + InputPlan.FEWEST_SAMPLES
                    + ". Check the depths, or choose other --inputs.");
        }
        List<WellInput> sources = CurveInputs.chosen(context, candidates, observations);
        InputPlan plan = plan(target, sources, continuous);
        UnaryOperator<Columns> derive = new LogContext(sources)::derive;
        QuantityPipeline.Learner learner = (wanted, rows, seed, monitor) -> {
            QuantityRecipe.Fit fit = recipe.train(plan, rows, derive, seed, monitor);
            return Map.of(
                    target,
                    new QuantityPipeline.Fitted(
                            fit, logs -> target.limit(recipe.predict(fit.blend(), derive.apply(logs)))));
        };
        BlindReport report = new QuantityPipeline(List.of(plan), observations, learner, context.get(Trainers.SEED))
                .run(context.progress(), context.threads(), sources)
                .get(0);
        return report(
                context,
                new CurveModel(goal, sources, report.quantity(), families.signatures(observations.wellsPresent())),
                report,
                pairing,
                families);
    }

    private static SamplePairing sample(RunContext context, CurveTarget goal, List<WellInput> sources) {
        SamplePairing pairing = new SamplePairing(
                logs(sources),
                sources.stream()
                        .filter(source -> !source.classes().isEmpty())
                        .map(WellInput::name)
                        .collect(Collectors.toSet()));
        long total = context.wells().stream()
                .mapToLong(logs -> goal.read(logs).size())
                .sum();
        int stride = (int) ((total - 1) / MOST_ROWS + 1);
        if (stride > 1) {
            context.warnings()
                    .add("Of " + Words.count(total, "value") + " of "
                            + goal.target().name() + ", one in " + stride + " is used.");
        }
        for (Logs logs : context.wells()) {
            context.progress().checkCancelled();
            List<Measured> all = goal.read(logs);
            if (!all.isEmpty()) {
                List<Measured> some = IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                        .mapToObj(all::get)
                        .toList();
                pairing.add(
                        logs, new LogContext(sources).read(logs), goal.target(), QuantityOptions.kinds(context, some));
            }
        }
        return pairing;
    }

    /** Depth is never missing, so it counts as a log only when it is the sole input. */
    private static List<String> logs(List<WellInput> sources) {
        return sources.stream()
                .filter(source -> sources.size() == 1 || !source.equals(WellInput.BURIAL_DEPTH))
                .filter(source -> !source.equals(WellInput.POSITION))
                .map(WellInput::name)
                .toList();
    }

    private static InputPlan plan(TargetQuantity target, List<WellInput> sources, boolean continuous) {
        List<String> logs = logs(sources);
        LogContext features = new LogContext(sources);
        List<String> inputs = sources.stream()
                .flatMap(source -> InputLevels.names(source).stream())
                .toList();
        return new InputPlan(
                target,
                logs,
                sources.contains(WellInput.POSITION) ? List.of(LogContext.EASTING) : List.of(),
                List.of(new InputPlan.Variant(logs, inputs)),
                inputs,
                continuous ? features.allGroups() : features.groups());
    }

    private static Result report(
            RunContext context, CurveModel model, BlindReport report, SamplePairing pairing, WellFamilies families) {
        TargetQuantity target = report.target();
        List<BlindReport> reports = List.of(report);
        Result.Builder result = Result.builder()
                .table(BlindReport.scoreTable(reports))
                .table(BlindReport.rivalTable(reports))
                .table(BlindReport.gapTable(reports))
                .table(BlindReport.wellTable(reports));
        if (pairing.leftOut() > 0) {
            result.table(pairing.table());
        }
        report.test()
                .busiestWell(context.wells())
                .flatMap(logs -> report.test()
                        .downWell(
                                logs,
                                report.quantity(),
                                new LogContext(model.sources()).read(logs),
                                row -> 0,
                                model.goal().read(logs)))
                .ifPresent(predicted -> result.figure(
                        plots(model.goal(), predicted, " in the hidden well ").get(0)));
        String scale = target.kind() == TargetQuantity.Kind.LOGARITHMIC ? "log10 " : "";
        result.figure(ValidationCharts.measuredAgainstPredicted(
                        scale + target.name(),
                        target.unit(),
                        report.test().asLogged().rows()))
                .figure(ValidationCharts.coverage(
                        target.name(), report.quantity().validation()));
        report.charts().forEach(result::figure);
        String from = " It was learnt from "
                + Words.list(model.sources().stream().map(WellInput::name).toList()) + ".";
        return result.learned(BlindReport.learned(reports, model.sources(), context.get(Trainers.SEED), model))
                .build(
                        BlindReport.verdict(reports, families) + from,
                        new Summary(List.of(report.scores()), pairing.leftOut()));
    }

    private static List<LogPlot> plots(CurveTarget goal, PredictedLog predicted, String where) {
        Logs logs = predicted.logs();
        return predicted.views(WellPlots.conventional(logs)
                .titled(goal.target().name() + where + logs.name())
                .with(goal.track(predicted).withWidth(1.6)));
    }

    @Override
    public Result predict(TrainedModel file, RunContext context) {
        return predict(file, context, NetworkBlend::predict);
    }

    @Override
    public List<Parameter<?>> predictionParameters() {
        return List.of(PredictionOptions.ADAPT);
    }

    /** Applies a model with the recipe's own {@link QuantityRecipe#predict}. */
    public static Result predict(
            TrainedModel file, RunContext context, BiFunction<NetworkBlend, Columns, Prediction> recipe) {
        CurveModel model = file.payload(CurveModel.class);
        TrainedTarget quantity = model.quantity();
        return PredictionReport.run(file, model.wells(), context, List.of(quantity), Flag.USUAL, logs -> {
            Columns columns = new LogContext(model.sources()).read(logs);
            quantity.warnOfMissingLogs(logs, columns);
            new LogContext(model.sources())
                    .warnIfShort(logs, columns, quantity.blend().inputs());
            Prediction raw = quantity.target()
                    .limit(recipe.apply(quantity.blend(), new LogContext(model.sources()).derive(columns)));
            PredictedLog predicted = PredictedLog.of(
                    logs,
                    quantity,
                    columns,
                    raw,
                    PredictionOptions.of(context),
                    row -> 0,
                    model.goal().read(logs));
            return new PredictionReport.WellPrediction(
                    List.of(predicted), List.of(), shown -> plots(model.goal(), shown.get(0), " in "));
        });
    }
}
