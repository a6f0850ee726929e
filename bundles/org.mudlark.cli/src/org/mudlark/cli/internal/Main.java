package org.mudlark.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Connects the command line to the process: its streams, its exit status and Ctrl-C. */
public final class Main {
    private static final int SECONDS_TO_TIDY_UP = 5;

    private Main() {}

    /** The entry point on a plain class path. */
    public static void main(String[] args) {
        System.exit(run(args));
    }

    static int run(String... args) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        // The start script knows whether standard error is a terminal; Java only knows of input and output together.
        boolean live =
                Boolean.parseBoolean(System.getProperty("mudlark.terminal", String.valueOf(System.console() != null)));
        Terminal terminal = new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err), live);
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            terminal.cancel();
            try {
                finished.await(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            return new Shell(terminal).run(List.of(args));
        } finally {
            finished.countDown();
        }
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
