package org.mudlark.ui.internal.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.mudlark.core.Registry;
import org.mudlark.core.format.Content;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.format.Reader;
import org.mudlark.core.format.WellReader;
import org.mudlark.core.internal.surveys.HorizonSource;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Sources;
import org.mudlark.model.BadInputException;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.widgets.Forms;
import org.mudlark.ui.internal.work.Work;

/** The files of an import, each with what it holds. */
final class FileList {
    private static final String HORIZONS = "horizons";

    private final List<Sources.Source> sources = new ArrayList<>();
    private final Set<Path> horizons = new HashSet<>();
    private final boolean projectHasWells;
    private final TableViewer viewer;
    private final Combo holds;
    private final Button remove;
    private final Runnable changed;

    FileList(Composite parent, boolean projectHasWells, Runnable changed, Runnable selected) {
        this.projectHasWells = projectHasWells;
        this.changed = changed;
        Composite buttons = Forms.wide(Forms.panel(parent, 3));
        Forms.button(buttons, "Add &Files…", () -> add(Choosers.openMany("Import Files", List.of())));
        Forms.button(
                buttons,
                "Add F&older…",
                () -> add(Choosers.folder("Import a Folder").stream()
                        .flatMap(FileList::filesIn)
                        .toList()));
        remove = Forms.button(buttons, "Re&move", () -> replaceSelected(source -> Stream.empty()));
        viewer = new TableViewer(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
        Forms.fill(viewer.getControl());
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextProvider(source -> labelOf((Sources.Source) source)));
        viewer.setInput(sources);
        Composite row = Forms.wide(Forms.panel(parent, 2));
        Forms.label(row, "Holds");
        holds = Forms.wide(new Combo(row, SWT.READ_ONLY));
        holds.setItems(Stream.of(Content.values()).map(Content::option).toArray(String[]::new));
        holds.add(HORIZONS);
        holds.setToolTipText(Stream.of(Content.values()).map(Content::help).collect(Collectors.joining("\n")));
        holds.addListener(SWT.Selection, event -> {
            boolean picks = holds.getText().equals(HORIZONS);
            Content content = picks ? Content.LOGS : Content.values()[holds.getSelectionIndex()];
            replaceSelected(source -> {
                horizons.remove(source.path());
                if (picks) {
                    horizons.add(source.path());
                }
                return Stream.of(new Sources.Source(source.path(), content));
            });
        });
        viewer.addSelectionChangedListener(event -> {
            showSelection();
            selected.run();
        });
        showSelection();
    }

    /** The files with these options. Those that the user says are horizons go as {@code --horizon} would give them. */
    Sources with(Arguments options) {
        return new Sources(
                sources,
                options.with(
                        HorizonSource.IMPORTED.name(),
                        sources.stream()
                                .map(Sources.Source::path)
                                .filter(horizons::contains)
                                .map(Path::toString)
                                .toList()));
    }

    List<Sources.Source> sources() {
        return List.copyOf(sources);
    }

    Optional<Sources.Source> selected() {
        return Optional.ofNullable(
                (Sources.Source) viewer.getStructuredSelection().getFirstElement());
    }

    void add(List<Path> paths) {
        List<Path> files = paths.stream().flatMap(FileList::filesIn).distinct().toList();
        // A side table needs a well to go to, so a lone file in an empty project can only be logs.
        boolean hasCompany = projectHasWells || sources.size() + files.size() > 1;
        Work.of(
                        "Looking at the files",
                        progress -> files.stream()
                                .map(file -> Guess.of(file, hasCompany))
                                .toList())
                .then(guessed -> {
                    if (!viewer.getControl().isDisposed()) {
                        int first = sources.size();
                        guessed.stream().filter(Guess::horizons).forEach(each -> horizons.add(each.source.path()));
                        guessed.stream()
                                .map(Guess::source)
                                .filter(each -> sources.stream()
                                        .noneMatch(source -> source.path().equals(each.path())))
                                .forEach(sources::add);
                        update(first);
                    }
                });
    }

    /** What a file seems to hold, until the user says otherwise. */
    private record Guess(Sources.Source source, boolean horizons) {
        static Guess of(Path file, boolean mayBeSideTable) {
            boolean horizons = holdsHorizons(file);
            return new Guess(
                    new Sources.Source(
                            file, mayBeSideTable && !horizons ? contentOf(file).orElse(Content.LOGS) : Content.LOGS),
                    horizons);
        }
    }

    private static boolean holdsHorizons(Path file) {
        return HorizonSource.readerOf(file, Registry.installed()).isPresent();
    }

    private static Optional<Content> contentOf(Path file) {
        try {
            return Registry.installed().reader(WellReader.class, file).guessContent(file, ReadOptions.DETECT);
        } catch (BadInputException e) {
            // It is a volume or a model, or else the reading that follows says what is wrong with it.
            return Optional.empty();
        }
    }

    /** A folder stands for the files in it that some reader knows, so that each can be looked at. */
    private static Stream<Path> filesIn(Path path) {
        List<Path> known = Stream.of(Objects.requireNonNullElse(path.toFile().listFiles(), new File[0]))
                .filter(file -> file.isFile() && !file.getName().matches("[.~].*"))
                .map(File::toPath)
                .filter(file -> Registry.installed()
                                .readerByExtension(Reader.class, file)
                                .isPresent()
                        || contentOf(file).isPresent()
                        || holdsHorizons(file))
                .sorted()
                .toList();
        return (known.isEmpty() ? Stream.of(path) : known.stream()).map(Path::toAbsolutePath);
    }

    private void replaceSelected(Function<Sources.Source, Stream<Sources.Source>> replacement) {
        List<?> selected = viewer.getStructuredSelection().toList();
        int first = viewer.getTable().getSelectionIndex();
        List<Sources.Source> replaced = sources.stream()
                .flatMap(source -> selected.contains(source) ? replacement.apply(source) : Stream.of(source))
                .toList();
        sources.clear();
        sources.addAll(replaced);
        update(first);
    }

    private void update(int select) {
        viewer.refresh();
        viewer.getTable().setSelection(Math.min(select, sources.size() - 1));
        showSelection();
        changed.run();
    }

    private void showSelection() {
        remove.setEnabled(selected().isPresent());
        holds.setEnabled(selected().isPresent());
        selected()
                .ifPresent(source -> holds.select(
                        horizons.contains(source.path())
                                ? holds.indexOf(HORIZONS)
                                : source.content().ordinal()));
    }

    private String labelOf(Sources.Source source) {
        String kind =
                horizons.contains(source.path()) ? HORIZONS : source.content().option();
        return source.path().getFileName() + (kind.equals(Content.LOGS.option()) ? "" : "  (" + kind + ")");
    }
}
