package org.mudlark.methods.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.pickett.CleanPoints;
import org.mudlark.methods.internal.rock.RockLogs;
import org.mudlark.methods.internal.zones.DepthProfile;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The beds of a well that must be wet, having the least apparent Rw of all near them. One water line settles where the
 * points are thickest, which may be a long transition zone, and knows nothing of fresher water higher up. These beds correct it.
 */
final class WetBeds {
    /** In m along the hole: a bed is the clean rock of one such step, if that has enough. */
    private static final double STEP = 10;

    private static final double LEAST_THICKNESS = 4;

    /** In tighter rock a wrong matrix or m moves the apparent Rw as much as another water does. */
    private static final double LEAST_POROSITY = 0.12;

    /** In m of vertical depth: temperature and salinity seldom change Rw by a factor of e in less. */
    private static final double SLOW_CHANGE = 1000;

    /** Beds of one water differ by up to this factor. */
    private static final double ALIKE = 1.4;

    /** @param excess the logarithm of its resistivity over that of the line */
    private record Bed(double metres, double vertical, double excess) {}

    private final Logs logs;
    private final List<Bed> wet;

    private WetBeds(Logs logs, List<Bed> wet) {
        this.logs = logs;
        this.wet = wet;
    }

    /**
     * Empty if they bear the line out, or are too few to say.
     *
     * @param lineAt the resistivity that the line gives a row if it is wet
     */
    static Optional<WetBeds> offTheLine(RockLogs rock, IntToDoubleFunction lineAt) {
        Logs logs = rock.logs();
        if (!logs.hasDepths()) {
            return Optional.empty();
        }
        // Rock that is pay by the line is never taken for water, since a well may have no wet bed at all.
        List<Bed> beds = beds(rock, lineAt).stream()
                .filter(bed -> bed.excess < Math.log(CleanPoints.FAR_ABOVE))
                .toList();
        List<Bed> wet = beds.stream().filter(bed -> isWet(bed, beds)).toList();
        return wet.stream().anyMatch(bed -> Math.abs(bed.excess) > Math.log(ALIKE))
                ? Optional.of(new WetBeds(logs, wet))
                : Optional.empty();
    }

    /** What the line's aRw is to be multiplied by at each row: between the beds, and level beyond them. */
    double[] factors() {
        DepthProfile excess = DepthProfile.of(wet, Bed::metres, Bed::excess);
        double scale = logs.metresPerUnit();
        return Rowwise.map(logs.index().toArray(), depth -> Math.exp(excess.at(scale * depth)));
    }

    /** It is held to the second wettest, so that one odd bed does not make pay of all the rest. */
    private static boolean isWet(Bed bed, List<Bed> all) {
        double water = all.stream()
                .mapToDouble(other -> other.excess + Math.abs(other.vertical - bed.vertical) / SLOW_CHANGE)
                .sorted()
                .skip(1)
                .findFirst()
                .orElse(Double.NaN);
        return Math.abs(bed.excess - water) <= Math.log(ALIKE);
    }

    private static List<Bed> beds(RockLogs rock, IntToDoubleFunction lineAt) {
        Logs logs = rock.logs();
        double scale = logs.metresPerUnit();
        double spacing = scale * logs.index().step();
        double[] vertical = logs.verticalDepth();
        int[] clean =
                new CleanPoints(rock, rock.chosen().whole(), CleanPoints.USUAL_SHALE_CUTOFF, LEAST_POROSITY).rows();
        return Arrays.stream(clean)
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> Math.floor(scale * logs.index().get(row) / STEP), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(rows -> rows.size() * spacing >= LEAST_THICKNESS)
                .map(rows -> {
                    int middle = rows.get(rows.size() / 2);
                    return new Bed(
                            scale * logs.index().get(middle),
                            vertical[middle],
                            Statistics.median(Rowwise.values(
                                    rows, row -> Math.log(rock.resistivity()[row] / lineAt.applyAsDouble(row)))));
                })
                .toList();
    }
}
