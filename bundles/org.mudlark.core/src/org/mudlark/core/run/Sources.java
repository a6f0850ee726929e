package org.mudlark.core.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.mudlark.core.format.Content;
import org.mudlark.core.method.Arguments;

/**
 * Files to read, and how.
 *
 * @param files logs, folders of them, projects, volumes and models as {@link Content#LOGS}, and side tables
 * @param arguments values for the read options and for the corrections of {@link Selection}
 */
public record Sources(List<Source> files, Arguments arguments) {
    /** A file or folder, and what it holds. */
    public record Source(Path path, Content content) {}

    public Sources {
        files = List.copyOf(files);
    }

    public static Sources of(List<Path> logs) {
        return new Sources(
                logs.stream().map(path -> new Source(path, Content.LOGS)).toList(), Arguments.NONE);
    }

    /** These sources and one more. */
    public Sources and(Content content, Path path) {
        List<Source> all = new ArrayList<>(files);
        all.add(new Source(path, content));
        return new Sources(all, arguments);
    }

    public Sources with(Arguments others) {
        return new Sources(files, others);
    }

    /** The sources as they would be written on the command line. */
    public List<String> words() {
        return files.stream()
                .flatMap(file -> file.content() == Content.LOGS
                        ? Stream.of(file.path().toString())
                        : Stream.of("--" + file.content().option(), file.path().toString()))
                .toList();
    }
}
