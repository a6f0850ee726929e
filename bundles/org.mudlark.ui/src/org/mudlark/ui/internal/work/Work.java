package org.mudlark.ui.internal.work;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.mudlark.core.Progress;

/** A task that the user sees in the progress area and may cancel. Its result is handed to the UI thread. */
public final class Work<T> extends Job {
    /** The family of all of Mudlark's jobs. */
    public static final Object FAMILY = new Object();

    private final Function<Progress, T> task;
    private Consumer<T> done = result -> {};
    private Consumer<String> failed = sentence -> Problems.show(getName() + " failed", sentence);

    private Work(String name, Function<Progress, T> task) {
        super(name);
        this.task = task;
    }

    /** The name completes "... failed", as in "Saving field.mudlark". */
    public static <T> Work<T> of(String name, Function<Progress, T> task) {
        return new Work<>(name, task);
    }

    /** Starts a task that has no result. */
    public static void start(String name, Runnable task) {
        of(name, progress -> {
                    task.run();
                    return name;
                })
                .schedule();
    }

    /** Starts it. The consumer is called on the UI thread, unless the task fails or is cancelled. */
    public Work<T> then(Consumer<T> consumer) {
        done = consumer;
        schedule();
        return this;
    }

    /** Takes the sentence of a failure, on the UI thread, in place of the usual dialog. */
    public Work<T> otherwise(Consumer<String> consumer) {
        failed = consumer;
        return this;
    }

    /** Has something run on the UI thread when the job is over, however it ends. */
    public Work<T> whenOver(Runnable action) {
        addJobChangeListener(IJobChangeListener.onDone(event -> onUiThread(action)));
        return this;
    }

    /** Queues an action for the UI thread, if there still is one. */
    public static void onUiThread(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    action.run();
                }
            });
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            T result = task.apply(new JobProgress(getName(), monitor, () -> false));
            onUiThread(() -> Problems.guard(getName(), () -> done.accept(result)));
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            String sentence = Problems.sentence(e);
            onUiThread(() -> failed.accept(sentence));
        }
        return Status.OK_STATUS;
    }
}
