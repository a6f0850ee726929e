package org.mudlark.benchmarks;

import java.util.function.Supplier;

/** Times work that is too long for JMH to be needed. */
final class Stopwatch {

    private Stopwatch() {}

    /** Prints the seconds that each run takes, one to a line, and returns what the last gave. The first includes compiling. */
    static <T> T repeat(int runs, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.println((System.nanoTime() - start) / 1e9);
        return runs == 1 ? result : repeat(runs - 1, work);
    }
}
