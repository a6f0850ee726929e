package org.mudlark.methods.internal.learning.families;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.logs.Logs;
import org.mudlark.model.project.Domain;
import org.mudlark.model.project.Well;
import org.mudlark.model.wells.WellNames;
import org.mudlark.model.wells.WellPath;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What a well can be recognised by under another name. It holds hashes of its logs, and none of their values.
 *
 * @param names the keys of its names and its UWI
 * @param parent the key of its stated parent, or empty
 * @param x with y, where the middle of its logs lies, in m; NaN if that is not known
 * @param probes for each log, the hashes of evenly spaced runs of its values
 */
public record WellSignature(String well, List<String> names, String parent, double x, double y, List<long[]> probes) {
    /** In m. Closer holes log the same beds, and one of them tells a model the answers of the other. */
    static final double SAME_PLACE = 50;

    private static final int RUN = 8;
    /** A single run may recur by chance in a log that is stored to few digits. Three in a row do not. */
    private static final int PROBES_IN_A_ROW = 3;

    private static final double METRES_PER_DEGREE = 111_200;
    /** In m. A hole that is this much longer than it is deep has left its well head behind. */
    private static final double DEVIATED = 100;

    /** Takes at most so many probes of each log. */
    static WellSignature of(Logs logs, List<double[]> curves, int most) {
        Well well = logs.well();
        List<String> names = Stream.concat(Stream.of(well.getName(), well.getUwi()), well.getOtherNames().stream())
                .filter(name -> !name.isBlank())
                .map(WellNames::key)
                .distinct()
                .toList();
        List<long[]> probes = new ArrayList<>();
        for (long[] runs : runs(curves)) {
            int stride = Math.max(RUN, runs.length / most);
            probes.add(IntStream.iterate(0, i -> i < runs.length, i -> i + stride)
                    .mapToLong(i -> runs[i])
                    .toArray());
        }
        double[] place = place(logs);
        return new WellSignature(logs.name(), names, WellNames.key(well.getParent()), place[0], place[1], probes);
    }

    /** The logs of the rock from the top down, or else every column of numbers. */
    static List<double[]> curves(Logs logs) {
        List<double[]> known =
                WellFamilies.LOGS.stream().filter(logs::has).map(logs::orNulls).toList();
        Stream<double[]> curves = known.isEmpty()
                ? logs.curves().stream()
                        .filter(curve -> curve.getLegend() == null)
                        .map(logs::values)
                : known.stream();
        int[] downward = logs.index().downward();
        return curves.map(values -> Statistics.finite(Statistics.select(values, downward)))
                .toList();
    }

    /** For each curve, a hash of every run that goes both up and down: depths and filled gaps are alike in any well. */
    static List<long[]> runs(List<double[]> curves) {
        List<long[]> all = new ArrayList<>();
        for (double[] values : curves) {
            all.add(IntStream.rangeClosed(0, values.length - RUN)
                    .filter(from -> varies(values, from))
                    .mapToLong(from -> hash(values, from, from + RUN))
                    .toArray());
        }
        double[] whole =
                curves.stream().flatMapToDouble(Arrays::stream).limit(1000).toArray();
        if (all.stream().allMatch(runs -> runs.length == 0)
                && Arrays.stream(whole).distinct().count() > 2) {
            all.add(new long[] {hash(whole, 0, whole.length)});
        }
        return all.stream().filter(runs -> runs.length > 0).toList();
    }

    private static boolean varies(double[] values, int from) {
        int rises = 0;
        int falls = 0;
        for (int i = from + 1; i < from + RUN; i++) {
            rises += values[i] > values[i - 1] ? 1 : 0;
            falls += values[i] < values[i - 1] ? 1 : 0;
        }
        return rises > 0 && falls > 0 && rises + falls >= RUN - 2;
    }

    /** Of about four digits, so that a change of unit or of file format leaves most hashes alone. */
    private static long hash(double[] values, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + ((Float.floatToIntBits((float) values[i]) + 0x200) >> 10)) * 0x9E3779B97F4A7C15L;
        }
        return hash >>> 24;
    }

    private static double[] place(Logs logs) {
        Well well = logs.well();
        double x = well.getX();
        double y = well.getY();
        if (Double.isNaN(x + y) || x == 0 && y == 0) {
            return new double[] {Double.NaN, Double.NaN};
        }
        if (Math.abs(x) <= 360 && Math.abs(y) <= 90) {
            x *= METRES_PER_DEGREE * Math.cos(Math.toRadians(y));
            y *= METRES_PER_DEGREE;
        }
        if (logs.domain() != Domain.DEPTH) {
            return new double[] {x, y};
        }
        int middle = logs.index().downward()[logs.index().downward().length / 2];
        double depth = logs.index().get(middle);
        WellPath.Offset offset = WellPath.of(well).at(depth);
        double away = Math.hypot(offset.east(), offset.north());
        // The wells of one platform share a well head. Without a direction, nothing says where a deviated one went.
        boolean lost = away == 0 && depth * logs.metresPerUnit() - logs.verticalDepth()[middle] > DEVIATED;
        return new double[] {
            lost ? Double.NaN : x + offset.east() * logs.metresPerUnit(), y + offset.north() * logs.metresPerUnit()
        };
    }

    /** Whether part of its logs is among the runs of another well, which are sorted. */
    boolean sharesRows(long[] runs) {
        for (long[] ofLog : probes) {
            int needed = Math.min(PROBES_IN_A_ROW, ofLog.length);
            // Any three in a row include one of every third, so the others are looked for only around such a one.
            for (int i = needed - 1; i >= 0 && i < ofLog.length; i += needed) {
                if (Arrays.binarySearch(runs, ofLog[i]) >= 0) {
                    int found = 0;
                    for (int near = i - needed + 1; near < Math.min(ofLog.length, i + needed); near++) {
                        found = Arrays.binarySearch(runs, ofLog[near]) >= 0 ? found + 1 : 0;
                        if (found == needed) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    boolean sharesParent(WellSignature other) {
        return names.contains(other.parent)
                || other.names.contains(parent)
                || !parent.isEmpty() && parent.equals(other.parent);
    }

    boolean sharesPlace(WellSignature other) {
        return Math.hypot(x - other.x, y - other.y) < SAME_PLACE;
    }

    /** Where both state a parent, that alone decides. */
    boolean isSettledWith(WellSignature other) {
        return !parent.isEmpty() && !other.parent.isEmpty();
    }
}
