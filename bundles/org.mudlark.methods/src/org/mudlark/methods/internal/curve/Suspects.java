package org.mudlark.methods.internal.curve;

import java.util.BitSet;
import java.util.List;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.model.units.Meaning;

/** Brings the quality checks into a well's columns. */
public final class Suspects {
    private Suspects() {}

    /** Adds {@link Observations#SUSPECT} at the rows where any of these logs is in bad hole or faulty. */
    public static Columns mark(Columns columns, Logs logs, List<Meaning> used) {
        BitSet suspect = QualityFlags.of(logs).suspect(used);
        return columns.with(Observations.SUSPECT, row -> suspect.get(row) ? 1 : Double.NaN);
    }
}
