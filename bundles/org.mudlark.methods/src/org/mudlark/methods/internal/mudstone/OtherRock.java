package org.mudlark.methods.internal.mudstone;

import java.util.BitSet;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.facies.NorthSeaLithology;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Finds the sand, carbonate and evaporite in which mudstone properties mean nothing. The lithology model that comes with
 * Mudlark decides where it can, since a smectitic mudstone may read as low on the gamma ray as a sand.
 */
public final class OtherRock {
    /** In API units: below the first any rock is clean, and above the second none is. */
    private static final double SURELY_CLEAN = 20;

    private static final double NEVER_CLEAN = 60;

    /** Between those, clean rock reads less than this share of the well's shale line. */
    private static final double CLEAN_SHARE = 0.35;

    /** In g/cc. Clean rock denser than this is anhydrite or dolomite. */
    private static final double ANHYDRITE = 2.85;

    /** The probability that is needed against a high gamma ray: the model takes silty mudstone for sand. */
    private static final double CONVINCING = 0.8;

    /** Clay holds water, so a drier rock is salt, anhydrite or tight carbonate. */
    private static final double LEAST_NEUTRON = 0.02;

    /** In us/ft and g/cc. Only salt is at once so fast and so light. */
    private static final double SALT_SONIC = 72;

    private static final double SALT_DENSITY = 2.2;

    private static final NorthSeaLithology LITHOLOGY = NorthSeaLithology.load();

    private OtherRock() {}

    public static BitSet in(Logs logs) {
        double[] gammaRay = logs.orNulls(Meaning.GAMMA_RAY);
        double[] density = logs.orNulls(Meaning.DENSITY);
        double[] neutron = logs.orNulls(Meaning.NEUTRON);
        double[] sonic = logs.orNulls(Meaning.SONIC);
        double cleanBelow =
                Math.max(SURELY_CLEAN, Math.min(NEVER_CLEAN, CLEAN_SHARE * Statistics.quantile(gammaRay, 0.95)));
        NorthSeaLithology.Rocks rocks = LITHOLOGY.in(logs);
        return Rowwise.mask(logs.rows(), row -> {
            double probability = rocks.sand()[row] + rocks.carbonate()[row];
            boolean undecided = Double.isNaN(probability) || density[row] > ANHYDRITE || gammaRay[row] < SURELY_CLEAN;
            double needed = gammaRay[row] < NEVER_CLEAN ? 0.5 : CONVINCING;
            boolean salt = sonic[row] < SALT_SONIC && density[row] < SALT_DENSITY && !(gammaRay[row] > NEVER_CLEAN);
            return salt
                    || neutron[row] < LEAST_NEUTRON
                    || probability > needed
                    || undecided && gammaRay[row] < cleanBelow;
        });
    }
}
