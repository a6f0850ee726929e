package org.mudlark.core.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.JsonMapping;
import org.mudlark.core.internal.ReadLog.Query;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.model.Blob;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;

/**
 * What a finished run read. A project keeps it with the run, for {@link Staleness}.
 *
 * @since 0.2
 */
public final class Fingerprint {
    /** Of an outcome that no {@link Runner} made. */
    static final Fingerprint UNKNOWN =
            new Fingerprint(Optional.empty(), Arguments.NONE, List.of(), List.of(), new UsedHorizons());

    private final Optional<Runner> runner;
    private final Arguments arguments;
    private final List<List<Query>> queries;
    private final List<NamedInput> files;
    private final UsedHorizons horizons;
    private final List<RunInputs.OfWell> wells = new ArrayList<>();
    private final Set<Integer> makers = new TreeSet<>();

    /** The queries are those of each well, in the order in which the runner gives the wells. */
    Fingerprint(
            Optional<Runner> runner,
            Arguments arguments,
            List<List<Query>> queries,
            List<NamedInput> files,
            UsedHorizons horizons) {
        this.horizons = horizons;
        this.runner = runner;
        this.arguments = arguments;
        this.queries = queries;
        this.files = files;
    }

    /** Works out the digests, which takes seconds for a large field. Adding the run to a project does so otherwise. */
    public synchronized void complete() {
        if (wells.size() == queries.size()) {
            return;
        }
        Project seen = runner.orElseThrow().project();
        // The method may have changed the copies that it was given, so new ones are asked.
        for (Logs logs : runner.orElseThrow().logs(arguments, Warnings.IGNORED)) {
            List<Query> asked = queries.get(wells.size());
            Well well = WellNames.find(seen.getWells(), logs.name()).orElseThrow();
            wells.add(new RunInputs.OfWell(
                    logs.name(),
                    RunInputs.Whole.of(seen, well)
                            .with(well.getCurveSets().stream().map(RunInputs::digestOf)),
                    asked.stream().map(query -> WellAnswer.of(query, logs)).toList()));
            asked.stream().flatMap(query -> WellAnswer.sourcesOf(query, logs)).forEach(set -> makers.add(set.getRun()));
        }
    }

    UsedHorizons horizons() {
        return horizons;
    }

    /** Gives it to the entry of its outcome, which must already be in the project with its models. */
    synchronized void keepIn(Project project, Run run, Outcome outcome, Registry registry) {
        if (runner.isEmpty()) {
            return;
        }
        complete();
        Project seen = runner.orElseThrow().project();
        List<NamedInput> named = new ArrayList<>(files);
        named.addAll(horizons.inputs(project, registry));
        for (String word : new TreeSet<>(outcome.modelsUsed().keySet())) {
            String option = outcome.declaration().parameters().stream()
                    .filter(parameter -> parameter.names(ValueType.Subject.MODEL))
                    .map(Parameter::name)
                    .filter(name -> arguments.words(name).contains(word))
                    .findFirst()
                    .orElse("");
            NamedInput model = NamedInput.of(NamedInput.Kind.MODEL, option, word, seen, registry);
            // A model from a file has just been copied into the project, and that copy is what counts from now on.
            named.add(model.makerIn(seen).isPresent() ? model : model.now(run, project, registry));
        }
        run.setFingerprint(Blob.of(JsonMapping.write(new RunInputs(wells, named))));
        RunLineage then = new RunLineage(seen);
        RunLineage now = new RunLineage(project);
        Stream.concat(
                        makers.stream().flatMap(number -> then.firstOf(number).stream()),
                        named.stream().flatMap(input -> input.makerIn(project).flatMap(now::firstOf).stream()))
                .distinct()
                .sorted()
                .forEach(run.getUses()::add);
    }
}
