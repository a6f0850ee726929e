package org.mudlark.numerics.network;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A share of a long computation: it reports progress, notices a request to cancel, and runs parts in parallel. The
 * progress of the parts adds up to that of the whole, in whatever order they run.
 */
public final class Monitor {
    /** Hears from a computation, on any of its threads but never on two at once. */
    public interface Listener {
        /** The share of the whole that is done, from 0 to 1. It is also the moment to cancel, by throwing. */
        void progress(double done);

        /** A point on the training curve of one of the networks. The stopping loss is NaN when there is none. */
        default void epoch(int epoch, double trainingLoss, double stoppingLoss) {}
    }

    /** One of several pieces of work that do not depend on one another. */
    @FunctionalInterface
    public interface Task<T> {
        T run(int index, Monitor monitor);
    }

    /** What all the parts of one computation share. */
    private static final class Whole {
        final Listener listener;
        final int threads;
        final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        double done;

        Whole(Listener listener, int threads) {
            this.listener = listener;
            this.threads = threads;
        }
    }

    /** Tells our pools from one that the caller happens to be running in. */
    private static final class Pool extends ForkJoinPool {
        Pool(int threads) {
            super(
                    threads,
                    defaultForkJoinWorkerThreadFactory,
                    null,
                    false,
                    0,
                    threads,
                    1,
                    saturated -> true,
                    1,
                    TimeUnit.MINUTES);
        }
    }

    private final Whole whole;
    private final double share;
    private final boolean drawsCurve;
    private double done;

    /** Whether parts report this monitor's progress for it. */
    private boolean divided;

    private Monitor(Whole whole, double share, boolean drawsCurve) {
        this.whole = whole;
        this.share = share;
        this.drawsCurve = drawsCurve;
    }

    public static Monitor of(int threads, Listener listener) {
        return new Monitor(new Whole(listener, Math.max(1, threads)), 1, true);
    }

    /** A monitor that nobody listens to. */
    public static Monitor silent(int threads) {
        return of(threads, done -> {});
    }

    /** Hands a fraction of this monitor's work to a new monitor. The fractions handed out should add up to 1. */
    public Monitor part(double fraction) {
        divided = true;
        return new Monitor(whole, share * fraction, drawsCurve);
    }

    /** Says that a fraction of this monitor's work is done. Throws when the computation is cancelled or has failed. */
    public void advanceTo(double fraction) {
        if (whole.failure.get() != null) {
            throw new CancellationException();
        }
        synchronized (whole) {
            whole.done += share * Math.max(0, fraction - done);
            done = Math.max(done, fraction);
            whole.listener.progress(Math.min(1, whole.done));
        }
    }

    void epoch(int epoch, double trainingLoss, double stoppingLoss) {
        if (drawsCurve) {
            synchronized (whole) {
                whole.listener.epoch(epoch, trainingLoss, stoppingLoss);
            }
        }
    }

    /**
     * Runs tasks in parallel, each with an equal part of this monitor, and returns their results in order. Calls may be
     * nested, and then share the threads. The first failure stops the other tasks and is thrown as it is.
     */
    public <T> List<T> map(int count, Task<T> task) {
        divided = true;
        List<ForkJoinTask<Optional<T>>> jobs = IntStream.range(0, count)
                .mapToObj(i -> ForkJoinTask.adapt(
                        () -> attempt(task, i, new Monitor(whole, share / count, drawsCurve && i == 0))))
                .toList();
        boolean nested = ForkJoinTask.getPool() instanceof Pool;
        if (whole.threads == 1) {
            jobs.forEach(ForkJoinTask::invoke);
        } else if (nested) {
            ForkJoinTask.invokeAll(jobs);
        } else {
            runInPool(jobs);
        }
        Throwable failure = nested ? whole.failure.get() : whole.failure.getAndSet(null);
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        return jobs.stream().map(job -> job.join().orElseThrow()).toList();
    }

    private void runInPool(List<? extends ForkJoinTask<?>> jobs) {
        Pool pool = new Pool(whole.threads);
        try {
            jobs.forEach(pool::execute);
            jobs.forEach(ForkJoinTask::join);
        } finally {
            pool.shutdown();
        }
    }

    private <T> Optional<T> attempt(Task<T> task, int index, Monitor part) {
        try {
            part.advanceTo(0);
            T result = task.run(index, part);
            if (!part.divided) {
                part.advanceTo(1);
            }
            return Optional.of(result);
        } catch (RuntimeException | Error failure) {
            whole.failure.compareAndSet(null, failure);
            return Optional.empty();
        }
    }
}
