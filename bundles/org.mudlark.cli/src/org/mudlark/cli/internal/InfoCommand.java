package org.mudlark.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mudlark.cli.internal.Syntax.Operand;
import org.mudlark.core.Json;
import org.mudlark.core.Registry;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.Reader;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.OpenProject;
import org.mudlark.model.files.ProjectFile;

/** Says what a file holds. */
final class InfoCommand implements Command {
    private record Remarks(List<String> warnings) {}

    @Override
    public Syntax syntax() {
        return Syntax.of(
                        "info",
                        "Say what a file holds.",
                        "",
                        "well.las --json",
                        Operand.one("FILE", "Logs, a table, a SEG-Y volume, a horizon, a project or a model."))
                .with(CommonOptions.JSON)
                .with(CommonOptions.READING)
                .with(CommonOptions.VOLUMES);
    }

    @Override
    public int run(Call call, Terminal terminal) {
        Registry registry = Registry.installed();
        Record description = describe(call.path(0), registry, call, terminal);
        terminal.print(
                call.get(CommonOptions.JSON)
                        ? Json.of(description, new Remarks(terminal.warnings().sentences()))
                        : InfoText.of(description, registry.aliases()));
        return Shell.DONE;
    }

    private static Record describe(Path file, Registry registry, Call call, Terminal terminal) {
        if (ProjectFile.isProject(file)) {
            return ProjectDescription.of(OpenProject.open(file).project());
        }
        if (Registry.extensionOf(file).equals(TrainedModel.EXTENSION)) {
            return TrainedModel.read(file).card();
        }
        return Optional.of(file.toString())
                .filter(name -> !Files.exists(file))
                .flatMap(registry::modelFile)
                .<Record>map(bytes -> TrainedModel.read(bytes, file.toString()).card())
                .orElseGet(() -> HorizonSource.readerOf(file, registry)
                        .map(Reader.class::cast)
                        .orElseGet(() -> registry.reader(Reader.class, file))
                        .describe(file, new ReadOptions(call.arguments()), terminal.warnings()));
    }
}
