package org.mudlark.launcher.internal;

import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/** Runs one of the product's applications in OSGi, from a configuration that is cached between starts. */
@SuppressWarnings("restriction") // EclipseStarter is meant for launchers, and exported to Eclipse's own alone.
final class Equinox {
    private Equinox() {}

    static int runWorkbench(Installation installation, List<String> args) throws Exception {
        Slot slot = Slot.take("workbench");
        System.setProperty("eclipse.application", "org.mudlark.rcp.application");
        System.setProperty("eclipse.product", "org.mudlark.rcp.product");
        System.setProperty("osgi.instance.area", "file:" + slot.workspace() + "/");
        if (System.getenv("DBUS_SESSION_BUS_ADDRESS") == null) {
            // As over ssh. SWT would look for the desktop's session manager, and complain that there is none.
            System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
        }
        return run(installation, slot, true, args.toArray(String[]::new));
    }

    static int runCommandLine(Installation installation, List<String> args) throws Exception {
        System.setProperty("eclipse.application", "org.mudlark.cli.application");
        System.setProperty("osgi.instance.area", "@none");
        return run(installation, Slot.take("headless"), false, args.toArray(String[]::new));
    }

    private static int run(Installation installation, Slot slot, boolean workbench, String[] args) throws Exception {
        String fingerprint = installation.fingerprint();
        boolean cached = slot.holds(fingerprint);
        if (!cached) {
            slot.clear();
        }
        System.setProperty("osgi.install.area", "file:" + installation.folder() + "/");
        System.setProperty("osgi.configuration.area", "file:" + slot.configuration() + "/");
        System.setProperty("org.osgi.framework.system.packages.extra", VectorModule.NAME);
        // Keeps the copies of the bundles on the launcher's own class path out of sight.
        System.setProperty("osgi.contextClassLoaderParent", "ext");

        // Equinox takes options such as -data for itself. The workbench wants that; the command line must see all.
        BundleContext framework = EclipseStarter.startup(workbench ? args : new String[0], null);
        boolean complete = cached || installation.installInto(framework, workbench);
        Object result = EclipseStarter.run(workbench ? null : args);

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
}
