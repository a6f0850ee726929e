package org.mudlark.core.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.mudlark.core.Registry;
import org.mudlark.core.Words;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.ProjectFactory;
import org.mudlark.model.project.Run;

/** A project being worked on, with its file and its undo history. One thread changes it. */
public final class OpenProject {
    private final Project project;
    private final BasicCommandStack commands = new BasicCommandStack();
    private Optional<ProjectFile> file;

    private OpenProject(Project project, Optional<ProjectFile> file) {
        this.project = project;
        this.file = file;
    }

    /** An empty project with no file yet. */
    public static OpenProject create() {
        return of(ProjectFactory.eINSTANCE.createProject());
    }

    /** A project whose file, if it has one, is the caller's concern. */
    public static OpenProject of(Project project) {
        return new OpenProject(project, Optional.empty());
    }

    public static OpenProject open(Path path) {
        ProjectFile file = new ProjectFile(path);
        return new OpenProject(file.read(), Optional.of(file));
    }

    /** The project in a file, or an empty one that will be saved there. */
    public static OpenProject openOrCreate(Path path) {
        return Files.exists(path)
                ? open(path)
                : new OpenProject(ProjectFactory.eINSTANCE.createProject(), Optional.of(new ProjectFile(path)));
    }

    public Project project() {
        return project;
    }

    public Optional<Path> path() {
        return file.map(ProjectFile::path);
    }

    /** For undo, redo, the dirty mark and listening to changes. */
    public BasicCommandStack commands() {
        return commands;
    }

    /** Makes any edits as one command that can be undone. If they throw, the project is left as it was. */
    public void change(String label, Runnable edits) {
        ChangeRecorder recorder = new ChangeRecorder(project);
        boolean done = false;
        try {
            edits.run();
            done = true;
        } finally {
            ChangeDescription change = recorder.endRecording();
            recorder.dispose();
            if (done) {
                commands.execute(new Recorded(label, change));
            } else {
                change.apply();
            }
        }
    }

    /**
     * As {@link #change}, with an entry in the history if the wells or the parameters differ afterwards. A replay gives
     * earlier runs the data as they were before it.
     *
     * @param sentence what is done, such as "Set rw to 0.03 in Hugin."
     * @since 0.2
     */
    public void edit(String sentence, Runnable edits) {
        change(sentence.replaceFirst("\\.$", ""), () -> History.addEdit(project, sentence, edits));
    }

    /**
     * As {@link #edit}, but as part of the edit that is last in the history. It can still be undone by itself.
     *
     * @param whole says afterwards what the two have done together
     * @since 0.2
     */
    public void continueEdit(String sentence, Runnable edits, Supplier<String> whole) {
        Run last = lastRun();
        if (!last.getMethod().equals(History.EDIT)) {
            throw new IllegalStateException("Run " + last.getNumber() + " is not an edit");
        }
        change(sentence.replaceFirst("\\.$", ""), () -> {
            History.addToEdit(last, DataEdits.make(project, edits));
            last.setVerdict(whole.get());
        });
    }

    /** Adds what was read, as one command. */
    public Run add(Batch batch, Warnings warnings) {
        change(
                "Import " + Words.count(batch.files().size(), "file"),
                () -> History.addImport(project, batch, warnings));
        return lastRun();
    }

    /** Adds a run's curves, model and volumes, as one command. The name is for the model, if it trained one. */
    public Run add(Outcome outcome, String modelName) {
        change(
                outcome.declaration().title(),
                () -> History.addOutcome(project, outcome, modelName, Registry.installed()));
        return lastRun();
    }

    /** As {@link #add(Outcome, String)}, naming any model after what it predicts. */
    public Run add(Outcome outcome) {
        return add(outcome, History.modelNameOf(outcome));
    }

    /**
     * Adds runs that were made again, as one command, and gives their entries. Their curves and models replace those
     * of the earlier runs, which keep their tables and figures.
     *
     * @since 0.2
     */
    public List<Run> add(Rerun rerun) {
        List<Run> added = new ArrayList<>();
        change(
                "Update " + Words.count(rerun.outcomes().size(), "run"),
                () -> rerun.outcomes()
                        .forEach((number, outcome) ->
                                added.add(History.addRepeat(project, number, outcome, Registry.installed()))));
        return added;
    }

    /** Saves to its file, unless another program has saved there since. */
    public void save() {
        file.orElseThrow().save(project);
        commands.saveIsDone();
    }

    /** Saves to another file, replacing whatever is there. */
    public void saveAs(Path path) {
        ProjectFile other = new ProjectFile(path);
        other.overwrite(project);
        file = Optional.of(other);
        commands.saveIsDone();
    }

    private Run lastRun() {
        return project.getHistory().get(project.getHistory().size() - 1);
    }

    /** Edits that have already been made. */
    private static final class Recorded extends AbstractCommand {
        private final ChangeDescription change;

        Recorded(String label, ChangeDescription change) {
            super(label);
            this.change = change;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            // The edits were made while they were being recorded.
        }

        @Override
        public void undo() {
            change.applyAndReverse();
        }

        @Override
        public void redo() {
            change.applyAndReverse();
        }
    }
}
