package org.mudlark.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Manifest;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads contributions from every plugin.xml on a plain class path, for programs that use the bundles as libraries. */
final class ClassPathContributions {
    private static final ClassLoader LOADER = ClassPathContributions.class.getClassLoader();
    private static final Map<String, List<Contribution>> BY_POINT = readAll();

    private ClassPathContributions() {}

    static List<Contribution> to(String point) {
        return BY_POINT.getOrDefault(point, List.of());
    }

    private static Map<String, List<Contribution>> readAll() {
        Map<String, List<Contribution>> found = new HashMap<>();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            for (URL url : Collections.list(LOADER.getResources("plugin.xml"))) {
                try (InputStream in = url.openStream()) {
                    read(factory.createXMLStreamReader(in), pluginName(url), found);
                }
            }
        } catch (IOException | XMLStreamException e) {
            throw new IllegalStateException("A plugin.xml on the class path cannot be read", e);
        }
        return found;
    }

    private static void read(XMLStreamReader xml, String plugin, Map<String, List<Contribution>> found)
            throws XMLStreamException {
        String point = "";
        int depth = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                if (depth == 2) {
                    point = xml.getAttributeValue(null, "point");
                } else if (depth == 3) {
                    found.computeIfAbsent(point, key -> new ArrayList<>()).add(contribution(xml, plugin));
                }
            }
        }
    }

    private static Contribution contribution(XMLStreamReader xml, String plugin) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        return new Contribution(
                plugin,
                xml.getLocalName(),
                attributes,
                () -> LOADER.loadClass(attributes.get("class")).getConstructor().newInstance(),
                LOADER::getResource);
    }

    private static String pluginName(URL pluginXml) {
        try (InputStream in = new URL(pluginXml, "META-INF/MANIFEST.MF").openStream()) {
            String name = new Manifest(in).getMainAttributes().getValue("Bundle-SymbolicName");
            return name == null ? pluginXml.toString() : name.split(";")[0];
        } catch (IOException e) {
            return pluginXml.toString();
        }
    }
}
