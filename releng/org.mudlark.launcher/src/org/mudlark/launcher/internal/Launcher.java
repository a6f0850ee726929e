package org.mudlark.launcher.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Set;

/** Starts the command line, or the workbench if the first argument is {@code gui}. */
public final class Launcher {
    private static final int FAILED = 1;

    /** Commands that run no network, and are over so soon that loading the Vector API would be felt. */
    private static final Set<String> BRIEF = Set.of("--help", "--version", "completion", "help", "history", "info");

    private Launcher() {}

    public static void main(String[] args) {
        try {
            launch(List.of(args));
        } catch (Exception | LinkageError e) {
            System.err.println("error: " + (e instanceof InvocationTargetException ? e.getCause() : e));
            if (List.of(args).contains("--debug")) {
                e.printStackTrace();
            }
            System.exit(FAILED);
        }
    }

    private static void launch(List<String> args) throws Exception {
        String command = args.isEmpty() ? "help" : args.get(0);
        if (!BRIEF.contains(command)) {
            VectorModule.load();
        }
        // PDFBox logs through Commons Logging, which would otherwise take to Log4j, and that has nowhere to log to.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");

        Installation installation = Installation.ofThisLauncher();
        if (command.equals("gui") && !args.contains("--help") && !args.contains("-h")) {
            System.exit(Equinox.runWorkbench(installation, args.subList(1, args.size())));
        } else if (installation.hasDropins()) {
            System.exit(Equinox.runCommandLine(installation, args));
        } else {
            // With no stranger's plug-in to keep apart, OSGi would only double the time that a short command takes.
            // The headless bundles are on this jar's class path, where the registry finds their extensions too.
            Class.forName("org.mudlark.cli.internal.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args.toArray(new String[0]));
        }
    }
}
