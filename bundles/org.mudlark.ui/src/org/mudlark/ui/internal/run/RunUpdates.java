package org.mudlark.ui.internal.run;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.mudlark.core.Progress;
import org.mudlark.core.run.Rerun;
import org.mudlark.model.project.Project;
import org.mudlark.model.project.Run;
import org.mudlark.ui.internal.document.Editors;
import org.mudlark.ui.internal.document.Preferences;
import org.mudlark.ui.internal.document.ProjectDocument;
import org.mudlark.ui.internal.work.Problems;
import org.mudlark.ui.internal.work.Work;

/** Makes runs again on the data as they are now, in a job, and adds them all as one step. */
public final class RunUpdates {
    private RunUpdates() {}

    /** Updates one run with all that depends on it, and opens the run or the model that takes its place. */
    public static void update(ProjectDocument document, int number, boolean openModel) {
        start(
                document,
                true,
                (copy, progress) -> Rerun.of(copy, number, Preferences.threads(), progress),
                runs -> runs.stream()
                        .filter(run -> run.getRepeats() == number)
                        .forEach(run -> Editors.open(openModel ? LiveRun.resultOf(document, run) : run)));
    }

    /** The same with no dialog of progress, and without opening anything. */
    public static void updateQuietly(ProjectDocument document, int number) {
        start(document, false, (copy, progress) -> Rerun.of(copy, number, Preferences.threads(), progress), runs -> {});
    }

    public static void updateStale(ProjectDocument document) {
        start(document, true, (copy, progress) -> Rerun.ofStale(copy, Preferences.threads(), progress), runs -> {});
    }

    private static void start(
            ProjectDocument document,
            boolean watched,
            BiFunction<Project, Progress, Rerun> task,
            Consumer<List<Run>> done) {
        Project copy = EcoreUtil.copy(document.project());
        Work<Rerun> job = Work.of("Updating runs", progress -> task.apply(copy, progress));
        job.setUser(watched);
        job.then(rerun -> {
            if (!document.isClosed() && !rerun.isEmpty()) {
                done.accept(document.add(rerun));
            }
            Problems.warn("Updating runs", rerun.warnings());
        });
    }
}
