package org.mudlark.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mudlark.cli.internal.Syntax.Operand;
import org.mudlark.core.Json;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.format.Content;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.internal.surveys.HorizonSummary;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.FileSummary;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Selection;
import org.mudlark.core.run.Sources;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.Run;

/** Adds files to a project. */
final class ImportCommand implements Command {
    private static final int MOST_ALIKE = 10;

    private record Summary(
            String verdict,
            List<FileSummary> files,
            List<String> failures,
            List<String> warnings,
            List<HorizonSummary> horizons) {}

    @Override
    public Syntax syntax() {
        return Syntax.of(
                        "import",
                        "Add logs, side tables, volumes, horizons and models to a project.",
                        "Files of one well are joined by its UWI or name, and vertical depths become measured ones."
                                + " It ends with what it understood of each file. A seismic volume is kept by reference,"
                                + " with the options for reading it.",
                        "field.mudlark wells/ --samples core.csv --tops tops.csv",
                        Operand.one("PROJECT", "A .mudlark file, which is made if it does not exist."),
                        new Operand(
                                "INPUT...",
                                CommonOptions.INPUTS.help() + " Also a SEG-Y, horizon or model file.",
                                0,
                                Integer.MAX_VALUE))
                .with(Selection.CURVE, Selection.UNIT, HorizonSource.IMPORTED, CommonOptions.JSON)
                .with(CommonOptions.SIDE_TABLES)
                .with(CommonOptions.READING)
                .with(CommonOptions.VOLUMES);
    }

    @Override
    public int run(Call call, Terminal terminal) {
        Path file = call.path(0);
        if (!ProjectFile.isProject(file)) {
            throw new UsageException("The project comes first, and its name ends in .mudlark: " + file + " does not.");
        }
        List<String> named = call.find(HorizonSource.IMPORTED).orElse(List.of());
        List<Path> inputs = new ArrayList<>(call.paths(1));
        named.forEach(word -> inputs.add(Path.of(HorizonSource.of(word).place())));
        Sources given = CommonOptions.sources(inputs, call);
        Sources sources = given.with(given.arguments().with(HorizonSource.IMPORTED.name(), named));
        if (sources.files().isEmpty()) {
            throw new UsageException("There is nothing to import. Name logs after the project, or give a side table.");
        }
        OpenProject project = OpenProject.openOrCreate(file);
        Batch batch = Batch.read(sources, terminal.warnings(), terminal.progress());
        new Selection(sources.arguments()).checkNames(batch.wells(), terminal.warnings());
        List<FileSummary> files = batch.preview(project.project(), Warnings.IGNORED);
        Run run = project.add(batch, terminal.warnings());
        project.save();
        List<HorizonSummary> horizons = HorizonSummary.of(
                batch.horizons().values().stream().flatMap(List::stream).toList());
        terminal.print(
                call.get(CommonOptions.JSON)
                        ? Json.of(new Summary(
                                run.getVerdict(),
                                files,
                                batch.failures(),
                                terminal.warnings().sentences(),
                                horizons))
                        : text(files) + volumes(batch) + InfoText.horizons(horizons) + run.getVerdict());
        return GatheredInputs.status(batch.failures(), terminal);
    }

    private static String volumes(Batch batch) {
        StringBuilder text = new StringBuilder();
        batch.volumes()
                .forEach((file, tables) -> tables.stream()
                        .limit(1)
                        .forEach(table -> text.append(file + "\n" + TerminalText.table(table, table.rows()))));
        return text.toString();
    }

    /** Of many plain files of logs, a few stand for the rest. */
    private static String text(List<FileSummary> files) {
        StringBuilder text = new StringBuilder();
        Map<List<String>, Integer> alike = new HashMap<>();
        int spared = 0;
        for (FileSummary file : files) {
            boolean plain = file.holds().equals(Content.LOGS.option()) && file.rowsLeftOut() == 0;
            if (plain
                    && alike.merge(List.of(file.columns(), file.unit(), file.reference()), 1, Integer::sum)
                            > MOST_ALIKE) {
                spared++;
            } else {
                text.append(file.file()).append('\n');
                file.lines()
                        .forEach(line -> text.append("  ")
                                .append(TerminalText.wrap(line, 4))
                                .append('\n'));
            }
        }
        return text
                + (spared == 0
                        ? ""
                        : "And " + Words.count(spared, "more file")
                                + " of logs, read in the same way. --json lists each.\n");
    }
}
