package org.mudlark.core.internal.surveys;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;
import org.mudlark.core.seismic.HorizonReader;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;

/**
 * One use of {@code --horizon}: NAME=PLACE, or PLACE alone.
 *
 * @param name what to call the horizon, which also chooses it among several in a file; or empty
 * @param place a horizon of the project, or else a file
 */
public record HorizonSource(String name, String place) {

    /** The option of an import. */
    public static final Parameter<List<String>> IMPORTED = Parameter.names(
            "horizon",
            ValueType.Subject.HORIZON,
            "A horizon, under this name. Most files of horizons are also recognised among the inputs.");

    public static HorizonSource of(String word) {
        String[] sides = word.split("=", 2);
        if (sides[0].isBlank() || sides[sides.length - 1].isBlank()) {
            throw new UsageException("--horizon must be NAME=FILE, not '" + word + "'.");
        }
        return sides.length == 1 ? new HorizonSource("", word) : new HorizonSource(sides[0].strip(), sides[1].strip());
    }

    /** The reader of a file that is evidently one of horizons. */
    public static Optional<HorizonReader> readerOf(Path file, Registry registry) {
        return registry.readers(HorizonReader.class).stream()
                .filter(reader -> reader.recognises(file))
                .findFirst()
                .or(() -> registry.readerByExtension(HorizonReader.class, file))
                .filter(reader -> Files.isRegularFile(file));
    }

    /** The project's horizon of a name, in any letter case. */
    public static Optional<Horizon> in(Project project, String name) {
        return project.getHorizons().stream()
                .filter(horizon -> horizon.getName().equalsIgnoreCase(name))
                .findFirst();
    }

    /** A copy of the project's horizon, or else those of the file. */
    public List<Horizon> find(Project project, Function<Path, String> nameOfFile, Warnings warnings) {
        Optional<Horizon> own = in(project, place);
        if (own.isEmpty() && !Files.isRegularFile(Path.of(place))) {
            List<String> known =
                    project.getHorizons().stream().map(Horizon::getName).toList();
            throw new BadInputException(place + ": there is no such file of horizons. "
                    + (known.isEmpty()
                            ? "Check the name and the folder."
                            : "The project has " + Words.list(known, 12) + "."));
        }
        return own.map(EcoreUtil::copy).map(List::of).map(this::named).orElseGet(() -> read(nameOfFile, warnings));
    }

    /** Those of the file. One that has no name is called after it. */
    public List<Horizon> read(Function<Path, String> nameOfFile, Warnings warnings) {
        Path file = Path.of(place);
        Registry registry = Registry.installed();
        List<Horizon> found = readerOf(file, registry)
                .orElseGet(() -> registry.readers(HorizonReader.class).get(0))
                .read(file, warnings);
        for (Horizon horizon : found) {
            horizon.setName(horizon.getName().isEmpty() ? nameOfFile.apply(file) : horizon.getName());
            horizon.setSource(String.valueOf(file.getFileName()));
        }
        return named(found);
    }

    private List<Horizon> named(List<Horizon> found) {
        if (name.isEmpty()) {
            return found;
        }
        Horizon chosen = found.stream()
                .filter(horizon -> found.size() == 1 || horizon.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> BadInputException.in(
                        Path.of(place),
                        "it holds "
                                + Words.list(
                                        found.stream().map(Horizon::getName).toList(), 12)
                                + ". Give one of those names in place of " + name + "."));
        chosen.setName(name);
        return List.of(chosen);
    }

    /** As the user would write it. */
    @Override
    public String toString() {
        return name.isEmpty() || name.equals(place) ? place : name + "=" + place;
    }
}
