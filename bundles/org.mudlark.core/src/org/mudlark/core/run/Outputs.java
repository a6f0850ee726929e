package org.mudlark.core.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Json;
import org.mudlark.core.Registry;
import org.mudlark.core.UsageException;
import org.mudlark.core.format.TableWriter;
import org.mudlark.core.format.WellWriter;
import org.mudlark.core.method.Provenance;
import org.mudlark.core.method.Result.WellCurves;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.AtomicFile;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.Wells;

/** Files to be written. Nothing is written until all are known, so a clash with an input stops them all. */
public final class Outputs {
    /** The subfolder for tables about a run. */
    public static final String TABLES = "tables";

    /** The keys that the JSON of every run has beside the method's own. */
    public record About(String verdict, List<String> warnings, Provenance provenance) {
        public static About of(Outcome outcome) {
            return new About(outcome.result().verdict(), outcome.warnings(), outcome.provenance());
        }
    }

    private final Registry registry = Registry.installed();
    private final List<Path> inputs;
    private final Warnings warnings;
    private final Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();

    /** The inputs are files that must not be written over. */
    public Outputs(List<Path> inputs, Warnings warnings) {
        this.inputs = List.copyOf(inputs);
        this.warnings = warnings;
    }

    /** Refuses a file that is one of the inputs. */
    public void check(Path file) {
        for (Path input : Files.exists(file) ? inputs : List.<Path>of()) {
            try {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    throw new UsageException(file + " is an input and will not be overwritten. Name another output.");
                }
            } catch (IOException e) {
                throw BadInputException.unreadable(input, e);
            }
        }
    }

    public void add(Path file, AtomicFile.Content content) {
        check(file);
        files.put(file, content);
    }

    /** A run's curves as a file per well, and its tables and summary under {@code tables}. */
    public void addOutcome(Outcome outcome, Project project, Path folder, String format) {
        for (WellCurves curves : ConditionedFiles.of(outcome, project)) {
            Well source =
                    WellNames.find(project.getWells(), curves.well()).orElseGet(() -> Wells.well(curves.well(), ""));
            Well well = withOnly(source, curves.set());
            well.setNotes((String.join("\n", outcome.provenance().lines()) + "\n"
                            + curves.set().getStaleness())
                    .strip());
            addWell(folder, well.getName(), format, well);
        }
        outcome.result().tables().forEach(table -> addTable(folder.resolve(TABLES), table));
        String json = Json.of(outcome.result().summary(), About.of(outcome));
        add(folder.resolve(TABLES).resolve("run.json"), out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
    }

    public void addModel(Path file, TrainedModel model) {
        add(file, out -> out.write(model.toBytes()));
    }

    /** A table as CSV, under its own name. */
    public void addTable(Path folder, Table table) {
        TableWriter writer = registry.writer(TableWriter.class, "csv");
        add(unusedFile(folder, table.name(), "csv"), out -> writer.writeTable(table, out));
    }

    /** Wells of one curve set each, in the format of the file's extension. */
    public void addWells(Path file, List<Well> wells) {
        addWells(file, wells, writerOf(Registry.extensionOf(file)));
    }

    /** A well of one curve set, in a file of the folder that is not yet among these outputs. */
    Path addWell(Path folder, String name, String format, Well well) {
        WellWriter writer = writerOf(format);
        Path file = unusedFile(folder, name, writer.fileExtension(format));
        addWells(file, List.of(well), writer);
        return file;
    }

    private void addWells(Path file, List<Well> wells, WellWriter writer) {
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        add(file, out -> {
            try (OutputStream target = packed ? new GZIPOutputStream(out) : out) {
                writer.write(wells, target, warnings);
            }
        });
    }

    /** Writes each file whole or not at all, and gives their paths. */
    public List<Path> write() {
        files.forEach(AtomicFile::write);
        return List.copyOf(files.keySet());
    }

    /** Passes on how a run stands whose results are written, unless there is nothing to say. */
    void warnOf(int run, String freshness) {
        if (!freshness.isEmpty()) {
            warnings.add("Results of run " + run + " are written. " + freshness);
        }
    }

    WellWriter writerOf(String format) {
        return registry.writer(WellWriter.class, format);
    }

    /** A file in the folder, named after a well or a table, that is not yet among these outputs. */
    Path unusedFile(Path folder, String name, String extension) {
        List<String> taken = new ArrayList<>();
        for (Path file : files.keySet()) {
            if (file.equals(folder.resolve(file.getFileName()))) {
                taken.add(Batch.stemOf(file));
            }
        }
        return folder.resolve(History.unused(WellNames.fileStem(name), taken) + "." + extension);
    }

    /** A copy of a well that has this curve set and no other. */
    static Well withOnly(Well well, CurveSet set) {
        Well copy = EcoreUtil.copy(well);
        copy.getCurveSets().clear();
        copy.getCurveSets().add(EcoreUtil.copy(set));
        return copy;
    }
}
