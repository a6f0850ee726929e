package org.mudlark.core.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectPackage;

/** Finds horizons for one run, and notes which it used. A project that keeps the run also keeps those from files. */
final class UsedHorizons {

    /** By the option that gave them. */
    private final Map<String, List<Horizon>> given = new LinkedHashMap<>();

    /** Those of the project that the method asked for by name. */
    private final List<Horizon> asked = new ArrayList<>();

    synchronized List<Horizon> of(
            Parameter<List<String>> option, Arguments arguments, Project project, Warnings warnings) {
        List<Horizon> found = arguments.find(option).orElse(List.of()).stream()
                .flatMap(word -> HorizonSource.of(word).find(project, Batch::stemOf, warnings).stream())
                .toList();
        given.put(option.name(), found);
        return found;
    }

    synchronized Optional<Horizon> named(String name, Project project) {
        Optional<Horizon> found = HorizonSource.in(project, name).map(EcoreUtil::copy);
        found.ifPresent(asked::add);
        return found;
    }

    /** Adds those that the project lacks, and gives arguments that name the project's in place of files. */
    synchronized Arguments keepIn(Project project, Arguments arguments) {
        Arguments kept = arguments;
        for (Map.Entry<String, List<Horizon>> option : given.entrySet()) {
            kept = kept.with(
                    option.getKey(),
                    option.getValue().stream()
                            .map(horizon -> new HorizonSource(horizon.getName(), keep(project, horizon)).toString())
                            .toList());
        }
        return kept;
    }

    /** What the run read, once the project has them. */
    synchronized List<NamedInput> inputs(Project project, Registry registry) {
        List<NamedInput> inputs = new ArrayList<>();
        given.values().stream()
                .flatMap(List::stream)
                .map(horizon -> NamedInput.of(NamedInput.Kind.HORIZON, "", keep(project, horizon), project, registry))
                .forEach(inputs::add);
        asked.forEach(horizon ->
                inputs.add(new NamedInput(NamedInput.Kind.HORIZON, "", horizon.getName(), digestOf(horizon))));
        return inputs;
    }

    /** Of its picks alone. */
    static String digestOf(Horizon horizon) {
        return ModelDigests.without(
                Set.of(
                        ProjectPackage.Literals.HORIZON__NAME,
                        ProjectPackage.Literals.HORIZON__SOURCE,
                        ProjectPackage.Literals.HORIZON__RUN),
                horizon);
    }

    /** The name of the project's horizon with these picks, which is added if there is none. */
    private static String keep(Project project, Horizon horizon) {
        String digest = digestOf(horizon);
        return HorizonSource.in(project, horizon.getName())
                .filter(known -> digestOf(known).equals(digest))
                .or(() -> project.getHorizons().stream()
                        .filter(known -> digestOf(known).equals(digest))
                        .findFirst())
                .orElseGet(() -> {
                    Horizon copy = EcoreUtil.copy(horizon);
                    copy.setName(History.unused(
                            horizon.getName(),
                            project.getHorizons().stream().map(Horizon::getName).toList()));
                    project.getHorizons().add(copy);
                    return copy;
                })
                .getName();
    }
}
