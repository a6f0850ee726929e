package org.mudlark.ui.internal.widgets;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.mudlark.core.Registry;
import org.mudlark.core.run.History;
import org.mudlark.model.wells.WellNames;
import org.mudlark.ui.internal.work.Problems;
import org.osgi.framework.FrameworkUtil;

/** The system's file dialogs, which open where the last one was left. */
public final class Choosers {
    private static final String FOLDER = "lastFolder";

    private Choosers() {}

    /** A file to read. With no extensions, every file is shown. */
    public static Optional<Path> open(String title, List<String> extensions) {
        return remember(openDialog(title, extensions, SWT.OPEN).open());
    }

    public static List<Path> openMany(String title, List<String> extensions) {
        FileDialog dialog = openDialog(title, extensions, SWT.OPEN | SWT.MULTI);
        return remember(dialog.open()).stream()
                .flatMap(first -> Stream.of(dialog.getFileNames()).map(first::resolveSibling))
                .toList();
    }

    /** A file to write. A name that ends in none of the extensions gets that of the chosen filter. */
    public static Optional<Path> save(String title, String name, List<String> extensions) {
        FileDialog dialog = dialog(title, SWT.SAVE);
        dialog.setFilterExtensions(extensions.stream().map(each -> "*." + each).toArray(String[]::new));
        dialog.setFileName(WellNames.fileStem(name) + (extensions.size() == 1 ? "." + extensions.get(0) : ""));
        dialog.setOverwrite(false);
        return remember(dialog.open())
                .map(file -> extensions.contains(Registry.extensionOf(file))
                        ? file
                        : Path.of(file + "." + extensions.get(Math.max(0, dialog.getFilterIndex()))))
                .filter(file -> !Files.exists(file)
                        || Problems.ask(title, file + " exists. Replace it?", "Replace", "Cancel") == 0);
    }

    public static Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Problems.shell());
        dialog.setText(title);
        dialog.setFilterPath(lastFolder().toString());
        return remember(dialog.open());
    }

    /** Whether a folder is empty or new, or else the user agrees to files in it being replaced. */
    public static boolean mayWriteIn(Path folder) {
        String[] names = folder.toFile().list();
        String question = folder + " is not empty. Files in it that have the names of new ones will be replaced.";
        return names == null || names.length == 0 || Problems.ask("Replace Files", question, "Continue", "Cancel") == 0;
    }

    /** A folder that does not exist yet, beside a project's file if it has one. */
    public static Path newFolder(Optional<Path> project, String name) {
        Path home = project.map(Path::getParent).orElseGet(Choosers::lastFolder);
        return home.resolve(History.unused(
                name, List.of(Objects.requireNonNullElse(home.toFile().list(), new String[0]))));
    }

    public static Path lastFolder() {
        return Path.of(Objects.requireNonNullElse(settings().get(FOLDER), "")).toAbsolutePath();
    }

    private static FileDialog openDialog(String title, List<String> extensions, int style) {
        FileDialog dialog = dialog(title, style);
        if (!extensions.isEmpty()) {
            String patterns = extensions.stream()
                    .flatMap(each -> Stream.of("*." + each, "*." + each.toUpperCase(Locale.ROOT)))
                    .collect(Collectors.joining(";"));
            dialog.setFilterExtensions(new String[] {patterns, "*"});
            dialog.setFilterNames(new String[] {String.join(", ", extensions), "All files"});
        }
        return dialog;
    }

    private static FileDialog dialog(String title, int style) {
        FileDialog dialog = new FileDialog(Problems.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(lastFolder().toString());
        return dialog;
    }

    private static Optional<Path> remember(@Nullable String chosen) {
        Optional<Path> path = Optional.ofNullable(chosen).map(Path::of);
        path.map(Path::getParent).ifPresent(folder -> settings().put(FOLDER, folder.toString()));
        return path;
    }

    private static IDialogSettings settings() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Choosers.class))
                .getDialogSettings();
    }
}
