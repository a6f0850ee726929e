package org.mudlark.methods.internal.facies.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.learning.inputs.Feature;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.model.wells.WellNames;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * A level of tops or a column of words, as the networks see it: the zone's name, how far down the zone a row lies, and
 * what the zone is made of in the other wells, the nearest counting most.
 *
 * @param names the zones that occur in more than one training well
 * @param spacing the distance at which a well counts half; 0 when positions are not used
 */
public record Zonation(WellInput input, List<String> names, List<Penetration> penetrations, double spacing) {
    static final int FEWEST_NEIGHBOURS = 5;

    /** A well counts half when it has this many labelled rows in a zone. */
    private static final int HALF_WEIGHT_ROWS = 100;

    /**
     * The labelled rows of each class that one well has in one zone.
     *
     * @param family from 1; 0 in a model of 0.1.0, which knew no families
     */
    record Penetration(String well, int family, WellRows.Position position, String zone, int[] rows) {}

    static Zonation fit(WellInput input, LabelledWells labelled) {
        List<Penetration> penetrations = new ArrayList<>();
        for (WellRows well : labelled.wells()) {
            Map<String, int[]> counts = new TreeMap<>();
            well.labelledRows()
                    .filter(row -> well.has(input, row))
                    .forEach(row -> counts.computeIfAbsent(
                                    well.zones().get(input)[row], zone -> new int[labelled.classes()])[
                            well.classOf(row)]++);
            counts.forEach((zone, rows) -> penetrations.add(new Penetration(
                    WellNames.key(well.name()), labelled.family(well) + 1, well.position(), zone, rows)));
        }
        Map<String, Set<Integer>> wellsOfZone = penetrations.stream()
                .collect(Collectors.groupingBy(
                        Penetration::zone, Collectors.mapping(Penetration::family, Collectors.toSet())));
        int fewest = labelled.independent() > 2 ? 2 : 1;
        List<String> names = wellsOfZone.keySet().stream()
                .filter(zone -> wellsOfZone.get(zone).size() >= fewest)
                .sorted()
                .toList();
        return new Zonation(
                input, names, labelled.independent() < FEWEST_NEIGHBOURS ? List.of() : penetrations, spacing(labelled));
    }

    /** The usual distance from a well to the next, in whatever unit the coordinates have. */
    private static double spacing(LabelledWells labelled) {
        List<WellRows> wells = labelled.wells();
        double median = Statistics.median(wells.stream()
                .mapToDouble(well -> wells.stream()
                        .filter(other -> labelled.family(other) != labelled.family(well))
                        .mapToDouble(other -> other.position().distanceTo(well.position()))
                        .filter(distance -> distance > 0)
                        .min()
                        .orElse(Double.NaN))
                .toArray());
        return Double.isNaN(median) ? 0 : median;
    }

    /** A number for each row, which changes at every top; -1 outside the zones. */
    public int[] zoneOfRow(WellRows well) {
        String[] zones = well.zones().getOrDefault(input, new String[0]);
        List<String> present = present(well);
        Map<String, Integer> numbers =
                IntStream.range(0, present.size()).boxed().collect(Collectors.toMap(present::get, i -> i));
        return Rowwise.codes(well.size(), row -> row < zones.length ? numbers.getOrDefault(zones[row], -1) : -1);
    }

    /** From -1 at the top of each zone to 1 at its base; 0 in a zone of one row. */
    public double[] heights(WellRows well) {
        return Rowwise.map(fromMiddle(zoneOfRow(well), well.depth()), height -> Double.isNaN(height) ? 0 : height);
    }

    private List<String> present(WellRows well) {
        return Arrays.stream(well.zones().getOrDefault(input, new String[0]))
                .distinct()
                .filter(zone -> !zone.isEmpty())
                .toList();
    }

    List<Feature> features(WellRows well) {
        List<String> present = present(well);
        int[] zoneOfRow = zoneOfRow(well);
        List<WellInput> own = List.of(input);
        List<Feature> features = new ArrayList<>();
        for (String name : names) {
            int number = present.indexOf(name);
            features.add(Feature.of(own, row -> number >= 0 && zoneOfRow[row] == number ? 1 : 0));
        }
        double[] fromMiddle = fromMiddle(zoneOfRow, well.depth());
        features.add(Feature.of(own, row -> fromMiddle[row]));
        if (!penetrations.isEmpty()) {
            double[][] makeUp =
                    present.stream().map(zone -> elsewhere(zone, well)).toArray(double[][]::new);
            List<WellInput> sources = spacing > 0 ? List.of(input, WellInput.POSITION) : own;
            IntStream.rangeClosed(0, penetrations.get(0).rows().length)
                    .forEach(i -> features.add(
                            Feature.of(sources, row -> zoneOfRow[row] < 0 ? 0 : makeUp[zoneOfRow[row]][i])));
        }
        return features;
    }

    /** From -1 at the top of a zone to 1 at its base. */
    private static double[] fromMiddle(int[] zoneOfRow, double[] depth) {
        double[] place = new double[depth.length];
        int top = 0;
        for (int end = 1; end <= depth.length; end++) {
            if (end == depth.length || zoneOfRow[end] != zoneOfRow[top]) {
                for (int row = top; row < end && zoneOfRow[top] >= 0; row++) {
                    place[row] = 2 * (depth[row] - depth[top]) / (depth[end - 1] - depth[top]) - 1;
                }
                top = end;
            }
        }
        return place;
    }

    /** The share of each class, and then the weight of the evidence. The labels of a well's own family never count, or they would leak. */
    private double[] elsewhere(String zone, WellRows well) {
        int classes = penetrations.get(0).rows().length;
        double[] shares = new double[classes + 1];
        double total = 0;
        String own = WellNames.key(well.name());
        int family = penetrations.stream()
                .filter(other -> other.well().equals(own) && other.family() > 0)
                .mapToInt(Penetration::family)
                .findFirst()
                .orElse(-1);
        for (Penetration other : penetrations) {
            double distance = spacing > 0 ? other.position().distanceTo(well.position()) / spacing : 0;
            if (other.zone().equals(zone)
                    && !other.well().equals(own)
                    && other.family() != family
                    && !Double.isNaN(distance)) {
                int rows = Arrays.stream(other.rows()).sum();
                double weight = 1 / (1 + distance * distance) / (rows + HALF_WEIGHT_ROWS);
                total += weight * rows;
                for (int c = 0; c < classes; c++) {
                    shares[c] += weight * other.rows()[c];
                }
            }
        }
        // The square root lets a rare class be noticed.
        for (int c = 0; c < classes; c++) {
            shares[c] = 2 * Math.sqrt(shares[c] / total);
        }
        shares[classes] = 2 * total / (total + 1);
        return shares;
    }
}
