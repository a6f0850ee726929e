package org.mudlark.core.logs;

import org.mudlark.core.Words;
import org.mudlark.model.project.SampleKind;

/**
 * One measured value, from a sample or from a row of a curve. Depths are in the well's unit.
 *
 * @param base equal to the top for a value from one depth
 * @param row the row of the logs that it stands in, or -1 for a sample, whose logs must be looked up by depth
 * @param source the file that it came from
 * @param line its line in that file, or 0 when that is not known
 */
public record Measured(double top, double base, SampleKind kind, double value, int row, String source, int line) {
    /** The middle of its interval. */
    public double depth() {
        return (top + base) / 2;
    }

    /** Where to find it, for a message. */
    public String place() {
        return line > 0 ? source + ", line " + line : source + ", depth " + Words.number(top);
    }
}
