package org.mudlark.methods.internal.seismic.training;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.learning.FoldRunner;
import org.mudlark.methods.internal.learning.LinearFit;
import org.mudlark.methods.internal.learning.StackedRows;
import org.mudlark.methods.internal.seismic.attributes.CokrigingFit;
import org.mudlark.methods.internal.seismic.attributes.WellAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellInterpolation;
import org.mudlark.methods.internal.seismic.attributes.WellTrend;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.signal.Traces;

/**
 * The rivals of a seismic model: what some wells say of the logged rows of others with no seismic at all. They are carried
 * along equal times, since the reflectors come from the seismic too.
 *
 * @param average the wells' mean at each time
 * @param interpolated by the inverse cube of distance
 * @param blended a regression on both, sharp and smoothed. Networks learn as much from noise in place of the seismic.
 * @param kriged by ordinary kriging, with the likeliest range and nugget
 */
record WellsAlone(double[] average, double[] interpolated, double[] blended, double[] kriged) {
    /** In samples. Beds dip, so a neighbour's broad shape carries over better than its detail. */
    private static final int[] SMOOTHINGS = {0, 2, 8};

    static WellsAlone of(List<PlacedWell> known, List<PlacedWell> wanted, SeismicRecipe recipe) {
        TimeAxis times = recipe.times();
        WellTrend trend = WellTrend.of(known, times, Structure.FLAT, recipe.binSize(), recipe.loneSpacing());
        double[][] columns = columns(wanted, times, w -> new WellInterpolation(trend, WellInterpolation.ALL_WELLS));
        double[] interpolated = columns[SMOOTHINGS.length];
        if (PlacedWell.independent(known) < 2) {
            return new WellsAlone(columns[0], interpolated, interpolated, interpolated);
        }
        LinearFit blend = LinearFit.of(
                columns(known, times, w -> WellInterpolation.withoutFamily(trend, known, w)),
                PlacedWell.rowsOf(known).stack(w -> known.get(w).log()),
                1);
        WellInterpolation kriging = new WellInterpolation(
                CokrigingFit.ofWellsAlone(trend, known, times).trend(), WellInterpolation.ALL_WELLS);
        double[] kriged = PlacedWell.rowsOf(wanted)
                .stack(w -> wanted.get(w)
                        .along(leg -> kriging.at(leg.bin(), times, leg.trace()).attribute(WellAttribute.COKRIGING)));
        return new WellsAlone(columns[0], interpolated, blend.predict(columns, interpolated.length), kriged);
    }

    /** Every row's value by each rival, from what the wells outside each fold say of it. */
    static Map<String, double[]> byName(FoldRunner runner, List<WellsAlone> byFold) {
        Map<String, double[]> rivals = new LinkedHashMap<>();
        rivals.put("trend with time", runner.gather(fold -> byFold.get(fold.number()).average));
        rivals.put("interpolated wells", runner.gather(fold -> byFold.get(fold.number()).interpolated));
        rivals.put("interpolated and smoothed wells", runner.gather(fold -> byFold.get(fold.number()).blended));
        rivals.put("kriged wells", runner.gather(fold -> byFold.get(fold.number()).kriged));
        return rivals;
    }

    /** The average at each smoothing, then the interpolation at each, and then the time. */
    private static double[][] columns(
            List<PlacedWell> wells, TimeAxis times, IntFunction<WellInterpolation> sourceOfWell) {
        int count = 2 * SMOOTHINGS.length + 1;
        List<double[][]> byWell = IntStream.range(0, wells.size())
                .mapToObj(w -> {
                    WellInterpolation source = sourceOfWell.apply(w);
                    return wells.get(w).alongAll(count, leg -> columns(source.at(leg.bin(), times, leg.trace())));
                })
                .toList();
        StackedRows rows = PlacedWell.rowsOf(wells);
        return IntStream.range(0, count)
                .mapToObj(k -> rows.stack(w -> byWell.get(w)[k]))
                .toArray(double[][]::new);
    }

    private static float[][] columns(WellInterpolation.AtTrace wells) {
        Stream<float[]> smoothed = Stream.of(WellAttribute.WELL_AVERAGE, WellAttribute.WELL_TREND)
                .map(wells::attribute)
                .flatMap(values -> IntStream.of(SMOOTHINGS).mapToObj(reach -> Traces.smooth(values, reach)));
        return Stream.concat(smoothed, Stream.of(wells.attribute(WellAttribute.LEVEL)))
                .toArray(float[][]::new);
    }
}
