package org.mudlark.core;

import java.util.concurrent.CancellationException;

/** How far some work has come, and whether it should stop. Any thread may call it. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = new Progress() {};

    /** Says, in a few words, what is being done now. */
    default void stage(String description) {}

    /** Says how much is done, from 0 to 1. */
    default void done(double fraction) {}

    /** Adds a point to the training curve. A validation error that is not measured is NaN. */
    default void epoch(int epoch, double trainingError, double validationError) {}

    default boolean isCancelled() {
        return false;
    }

    /** Throws {@link CancellationException} if the user has asked to stop. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** The progress of a step that takes this work from one fraction to another. */
    default Progress part(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void stage(String description) {
                whole.stage(description);
            }

            @Override
            public void done(double fraction) {
                whole.done(from + (to - from) * fraction);
            }

            @Override
            public void epoch(int epoch, double trainingError, double validationError) {
                whole.epoch(epoch, trainingError, validationError);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
