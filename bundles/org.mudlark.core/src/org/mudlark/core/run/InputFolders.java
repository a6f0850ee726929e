package org.mudlark.core.run;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mudlark.core.method.Arguments.Argument;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.Provenance;
import org.mudlark.core.method.ValueType;

/** The folders that a run's files came from. A model is passed around, so it keeps the files' names without them. */
final class InputFolders {
    /** All before the last name of a path, with either system's separator. A horizon's NAME= is no part of it. */
    private static final Pattern FOLDER = Pattern.compile("^(?:[^/\\\\=]*=)?+(.*[/\\\\])(?=[^/\\\\])");

    private final Provenance provenance;
    private final Set<String> fileOptions;

    InputFolders(Provenance provenance, List<Parameter<?>> parameters) {
        this.provenance = provenance;
        this.fileOptions = parameters.stream()
                .filter(parameter -> parameter.type() instanceof ValueType.File
                        || parameter.names(ValueType.Subject.VOLUME)
                        || parameter.names(ValueType.Subject.MODEL)
                        || parameter.type().equals(new ValueType.Names(ValueType.Subject.HORIZON)))
                .map(Parameter::name)
                .collect(Collectors.toSet());
    }

    Provenance provenanceWithout() {
        return new Provenance(
                provenance.method(),
                provenance.version(),
                provenance.parameters().stream()
                        .map(given -> namesFile(given) ? new Argument(given.name(), nameOf(given.value())) : given)
                        .toList(),
                provenance.inputs().stream().map(InputFolders::nameOf).toList());
    }

    /** A reader's warning names its file by the path that it was given. */
    List<String> removeFrom(List<String> sentences) {
        String folders = Stream.concat(
                        provenance.inputs().stream(),
                        provenance.parameters().stream().filter(this::namesFile).map(Argument::value))
                .flatMap(path -> FOLDER.matcher(path).results())
                .map(folder -> folder.group(1))
                .distinct()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        Pattern atStartOfPath = Pattern.compile("(?<![^\\s('\"])(?:" + folders + ")(?=\\S)");
        return sentences.stream()
                .map(sentence -> atStartOfPath.matcher(sentence).replaceAll(""))
                .toList();
    }

    private boolean namesFile(Argument argument) {
        return fileOptions.contains(argument.name());
    }

    private static String nameOf(String path) {
        Matcher folder = FOLDER.matcher(path);
        return folder.find() ? path.substring(0, folder.start(1)) + path.substring(folder.end()) : path;
    }
}
