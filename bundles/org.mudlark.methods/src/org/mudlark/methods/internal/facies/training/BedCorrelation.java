package org.mudlark.methods.internal.facies.training;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mudlark.methods.internal.facies.inputs.LabelledWells;
import org.mudlark.methods.internal.facies.inputs.WellEncoding;
import org.mudlark.methods.internal.facies.inputs.Zonation;
import org.mudlark.methods.internal.facies.labels.ClassList;
import org.mudlark.methods.internal.learning.inputs.NormalScores;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Correlates a well with the training wells, as a geologist would: a row is taken for the rock that lies at about the same
 * height in the same zone, and looks the same. Each log is ranked within its own well, so no tool's calibration matters.
 *
 * @param zonation the finest level of tops
 */
public record BedCorrelation(Zonation zonation, List<WellInput> logs, List<Match> matches) {
    /** Half a zone's thickness is 1. A row at any height in the zone still counts a tenth. */
    private static final double HEIGHT_REACH = 0.3;

    private static final double ANY_HEIGHT = 0.1;

    /** The mean squared difference of the logs' normal scores at which a row counts 1 / e. */
    private static final double LIKENESS = 0.2;

    /** Matches of this weight in all get half of the share that many would. */
    private static final double FEW_MATCHES = 0.1;

    private static final double SHARE = 1 / 3.0;

    /** A row of a well; in a training well, with the number of its class. */
    record Match(String zone, float height, float[] scores, int label) {
        double weightOf(Match other) {
            double squares = 0;
            int count = 0;
            for (int i = 0; i < scores.length; i++) {
                float difference = scores[i] - other.scores[i];
                if (!Float.isNaN(difference)) {
                    squares += difference * difference;
                    count++;
                }
            }
            double apart = (height - other.height) / HEIGHT_REACH;
            return count == 0 ? 0 : Math.exp(-squares / count / LIKENESS) * (Math.exp(-apart * apart / 2) + ANY_HEIGHT);
        }
    }

    public BedCorrelation {
        if (matches.stream().anyMatch(match -> match.scores.length != logs.size())) {
            throw new IllegalArgumentException("The rows to correlate with do not fit their logs");
        }
    }

    /** There is none without two zones that several wells have. */
    static Optional<BedCorrelation> of(WellEncoding encoding, LabelledWells labelled) {
        return encoding.zonations().stream()
                .filter(zonation -> zonation.names().size() > 1)
                .max(Comparator.comparingInt(zonation -> zonation.names().size()))
                .map(zonation -> {
                    BedCorrelation empty = new BedCorrelation(zonation, encoding.mainInputs(), List.of());
                    List<Match> matches = new ArrayList<>();
                    for (WellRows well : labelled.wells()) {
                        matches.addAll(empty.read(well, empty.zonedRows(well)));
                    }
                    matches.removeIf(match -> match.label == ClassList.UNLABELLED);
                    return new BedCorrelation(zonation, empty.logs, matches);
                });
    }

    /** Gives the matches their share in each row that has an answer. */
    void vote(WellRows well, Probabilities into) {
        Map<String, List<Match>> byZone = matches.stream().collect(Collectors.groupingBy(Match::zone));
        int[] rows = zonedRows(well);
        List<Match> own = read(well, rows);
        for (int i = 0; i < rows.length; i++) {
            double[] weights = new double[into.classes()];
            double total = FEW_MATCHES;
            for (Match match : byZone.getOrDefault(own.get(i).zone, List.of())) {
                double weight = match.weightOf(own.get(i));
                weights[match.label] += weight;
                total += weight;
            }
            for (int c = 0; c < weights.length; c++) {
                double before = into.get(rows[i], c);
                double matched = (weights[c] + FEW_MATCHES * before) / total;
                into.values()[rows[i] * weights.length + c] = (float) (before + SHARE * (matched - before));
            }
        }
    }

    /** Only these are ranked, so that it does not matter how far above and below them a well was logged. */
    private int[] zonedRows(WellRows well) {
        return Rowwise.where(
                well.size(),
                row -> well.has(zonation.input(), row)
                        && zonation.names().contains(well.zones().get(zonation.input())[row]));
    }

    private List<Match> read(WellRows well, int[] rows) {
        double[] height = zonation.heights(well);
        List<double[]> ranked = logs.stream()
                .map(log -> ranked(Statistics.select(well.values(log), rows)))
                .toList();
        return Rowwise.list(rows.length, i -> {
            float[] scores = new float[logs.size()];
            for (int log = 0; log < scores.length; log++) {
                scores[log] = (float) ranked.get(log)[i];
            }
            String zone = well.zones().get(zonation.input())[rows[i]];
            return new Match(zone, (float) height[rows[i]], scores, well.classOf(rows[i]));
        });
    }

    private static double[] ranked(double[] values) {
        double[] sorted = Statistics.sorted(values);
        return sorted.length == 0 ? values : Rowwise.map(values, NormalScores.of(sorted)::apply);
    }
}
