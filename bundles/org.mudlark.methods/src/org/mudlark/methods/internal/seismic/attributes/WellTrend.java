package org.mudlark.methods.internal.seismic.attributes;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.BinSize;
import org.mudlark.methods.internal.seismic.survey.Structure;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.signal.Hilbert;
import org.mudlark.numerics.statistics.Statistics;

/**
 * The training wells, hung on the levels of a {@link Structure} so that they can be interpolated along the reflectors.
 *
 * @param spacing the median distance from a well to its nearest neighbour, in the unit of the bin size
 * @param cokriging null unless the model uses it
 * @param grid the distance between the places at which the wells are interpolated, in that unit; 0 for every bin
 */
public record WellTrend(
        Structure structure,
        TimeAxis levels,
        BinSize binSize,
        double spacing,
        List<Column> wells,
        @Nullable Cokriging cokriging,
        double grid) {

    /**
     * One well at every level. Where it has no log, it holds the values of the nearest part that has.
     *
     * @param gap how many levels away that part is
     * @param channels the log, then each band of relative impedance
     */
    public record Column(String name, float[] inline, float[] crossline, float[] gap, float[][] channels) {}

    private static final int NODES_PER_SPACING = 10;

    public WellTrend {
        wells = List.copyOf(wells);
    }

    /** @param loneSpacing what stands in for the spacing when all the wells are in one place */
    public static WellTrend of(
            List<PlacedWell> wells, TimeAxis times, Structure structure, BinSize binSize, double loneSpacing) {
        DoubleSummaryStatistics range = wells.stream()
                .flatMapToDouble(well -> DoubleStream.of(WellHanger.levels(well, times, structure)))
                .filter(Double::isFinite)
                .summaryStatistics();
        double first = times.time(Math.floor(times.sample(range.getMin())));
        TimeAxis levels =
                new TimeAxis(first, times.step(), (int) Math.ceil((range.getMax() - first) / times.step()) + 1);
        List<Column> columns = wells.stream()
                .map(well -> column(well, WellHanger.of(well, times, structure, levels), times))
                .toList();
        return new WellTrend(structure, levels, binSize, spacing(wells, binSize).orElse(loneSpacing), columns, null, 0);
    }

    /** Whatever comes from the wells is then computed on a grid, whose nodes are a tenth of their spacing apart. */
    WellTrend with(Cokriging fitted) {
        return new WellTrend(structure, levels, binSize, spacing, wells, fitted, spacing / NODES_PER_SPACING);
    }

    /** In well spacings. */
    double distance(double inlines, double crosslines) {
        double down = inlines * binSize.perInline();
        double across = crosslines * binSize.perCrossline();
        return Math.sqrt(down * down + across * across) / spacing;
    }

    private static Column column(PlacedWell well, WellHanger hanger, TimeAxis times) {
        Hilbert hilbert = new Hilbert(times.count());
        double[][] impedances = well.alongAll(StandardAttribute.IMPEDANCES.size(), leg -> {
            AveragedTrace trace = new AveragedTrace(times, leg.bin(), leg.trace(), hilbert);
            return StandardAttribute.IMPEDANCES.stream()
                    .map(band -> {
                        float[] values = new float[times.count()];
                        band.compute(trace, values);
                        return values;
                    })
                    .toArray(float[][]::new);
        });
        return new Column(
                well.name(),
                hanger.positions(well.inlines()),
                hanger.positions(well.crosslines()),
                hanger.gap(),
                Stream.concat(Stream.of(well.log()), Stream.of(impedances))
                        .map(hanger::values)
                        .toArray(float[][]::new));
    }

    private static OptionalDouble spacing(List<PlacedWell> wells, BinSize size) {
        Set<Integer> families = new HashSet<>();
        List<Bin> bins = wells.stream()
                .filter(well -> families.add(well.family()))
                .map(well -> well.legs().get(well.legs().size() / 2).bin())
                .distinct()
                .toList();
        double[] nearest = bins.stream()
                .flatMapToDouble(a -> bins.stream()
                        .filter(b -> !b.equals(a))
                        .mapToDouble(b -> size.distance(a.inline() - b.inline(), a.crossline() - b.crossline()))
                        .min()
                        .stream())
                .toArray();
        return nearest.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(Statistics.median(nearest));
    }
}
