package org.mudlark.methods.internal.seismic.attributes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.numerics.internal.Rowwise;

/** What the wells of a {@link WellTrend} give at a bin, at each of its levels. */
final class LevelFields {

    /** Distances are softened by this share of the well spacing, so that no well makes a spike around itself. */
    private static final double SOFTENING = 0.3;

    /**
     * A well that is not left out.
     *
     * @param presence 1 where it has a log, fading within a few levels of its ends
     * @param moves the first level, those at which its position changes, and the count of levels
     */
    private record Source(int index, WellTrend.Column column, float[] presence, int[] moves) {}

    private final WellTrend trend;
    private final List<Source> wells;
    private final float[] ones;
    private final float[] average;
    private final float[] gap;

    LevelFields(WellTrend trend, IntPredicate leftOut) {
        this.trend = trend;
        boolean alone = IntStream.range(0, trend.wells().size()).allMatch(leftOut);
        wells = IntStream.range(0, trend.wells().size())
                .filter(w -> alone || !leftOut.test(w))
                .mapToObj(this::source)
                .toList();
        ones = new float[trend.levels().count()];
        Arrays.fill(ones, 1);
        Bin anywhere = new Bin(0, 0);
        average = divide(
                present(anywhere, distance -> 1, w -> trend.wells().get(w).channels()[0]),
                present(anywhere, distance -> 1, w -> ones));
        gap = wells.get(0).column.gap().clone();
        for (Source well : wells) {
            for (int k = 0; k < gap.length; k++) {
                gap[k] = Math.min(gap[k], well.column.gap()[k]);
            }
        }
    }

    /** The plain mean of the logs. */
    float[] average() {
        return average;
    }

    /** How many levels away the nearest log is. */
    float[] gap() {
        return gap;
    }

    Cokriging cokriging() {
        return Objects.requireNonNull(trend.cokriging(), "The trend has no cokriging");
    }

    /** The sum of the wells' weights, which are the inverse cubes of their distances. */
    float[] support(Bin bin) {
        return present(bin, LevelFields::inverseCube, w -> ones);
    }

    /** The mean of a channel under those weights. */
    float[] weighted(Bin bin, int channel, float[] support) {
        return divide(
                present(bin, LevelFields::inverseCube, w -> trend.wells().get(w).channels()[channel]), support);
    }

    float[] krigedResidual(Bin bin) {
        Cokriging cokriging = cokriging();
        float[] sum = new float[ones.length];
        for (int w = 0; w < cokriging.weights().length; w++) {
            add(
                    sum,
                    wells.get(w),
                    bin,
                    distance -> Cokriging.covariance(distance / cokriging.range()),
                    ones,
                    cokriging.weights()[w]);
        }
        for (int k = 0; k < sum.length; k++) {
            sum[k] += cokriging.mean()[k];
        }
        return sum;
    }

    private Source source(int index) {
        WellTrend.Column well = trend.wells().get(index);
        float[] presence = new float[well.gap().length];
        for (int k = 0; k < presence.length; k++) {
            presence[k] = 4 / (4 + well.gap()[k] * well.gap()[k]);
        }
        int[] moves = Rowwise.where(
                presence.length + 1,
                k -> k == 0
                        || k == presence.length
                        || well.inline()[k] != well.inline()[k - 1]
                        || well.crossline()[k] != well.crossline()[k - 1]);
        return new Source(index, well, presence, moves);
    }

    private float[] present(Bin bin, DoubleUnaryOperator byDistance, IntFunction<float[]> ofWell) {
        float[] sum = new float[ones.length];
        wells.forEach(well -> add(sum, well, bin, byDistance, well.presence, ofWell.apply(well.index)));
        return sum;
    }

    private void add(
            float[] sum, Source well, Bin bin, DoubleUnaryOperator byDistance, float[] shares, float[] values) {
        for (int move = 1; move < well.moves.length; move++) {
            int from = well.moves[move - 1];
            int to = well.moves[move];
            float weight = (float) byDistance.applyAsDouble(trend.distance(
                    well.column.inline()[from] - bin.inline(), well.column.crossline()[from] - bin.crossline()));
            for (int k = from; k < to; k++) {
                sum[k] += weight * shares[k] * values[k];
            }
        }
    }

    private static double inverseCube(double distance) {
        double squared = distance * distance + SOFTENING * SOFTENING;
        return 1 / (squared * Math.sqrt(squared));
    }

    private static float[] divide(float[] sum, float[] total) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] /= total[k];
        }
        return sum;
    }
}
