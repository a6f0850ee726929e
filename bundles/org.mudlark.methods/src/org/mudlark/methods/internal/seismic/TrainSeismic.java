package org.mudlark.methods.internal.seismic;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.Geometry;
import org.mudlark.core.seismic.LineRange;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.curve.CurveTarget;
import org.mudlark.methods.internal.learning.Trainers;
import org.mudlark.methods.internal.learning.quantity.TargetQuantity;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.attributes.StandardAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellAttribute;
import org.mudlark.methods.internal.seismic.horizons.HorizonGuides;
import org.mudlark.methods.internal.seismic.horizons.SurveyHorizons;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.horizons.WindowedWells;
import org.mudlark.methods.internal.seismic.report.SeismicReport;
import org.mudlark.methods.internal.seismic.survey.BinSize;
import org.mudlark.methods.internal.seismic.survey.ReflectorTracking;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.survey.SurveyMap;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.training.ErrorLogs;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.training.SeismicRecipe;
import org.mudlark.methods.internal.seismic.training.SeismicTraining;
import org.mudlark.methods.internal.seismic.volumes.Distillation;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.methods.internal.seismic.wells.TargetLog;
import org.mudlark.methods.internal.seismic.wells.TiedWells;
import org.mudlark.methods.internal.seismic.wells.WellPlacement;
import org.mudlark.model.BadInputException;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.units.Unit;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.statistics.Statistics;

/** Learns a log from seismic attributes at wells, and measures how well that works at wells that it has not seen. */
public final class TrainSeismic implements Method {

    private static final String PAPER = "paper";
    private static final int PAPER_MEMBERS = 70;
    private static final int USUAL_MEMBERS = 20;

    /** A training well's inputs come from the others, and one more may be hidden; fewer than two would be a mere copy. */
    private static final int FEWEST_WELLS_TO_INTERPOLATE = 4;

    private static final Parameter<String> TARGET = Parameter.name(
                    "target",
                    ValueType.Subject.CURVE,
                    "The log to learn. AI is computed from the sonic and the density where there is no such curve.")
            .required();

    private static final Parameter<String> RECIPE = Parameter.choice(
                    "recipe",
                    List.of("default", PAPER),
                    "The paper's ten attributes and 70 networks, or 20 networks on selected attributes and the wells' own trend.")
            .byDefault("default");

    private static final Parameter<Boolean> SHIFT =
            Parameter.flag("shift", "Move each well that ties well by its best time shift.");
    private static final Parameter<List<String>> ATTRIBUTES = Parameter.names(
                    "attributes", ValueType.Subject.ANYTHING, "Use these attributes rather than the recipe's.")
            .advanced();
    private static final Parameter<Boolean> SELECT = Parameter.flag(
                    "select", "Select among the attributes step by step even if they are named or the paper's.")
            .advanced();
    private static final Parameter<Integer> NEIGHBOURS = Parameter.whole(
                    "neighbours", 0, 5, "How many samples above and below the predicted one the networks also see.")
            .byDefault(0)
            .advanced();
    private static final Parameter<Double> HIGH_CUT = Parameter.real(
                    "high-cut", 1, 100_000, "Filter the logs here rather than at the top of the seismic's band.")
            .in("Hz")
            .advanced();

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        SeismicModel.TRAINED_BY,
                        "Train on seismic",
                        "Learn a log from seismic attributes, with intervals calibrated at hidden wells.")
                .description(
                        "Each well needs a position (inline and crossline, or X and Y) and either logs in time or a time-depth"
                                + " table. Wells with a sonic and a density log have their tie checked.")
                .example("survey.sgy wells --wells positions.csv --time-depth checkshots.csv --target AI -o ai.mudnet")
                .output(Declaration.Output.MODEL)
                .uses(Meaning.SONIC, Meaning.DENSITY)
                .parameters(
                        SeismicModel.VOLUME,
                        TARGET,
                        SurveyHorizons.HORIZON,
                        SurveyHorizons.WINDOW,
                        RECIPE,
                        Trainers.MEMBERS,
                        Trainers.SEED,
                        SHIFT,
                        ATTRIBUTES,
                        SELECT,
                        NEIGHBOURS,
                        TraceAveraging.RADIUS,
                        HIGH_CUT,
                        SurveyHorizons.FILL)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        return Volumes.using(context, SeismicModel.VOLUME, volume -> train(volume, context));
    }

    private static Result train(Volume volume, RunContext context) throws IOException {
        context.progress().stage("Tying the wells");
        TargetLog target = TargetLog.find(context.get(TARGET), context.wells());
        SurveyMap map = SurveyMap.of(volume);
        SurveyHorizons horizons = SurveyHorizons.of(context, volume);
        Optional<TraceWindow> following =
                horizons.window().filter(window -> !window.horizons().isEmpty());
        TiedWells whole = TiedWells.of(
                context.wells(),
                target,
                volume,
                new WellPlacement(volume, map, context.get(TraceAveraging.RADIUS)),
                new TiedWells.Settings(
                        horizons.window().map(window -> window.around(volume)).orElse(volume.times()),
                        context.find(HIGH_CUT),
                        context.get(SHIFT)));
        TiedWells tied = following
                .map(window -> WindowedWells.of(whole, window, volume.times(), context.warnings()))
                .orElse(whole);
        requireVariation(target, tied);
        Attributes attributes = Attributes.installed();
        SeismicRecipe.Plan plan = plan(context, attributes, PlacedWell.independent(tied.wells()));
        Monitor monitor = Trainers.monitor(context);
        context.progress().stage("Following the reflectors");
        boolean steered = plan.candidates().stream()
                .anyMatch(id -> WellAttribute.withId(id).isPresent());
        Structure structure = steered
                ? HorizonGuides.guide(
                        ReflectorTracking.track(
                                volume, tied.window().first(), tied.window().last(), monitor.part(0.1)),
                        horizons.all(),
                        volume.geometry())
                : Structure.FLAT;
        context.progress().stage("Training, and testing on hidden wells");
        SeismicRecipe recipe = new SeismicRecipe(
                plan,
                attributes,
                volume.times(),
                structure,
                map.binSize(),
                loneSpacing(volume.geometry(), map.binSize()),
                Math.max(tied.cutOff(), tied.band().high()));
        SeismicTraining training = SeismicTraining.of(tied.wells(), recipe, monitor.part(steered ? 0.7 : 0.8));
        SeismicModel model = new SeismicModel(
                target.name(),
                target.unit(),
                tied.window(),
                context.get(TraceAveraging.RADIUS),
                Volumes.amplitude(volume, tied.window()),
                training.fit().committee(),
                training.calibration(),
                training.widening(),
                training.bias(),
                tied.wells().stream()
                        .map(well -> SeismicModel.Log.of(well, volume.times(), tied.window()))
                        .toList(),
                ErrorLogs.of(training.narrowed()),
                possible(target, context.wells()),
                null);
        context.progress().stage("Distilling the ensemble");
        return new SeismicReport(
                        Distillation.of(model, volume, plan.seed(), monitor.part(0.2)), tied, training, volume.times())
                .result(plan);
    }

    private static SeismicRecipe.Plan plan(RunContext context, Attributes attributes, int wells) {
        boolean paper = context.get(RECIPE).equals(PAPER);
        Optional<List<String>> named =
                context.find(ATTRIBUTES).map(ids -> ids.stream().distinct().toList());
        boolean interpolates = wells >= FEWEST_WELLS_TO_INTERPOLATE;
        for (String id : named.orElse(List.of())) {
            if (WellAttribute.withId(id).isEmpty()) {
                attributes.withId(id);
            } else if (!attributes.offered(interpolates).contains(id)) {
                throw new BadInputException(id + " needs " + FEWEST_WELLS_TO_INTERPOLATE
                        + " independent wells, and there are " + wells + ". Leave it out of --attributes.");
            }
        }
        List<String> candidates = named.orElseGet(() -> paper
                ? StandardAttribute.PAPER.stream().map(StandardAttribute::id).toList()
                : attributes.offered(interpolates));
        return new SeismicRecipe.Plan(
                paper,
                candidates,
                context.get(SELECT) || !paper && named.isEmpty(),
                context.get(NEIGHBOURS),
                context.find(Trainers.MEMBERS).orElse(paper ? PAPER_MEMBERS : USUAL_MEMBERS),
                context.get(Trainers.SEED));
    }

    /** The limits that {@code train-curve} would keep to. */
    private static SeismicModel.Possible possible(TargetLog target, List<Logs> wells) {
        if (wells.stream().allMatch(logs -> logs.measured(target.name()).isEmpty())) {
            return SeismicModel.Possible.ANYTHING;
        }
        TargetQuantity quantity = CurveTarget.named(target.name(), CurveTarget.Scale.LINEAR, wells)
                .target();
        boolean sameUnit = quantity.unit().equals(target.unit())
                || Unit.parse(quantity.unit())
                        .filter(unit -> Unit.parse(target.unit()).equals(Optional.of(unit)))
                        .isPresent();
        return sameUnit
                ? new SeismicModel.Possible((float) Math.max(-Float.MAX_VALUE, quantity.lowest()), (float)
                        Math.min(Float.MAX_VALUE, quantity.highest()))
                : SeismicModel.Possible.ANYTHING;
    }

    private static void requireVariation(TargetLog target, TiedWells tied) {
        DoubleSummaryStatistics values = tied.wells().stream()
                .flatMapToDouble(well -> DoubleStream.of(Statistics.finite(well.log())))
                .summaryStatistics();
        if (!(values.getMax() - values.getMin() > 1e-6 * Math.abs(values.getMax()))) {
            throw new BadInputException(target.name() + " is " + Words.number(values.getMax(), 6)
                    + " in every well, so there is nothing to learn. Choose another --target.");
        }
    }

    /** With one well, nothing says how fast the error grows away from it. A third of the survey stands in for the spacing. */
    private static double loneSpacing(Geometry geometry, BinSize size) {
        LineRange inlines = geometry.inlines();
        LineRange crosslines = geometry.crosslines();
        return size.distance(
                        (double) inlines.places() * inlines.increment(),
                        (double) crosslines.places() * crosslines.increment())
                / 3;
    }
}
