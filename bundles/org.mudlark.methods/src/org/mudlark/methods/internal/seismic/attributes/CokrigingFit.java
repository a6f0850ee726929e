package org.mudlark.methods.internal.seismic.attributes;

import static org.mudlark.methods.internal.seismic.attributes.KrigingSystem.dot;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Finds a {@link Cokriging}. The filter is fitted by generalised least squares, so it learns from how the wells differ
 * along a level and not from the layering that they share. The range, the nugget and the filter's damping are the
 * likeliest of a few. The wells must make two families or more.
 */
public final class CokrigingFit {

    /** In well spacings. A shorter range cannot be told from a nugget. */
    private static final double[] RANGES = {3, 9, 27};

    /** As shares of the sill. */
    private static final double[] NUGGETS = {1e-3, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10};

    /** As shares of a tap's own sum of squares. The greatest shuts the seismic out. */
    private static final double[] DAMPINGS = {1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1, 10, 1e3};

    private static final Variogram FIRST_GUESS = new Variogram(3, 0.3);
    private static final int TAPS_EACH_SIDE = 20;
    private static final double TAPS_PER_PERIOD = 2.5;

    /** Weights are expected to fall by a factor of e over this many taps. */
    private static final double TAPER = 12;

    /** The share of a well's nugget that follows its own misfit; the rest is common to all. */
    private static final double OWN_NOISE = 0.8;

    /** The share of the nugget that a family's wells have in common where they coincide. At 1 there is no solution. */
    private static final double SHARED_NOISE = 0.9;

    /** This many levels are ample for finding two numbers. */
    private static final int MOST_TRIAL_LEVELS = 30;

    /** A system costs the cube of its wells. Where a pass would cost more than this, a few levels share each system. */
    private static final double AFFORDABLE = 2e7;

    private static final int MOST_SHARING = 8;

    /**
     * A trend with its cokriging.
     *
     * @param withoutFamily for each well, the trend that gives its own path the residual kriged from other families alone
     */
    public record Fitted(WellTrend trend, List<WellTrend> withoutFamily) {}

    private record Variogram(double range, double nugget) {}

    private final WellTrend trend;
    private final List<PlacedWell> wells;
    private final List<WellHanger> hangers;
    private final int[] everyLevel;
    private final int sharing;

    /** What multiplies each well's nugget. */
    private final double[] noise;

    private CokrigingFit(WellTrend trend, List<PlacedWell> wells, TimeAxis times) {
        this.trend = trend;
        this.wells = wells;
        hangers = wells.stream()
                .map(well -> WellHanger.of(well, times, trend.structure(), trend.levels()))
                .toList();
        everyLevel = IntStream.range(0, trend.levels().count()).toArray();
        sharing = (int) Math.min(MOST_SHARING, Math.ceil(everyLevel.length * Math.pow(wells.size(), 3) / AFFORDABLE));
        noise = Rowwise.values(wells.size(), well -> 1);
    }

    /**
     * Fits to the wells that a trend was made of.
     *
     * @param highest the top of the seismic's band, in Hz
     */
    public static Fitted of(WellTrend trend, List<PlacedWell> wells, TimeAxis times, double highest) {
        CokrigingFit fit = new CokrigingFit(trend, wells, times);
        double period = 1000 / highest / times.step();
        int stride = (int) Math.max(1, period / TAPS_PER_PERIOD);
        List<float[][]> channels = Rowwise.list(wells.size(), well -> fit.channels(well, stride));
        IntStream.range(0, channels.get(0).length)
                .forEach(k -> fit.removeOffsets(Rowwise.list(wells.size(), well -> channels.get(well)[k])));
        double independent = Math.min(1, 2 / period) * PlacedWell.independent(wells) / wells.size();
        Variogram variogram = fit.weigh(new InversionFilter(stride, fit.taps(channels, FIRST_GUESS, independent)));
        return fit.krige(new InversionFilter(stride, fit.taps(channels, variogram, independent)), variogram);
    }

    /** Plain kriging of the logs, with no seismic. */
    public static Fitted ofWellsAlone(WellTrend trend, List<PlacedWell> wells, TimeAxis times) {
        CokrigingFit fit = new CokrigingFit(trend, wells, times);
        return fit.krige(InversionFilter.BLIND, fit.weigh(InversionFilter.BLIND));
    }

    /** What each tap sees at each level, and then the log. */
    private float[][] channels(int index, int stride) {
        PlacedWell well = wells.get(index);
        WellHanger hanger = hangers.get(index);
        float[][] channels = new float[2 * TAPS_EACH_SIDE + 2][];
        for (int k = 0; k < channels.length - 1; k++) {
            int lag = (k - TAPS_EACH_SIDE) * stride;
            channels[k] = hanger.values(
                    well.along(leg -> InversionFilter.move(leg.trace(), lag, new float[leg.trace().length])));
        }
        channels[channels.length - 1] = hanger.values(well.log());
        return channels;
    }

    /** A log is often off by a constant, which no seismic can tell. Left in, it would be the greater part of the noise. */
    private void removeOffsets(List<float[]> byWell) {
        double[] average = Rowwise.values(
                everyLevel,
                level -> IntStream.range(0, wells.size())
                        .filter(well -> logged(well, level))
                        .mapToDouble(well -> byWell.get(well)[level])
                        .average()
                        .orElse(0));
        for (int index = 0; index < wells.size(); index++) {
            int well = index;
            float[] values = byWell.get(well);
            double offset = IntStream.of(everyLevel)
                    .filter(level -> logged(well, level))
                    .mapToDouble(level -> values[level] - average[level])
                    .average()
                    .orElse(0);
            for (int level : everyLevel) {
                values[level] -= (float) offset;
            }
        }
    }

    private boolean logged(int well, int level) {
        return hangers.get(well).nearest()[level] == level;
    }

    /** @param independent the share of the samples that the band leaves free */
    private float[] taps(List<float[][]> channels, Variogram variogram, double independent) {
        int count = channels.get(0).length;
        double[][] products = new double[count][count];
        atLevels(everyLevel, variogram, (system, level) -> {
            double[][] values = new double[count][];
            for (int i = 0; i < count; i++) {
                int channel = i;
                values[i] = Rowwise.values(channels, well -> well[channel][level]);
                double[] weights = system.weights(values[i]);
                for (int j = 0; j <= i; j++) {
                    products[i][j] += dot(weights, values[j]);
                    products[j][i] = products[i][j];
                }
            }
        });
        return damped(products, independent * freedom(everyLevel));
    }

    /** Solves the normal equations, whose last row is the log's, with the damping that has the most evidence. */
    private static float[] damped(double[][] products, double freedom) {
        int count = products.length - 1;
        double[] right = Arrays.copyOf(products[count], count);
        double own = products[TAPS_EACH_SIDE][TAPS_EACH_SIDE];
        float[] best = new float[0];
        if (!(own > 0 && products[count][count] > 0)) {
            return best;
        }
        double least = freedom * StrictMath.log(products[count][count]);
        for (double damping : DAMPINGS) {
            double[] prior = Rowwise.values(
                    count, k -> damping * own * StrictMath.exp(2 * Math.abs(k - TAPS_EACH_SIDE) / TAPER));
            double[][] normal = new double[count][];
            for (int k = 0; k < count; k++) {
                normal[k] = Arrays.copyOf(products[k], count);
                normal[k][k] += prior[k];
            }
            CholeskyDecomposition factors = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0);
            double[] taps =
                    factors.getSolver().solve(new ArrayRealVector(right, false)).toArray();
            double cost = freedom * StrictMath.log(products[count][count] - dot(taps, right));
            for (int k = 0; k < count; k++) {
                cost += 2 * StrictMath.log(factors.getLT().getEntry(k, k)) - StrictMath.log(prior[k]);
            }
            if (cost < least) {
                least = cost;
                best = new float[count];
                for (int k = 0; k < count; k++) {
                    best[k] = (float) taps[k];
                }
            }
        }
        return best;
    }

    /** The log less the inversion, by well and level. */
    private List<float[]> residuals(InversionFilter filter) {
        return Rowwise.list(wells.size(), index -> {
            PlacedWell well = wells.get(index);
            double[] inverted = well.along(leg -> filter.apply(leg.trace()));
            return hangers.get(index).values(Rowwise.values(inverted.length, i -> well.log()[i] - inverted[i]));
        });
    }

    /** Finds the variogram, and then trusts each well as far as it agrees with its trace and its neighbours. */
    private Variogram weigh(InversionFilter filter) {
        List<float[]> residuals = residuals(filter);
        Variogram variogram = likeliest(residuals);
        List<WellTrend> others = krige(filter, variogram).withoutFamily();
        double[] misfits = Rowwise.values(wells.size(), well -> {
            float[] expected =
                    Objects.requireNonNull(others.get(well).cokriging()).mean();
            double deviation = Statistics.standardDeviation(Rowwise.values(
                    Rowwise.where(everyLevel, level -> logged(well, level)),
                    level -> residuals.get(well)[level] - expected[level]));
            return deviation * deviation;
        });
        double usual = Statistics.mean(misfits);
        if (usual > 0) {
            Arrays.setAll(noise, well -> 1 - OWN_NOISE + OWN_NOISE * misfits[well] / usual);
        }
        return variogram;
    }

    private Variogram likeliest(List<float[]> residuals) {
        int[] shared = Rowwise.where(everyLevel, level -> freedom(new int[] {level}) > 0);
        int[] levels =
                Rowwise.codes(Rowwise.atMost(shared.length, MOST_TRIAL_LEVELS / (1 + sharing / 3)), i -> shared[i]);
        List<Variogram> trials = DoubleStream.of(RANGES)
                .boxed()
                .flatMap(range -> DoubleStream.of(NUGGETS).mapToObj(nugget -> new Variogram(range, nugget)))
                .toList();
        double[] costs = Rowwise.values(trials, trial -> {
            double[] squaresAndLogarithms = new double[2];
            atLevels(levels, trial, (system, level) -> {
                double[] values = Rowwise.values(residuals, well -> well[level]);
                squaresAndLogarithms[0] += dot(system.weights(values), values);
                squaresAndLogarithms[1] += system.logDeterminant();
            });
            return freedom(levels) * StrictMath.log(squaresAndLogarithms[0]) + squaresAndLogarithms[1];
        });
        return Rowwise.least(costs.length, i -> costs[i]).stream()
                .mapToObj(trials::get)
                .findFirst()
                .orElse(FIRST_GUESS);
    }

    private Fitted krige(InversionFilter filter, Variogram variogram) {
        List<float[]> residuals = residuals(filter);
        List<int[]> families = wells.stream()
                .map(PlacedWell::family)
                .distinct()
                .map(family ->
                        Rowwise.where(wells.size(), well -> wells.get(well).family() == family))
                .toList();
        float[] mean = new float[everyLevel.length];
        float[][] weights = new float[wells.size()][everyLevel.length];
        float[][] fromOthers = new float[wells.size()][everyLevel.length];
        atLevels(everyLevel, variogram, (system, level) -> {
            double[] values = Rowwise.values(residuals, well -> well[level]);
            double[] dual = system.weights(values);
            mean[level] = (float) system.mean(values);
            for (int[] family : families) {
                double[] errors = system.errorsWithout(family, dual);
                for (int i = 0; i < family.length; i++) {
                    weights[family[i]][level] = (float) dual[family[i]];
                    fromOthers[family[i]][level] = (float) (values[family[i]] - errors[i]);
                }
            }
        });
        return new Fitted(
                trend.with(new Cokriging(filter, variogram.range, mean, weights)),
                Arrays.stream(fromOthers)
                        .map(residual -> trend.with(new Cokriging(filter, variogram.range, residual, new float[0][])))
                        .toList());
    }

    /** How many logged values some levels have beyond the one that each spends on its mean. */
    private long freedom(int[] levels) {
        return IntStream.of(levels)
                .mapToLong(level -> Math.max(
                        0,
                        IntStream.range(0, wells.size())
                                        .filter(well -> logged(well, level))
                                        .count()
                                - 1))
                .sum();
    }

    /** Vertical wells with whole logs make the same system at every level, and then it is factored once. */
    private void atLevels(int[] levels, Variogram variogram, ObjIntConsumer<KrigingSystem> work) {
        for (int start = 0, end = 0; start < levels.length; start = end) {
            KrigingSystem system = system(levels[start], variogram);
            for (; end < levels.length && alike(levels[start], levels[end]); end++) {
                work.accept(system, levels[end]);
            }
        }
    }

    private boolean alike(int level, int other) {
        return trend.wells().stream()
                .allMatch(well -> (other - level < sharing || well.gap()[level] == well.gap()[other])
                        && well.inline()[level] == well.inline()[other]
                        && well.crossline()[level] == well.crossline()[other]);
    }

    /** Beyond the end of its log a well's nugget grows, so that it fades out rather than stops. */
    private KrigingSystem system(int level, Variogram variogram) {
        List<WellTrend.Column> columns = trend.wells();
        double[][] covariances = new double[columns.size()][columns.size()];
        for (int i = 0; i < columns.size(); i++) {
            WellTrend.Column well = columns.get(i);
            for (int j = 0; j < i; j++) {
                double distance = trend.distance(
                        well.inline()[level] - columns.get(j).inline()[level],
                        well.crossline()[level] - columns.get(j).crossline()[level]);
                // Where a sidetrack or a copy runs in the same bin, it repeats the noise too, and is no second opinion.
                double shared =
                        distance == 0 && wells.get(i).family() == wells.get(j).family()
                                ? SHARED_NOISE * variogram.nugget * Math.sqrt(noise[i] * noise[j])
                                : 0;
                covariances[i][j] = Cokriging.covariance(distance / variogram.range) + shared;
                covariances[j][i] = covariances[i][j];
            }
            covariances[i][i] = (1 + variogram.nugget * noise[i]) * (1 + well.gap()[level] * well.gap()[level] / 4);
        }
        return new KrigingSystem(covariances);
    }
}
