package org.mudlark.core.format;

import java.util.List;
import org.mudlark.model.project.Well;

/**
 * What a reader found in a file.
 *
 * @param format such as "LAS" or "CSV"
 * @param version the format's version, or empty
 * @param findings what the reader detected, for the user to check
 */
public record WellFile(String format, String version, List<Well> wells, List<Finding> findings) {
    /** Something detected, such as the delimiter or the encoding. */
    public record Finding(String name, String value) {}

    public WellFile {
        wells = List.copyOf(wells);
        findings = List.copyOf(findings);
    }
}
