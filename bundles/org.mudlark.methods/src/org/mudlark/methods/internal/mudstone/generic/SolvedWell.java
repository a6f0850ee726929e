package org.mudlark.methods.internal.mudstone.generic;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.mudstone.OtherRock;
import org.mudlark.methods.internal.mudstone.Property;
import org.mudlark.methods.internal.mudstone.passey.LeanTrend;
import org.mudlark.methods.internal.mudstone.passey.PasseyLog;
import org.mudlark.methods.internal.qc.QualityFlags;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.mudstone.DeltaLogR;
import org.mudlark.numerics.mudstone.DeltaLogR.Overlay;

/** The rock physics solved at every row of a well that has any of the five logs. */
final class SolvedWell {
    static final List<Property> PROPERTIES = List.of(Property.CLAY, Property.TOC, Property.GRAIN_DENSITY);
    static final List<Meaning> LOGS =
            List.of(Meaning.GAMMA_RAY, Meaning.DEEP_RESISTIVITY, Meaning.SONIC, Meaning.DENSITY, Meaning.NEUTRON);
    static final List<Flag> FLAGS =
            List.of(Flag.OUT_OF_RANGE, Flag.BAD_HOLE, Flag.MISSING_INPUT, Flag.OTHER_ROCK, Flag.DOUBTFUL_DENSITY);

    private static final int ENOUGH_FOR_LEVEL = 500;

    private final double gammaRayLevel;
    private final Map<Property, Prediction> predictions = new EnumMap<>(Property.class);
    private final Map<Property, double[]> flags = new EnumMap<>(Property.class);

    SolvedWell(Logs logs) {
        for (Property property : PROPERTIES) {
            predictions.put(property, Prediction.missing(logs.rows()));
            flags.put(property, logs.nulls());
        }
        QualityFlags quality = QualityFlags.of(logs);
        BitSet logged = new BitSet();
        BitSet suspect = new BitSet();
        Map<Meaning, double[]> sound = new EnumMap<>(Meaning.class);
        for (Meaning log : LOGS) {
            double[] values = logs.orNulls(log);
            IntStream.range(0, values.length)
                    .filter(row -> !Double.isNaN(values[row]))
                    .forEach(logged::set);
            BitSet faulty = quality.suspect(List.of(log));
            faulty.stream().forEach(row -> values[row] = Double.NaN);
            suspect.or(faulty);
            sound.put(log, values);
        }
        BitSet otherRock = OtherRock.in(logs);
        double[] separation = separation(logs, sound, otherRock);
        double[] burial = logs.hasDepths() ? logs.burialDepth() : logs.nulls();
        IntFunction<MudReading> reading = row -> new MudReading(
                sound.get(Meaning.GAMMA_RAY)[row],
                sound.get(Meaning.SONIC)[row],
                sound.get(Meaning.DENSITY)[row],
                sound.get(Meaning.NEUTRON)[row],
                separation[row],
                burial[row]);
        int[] mudstone = logged.stream()
                .filter(row -> !otherRock.get(row) && !Double.isNaN(sound.get(Meaning.GAMMA_RAY)[row]))
                .toArray();
        gammaRayLevel = MudSolution.gammaRayLevel(Arrays.stream(Rowwise.atMost(mudstone.length, ENOUGH_FOR_LEVEL))
                .mapToObj(i -> reading.apply(mudstone[i]))
                .filter(read -> !read.hasDoubtfulDensity())
                .toList());
        logged.stream()
                .forEach(row -> solve(
                        row,
                        reading.apply(row),
                        Flag.BAD_HOLE.when(suspect.get(row)) | Flag.OTHER_ROCK.when(otherRock.get(row))));
    }

    /** Says which logs a well lacks, and what that costs. */
    static void warnOfMissingLogs(Logs logs) {
        List<String> absent =
                LOGS.stream().filter(log -> !logs.has(log)).map(Meaning::label).toList();
        if (!absent.isEmpty()) {
            logs.warn("no usable " + Words.list(absent)
                    + (absent.size() == LOGS.size()
                            ? ", so nothing is predicted."
                            : ", so the answers lean more on the average mudstone.")
                    + (logs.has(Meaning.GAMMA_RAY) ? "" : " Sand and carbonate cannot be told from mudstone.")
                    + " If a log goes by another name, give --curve MEANING=NAME.");
        }
    }

    Prediction prediction(Property property) {
        return predictions.get(property);
    }

    double[] flags(Property property) {
        return flags.get(property);
    }

    /** In each row, by the first overlay that it has. */
    private static double[] separation(Logs logs, Map<Meaning, double[]> sound, BitSet otherRock) {
        double[] resistivity = sound.get(Meaning.DEEP_RESISTIVITY);
        double[] best = logs.nulls();
        for (Overlay overlay : Overlay.values()) {
            double[] porosityLog = sound.get(PasseyLog.meaningOf(overlay));
            DeltaLogR anyBaseline = new DeltaLogR(overlay, 1, 0);
            double[] level = IntStream.range(0, best.length)
                    .mapToDouble(row -> anyBaseline.separation(resistivity[row], porosityLog[row]))
                    .toArray();
            double[] own = LeanTrend.departures(logs, level, row -> !otherRock.get(row));
            Arrays.setAll(best, row -> Double.isNaN(best[row]) ? own[row] : best[row]);
        }
        return best;
    }

    private void solve(int row, MudReading read, int ofHoleAndRock) {
        boolean doubtful = read.hasDoubtfulDensity();
        MudReading logs = doubtful ? read.withoutPadLogs() : read;
        MudSolution solution = MudSolution.of(logs, gammaRayLevel);
        int shared =
                ofHoleAndRock | Flag.DOUBTFUL_DENSITY.when(doubtful) | Flag.OUT_OF_RANGE.when(!solution.plausible());
        // Without the gamma ray the rock is unknown; without the overlay TOC is little more than the average.
        boolean noGammaRay = Double.isNaN(logs.gammaRay());
        put(Property.CLAY, row, solution.clay(), shared | Flag.MISSING_INPUT.when(noGammaRay));
        int ofCarbon = shared | Flag.MISSING_INPUT.when(noGammaRay || Double.isNaN(logs.separation()));
        put(Property.TOC, row, solution.carbon(), ofCarbon);
        put(Property.GRAIN_DENSITY, row, solution.grainDensity(), ofCarbon);
    }

    private void put(Property property, int row, MixtureMean estimate, int sum) {
        prediction(property).mean()[row] = property.target().limit(estimate.mean());
        prediction(property).spread()[row] = estimate.spread();
        flags(property)[row] = sum;
    }
}
