package org.mudlark.launcher.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** An unpacked product, with the plug-ins that its user has added. */
record Installation(Path folder) {
    private static final String BUNDLE_LIST = "configuration/org.eclipse.equinox.simpleconfigurator/bundles.info";

    /** These start a product in the usual Eclipse way, which the launcher does in their stead. */
    private static final Set<String> NOT_INSTALLED =
            Set.of("org.eclipse.osgi", "org.eclipse.equinox.launcher", "org.eclipse.equinox.simpleconfigurator");

    /** Started for the workbench alone: they would scan every bundle for services that no command uses. */
    private static final Set<String> WORKBENCH_SERVICES = Set.of("org.apache.felix.scr", "org.eclipse.equinox.event");

    static Installation ofThisLauncher() throws URISyntaxException {
        Path jar = Path.of(Installation.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return new Installation(jar.getParent().getParent());
    }

    boolean hasDropins() {
        return !dropins().isEmpty();
    }

    /** A text that changes whenever the product, its place, the drop-ins or the Java runtime do. */
    String fingerprint() throws IOException {
        var text = new StringBuilder(Files.readString(folder.resolve(BUNDLE_LIST)));
        text.append(folder).append('\n').append(Runtime.version()).append('\n');
        for (Path dropin : dropins()) {
            text.append(dropin).append(' ').append(Files.size(dropin)).append(' ');
            text.append(Files.getLastModifiedTime(dropin).toMillis()).append('\n');
        }
        return text.toString();
    }

    /** Installs and starts the bundles. Warns of each drop-in that cannot be used, and returns whether all can. */
    boolean installInto(BundleContext framework, boolean workbench) throws IOException, BundleException {
        List<Bundle> toStart = new ArrayList<>();
        for (String line : Files.readAllLines(folder.resolve(BUNDLE_LIST))) {
            String[] fields = line.split(","); // name, version, path, start level, whether to start
            if (line.startsWith("#") || NOT_INSTALLED.contains(fields[0])) {
                continue;
            }
            Bundle bundle = install(framework, folder.resolve(fields[2]));
            if (Boolean.parseBoolean(fields[4]) && (workbench || !WORKBENCH_SERVICES.contains(fields[0]))) {
                toStart.add(bundle);
            }
        }
        boolean complete = installDropins(framework);
        for (Bundle bundle : toStart) {
            bundle.start();
        }
        return complete;
    }

    private boolean installDropins(BundleContext framework) {
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        Map<Path, String> faults = new LinkedHashMap<>();
        for (Path jar : dropins()) {
            try {
                installed.put(jar, install(framework, jar));
            } catch (BundleException e) {
                faults.put(jar, e.getCause() instanceof IOException ? "it cannot be read as a jar" : e.getMessage());
            }
        }
        framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        installed.forEach((jar, bundle) -> {
            if (bundle.getSymbolicName() == null) {
                faults.put(jar, "its manifest has no Bundle-SymbolicName");
            } else if (bundle.getState() == Bundle.INSTALLED) {
                faults.put(jar, whyUnresolved(bundle));
            }
        });
        faults.forEach((jar, fault) -> System.err.println("warning: The plug-in " + jar + " is left out: " + fault));
        return faults.isEmpty();
    }

    /** Equinox gives its reason only to a caller that tries to start the bundle. */
    private static String whyUnresolved(Bundle bundle) {
        try {
            bundle.start(Bundle.START_TRANSIENT);
            return "its requirements are not met";
        } catch (BundleException e) {
            return e.getMessage().strip().replaceAll("\\s+", " ");
        }
    }

    private static Bundle install(BundleContext framework, Path jar) throws BundleException {
        return framework.installBundle("reference:file:" + jar);
    }

    /** The jars in the product's {@code dropins} folder and in the folder that MUDLARK_DROPINS names. */
    private Set<Path> dropins() {
        Set<Path> jars = new TreeSet<>();
        addJars(folder.resolve("dropins").toFile(), jars);
        String own = System.getenv("MUDLARK_DROPINS");
        if (own != null && !own.isEmpty()) {
            addJars(new File(own).getAbsoluteFile(), jars);
        }
        return jars;
    }

    private static void addJars(File directory, Set<Path> jars) {
        File[] files = directory.listFiles();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().endsWith(".jar") && file.isFile()) {
                jars.add(file.toPath());
            }
        }
    }
}
