package org.mudlark.methods.internal.evaluate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Progress;
import org.mudlark.core.UsageException;
import org.mudlark.core.Words;
import org.mudlark.core.internal.interpretation.ParameterSource;
import org.mudlark.core.internal.interpretation.RockParameter;
import org.mudlark.core.method.Parameter;
import org.mudlark.methods.internal.zones.Interval;
import org.mudlark.numerics.statistics.Statistics;

/**
 * How a well's pay changes with errors in its parameters. Each error is normal, independent of the others, and the same
 * at every depth, as that of a wrong parameter is. Noise in the logs averages out, and is ignored.
 */
final class PayUncertainty {
    static final Parameter<List<Parameter.Assignment>> DEVIATIONS = Parameter.assignments(
                    "uncertainty",
                    "NAME=SD",
                    "The standard deviation of rw (as a share of it), m, n, porosity or vsh (as a share), for P90, P50 and P10 of pay.")
            .advanced();

    private static final int DRAWS = 200;
    /** The normal score of P10. */
    private static final double TENTH = 1.28;
    /** Beyond the normal score of any draw. */
    private static final double EXTREME = 3;
    /** In place of the reservoir's median, if there is none. */
    private static final double USUAL_POROSITY = 0.2;

    /** In place of the usual deviation of shale volume. A percentile of the gamma ray need not be a shale at all. */
    private static final double UNCHECKED_SHALE = 0.3;

    /** What is uncertain, with its usual standard deviation. That of the water depends on where it came from. */
    private enum Driver {
        RW(Double.NaN, 2),
        M(0.15, 0.3),
        N(0.2, 0.3),
        POROSITY(0.015, 0.1),
        VSH(0.2, 1);

        private final double usual;
        private final double greatest;

        Driver(double usual, double greatest) {
            this.usual = usual;
            this.greatest = greatest;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The least and most pay while one parameter alone goes from its P90 to its P10. */
    record Swing(String parameter, double low, double high) {}

    /**
     * The pay of a zone, which has nine chances in ten of being at least P90, and one of being at least P10.
     *
     * @param drivers the one that moves it most first
     */
    record PayRange(String well, String zone, double p90, double p50, double p10, List<Swing> drivers) {}

    private static final double[][] SCORES = latinHypercube();

    private final Evaluation well;
    private final Map<Driver, Double> given = new EnumMap<>(Driver.class);
    private final ParameterSource[] shaleLine;
    private final double[] thickness;
    private final double typicalPorosity;
    private final int[] candidates;
    private final List<BitSet> draws;
    private final Map<Driver, List<BitSet>> swings = new EnumMap<>(Driver.class);

    PayUncertainty(Evaluation well, Progress progress) {
        this.well = well;
        well.rock().parameters().arguments().get(DEVIATIONS).forEach(this::take);
        shaleLine = well.rock().parameters().at(RockParameter.GR_SHALE.option());
        thickness = well.rock().logs().index().thickness();
        Interval whole = well.rock().chosen().whole();
        double median = Statistics.median(Statistics.select(well.total(), whole.rowsWhere(well::isReservoir)));
        typicalPorosity = median > 0 ? median : USUAL_POROSITY;
        double[] bestWithLowM = {-EXTREME, -EXTREME, -EXTREME, EXTREME, -EXTREME};
        double[] bestWithHighM = {-EXTREME, EXTREME, -EXTREME, EXTREME, -EXTREME};
        candidates = whole.rowsWhere(row -> !well.isBarred(row)
                && (isPay(row, bestWithLowM)
                        || isPay(row, bestWithHighM)
                        || well.isReservoir(row) && !well.rule().isArchie(row)));
        draws = Stream.of(SCORES)
                .peek(any -> progress.checkCancelled())
                .map(this::pay)
                .toList();
        for (Driver driver : Driver.values()) {
            swings.put(
                    driver,
                    Stream.of(-TENTH, TENTH)
                            .map(score -> {
                                double[] scores = new double[Driver.values().length];
                                scores[driver.ordinal()] = score;
                                return pay(scores);
                            })
                            .toList());
        }
    }

    PayRange of(Interval interval) {
        BitSet inside = new BitSet();
        Arrays.stream(interval.rows()).forEach(inside::set);
        ToDoubleFunction<BitSet> sum = rows -> {
            BitSet both = (BitSet) rows.clone();
            both.and(inside);
            return both.stream().mapToDouble(row -> thickness[row]).sum();
        };
        double[] pay = Statistics.sorted(draws.stream().mapToDouble(sum).toArray());
        List<Swing> drivers = swings.entrySet().stream()
                .map(swing -> {
                    double[] ends =
                            swing.getValue().stream().mapToDouble(sum).sorted().toArray();
                    return new Swing(swing.getKey().word(), ends[0], ends[1]);
                })
                .sorted(Comparator.comparingDouble(swing -> swing.low() - swing.high()))
                .toList();
        return new PayRange(
                well.rock().logs().name(),
                interval.name(),
                Statistics.quantileOfSorted(pay, 0.1),
                Statistics.quantileOfSorted(pay, 0.5),
                Statistics.quantileOfSorted(pay, 0.9),
                drivers);
    }

    private void take(Parameter.Assignment pair) {
        Driver driver = Stream.of(Driver.values())
                .filter(each -> each.word().equalsIgnoreCase(pair.key()))
                .findFirst()
                .orElseThrow(() -> new UsageException(DEVIATIONS.label() + " takes "
                        + Words.list(
                                Stream.of(Driver.values()).map(Driver::word).toList()) + ", not '" + pair.key()
                        + "'."));
        double deviation = RockParameter.number(pair.value()).orElse(Double.NaN);
        if (!(deviation >= 0 && deviation <= driver.greatest)) {
            throw new UsageException(DEVIATIONS.label() + " " + driver.word() + " must be a number from 0 to "
                    + Words.number(driver.greatest) + ", not '" + pair.value() + "'.");
        }
        given.put(driver, deviation);
    }

    private BitSet pay(double[] scores) {
        BitSet rows = new BitSet();
        for (int row : candidates) {
            if (isPay(row, scores)) {
                rows.set(row);
            }
        }
        return rows;
    }

    private boolean isPay(int row, double[] scores) {
        FormationWater.Basis basis = well.water().basis(row);
        double addedM = error(Driver.M, scores);
        // A line was drawn through its wet points, so with another m it turns about them and not about a porosity of 1.
        double logFactor = scores[Driver.RW.ordinal()] * given.getOrDefault(Driver.RW, basis.deviation())
                + (basis == FormationWater.Basis.RW ? 0 : addedM * Math.log(typicalPorosity));
        double shaleError = scores[Driver.VSH.ordinal()]
                * given.getOrDefault(Driver.VSH, shaleLine[row].isChosen() ? Driver.VSH.usual : UNCHECKED_SHALE);
        return well.rule()
                .isPay(
                        row,
                        Math.min(1, Math.max(0, well.shale()[row] * (1 + shaleError))),
                        well.total()[row] + error(Driver.POROSITY, scores),
                        Math.exp(logFactor),
                        addedM,
                        error(Driver.N, scores));
    }

    private double error(Driver driver, double[] scores) {
        return scores[driver.ordinal()] * given.getOrDefault(driver, driver.usual);
    }

    /** A normal score per draw and driver. Each driver takes every 200th quantile once, by Tukey's approximation. */
    private static double[][] latinHypercube() {
        Random random = new Random(1);
        double[][] scores = new double[DRAWS][Driver.values().length];
        for (Driver driver : Driver.values()) {
            List<Integer> order =
                    new ArrayList<>(IntStream.range(0, DRAWS).boxed().toList());
            Collections.shuffle(order, random);
            for (int draw = 0; draw < DRAWS; draw++) {
                double share = (order.get(draw) + 0.5) / DRAWS;
                scores[draw][driver.ordinal()] = 4.91 * (Math.pow(share, 0.14) - Math.pow(1 - share, 0.14));
            }
        }
        return scores;
    }
}
