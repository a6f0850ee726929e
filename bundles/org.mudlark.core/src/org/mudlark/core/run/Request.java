package org.mudlark.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Declaration;
import org.mudlark.core.method.Method;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.ValueType;

/**
 * A method and how to run it.
 *
 * @param inputs where the wells came from, as words of a command line
 * @param folder where a method that writes its own files is to put them
 */
public record Request(Method method, Arguments arguments, List<String> inputs, Optional<Path> folder, int threads) {

    /** A request for an installed method, on all cores. */
    public static Request of(String methodId, Arguments arguments) {
        Method method = Registry.installed()
                .method(methodId)
                .orElseThrow(() -> new UsageException("The method '" + methodId + "' is not installed."));
        return new Request(
                method,
                arguments,
                List.of(),
                Optional.empty(),
                Runtime.getRuntime().availableProcessors());
    }

    public Request from(List<String> words) {
        return new Request(method, arguments, words, folder, threads);
    }

    public Request into(Path outputFolder) {
        return new Request(method, arguments, inputs, Optional.of(outputFolder), threads);
    }

    public Request on(int threadCount) {
        return new Request(method, arguments, inputs, folder, threadCount);
    }

    /** A method's own parameters, followed by those that it has because it takes wells or a volume. */
    public static List<Parameter<?>> parametersOf(Declaration declaration) {
        List<Parameter<?>> all = new ArrayList<>(declaration.parameters());
        if (all.stream().anyMatch(parameter -> parameter.names(ValueType.Subject.VOLUME))) {
            all.addAll(ReadOptions.FOR_VOLUMES);
        }
        if (declaration.takesWells()) {
            all.addAll(Selection.PARAMETERS);
        }
        return all;
    }

    /** The command that makes this request, quoted for a POSIX shell. */
    public String commandLine() {
        Declaration declaration = method.declaration();
        List<String> words = new ArrayList<>(List.of("mudlark", declaration.id()));
        List<String> options = new ArrayList<>();
        for (Parameter<?> parameter : parametersOf(declaration)) {
            for (String value : arguments.words(parameter.name())) {
                if (parameter.presence() == Parameter.Presence.POSITIONAL) {
                    words.add(value);
                } else if (!(parameter.type() instanceof ValueType.Flag)) {
                    options.addAll(List.of(parameter.label(), value));
                } else if (Boolean.parseBoolean(value)) {
                    options.add(parameter.label());
                }
            }
        }
        folder.ifPresent(path -> options.addAll(List.of("-o", path.toString())));
        return Stream.of(words, inputs, options)
                .flatMap(List::stream)
                .map(Request::quoted)
                .collect(Collectors.joining(" "));
    }

    /** A word as a POSIX shell needs it. */
    public static String quoted(String word) {
        return word.matches("[\\w./:=,+@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
