package org.mudlark.methods.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mudlark.core.UsageException;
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
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.learning.Regression;
import org.mudlark.numerics.network.Monitor;

/** Learns any measured quantity or log from any logs. */
public final class TrainCurve implements Trainer {
    private static final Parameter<String> TARGET = Parameter.name(
                    "target", Subject.CURVE, "The log or laboratory column to learn.")
            .required();
    private static final Parameter<List<String>> INPUTS = Parameter.names(
            "inputs",
            Subject.CURVE,
            "The curves to learn from, which may include DEPTH and ZONE. By default, the usual logs that the"
                    + " wells have,"
                    + " and depth if there are three wells or more.");
    private static final Parameter<Goal.Scale> SCALE = Parameter.choice(
                    "scale",
                    Goal.Scale.class,
                    "Whether to learn the target's logarithm. 'auto' does so for permeability and resistivity.")
            .byDefault(Goal.Scale.AUTO);

    private static final List<Meaning> USUAL_LOGS = List.of(
            Meaning.GAMMA_RAY,
            Meaning.DEEP_RESISTIVITY,
            Meaning.DENSITY,
            Meaning.NEUTRON,
            Meaning.SONIC,
            Meaning.PHOTOELECTRIC);
    private static final List<Flag> FLAGS = List.of(Flag.OUT_OF_RANGE, Flag.BAD_HOLE, Flag.MISSING_INPUT);

    /** Neighbouring rows of a log repeat one another, so more than this would only cost time. */
    private static final int MOST_ROWS = 40_000;

    /** A usual log is taken when this share of the samples have it. */
    private static final double USUAL_SHARE = 0.3;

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
                .uses(USUAL_LOGS.toArray(Meaning[]::new))
                .parameters(TARGET, INPUTS, SCALE)
                .parameters(Options.ALL)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        Goal goal = Goal.named(context.get(TARGET), context.get(SCALE), context.wells());
        Target target = goal.target();
        context.progress().stage("Pairing " + target.name() + " with the logs");
        List<Source> candidates = candidates(context, goal);
        Sampler sampler = sample(context, goal, candidates);
        sampler.report(context.warnings());
        Observations observations = Options.screen(context, sampler.observations(), List.of(target));
        if (observations.rowsOf(target).length < Plan.FEWEST_SAMPLES) {
            throw new BadInputException("Only " + Words.count(observations.rowsOf(target).length, "value") + " of "
                    + target.name() + " can be paired with logs, and training needs " + Plan.FEWEST_SAMPLES
                    + ". Check the depths, or choose other --inputs.");
        }
        List<Source> sources = chosen(context, candidates, observations);
        Plan plan = plan(target, sources);
        UnaryOperator<Columns> derive = columns -> CurveModel.derive(sources, columns);
        Teacher teacher = Options.teacher(context, Map.of());
        long seed = context.get(Trainers.SEED);
        Folds folds = Folds.of(observations.well(), observations.depth(), Regression.FOLDS, seed);

        context.progress()
                .stage("Training, and testing on hidden "
                        + (folds.kind() == Folds.Kind.WELLS ? "wells" : "depth blocks"));
        Monitor monitor = Trainers.monitor(context);
        List<Teacher.Lesson> lessons = monitor.map(
                folds.count() + 1,
                (i, part) -> teacher.teach(
                        plan,
                        i == 0 ? observations : observations.select(folds.trainingRows(i - 1)),
                        derive,
                        seed + i,
                        part));
        BlindTest test = new BlindTest(
                plan,
                observations,
                folds,
                lessons.stream()
                        .skip(1)
                        .<Function<Columns, Prediction>>map(
                                lesson -> columns -> target.limit(lesson.blend().predict(derive.apply(columns))))
                        .toList());
        TrainedTarget quantity = TrainedTarget.of(
                lessons.get(0).blend(), test, sources.stream().map(Source::name).toList());
        Result.Builder result = Result.builder();
        test.busiestWell(context.wells())
                .flatMap(logs ->
                        test.downWell(logs, quantity, CurveModel.read(sources, logs), row -> 0, goal.read(logs)))
                .ifPresent(predicted -> result.figure(predicted
                        .views(plot(goal, predicted, " in the hidden well "))
                        .get(0)));
        return report(result, new CurveModel(goal, sources, quantity), test, lessons.get(0), sampler, seed);
    }

    private static List<Source> candidates(RunContext context, Goal goal) {
        if (context.find(INPUTS).isEmpty()) {
            List<Source> usual = new ArrayList<>();
            USUAL_LOGS.stream()
                    .filter(log ->
                            log != goal.meaning() && context.wells().stream().anyMatch(logs -> logs.has(log)))
                    .forEach(log -> usual.add(Source.of(log)));
            if (usual.isEmpty()) {
                throw new BadInputException(
                        "The wells have none of the usual logs besides the target. Name the curves to learn from with --inputs.");
            }
            usual.add(Source.BURIAL);
            return usual;
        }
        List<Source> named = context.get(INPUTS).stream()
                .map(name -> Source.named(name, context.wells()))
                .distinct()
                .toList();
        boolean itself = context.get(INPUTS).stream().anyMatch(goal.target().name()::equalsIgnoreCase)
                || goal.anyName() && named.stream().anyMatch(source -> source.meaning() == goal.meaning());
        if (itself) {
            throw new UsageException(goal.target().name() + " cannot be both the target and an input.");
        }
        return named;
    }

    private static Sampler sample(RunContext context, Goal goal, List<Source> sources) {
        Sampler sampler = new Sampler(
                plan(goal.target(), sources).logs(),
                sources.stream()
                        .filter(source -> !source.classes().isEmpty())
                        .map(Source::name)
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
                sampler.add(logs, CurveModel.read(sources, logs), goal.target(), Options.kinds(context, some));
            }
        }
        return sampler;
    }

    /** Drops what the samples lack. In one or two wells, depth would only let the networks learn the layers by heart. */
    private static List<Source> chosen(RunContext context, List<Source> candidates, Observations observations) {
        boolean named = context.find(INPUTS).isPresent();
        List<Source> kept = new ArrayList<>();
        for (Source source : candidates) {
            int count = observations.columns().count(source.name());
            if (count < (named ? Plan.FEWEST_SAMPLES : USUAL_SHARE * observations.size())) {
                context.warnings()
                        .add("The input " + source.name() + " is not used: it has a value at only " + count + " of "
                                + Words.count(observations.size(), "sample") + ".");
            } else if (named
                    || !source.equals(Source.BURIAL)
                    || observations.wellsPresent().size() >= Folds.FEWEST_WELLS) {
                kept.add(source);
            }
        }
        return kept;
    }

    /** Depth is never missing, so it counts as a log only when it is the sole input. */
    private static Plan plan(Target target, List<Source> sources) {
        List<String> names = sources.stream().map(Source::name).toList();
        List<String> logs = names.stream()
                .filter(name -> names.size() == 1 || !name.equals(Source.BURIAL.name()))
                .toList();
        List<String> inputs =
                sources.stream().flatMap(source -> source.inputs().stream()).toList();
        return new Plan(target, logs, List.of(), List.of(new Plan.Variant(logs, inputs)), inputs);
    }

    private static Result report(
            Result.Builder result,
            CurveModel model,
            BlindTest test,
            Teacher.Lesson lesson,
            Sampler sampler,
            long seed) {
        TrainedTarget quantity = model.quantity();
        Target target = quantity.target();
        List<BlindReport> reports = List.of(new BlindReport(quantity, test));
        boolean logarithmic = target.kind() == Target.Kind.LOGARITHMIC;
        result.table(BlindReport.scoreTable(reports))
                .table(BlindReport.gapTable(reports))
                .table(BlindReport.wellTable(reports))
                .figure(ValidationCharts.measuredAgainstPredicted(
                        (logarithmic ? "log10 " : "") + target.name(), target.unit(), test.asLogged()))
                .figure(ValidationCharts.coverage(target.name(), quantity.validation()));
        if (quantity.validation().hidden() == Folds.Kind.WELLS) {
            result.figure(reports.get(0).wellChart());
        }
        lesson.curves().stream()
                .limit(1)
                .forEach(curve -> result.figure(ValidationCharts.trainingCurve(target.name(), curve)));
        if (sampler.leftOut() > 0) {
            result.table(sampler.table());
        }
        List<TrainedModel.Input> inputs = quantity.inputs(name -> model.sources().stream()
                .filter(source -> source.name().equals(name))
                .findFirst()
                .orElseThrow()
                .unit());
        String from = " It was learnt from "
                + Words.list(model.sources().stream().map(Source::name).toList()) + ".";
        return result.learned(new Result.Learned(
                        List.of(target.name()), inputs, test.samples().wellsPresent(), seed, model))
                .build(
                        BlindReport.verdict(reports) + from,
                        new Summary(List.of(reports.get(0).scores()), sampler.leftOut()));
    }

    private static LogPlot plot(Goal goal, Predicted predicted, String where) {
        Logs logs = predicted.logs();
        return WellPlots.conventional(logs)
                .titled(goal.target().name() + where + logs.name())
                .with(goal.track(predicted).withWidth(1.6));
    }

    @Override
    public Result predict(TrainedModel file, RunContext context) {
        CurveModel model = file.payload(CurveModel.class);
        TrainedTarget quantity = model.quantity();
        Result.Builder result = Result.builder();
        List<Predicted> all = new ArrayList<>();
        for (Logs logs : context.wells()) {
            context.progress().checkCancelled();
            Columns columns = CurveModel.read(model.sources(), logs);
            quantity.warnOfMissingLogs(logs, columns);
            Prediction raw =
                    quantity.target().limit(quantity.blend().predict(CurveModel.derive(model.sources(), columns)));
            Predicted predicted = Predicted.of(
                    logs,
                    quantity,
                    columns,
                    raw,
                    context.get(INTERVAL) / 100,
                    row -> 0,
                    model.goal().read(logs));
            all.add(predicted);
            result.curves(logs, predicted.curves(FLAGS));
            if (all.size() <= PredictionReport.MOST_PLOTS) {
                predicted.views(plot(model.goal(), predicted, " in ")).forEach(result::figure);
            }
            context.progress().done((double) all.size() / context.wells().size());
        }
        return new PredictionReport(file, List.of(quantity), all, FLAGS).finish(result);
    }
}
