package org.mudlark.launcher.internal;

import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/** Starts Equinox with the command line, or with the workbench if the first argument is {@code gui}. */
public final class Launcher {
    private static final int FAILED = 1;

    private Launcher() {}

    public static void main(String[] args) {
        int status = FAILED;
        try {
            status = launch(List.of(args));
        } catch (Exception | LinkageError e) {
            System.err.println("mudlark: " + e);
            if (List.of(args).contains("--debug")) {
                e.printStackTrace();
            }
        }
        System.exit(status);
    }

    @SuppressWarnings("restriction") // EclipseStarter is meant for launchers, and exported to Eclipse's own alone.
    private static int launch(List<String> args) throws Exception {
        boolean workbench = opensWorkbench(args);
        Installation installation = Installation.ofThisLauncher();
        Slot slot = Slot.take(workbench ? "workbench" : "headless");
        String fingerprint = installation.fingerprint();
        boolean cached = slot.holds(fingerprint);
        if (!cached) {
            slot.clear();
        }
        configure(installation, slot, workbench);
        VectorModule.load();

        // Equinox takes options such as -data for itself. The workbench wants that; the command line must see all.
        String[] arguments = args.subList(workbench ? 1 : 0, args.size()).toArray(String[]::new);
        BundleContext framework = EclipseStarter.startup(workbench ? arguments : new String[0], null);
        boolean complete = cached || installation.installInto(framework, workbench);
        Object result = EclipseStarter.run(workbench ? null : arguments);

        // Stopping writes the caches that the next start reads. A command line that found them has nothing to add.
        if (!cached || workbench) {
            EclipseStarter.shutdown();
        }
        // With an unusable drop-in nothing is remembered, so that every start reports it until it is put right.
        if (!cached && complete) {
            slot.remember(fingerprint);
        }
        return result instanceof Integer status ? status : 0;
    }

    private static boolean opensWorkbench(List<String> args) {
        return !args.isEmpty() && args.get(0).equals("gui") && !args.contains("--help") && !args.contains("-h");
    }

    private static void configure(Installation installation, Slot slot, boolean workbench) {
        System.setProperty("osgi.install.area", "file:" + installation.folder() + "/");
        System.setProperty("osgi.configuration.area", "file:" + slot.configuration() + "/");
        System.setProperty("org.osgi.framework.system.packages.extra", VectorModule.NAME);
        // PDFBox logs through Commons Logging, which would otherwise take to Log4j, and that has nowhere to log to.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        if (workbench) {
            System.setProperty("eclipse.application", "org.mudlark.rcp.application");
            System.setProperty("eclipse.product", "org.mudlark.rcp.product");
            System.setProperty("osgi.instance.area", "file:" + slot.workspace() + "/");
        } else {
            System.setProperty("eclipse.application", "org.mudlark.cli.application");
            System.setProperty("osgi.instance.area", "@none");
            System.setProperty("osgi.locking", "none");
            System.setProperty("java.awt.headless", "true");
        }
    }
}
