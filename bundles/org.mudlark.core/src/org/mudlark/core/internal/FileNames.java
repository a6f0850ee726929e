package org.mudlark.core.internal;

import java.nio.file.Path;
import org.mudlark.model.project.CurveSet;
import org.mudlark.model.project.Well;

/** Names what a file left unnamed after the file. */
public final class FileNames {

    private FileNames() {}

    /** A file's name without its extension and any {@code .gz}. */
    public static String stemOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)(\\.[a-z0-9]{1,8})?(\\.gz)?$", "");
    }

    /** Gives a well's curve sets their names and sources, where they have none. */
    public static void nameSets(Well well, Path file) {
        for (CurveSet set : well.getCurveSets()) {
            set.setName(set.getName().isEmpty() ? stemOf(file) : set.getName());
            set.setSource(set.getSource().isEmpty() ? String.valueOf(file.getFileName()) : set.getSource());
        }
    }
}
