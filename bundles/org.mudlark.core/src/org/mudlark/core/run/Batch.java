package org.mudlark.core.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Progress;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.TableReader;
import org.mudlark.core.format.WellFile;
import org.mudlark.core.format.WellReader;
import org.mudlark.core.internal.FileNames;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.internal.surveys.SurveyOptions;
import org.mudlark.core.method.Table;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Sources.Source;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.core.seismic.VolumeReader;
import org.mudlark.model.BadInputException;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Horizon;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Well;
import org.mudlark.model.units.Aliases;
import org.mudlark.model.units.Meaning;
import org.mudlark.model.wells.Wells;

/** Files that have been read and not yet added to a project. Until then their wells may be looked at and corrected. */
public final class Batch {
    /** A file of logs or a side table, as its reader found it. */
    public record Item(Path file, Content content, WellFile found) {}

    private final Registry registry = Registry.installed();
    private final Sources sources;
    private final List<Item> items = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final List<UnnamedRows> unnamed = new ArrayList<>();
    private final Map<Path, List<Table>> headers = new LinkedHashMap<>();

    private final Map<Path, List<Horizon>> horizons = new LinkedHashMap<>();

    /** Holds the models and surveys among the files, and the horizons of projects. */
    private final Project others = ProjectFactory.eINSTANCE.createProject();

    private Batch(Sources sources) {
        this.sources = sources;
    }

    /** Reads every file. A bad file of logs among several is noted in {@link #failures()}; any other stops the reading. */
    public static Batch read(Sources sources, Warnings warnings, Progress progress) {
        Batch batch = new Batch(sources);
        List<Source> all = batch.filesOf(warnings);
        long logFiles =
                all.stream().filter(source -> source.content() == Content.LOGS).count();
        progress.stage("Reading " + Words.count(all.size(), "file"));
        for (Source source : all) {
            progress.checkCancelled();
            batch.files.add(source.path());
            try {
                batch.read(source, warnings);
            } catch (BadInputException e) {
                if (source.content() != Content.LOGS || logFiles == 1 || !Files.exists(source.path())) {
                    throw e;
                }
                batch.failures.add(e.getMessage());
            }
            progress.done((double) batch.files.size() / all.size());
        }
        if (logFiles > 0 && batch.failures.size() == logFiles) {
            throw new BadInputException("No input could be read.\n" + String.join("\n", batch.failures));
        }
        new Selection(sources.arguments()).correct(batch.wells());
        return batch;
    }

    public Sources sources() {
        return sources;
    }

    public List<Item> items() {
        return List.copyOf(items);
    }

    /** The wells of every file, not yet merged. */
    public List<Well> wells() {
        return items.stream().flatMap(item -> item.found().wells().stream()).toList();
    }

    /** Every file, with folders expanded. */
    public List<Path> files() {
        return List.copyOf(files);
    }

    /**
     * The {@linkplain VolumeReader#preview headers} of each seismic volume.
     *
     * @since 0.2
     */
    public Map<Path, List<Table>> volumes() {
        return Collections.unmodifiableMap(headers);
    }

    /**
     * The horizons of each file that holds some.
     *
     * @since 0.2
     */
    public Map<Path, List<Horizon>> horizons() {
        return Collections.unmodifiableMap(horizons);
    }

    /** A message for each file that could not be read. */
    public List<String> failures() {
        return List.copyOf(failures);
    }

    /**
     * What adding the batch to a project would make of each file, with the warnings that it would give. Neither is changed.
     *
     * @since 0.2
     */
    public List<FileSummary> preview(Project project, Warnings warnings) {
        List<Item> copies = items.stream()
                .map(item -> new Item(
                        item.file(),
                        item.content(),
                        new WellFile(
                                "",
                                "",
                                List.copyOf(EcoreUtil.copyAll(item.found().wells())),
                                item.found().findings())))
                .toList();
        return new Merger(EcoreUtil.copy(project), registry.aliases(), warnings).add(copies, unnamed);
    }

    /** Moves the content into a project, joining what belongs to one well. A batch can be added once. */
    List<FileSummary> addTo(Project project, int run, Warnings warnings) {
        wells().forEach(well -> well.getCurveSets().forEach(set -> set.setRun(run)));
        List<FileSummary> summaries = new Merger(project, registry.aliases(), warnings).add(items, unnamed);
        others.getModels().forEach(model -> History.addModel(project, model.getName(), Runner.read(model), run));
        others.getSurveys()
                .forEach(survey -> SurveyOptions.keep(
                        History.addSurvey(project, Path.of(survey.getPath()), run), SurveyOptions.of(survey)));
        Stream.concat(others.getHorizons().stream(), horizons.values().stream().flatMap(List::stream))
                .map(EcoreUtil::copy)
                .forEach(horizon -> add(horizon, project, run, warnings));
        return summaries;
    }

    private static void add(Horizon horizon, Project project, int run, Warnings warnings) {
        horizon.setRun(run);
        HorizonSource.in(project, horizon.getName()).ifPresent(old -> {
            if (!UsedHorizons.digestOf(old).equals(UsedHorizons.digestOf(horizon))) {
                warnings.add(horizon.getSource() + ": it replaces the horizon " + old.getName() + " from "
                        + old.getSource() + ". To keep both, name it with --horizon NAME=FILE.");
            }
            project.getHorizons().remove(old);
        });
        project.getHorizons().add(horizon);
    }

    /** The uses of {@code --horizon} for a file, or else one for all that it holds if it evidently holds horizons. */
    private List<HorizonSource> horizonsIn(Source source) {
        List<HorizonSource> named = sources.arguments().find(HorizonSource.IMPORTED).orElse(List.of()).stream()
                .map(HorizonSource::of)
                .filter(given ->
                        Path.of(given.place()).toAbsolutePath().normalize().equals(absolute(source)))
                .toList();
        return named.isEmpty()
                        && source.content() == Content.LOGS
                        && HorizonSource.readerOf(source.path(), registry).isPresent()
                ? List.of(new HorizonSource("", source.path().toString()))
                : named;
    }

    private void read(Source source, Warnings warnings) {
        Path file = source.path();
        List<HorizonSource> surfaces = horizonsIn(source);
        if (!surfaces.isEmpty()) {
            horizons.put(
                    file,
                    surfaces.stream()
                            .flatMap(given -> given.read(Batch::stemOf, warnings).stream())
                            .toList());
        } else if (ProjectFile.isProject(file)) {
            Project project = new ProjectFile(file).read();
            items.add(new Item(file, Content.LOGS, new WellFile("Mudlark project", "", project.getWells(), List.of())));
            others.getModels().addAll(List.copyOf(project.getModels()));
            others.getSurveys().addAll(List.copyOf(project.getSurveys()));
            others.getHorizons().addAll(List.copyOf(project.getHorizons()));
        } else if (Registry.extensionOf(file).equals(TrainedModel.EXTENSION)) {
            History.addModel(others, stemOf(file), TrainedModel.read(file), 0);
        } else if (History.isVolume(file, registry)) {

            VolumeOptions options = VolumeOptions.of(new ReadOptions(sources.arguments()));
            headers.put(
                    file,
                    registry.reader(VolumeReader.class, file)
                            .preview(file, options, sentence -> warnings.add(file + ": " + sentence)));
            SurveyOptions.keep(History.addSurvey(others, file, 0), options);
        } else {
            WellFile found = registry.reader(WellReader.class, file)
                    .read(file, source.content(), new ReadOptions(sources.arguments()), warnings);
            if (!sources.files().contains(source) && found.wells().stream().anyMatch(Batch::looksLikeSideTable)) {
                warnings.add(file
                        + " names no well and is read as the logs of one of its own."
                        + " If it holds samples or tops, give it with --samples or --tops.");
            }
            found.wells().forEach(well -> fillIn(well, source));
            items.add(new Item(file, source.content(), found));
            if (found.wells().stream().anyMatch(well -> well.getName().isEmpty())) {
                unnamed.add(new UnnamedRows(file, columnsOf(file)));
            }
        }
    }

    private List<Table.Column> columnsOf(Path file) {
        try {
            return registry.reader(TableReader.class, file)
                    .readTable(file, new ReadOptions(sources.arguments()), Warnings.IGNORED)
                    .columns();
        } catch (BadInputException e) {
            // It is of a format that has no plain columns to look through.
            return List.of();
        }
    }

    /** Laboratories measure density too, so that alone does not make a log. */
    private static boolean looksLikeSideTable(Well well) {
        return well.getName().isBlank()
                && !well.getCurveSets().isEmpty()
                && well.getCurveSets().stream()
                        .flatMap(set -> set.getCurves().stream())
                        .flatMap(curve -> Aliases.standard().meaningOf(curve.getName()).stream())
                        .noneMatch(meaning -> meaning.isLogged() && meaning != Meaning.DENSITY);
    }

    private static void fillIn(Well well, Source source) {
        Path file = source.path();
        if (well.getUwi().isEmpty()) {
            well.setUwi(Wells.uwiInHeader(well));
        }
        if (well.getName().isBlank() && source.content() == Content.LOGS) {
            well.setName(stemOf(file));
        }
        FileNames.nameSets(well, file);
        for (CurveSet set : well.getCurveSets()) {
            if (well.getDepthUnit().isEmpty() && set.getDomain() == Domain.DEPTH) {
                well.setDepthUnit(set.getIndex().getUnit());
            }
        }
        well.getSamples().stream()
                .filter(sample -> sample.getSource().isEmpty())
                .forEach(sample -> sample.setSource(String.valueOf(file.getFileName())));
    }

    /** A file's name without its extension and any {@code .gz}. */
    public static String stemOf(Path file) {
        return FileNames.stemOf(file);
    }

    /** Each file once, logs first. A side table that lies in a folder of logs is not read as logs as well. */
    private List<Source> filesOf(Warnings warnings) {
        Set<Path> sideTables = sources.files().stream()
                .filter(source -> source.content() != Content.LOGS)
                .map(Batch::absolute)
                .collect(Collectors.toSet());
        Set<Source> seen = new HashSet<>();
        return sources.files().stream()
                .flatMap(given -> expand(given, warnings)
                        .filter(file -> file.equals(given)
                                || file.content() != Content.LOGS
                                || !sideTables.contains(absolute(file))))
                .filter(source -> seen.add(new Source(absolute(source), source.content())))
                .sorted(Comparator.comparing(source -> source.content() != Content.LOGS))
                .toList();
    }

    private static Path absolute(Source source) {
        return source.path().toAbsolutePath().normalize();
    }

    /** For a file whose extension no reader lists. A backup holds logs too, but is not meant. */
    private boolean holdsLogs(Path file) {
        if (String.valueOf(file.getFileName()).matches("(?i).*(~|\\.(bak|backup|old|orig|tmp))")) {
            return false;
        }
        try {
            return registry.reader(WellReader.class, file)
                    .guessContent(file, new ReadOptions(sources.arguments()))
                    .equals(Optional.of(Content.LOGS));
        } catch (BadInputException e) {
            return false;
        }
    }

    /** The files in a folder that some reader lists or finds logs in, by name. Subfolders are not entered. */
    private Stream<Source> expand(Source source, Warnings warnings) {
        if (!Files.isDirectory(source.path())) {
            return Stream.of(source);
        }
        List<Path> found;
        try (Stream<Path> listing = Files.list(source.path())) {
            found = listing.filter(Files::isRegularFile)
                    .filter(file -> !file.getFileName().toString().matches("[.~].*"))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.unreadable(source.path(), e);
        }
        List<Path> readable = found.stream()
                .filter(file -> source.content() != Content.LOGS
                        || registry.readerByExtension(WellReader.class, file).isPresent()
                        || holdsLogs(file))
                .toList();
        if (readable.isEmpty()) {
            throw BadInputException.in(
                    source.path(),
                    "this folder has no logs, and no file ending in "
                            + String.join(", ", registry.readerExtensions(WellReader.class))
                            + ". Subfolders are not searched.");
        }
        List<String> skipped = found.stream()
                .filter(file -> !readable.contains(file))
                .map(file -> file.getFileName().toString())
                .toList();
        if (!skipped.isEmpty()) {
            warnings.add(source.path() + ": passed over " + Words.list(skipped, 5) + ", as not logs.");
        }
        return readable.stream().map(file -> new Source(file, source.content()));
    }
}
