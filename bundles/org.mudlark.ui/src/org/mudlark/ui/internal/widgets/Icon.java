package org.mudlark.ui.internal.widgets;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The pictures in the bundle's {@code icons} folder. */
public enum Icon {
    CORRELATION,
    CURVE,
    CURVES,
    DEMO,
    EXPORT,
    FIT,
    FOLDER,
    HELP,
    HISTORY,
    IMPORT,
    LABEL,
    LOGO,

    MAP,
    MODEL,
    NEXT,
    PREVIOUS,
    PROJECT,
    RUN,
    SAMPLE,
    SEISMIC,
    TOP,
    TRACKS,
    WARNING,
    WELL;

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT) + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, file).orElseThrow();
    }

    /** The shared image, which lives as long as the display. */
    public Image image() {
        String key = Icon.class.getName() + "." + name();
        ImageRegistry registry = JFaceResources.getImageRegistry();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
