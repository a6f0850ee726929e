package org.mudlark.methods.internal.demo;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Words;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.WellPlots;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.RunContext;
import org.mudlark.core.run.Outputs;
import org.mudlark.core.run.SideTables;
import org.mudlark.methods.internal.seismic.synthetic.SyntheticSurvey;
import org.mudlark.model.project.Well;

/** Writes the input files of a synthetic field: wells with their side tables, and a 3D survey with wells of its own. */
public final class SyntheticField implements Method {
    private static final Parameter<Integer> SEED = Parameter.whole(
                    "seed", 0, Integer.MAX_VALUE, "Another seed gives another field.")
            .byDefault(1);
    private static final Parameter<Double> STEP = Parameter.real(
                    "step", 0.1, 1, "The distance between rows of the logs.")
            .in("m")
            .byDefault(0.25);

    /** The keys of {@code --json}. */
    public record Summary(List<String> wells, List<String> surveyWells, long samples) {}

    @Override
    public Declaration declaration() {
        return Declaration.of(
                        "synthetic-field",
                        "Generate a synthetic field",
                        "Write the logs, samples and seismic of a synthetic field to practise on.")
                .description(
                        "Eight wells cross mudstone, sand, chalk, a source rock, an oil reservoir, anhydrite and dolomite. Their"
                                + " logs follow from rock physics, with noise and bad hole. The folder seismic holds a 3D survey with"
                                + " two horizons and 25 more wells.")
                .example("-o field")
                .withoutWells()
                .output(Declaration.Output.FILES)
                .parameters(SEED, STEP)
                .build();
    }

    @Override
    public Result run(RunContext context) {
        try (SyntheticSurvey survey = new SyntheticSurvey(context.get(SEED))) {
            return write(survey, context);
        }
    }

    private static Result write(SyntheticSurvey survey, RunContext context) {
        Path folder = context.outputFolder();
        Path seismic = folder.resolve("seismic");
        context.progress().stage("Generating a synthetic field");
        List<Well> wells = SyntheticWells.drill(context.get(SEED), context.get(STEP)).stream()
                .map(SyntheticWells.Drilled::well)
                .toList();
        List<Well> surveyWells = survey.wells();
        context.progress().checkCancelled();
        context.progress().done(0.3);

        Outputs outputs = new Outputs(List.of(), context.warnings());
        add(outputs, wells, folder);
        add(outputs, surveyWells, seismic);
        outputs.addTable(seismic, survey.horizons());
        Result.Builder result = Result.builder();
        outputs.write().forEach(result::file);
        context.progress().done(0.6);
        survey.write(seismic.resolve("survey.sgy"));
        context.progress().done(1);

        Logs first = Logs.of(wells.get(0));
        LogPlot plot = WellPlots.of(first, WellPlots.templateFor(first)).titled("The synthetic well " + first.name());
        Summary summary = new Summary(
                names(wells),
                names(surveyWells),
                wells.stream().mapToLong(well -> well.getSamples().size()).sum());
        return result.file(seismic.resolve("survey.sgy"))
                .figure(plot)
                .build(
                        "This field is synthetic, and far cleaner than real data. It has "
                                + Words.count(wells.size(), "well") + " with "
                                + Words.count(summary.samples, "sample") + ", and a 3D survey with "
                                + surveyWells.size() + " more wells. M-7 has no"
                                + " sonic, the density log of M-3 starts late, and that of " + SyntheticWells.BLIND_WELL
                                + " is wrong from "
                                + Words.number(SyntheticWells.BAD_DENSITY.from()) + " to "
                                + Words.number(SyntheticWells.BAD_DENSITY.to())
                                + " m.",
                        summary);
    }

    private static void add(Outputs outputs, List<Well> wells, Path folder) {
        SideTables.of(wells).forEach(table -> outputs.addTable(folder, table));
        for (Well well : wells) {
            // The side tables carry these, and a format that could hold them too would have them imported twice.
            Well logsOnly = EcoreUtil.copy(well);
            logsOnly.getSamples().clear();
            logsOnly.getTops().clear();
            logsOnly.getLabels().clear();
            outputs.addWells(folder.resolve("wells").resolve(well.getName() + ".las"), List.of(logsOnly));
        }
    }

    private static List<String> names(List<Well> wells) {
        return wells.stream().map(Well::getName).toList();
    }
}
