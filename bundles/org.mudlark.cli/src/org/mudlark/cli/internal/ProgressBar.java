package org.mudlark.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.mudlark.core.Progress;

/** One line that is redrawn: a bar, the time left and the stage. Quick work never shows it. */
final class ProgressBar implements Progress {
    private static final int CELLS = 20;
    private static final int WIDTH = 79;
    private static final double SECONDS_BETWEEN_DRAWS = 0.2;
    private static final double NANOS = 1e9;

    private final PrintWriter err;
    private final boolean live;
    private final LongSupplier clock;
    private volatile boolean cancelled;
    private String stage = "";
    private double fraction;
    private long started;
    private long drawn;
    private boolean visible;

    ProgressBar(PrintWriter err, boolean live, LongSupplier clock) {
        this.err = err;
        this.live = live;
        this.clock = clock;
        started = clock.getAsLong();
        drawn = started;
    }

    @Override
    public synchronized void stage(String description) {
        stage = description.replaceAll("\\p{Cc}", " ");
        if (fraction >= 1) {
            restart();
        }
        draw();
    }

    @Override
    public synchronized void done(double done) {
        if (fraction >= 1 && done < 1) {
            restart();
        }
        fraction = Math.max(fraction, Math.min(1, done));
        draw();
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        cancelled = true;
    }

    synchronized void erase() {
        if (visible) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
            visible = false;
        }
    }

    /** Reading the inputs and running the method each go from 0 to 1. */
    private void restart() {
        fraction = 0;
        started = clock.getAsLong();
    }

    private void draw() {
        long now = clock.getAsLong();
        if (!live || (now - drawn) / NANOS < SECONDS_BETWEEN_DRAWS) {
            return;
        }
        int filled = (int) (fraction * CELLS);
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3d%% %s %s",
                "#".repeat(filled),
                "-".repeat(CELLS - filled),
                (int) (100 * fraction),
                timeLeft((now - started) / NANOS),
                stage);
        err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
        err.flush();
        drawn = now;
        visible = true;
    }

    private String timeLeft(double elapsed) {
        if (fraction <= 0 || fraction < 0.02 && elapsed < 10) {
            return " -:-- left ";
        }
        long seconds = Math.round(elapsed * (1 - fraction) / fraction);
        return String.format(Locale.ROOT, "%2d:%02d left ", seconds / 60, seconds % 60);
    }
}
