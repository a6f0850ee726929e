package org.mudlark.ui.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.mudlark.core.Progress;
import org.mudlark.core.WarningList;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.History;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Sources;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.ui.internal.widgets.Choosers;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** Opens, saves and closes projects, asking the user what has to be asked. */
public final class Projects {
    private static final List<String> EXTENSIONS = List.of(ProjectFile.EXTENSION);

    private Projects() {}

    public static Study create() {
        Study study = new Study(ProjectFactory.eINSTANCE.createProject(), Optional.empty(), unusedName("Untitled"));
        Desk.get().add(study);
        return study;
    }

    /** Asks for a project and opens it. */
    public static void open() {
        Choosers.open("Open Project", EXTENSIONS).ifPresent(Projects::open);
    }

    public static void open(Path file) {
        open(file, study -> Editors.open(study.project()));
    }

    /** Opens a project, or a file of logs as a new project, in a job. One that is already open is used as it is. */
    public static Work<?> open(Path file, Consumer<Study> opened) {
        Path path = file.toAbsolutePath().normalize();
        WarningList warnings = new WarningList();
        return Work.of("Opening " + path.getFileName(), progress -> read(path, warnings, progress))
                .then(made -> {
                    Study study = studyAt(path).orElseGet(made);
                    if (!Desk.get().studies().contains(study)) {
                        Desk.get().add(study);
                    }
                    study.path().ifPresent(Preferences::addRecent);
                    opened.accept(study);
                    Problems.warn("Reading " + path.getFileName(), warnings.sentences());
                });
    }

    /** Starts saving, and says whether the user let it. */
    public static boolean save(Study study) {
        study.path().ifPresent(path -> study.saveTo(path, false));
        return study.path().isPresent() || saveAs(study);
    }

    /** Asks for a file, starts saving to it, and says whether the user let it. */
    public static boolean saveAs(Study study) {
        return Choosers.save("Save Project As", study.name(), EXTENSIONS)
                .filter(path -> saveAs(study, path))
                .isPresent();
    }

    public static boolean saveAs(Study study, Path path) {
        if (studyAt(path).filter(other -> other != study).isPresent()) {
            Problems.show("Save Project As", path + " is open here. Close it first, or choose another name.");
            return false;
        }
        study.saveTo(path, true);
        return true;
    }

    /** Closes a project, after asking about unsaved work. */
    public static void close(Study study) {
        if (settle(study)) {
            discard(study);
        }
    }

    /** Closes a project without a question. */
    public static void discard(Study study) {
        study.close();
        Desk.get().remove(study);
    }

    /** Asks about all unsaved work, and says whether the workbench may close. */
    static boolean closeForExit() {
        boolean settled = Desk.get().studies().stream().allMatch(Projects::settle);
        if (settled) {
            Desk.get().studies().forEach(Study::close);
        }
        return settled;
    }

    /** Whether the project is saved, or the user has chosen to lose its changes. */
    private static boolean settle(Study study) {
        study.awaitWrites();
        if (!study.isDirty()) {
            return true;
        }
        String question = study.name() + " has changes that are not saved. Save them?";
        int answer = Problems.ask("Save Project", question, "&Save", "Do&n't Save", "Cancel");
        if (answer == 0 && save(study)) {
            study.awaitWrites();
        }
        return answer == 1 || !study.isDirty();
    }

    /** Does the reading, and leaves the rest for the UI thread. */
    private static Supplier<Study> read(Path path, Warnings warnings, Progress progress) {
        if (ProjectFile.isProject(path)) {
            ProjectFile file = new ProjectFile(path);
            Project project = file.read();
            return () -> new Study(project, Optional.of(file), "");
        }
        Batch batch = Batch.read(Sources.of(List.of(path)), warnings, progress);
        Preferences.applyAliases(batch.wells());
        OpenProject logs = OpenProject.create();
        logs.add(batch, warnings);
        return () -> new Study(logs.project(), Optional.empty(), unusedName(Batch.stemOf(path)));
    }

    private static Optional<Study> studyAt(Path path) {
        return Desk.get().studies().stream()
                .filter(study -> study.path().equals(Optional.of(path)))
                .findFirst();
    }

    private static String unusedName(String name) {
        return History.unused(
                name, Desk.get().studies().stream().map(Study::name).toList());
    }
}
