package org.mudlark.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.mudlark.core.figure.Span;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.Zone;
import org.mudlark.ui.internal.work.Work;

/** The workbench's open projects and its {@link Focus}. It belongs to the UI thread. */
public final class Desk {
    private static final Desk DESK = new Desk();

    private final List<Study> studies = new ArrayList<>();
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private Focus focus = Focus.NONE;

    private Desk() {
        PlatformUI.getWorkbench().addWorkbenchListener(new IWorkbenchListener() {
            @Override
            public boolean preShutdown(IWorkbench workbench, boolean forced) {
                return forced || Projects.closeForExit();
            }

            @Override
            public void postShutdown(IWorkbench workbench) {
                Job.getJobManager().cancel(Work.FAMILY);
            }
        });
        Work.onUiThread(Recovery::offer);
    }

    public static Desk get() {
        return DESK;
    }

    public List<Study> studies() {
        return List.copyOf(studies);
    }

    public Focus focus() {
        return focus;
    }

    /** The open project that something is part of. */
    public Optional<Study> studyOf(EObject item) {
        return studies.stream().filter(study -> study.holds(item)).findFirst();
    }

    /** Calls back after any change to a project, to the list of them or to the focus, while the widget lives. */
    public void watch(Widget widget, Runnable watcher) {
        watchers.add(watcher);
        widget.addListener(SWT.Dispose, event -> watchers.remove(watcher));
    }

    public void add(Study study) {
        studies.add(study);
        focusOn(study);
    }

    public void focusOn(Study study) {
        move(focus.on(study, wellIn(study)));
    }

    public void focusOn(Well well) {
        studyOf(well).ifPresent(study -> move(focus.on(study, Optional.of(well))));
    }

    public void focusOn(Zone zone) {
        move(new Focus(focus.study(), focus.well(), zone, focus.lit()));
    }

    /** Selects depths of the well that has the focus. */
    public void light(List<Span> depths) {
        move(new Focus(focus.study(), focus.well(), focus.zone(), depths));
    }

    /** Tells every watcher, having first moved the focus off anything that is gone. */
    public void changed() {
        focus = focus.study()
                .filter(studies::contains)
                .or(() -> studies.stream().findFirst())
                .map(study -> focus.on(study, wellIn(study)))
                .orElse(Focus.NONE);
        for (Runnable watcher : watchers) {
            if (watchers.contains(watcher)) {
                watcher.run();
            }
        }
    }

    void remove(Study study) {
        studies.remove(study);
        changed();
    }

    private void move(Focus next) {
        if (!next.equals(focus)) {
            focus = next;
            changed();
        }
    }

    private Optional<Well> wellIn(Study study) {
        return focus.well()
                .filter(study::holds)
                .or(() -> study.project().getWells().stream().findFirst());
    }
}
