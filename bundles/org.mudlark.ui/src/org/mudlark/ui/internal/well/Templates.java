package org.mudlark.ui.internal.well;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mudlark.core.Registry;
import org.mudlark.core.figure.Template;
import org.mudlark.core.run.Batch;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.study.Preferences;

/** The templates that the user has kept, as files in the workspace. */
final class Templates {
    static final String AUTOMATIC = "Automatic tracks";
    static final String CONVENTIONAL = "Conventional logs";

    private Templates() {}

    static List<String> names() {
        Stream<String> kept = Stream.of(
                        Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .map(Path::of)
                .filter(file -> Registry.extensionOf(file).equals(Template.EXTENSION))
                .map(Batch::stemOf)
                .sorted();
        return Stream.concat(Stream.of(AUTOMATIC, CONVENTIONAL), kept).toList();
    }

    /** The template of a name, given the automatic one. It may read a file. */
    static Template named(String name, Template automatic) {
        return switch (name) {
            case AUTOMATIC -> automatic;
            case CONVENTIONAL -> Template.CONVENTIONAL;
            default -> Template.read(fileOf(name));
        };
    }

    /** Keeps a template, and gives the name under which it is listed. */
    static String keep(String name, Template template) {
        String stem = WellNames.fileStem(name);
        template.write(fileOf(stem));
        return stem;
    }

    static void remove(String name) {
        fileOf(name).toFile().delete();
    }

    private static Path fileOf(String name) {
        return folder().resolve(name + "." + Template.EXTENSION);
    }

    private static Path folder() {
        return Preferences.stateFolder().resolve("templates");
    }
}
