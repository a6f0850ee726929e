package org.mudlark.core.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * One element of an extension in some plugin.xml.
 *
 * @param factory makes an instance of the class that the element names
 * @param resources finds a file on the plug-in's class path, or gives null
 */
public record Contribution(
        String plugin,
        String element,
        Map<String, String> attributes,
        Callable<Object> factory,
        Function<String, URL> resources) {

    /** Those to one of this bundle's extension points, from OSGi's registry or else from the class path. */
    public static List<Contribution> to(String point) {
        String id = "org.mudlark.core." + point;
        return insideOsgi() ? BundleContributions.to(id) : ClassPathContributions.to(id);
    }

    private static boolean insideOsgi() {
        try {
            return Class.forName("org.osgi.framework.BundleReference").isInstance(Contribution.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** The content of the file that the element names. */
    public byte[] file() throws IOException {
        URL url = resources.apply(attribute("file"));
        if (url == null) {
            throw new FileNotFoundException("it has no file " + attribute("file"));
        }
        try (InputStream in = url.openStream()) {
            return in.readAllBytes();
        }
    }

    /** Such as "method 'gardner' of plug-in org.example". */
    public String label() {
        return element + " '" + attributes.getOrDefault("id", attribute("file")) + "' of plug-in " + plugin;
    }
}
