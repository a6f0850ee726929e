package org.mudlark.methods.internal.mudstone;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.method.RunContext;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.petrophysics.GammaRayLines;

/** Finds the sand and carbonate in which mudstone properties mean nothing. */
final class OtherRock {
    private static final double CLEAN_INDEX = 0.25;

    private OtherRock() {}

    static BitSet in(Logs logs, RunContext context) {
        double[] gammaRay = logs.orNulls(Meaning.GAMMA_RAY);
        GammaRayLines lines = GammaRayLines.pick(gammaRay);
        BitSet rows = new BitSet();
        IntStream.range(0, logs.rows())
                .filter(row -> lines.index(gammaRay[row]) < CLEAN_INDEX)
                .forEach(rows::set);
        return rows;
    }
}
