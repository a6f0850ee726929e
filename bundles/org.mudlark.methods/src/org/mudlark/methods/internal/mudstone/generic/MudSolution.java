package org.mudlark.methods.internal.mudstone.generic;

import static org.mudlark.methods.internal.mudstone.generic.Likelihoods.squared;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What the logs at one depth say of the solids. A grid of mixtures is weighed by how common each is and by how well it gives
 * the logs that are there, so a missing log widens the answer and nothing has to converge.
 *
 * @param clay in percent
 * @param carbon in wt%
 * @param grainDensity in g/cc
 * @param plausible whether some mudstone gives these logs
 */
record MudSolution(MixtureMean clay, MixtureMean carbon, MixtureMean grainDensity, boolean plausible) {
    /** The scatter of mudstones about the average: of the clay fraction, and of the logarithm of TOC. */
    private static final double CLAY_SCATTER = 0.18;

    private static final double CARBON_SCATTER = 0.8;

    /** Of the logarithm of gamma ray within a well: smectite reads half of what illite does. */
    private static final double GAMMA_RAY_SCATTER = 0.27;

    /** How much of a whole well's high or low gamma ray is its tool's, its mud's or its kind of clay's, and not more clay. */
    private static final double OWN_LEVEL = 0.75;

    /** In decades in lean rock; and as a share of the separation, since the maturity is not known. */
    private static final double SEPARATION_SCATTER = 0.2;

    private static final double MATURITY_SCATTER = 0.4;

    /** Student's degrees of freedom. Cement, hydrocarbons and bad readings part the curves far more often than kerogen. */
    private static final double SEPARATION_TAILS = 4;

    /** In points: how far the median clay of labelled shale differs between wells, whose logs err together. */
    private static final double CLAY_BIAS = 5;

    /** Beyond this the rock is ooze or coal, or the log reads the hole. */
    private static final double MOST_POROUS = 0.7;

    /** The sum of squared standard deviations beyond which no mixture fits. */
    private static final double WORST_MISFIT = 20;

    private static final int CLAYS = 10;

    /** From 0.1 to 24 wt% TOC, each with 5 to 95% clay. */
    private static final List<Candidate> GRID = IntStream.range(0, 24 * CLAYS)
            .mapToObj(i ->
                    Candidate.of(MudSolids.of(0.05 + 0.1 * (i % CLAYS), 0.1 * Math.pow(1.27, (double) (i / CLAYS)))))
            .toList();

    /** A mixture with what is the same at every depth. The rarity and the cost of a wide scatter are -2 ln of a probability. */
    private record Candidate(
            MudSolids solids, double rarity, double logGammaRay, double scatter, double costOfScatter) {
        static Candidate of(MudSolids solids) {
            double scatter = Math.hypot(SEPARATION_SCATTER, MATURITY_SCATTER * solids.separation());
            // Organic matter clings to clay, and settles where it does.
            double usualCarbon = MudSolids.LEAN * Math.sqrt(solids.clay() / MudSolids.AVERAGE.clay());
            return new Candidate(
                    solids,
                    squared((solids.clay() - MudSolids.AVERAGE.clay()) / CLAY_SCATTER)
                            + squared(Math.log(solids.carbon() / usualCarbon) / CARBON_SCATTER),
                    Math.log(solids.gammaRay()),
                    scatter,
                    2 * Math.log(scatter / SEPARATION_SCATTER));
        }
    }

    /** The logarithm of how much higher a well's gamma ray reads than its other logs would have it, from its mudstone. */
    static double gammaRayLevel(List<MudReading> mudstone) {
        double excess = Statistics.median(mudstone.stream()
                .mapToDouble(logs -> logGammaRay(logs)
                        - weigh(logs, Double.NaN, logs.porosities())
                                .estimate(i -> GRID.get(i).logGammaRay, 0)
                                .mean())
                .toArray());
        return Double.isNaN(excess) ? 0 : OWN_LEVEL * excess;
    }

    static MudSolution of(MudReading logs, double gammaRayLevel) {
        MudReading.Porosities pores = logs.porosities();
        Likelihoods fits = weigh(logs, logGammaRay(logs) - gammaRayLevel, pores);
        IntToDoubleFunction grains = i -> pores.grainDensity(GRID.get(i).solids);
        return new MudSolution(
                fits.estimate(i -> 100 * GRID.get(i).solids.clay(), CLAY_BIAS),
                fits.estimate(i -> GRID.get(i).solids.carbon(), 0),
                DiatomOoze.grainDensity(logs, fits.estimate(grains, MudSolids.MINERAL_SCATTER)),
                fits.leastMisfit() < WORST_MISFIT && pores.of(MudSolids.AVERAGE) <= MOST_POROUS);
    }

    private static double logGammaRay(MudReading logs) {
        return logs.logGammaRayOfSolids(logs.porosities().of(MudSolids.AVERAGE), MudSolids.AVERAGE.density());
    }

    private static Likelihoods weigh(MudReading logs, double logGammaRay, MudReading.Porosities pores) {
        double neutronScatter = logs.neutronScatter(pores.of(MudSolids.AVERAGE));
        double[] misfit = new double[GRID.size()];
        double ofSeparation = 0;
        for (int i = 0; i < misfit.length; i++) {
            Candidate each = GRID.get(i);
            MudSolids solids = each.solids;
            misfit[i] = each.rarity
                    + squared((logGammaRay - each.logGammaRay) / GAMMA_RAY_SCATTER)
                    + squared(Math.max(0, logs.density() - solids.density()) / MudSolids.MINERAL_SCATTER);
            if (!Double.isNaN(logs.neutron())) {
                misfit[i] += squared((logs.neutron() - solids.neutronAt(pores.of(solids))) / neutronScatter);
            }
            // It depends on the carbon alone.
            if (i % CLAYS == 0 && !Double.isNaN(logs.separation())) {
                double apart = squared((logs.separation() - solids.separation()) / each.scatter);
                ofSeparation = (SEPARATION_TAILS + 1) * Math.log(1 + apart / SEPARATION_TAILS) + each.costOfScatter;
            }
            misfit[i] += ofSeparation;
        }
        return Likelihoods.of(misfit);
    }
}
