package org.mudlark.methods.internal.qc;

import static org.mudlark.numerics.statistics.Statistics.select;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Domain;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.petrophysics.LogFaults;
import org.mudlark.numerics.statistics.Statistics;

/** The rows at which a well's logs are not to be trusted. Every set of rows that it returns is the caller's to change. */
public final class QualityFlags {
    /** The logs that read only a few inches into the wall, and so read mud in a bad hole. */
    private static final Set<Meaning> SHALLOW_READING =
            Set.of(Meaning.DENSITY, Meaning.NEUTRON, Meaning.PHOTOELECTRIC, Meaning.FLUSHED_RESISTIVITY);

    /** These may rightly stay constant, and may jump. */
    private static final Set<Meaning> ABOUT_THE_HOLE =
            Set.of(Meaning.CALIPER, Meaning.BIT_SIZE, Meaning.DENSITY_CORRECTION);

    /**
     * Where a fault begins.
     *
     * @param washout caliper over bit size, in inches
     * @param densityCorrection in g/cc, of either sign
     * @param flatLength in metres
     */
    public record Limits(double washout, double densityCorrection, double flatLength) {
        public static final Limits USUAL = new Limits(2, 0.15, 3);
    }

    private final Logs logs;
    private final Limits limits;
    private final int[] downward;
    private final double[] metres;
    private final BitSet badHole;

    private QualityFlags(Logs logs, Limits limits) {
        this.logs = logs;
        this.limits = limits;
        downward = logs.index().downward();
        double scale = logs.domain() == Domain.DEPTH ? logs.metresPerUnit() : 1;
        metres = Rowwise.values(downward, row -> scale * logs.index().get(row));
        badHole = washouts();
        badHole.or(poorPadContact());
    }

    public static QualityFlags of(Logs logs) {
        return of(logs, Limits.USUAL);
    }

    public static QualityFlags of(Logs logs, Limits limits) {
        return new QualityFlags(logs, limits);
    }

    /** The rows to leave out of training: those at which any of these logs has a value, and a fault. */
    public BitSet suspect(Collection<Meaning> meanings) {
        BitSet suspect = new BitSet();
        for (Meaning meaning : meanings) {
            for (Fault fault : List.of(Fault.BAD_HOLE, Fault.SPIKE, Fault.FLAT, Fault.OUT_OF_RANGE)) {
                suspect.or(rows(meaning, fault));
            }
        }
        return suspect;
    }

    /** The rows with a washout or a large density correction; none in a well that has no log of either. */
    public BitSet badHole() {
        return (BitSet) badHole.clone();
    }

    /** The rows at which one log has one fault; none if the well lacks the log. */
    public BitSet rows(Meaning meaning, Fault fault) {
        if (!meaning.isLogged() || !logs.has(meaning)) {
            return new BitSet();
        }
        double[] values = logs.require(meaning);
        boolean ofRock = !ABOUT_THE_HOLE.contains(meaning);
        return switch (fault) {
            case BAD_HOLE ->
                Rowwise.mask(
                        logs.rows(),
                        row -> SHALLOW_READING.contains(meaning) && badHole.get(row) && !Double.isNaN(values[row]));
            case SPIKE -> ofRock ? spikes(meaning) : new BitSet();
            case FLAT ->
                ofRock
                        ? inRowOrder(LogFaults.flatRuns(metres, select(values, downward), limits.flatLength()))
                        : new BitSet();
            case GAP -> inRowOrder(LogFaults.gaps(select(values, downward)));
            case OUT_OF_RANGE ->
                Rowwise.mask(logs.rows(), row -> !Double.isNaN(values[row]) && !meaning.isPossible(values[row]));
        };
    }

    private BitSet washouts() {
        if (!logs.has(Meaning.CALIPER)) {
            return new BitSet();
        }
        double[] caliper = select(logs.orNulls(Meaning.CALIPER), downward);
        double[] bit = select(logs.orNulls(Meaning.BIT_SIZE), downward);
        double[] gauge = LogFaults.gauge(metres, caliper);
        BitSet wide = new BitSet();
        for (int i = 0; i < caliper.length; i++) {
            wide.set(downward[i], caliper[i] - (Double.isNaN(bit[i]) ? gauge[i] : bit[i]) > limits.washout());
        }
        return wide;
    }

    private BitSet poorPadContact() {
        double[] correction = logs.orNulls(Meaning.DENSITY_CORRECTION);
        if (Math.abs(Statistics.median(correction)) > limits.densityCorrection()) {
            logs.warn(
                    "the density correction is over its limit in most rows, so it is taken to be mis-scaled and flags no bad hole.");
            return new BitSet();
        }
        return Rowwise.mask(logs.rows(), row -> Math.abs(correction[row]) > limits.densityCorrection());
    }

    private BitSet spikes(Meaning meaning) {
        double[] values = select(logs.orNulls(meaning), downward);
        double[] scaled = meaning.isLogarithmic() ? Rowwise.map(values, Math::log10) : values;
        return inRowOrder(LogFaults.spikes(metres, scaled, leastSpike(meaning)));
    }

    /** The smallest spike in a kind of log: in its standard unit, or in decades of resistivity. */
    public static double leastSpike(Meaning meaning) {
        return switch (meaning) {
            case GAMMA_RAY -> 50;
            case SONIC, SPONTANEOUS_POTENTIAL -> 20;
            case SHEAR_SONIC -> 40;
            case DENSITY -> 0.2;
            case NEUTRON -> 0.15;
            case PHOTOELECTRIC -> 2;
            default -> 0.7;
        };
    }

    private BitSet inRowOrder(BitSet positions) {
        BitSet rows = new BitSet();
        positions.stream().forEach(position -> rows.set(downward[position]));
        return rows;
    }
}
