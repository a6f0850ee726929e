package org.mudlark.ui.internal.document;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.PlatformUI;
import org.mudlark.core.run.Batch;
import org.mudlark.core.run.History;
import org.mudlark.core.run.OpenProject;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Rerun;
import org.mudlark.core.run.Runner;
import org.mudlark.model.Warnings;
import org.mudlark.model.files.ProjectFile;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.ui.internal.work.Work;

/** A project that is open in the workbench. Only the UI thread changes it; jobs work on copies. */
public final class ProjectDocument {
    private final OpenProject open;
    private final String untitled;
    private final ISchedulingRule oneWriter = new OneAtATime();
    private final Recovery recovery = new Recovery(this);
    private final FreshnessCheck freshness = new FreshnessCheck(this);
    private volatile Optional<ProjectFile> file;
    /** What {@link #state()} was when the file was written. */
    private volatile Object savedState;

    private Optional<Job> lastWrite = Optional.empty();
    private Optional<Runner> runner = Optional.empty();
    private volatile boolean closed;
    private int revision;

    /** The name is what it is called until it has a file. */
    public ProjectDocument(Project project, Optional<ProjectFile> file, String untitled) {
        this.open = OpenProject.of(project);
        this.file = file;
        this.untitled = untitled;
        savedState = state();
        open.commands().addCommandStackListener(event -> {
            recovery.update();
            freshness.update();
            touch();
        });
        freshness.update();
    }

    public Project project() {
        return open.project();
    }

    public String name() {
        return path().map(Batch::stemOf).orElse(untitled);
    }

    public Optional<Path> path() {
        return file.map(ProjectFile::path);
    }

    /** Grows with every change, undo and redo, and when a run goes stale or fresh. */
    public int revision() {
        return revision;
    }

    public boolean isDirty() {
        return state() != savedState;
    }

    /** Whether the user has closed it, so that work on it is wasted. */
    public boolean isClosed() {
        return closed;
    }

    /** Whether something is still part of the project. */
    public boolean holds(EObject item) {
        return EcoreUtil.isAncestor(project(), item);
    }

    public CommandStack commands() {
        return open.commands();
    }

    /** Makes edits as one step that can be undone. If they throw, nothing is changed. */
    public void change(String label, Runnable edits) {
        open.change(label, edits);
    }

    /** As {@link #change}, with an entry in the history that a replay heeds. */
    public void edit(String sentence, Runnable edits) {
        open.edit(sentence, edits);
    }

    /** As {@link OpenProject#continueEdit}. */
    public void continueEdit(String sentence, Runnable edits, Supplier<String> whole) {
        open.continueEdit(sentence, edits, whole);
    }

    /** Adds what was read, as one step. */
    public Run add(Batch batch, Warnings warnings) {
        return open.add(batch, warnings);
    }

    /** Adds a finished run, as one step. A model gets the name, if one is given. */
    public Run add(Outcome outcome, String modelName) {
        return modelName.isBlank() ? open.add(outcome) : open.add(outcome, modelName);
    }

    /** Adds runs that were made again, as one step. */
    public List<Run> add(Rerun rerun) {
        return open.add(rerun);
    }

    public FreshnessCheck freshness() {
        return freshness;
    }

    /** Gives what a run kept, as {@link History#outcomeOf} does, to a job that calls it. */
    public Supplier<Outcome> outcomeOf(Run run) {
        Project copy = EcoreUtil.copy(project());
        int number = run.getNumber();
        return () -> History.outcomeOf(copy, History.computed(copy, number));
    }

    /** Runs methods on the project as it is now, from any thread. */
    public Runner runner() {
        if (runner.isEmpty()) {
            runner = Optional.of(new Runner(project()));
        }
        return runner.orElseThrow();
    }

    /** The files that the project was made from, which no export may replace. Not for the UI thread. */
    public static List<Path> sourcesOf(Project project) {
        return project.getHistory().stream()
                .filter(run -> run.getMethod().equals(History.IMPORT))
                .flatMap(run -> run.getInputs().stream())
                .map(File::new)
                .flatMap(input -> Stream.of(Objects.requireNonNullElse(input.listFiles(), new File[] {input})))
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
    }

    /** Writes the project as it is now, in a job. Its own file is not replaced if another program has changed it. */
    void saveTo(Path path, boolean replace) {
        ProjectFile target = file.filter(own -> own.path().equals(path)).orElseGet(() -> new ProjectFile(path));
        Project copy = EcoreUtil.copy(project());
        Object state = state();
        Work<Path> job = Work.of("Saving " + path.getFileName(), progress -> {
            if (replace) {
                target.overwrite(copy);
            } else {
                target.save(copy);
            }
            file = Optional.of(target);
            savedState = state;
            return path;
        });
        queue(job);
        job.then(saved -> {
            Preferences.addRecent(saved);
            recovery.update();
            OpenProjects.changed();
        });
    }

    /** Has a job that is about to start wait for the project's other writes. */
    void queue(Job write) {
        write.setRule(oneWriter);
        lastWrite = Optional.of(write);
    }

    /** Waits for the writes that are under way, behind a progress dialog that keeps the window alive. */
    void awaitWrites() {
        lastWrite.filter(last -> last.getState() != Job.NONE).ifPresent(job -> {
            try {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> job.join());
            } catch (InvocationTargetException | InterruptedException e) {
                throw new IllegalStateException("The wait for " + job.getName() + " was broken off", e);
            }
        });
    }

    /** Has whatever shows the project show it anew. */
    void touch() {
        revision++;
        runner = Optional.empty();
        OpenProjects.changed();
    }

    /** For work that was recovered, and so is in no file of the user's. */
    void markUnsaved() {
        savedState = new Object();
        recovery.update();
    }

    void close() {
        closed = true;
        recovery.end();
    }

    Recovery recovery() {
        return recovery;
    }

    /** Two states are the same if the same command would be undone next. */
    private Object state() {
        return Objects.requireNonNullElse(open.commands().getUndoCommand(), open);
    }

    private static final class OneAtATime implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }
}
