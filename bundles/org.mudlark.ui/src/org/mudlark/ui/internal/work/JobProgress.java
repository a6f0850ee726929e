package org.mudlark.ui.internal.work;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.mudlark.core.Progress;

/** Mudlark's progress, shown by an Eclipse monitor. */
final class JobProgress implements Progress {
    private static final int TICKS = 1000;

    private final IProgressMonitor monitor;
    private final BooleanSupplier superseded;
    private int worked;

    JobProgress(String name, IProgressMonitor monitor, BooleanSupplier superseded) {
        this.monitor = monitor;
        this.superseded = superseded;
        monitor.beginTask(name, TICKS);
    }

    @Override
    public synchronized void stage(String description) {
        monitor.subTask(description);
    }

    @Override
    public synchronized void done(double fraction) {
        int ticks = (int) (fraction * TICKS);
        if (ticks > worked) {
            monitor.worked(ticks - worked);
            worked = ticks;
        }
    }

    @Override
    public boolean isCancelled() {
        return monitor.isCanceled() || superseded.getAsBoolean();
    }
}
