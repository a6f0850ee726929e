package org.mudlark.methods.internal.mudstone.generic;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.methods.internal.learning.quantity.PredictedLog;
import org.mudlark.methods.internal.learning.quantity.PredictionOptions;
import org.mudlark.methods.internal.learning.quantity.PredictionReport;
import org.mudlark.methods.internal.learning.quantity.PredictionReport.WellPrediction;
import org.mudlark.methods.internal.mudstone.MudstoneTrainer;
import org.mudlark.methods.internal.mudstone.Property;
import org.mudlark.methods.internal.mudstone.generic.IntervalTrial.Figures;
import org.mudlark.model.BadInputException;
import org.mudlark.model.project.Curve;
import org.mudlark.model.units.Meaning;

/** Builds the model {@code generic-mudstone}, in which samples set only the widths of the intervals, and applies it. */
public final class GenericMudstone implements MudstoneTrainer {
    private static final String CAUTION =
            "This model is uncalibrated, and is not the networks of Yang, Aplin and Larter: it solves"
                    + " published rock physics for an average mudstone.";

    /** The content of the model's file. */
    record GenericModel(List<GenericTarget> targets) {
        GenericModel {
            targets = List.copyOf(targets);
            if (!targets.stream().map(GenericTarget::property).toList().equals(SolvedWell.PROPERTIES)) {
                throw new IllegalArgumentException("A part of the model is missing");
            }
        }
    }

    /** The keys of {@code --json}. */
    record Summary(List<Figures> checks) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "build-generic-mudstone",
                        "Rebuild the generic mudstone model",
                        "Set the intervals of generic-mudstone by its errors at samples.")
                .description(
                        "To use that model, run predict generic-mudstone; it needs no samples. This command rebuilds it. Its"
                                + " values come from rock physics and do not change. Every other well, in the order of their names, sets"
                                + " the intervals, and the rest check them.")
                .example("wells/ --samples laboratory.csv -o generic.mudnet")
                .output(Declaration.Output.MODEL)
                .uses(SolvedWell.LOGS.toArray(Meaning[]::new))
                .build();
    }

    @Override
    public Result run(RunContext context) {
        List<IntervalTrial> trials =
                SolvedWell.PROPERTIES.stream().map(IntervalTrial::new).toList();
        List<Logs> wells = context.wells().stream()
                .sorted(Comparator.comparing(Logs::name))
                .toList();
        for (int i = 0; i < wells.size(); i++) {
            context.progress().checkCancelled();
            SolvedWell solved = new SolvedWell(wells.get(i));
            for (IntervalTrial trial : trials) {
                trial.add(wells.get(i), solved);
            }
            context.progress().done((i + 1.0) / wells.size());
        }
        if (trials.stream().noneMatch(IntervalTrial::hasEnough)) {
            throw new BadInputException("No interval can be set: that takes " + IntervalTrial.FEWEST_SAMPLES
                    + " samples of clay, TOC or grain density in each half of the wells. Give more with --samples, or use the"
                    + " model as it comes: predict generic-mudstone.");
        }
        List<GenericTarget> targets = trials.stream().map(IntervalTrial::target).toList();
        List<Figures> checks =
                trials.stream().flatMap(trial -> trial.figures().stream()).toList();
        List<TrainedModel.Input> inputs = SolvedWell.LOGS.stream()
                .map(log -> new TrainedModel.Input(log.label(), log.unit().symbol(), log.lowest(), log.highest()))
                .toList();
        return Result.builder()
                .table(table(checks))
                .learned(new Result.Learned(
                        SolvedWell.PROPERTIES.stream().map(Property::name).toList(),
                        inputs,
                        List.of(),
                        0,
                        new GenericModel(targets)))
                .build(
                        targets.stream()
                                .map(GenericTarget::expectation)
                                .collect(Collectors.joining(" ", CAUTION + " ", "")),
                        new Summary(checks));
    }

    private static Table table(List<Figures> checks) {
        return Table.of("checks", "Errors in the wells that did not set the intervals", checks)
                .text("Target", Figures::target)
                .text("Unit", Figures::unit)
                .text("Samples from", Figures::source)
                .count("Wells", Figures::wells)
                .count("Samples", Figures::samples)
                .number("RMSE", "", 3, Figures::rmse)
                .number("Bias", "", 3, Figures::bias)
                .number("RMSE of the other wells' mean", "", 3, Figures::constantRmse)
                .number("RMSE of the average mudstone", "", 3, Figures::averageRmse)
                .number("RMSE of Passey", "", 3, Figures::passeyRmse)
                .number("RMSE where Passey answers", "", 3, Figures::rmseBesidePassey)
                .number("Inside the 80% interval", "%", 0, check -> 100 * check.coverage())
                .build();
    }

    @Override
    public List<Parameter<?>> predictionParameters() {
        return List.of(PredictionOptions.ADAPT);
    }

    @Override
    public Result predict(TrainedModel file, RunContext context) {
        GenericModel model = file.payload(GenericModel.class);
        PredictionOptions options = PredictionOptions.of(context);
        return PredictionReport.run(
                CAUTION,
                file,
                List.of(),
                context,
                model.targets,
                SolvedWell.FLAGS,
                logs -> predict(model, logs, options));
    }

    @Override
    public Function<Logs, List<Curve>> predictor(TrainedModel file, RunContext context) {
        GenericModel model = file.payload(GenericModel.class);
        context.warnings().add("The clay is that of generic-mudstone. " + CAUTION);
        return logs -> predict(model, logs, PredictionOptions.USUAL).curves(SolvedWell.FLAGS);
    }

    private static WellPrediction predict(GenericModel model, Logs logs, PredictionOptions options) {
        SolvedWell.warnOfMissingLogs(logs);
        SolvedWell solved = new SolvedWell(logs);
        List<PredictedLog> targets = model.targets.stream()
                .map(target -> target.predict(logs, solved, options))
                .toList();
        return new WellPrediction(targets, List.of(), shown -> plots(logs, shown));
    }

    private static List<LogPlot> plots(Logs logs, List<PredictedLog> targets) {
        return targets.get(0)
                .views(WellPlots.conventional(logs)
                        .titled("Generic mudstone properties in " + logs.name())
                        .with(targets.stream()
                                .map(target -> target.track().withWidth(1.3))
                                .toList())
                        .captioned(
                                "From published rock physics. Grey depths are flagged: sand or carbonate, bad hole, a density log in"
                                        + " doubt, or logs that no mudstone gives."));
    }
}
