package org.mudlark.methods.internal.condition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mudlark.core.UsageException;
import org.mudlark.core.figure.Figure;
import org.mudlark.core.internal.preparation.ConditionMethod;
import org.mudlark.core.internal.prepared.PreparedCurves;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Result;
import org.mudlark.core.method.Result.WellCurves;
import org.mudlark.core.method.RunContext;
import org.mudlark.methods.internal.zones.ChosenDepths;
import org.mudlark.model.BadInputException;

/** The {@code condition} method. */
public final class Condition implements ConditionMethod {
    private static final Declaration DECLARATION = Declaration.of(
                    PreparedCurves.METHOD,
                    "Condition logs",
                    "Splice, despike, depth-match, normalise and resample logs, and shift core to them.")
            .description(
                    "It makes a new curve of each log, such as GR_PREP, which later runs use in place of GR. A log is named by"
                            + " its meaning, such as gr, or by its curve. Depths are in the well's unit.")
            .example("wells --normalise gr --despike rhob,dt --match rhob+nphi -o out")
            .parameters(NORMALISE, KEY_WELL, REFERENCE_ZONE, DESPIKE, MATCH, SHIFT_CORE, STEP, SPLICE)
            .parameters(PERCENTILES, TARGET_LEVELS, LEVELS, ERASE, MATCH_TO, MAX_SHIFT, TIE, MAX_CORE_SHIFT, CORE_SHIFT)
            .build();

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public boolean ignores(Parameter<?> parameter, RunContext context) {
        Arguments given = context.arguments();
        return parameter.equals(PERCENTILES) && !given.has(NORMALISE)
                || (parameter.equals(MATCH_TO) || parameter.equals(MAX_SHIFT)) && !given.has(MATCH)
                || parameter.equals(MAX_CORE_SHIFT) && !given.get(SHIFT_CORE);
    }

    @Override
    public Result run(RunContext context) {
        Instructions asked = new Instructions(context.arguments(), context.wells()).checked();
        if (!ConditionMethod.doesAnything(context.arguments())) {
            throw new UsageException(
                    "Say what to do: --normalise, --despike, --match, --splice, --shift-core or --step.");
        }
        List<WellConditioning> wells = begun(asked);
        List<Normalisation> normalisations = normalisations(wells, asked);
        List<WellCurves> curves = new ArrayList<>();
        List<Figure> figures = new ArrayList<>(
                normalisations.stream().map(ConditionFigures::distributions).toList());
        ChosenDepths.each(context, wells, well -> {
            well.finish(normalisations);
            well.set().ifPresent(set -> {
                curves.add(new WellCurves(well.logs().name(), set));
                if (curves.size() <= ChosenDepths.WELLS_WITH_FIGURES) {
                    figures.addAll(new ConditionFigures(well).ofRun());
                }
            });
            return well;
        });
        if (curves.isEmpty()) {
            throw new BadInputException(
                    context.get(SHIFT_CORE)
                            ? "No well has core samples. Give them with --samples FILE."
                            : "No well has all that these steps need, so nothing was conditioned.");
        }
        ConditionReport report = new ConditionReport(wells, normalisations);
        String verdict = report.verdict() + " Later runs use the new curves; earlier runs stay as they are.";
        return new Result(verdict, report.summary(), curves, report.tables(), figures, Optional.empty(), List.of());
    }

    @Override
    public ConditionPreview preview(List<Logs> all, Logs shown, Arguments arguments, String word, String spliceFrom) {
        Instructions asked = new Instructions(arguments, all).checked();
        List<WellConditioning> wells = begun(asked);
        List<Normalisation> normalisations = normalisations(wells, asked);
        WellConditioning well = wells.get(all.indexOf(shown));
        well.finish(normalisations);
        // For its warnings and refusals.
        well.set();
        String sentence = new ConditionReport(List.of(well), normalisations).verdict();
        ConditionFigures figures = new ConditionFigures(well);
        if (word.equals(CORE)) {
            CoreRuns core = well.coreRuns();
            if (core.runs().isEmpty()) {
                throw new BadInputException("Well " + shown.name() + " has no core samples.");
            }
            return new ConditionPreview(
                    figures.ofCore(core),
                    sentence,
                    Optional.empty(),
                    Optional.empty(),
                    core.runs().stream().map(CoreRuns.Shifted::run).toList());
        }
        WorkingLog log = well.find(word)
                .orElseThrow(() -> new BadInputException("Well " + shown.name() + " has no " + word + "."));
        Optional<Normalisation> own = normalisations.stream()
                .filter(each -> well.find(each.word()).equals(Optional.of(log)))
                .findFirst();
        return new ConditionPreview(
                figures.ofLog(log, spliceFrom),
                sentence,
                own.map(each -> each.stretches().get(shown.name())).map(Normalisation.Stretch::levels),
                own.map(ConditionFigures::distributions),
                List.of());
    }

    private static List<WellConditioning> begun(Instructions asked) {
        return asked.wells().stream()
                .map(logs -> new WellConditioning(logs, asked))
                .toList();
    }

    private static List<Normalisation> normalisations(List<WellConditioning> wells, Instructions asked) {
        return asked.logs(NORMALISE).stream()
                .map(word -> Normalisation.of(word, wells, asked))
                .toList();
    }
}
