package org.mudlark.methods.internal.seismic.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.mudlark.core.Progress;
import org.mudlark.numerics.internal.Rowwise;

/**
 * Finds the tie that is best for the freedom that it takes. A phase and a stretch can always buy some correlation, so
 * each is used only where it buys more than its price.
 *
 * @param wavelet at zero phase
 * @param matched whether the wavelet is then fitted to the well
 * @param phase in degrees, if it is known
 * @param longestShift in ms
 * @param stretch the most that an interval may change, as a fraction
 */
record TieSearch(Wavelet wavelet, boolean matched, Optional<Double> phase, double longestShift, double stretch) {

    /** The least distance between knots, in periods. Closer ones would fit single events. */
    private static final double PERIODS_PER_SEGMENT = 6;

    private static final int PHASE_STEP = 10;

    // Prices in twice the log-likelihood, in which a parameter that means nothing gains 1 on average. Reversed polarity
    // half a cycle away always fits nearly as well, and so does any phase at the right shift.
    private static final double PRICE_OF_REVERSAL = 4;
    private static final double PRICE_OF_PHASE = 6;
    private static final double PRICE_OF_SEGMENT = 3;

    /** A synthetic that has been moved to the trace. The phase is in degrees. */
    record Match(Warp warp, Wavelet wavelet, double phase, double[] synthetic, double correlation) {}

    private record Priced(Match match, double price) {}

    Match best(TieGrid grid) {
        double[][] synthetics = {
            wavelet.synthetic(grid.reflectivity()), wavelet.rotated(90).synthetic(grid.reflectivity())
        };
        double periods = grid.logged().length * grid.cell() / grid.period();
        int most = stretch == 0 ? 0 : (int) (periods / PERIODS_PER_SEGMENT);
        List<Priced> offers = new ArrayList<>();
        for (int segments : IntStream.of(0, Math.min(1, most), most).distinct().toArray()) {
            WarpTable table =
                    new WarpTable(grid, synthetics, Math.max(1, segments), longestShift, segments == 0 ? 0 : stretch);
            BiConsumer<Double, Double> offer = (degrees, price) -> offers.add(
                    new Priced(at(grid, table.best(degrees).warp(), degrees), price + PRICE_OF_SEGMENT * segments));
            offer.accept(phase.orElse(0.0), 0.0);
            if (phase.isEmpty()) {
                offer.accept(180.0, PRICE_OF_REVERSAL);
                offer.accept(bestPhase(table), PRICE_OF_PHASE);
            }
        }
        // A band about as wide as its middle frequency holds two independent values to a period.
        int cheapest = Rowwise.least(offers.size(), i -> {
                    double r = Math.max(0, offers.get(i).match.correlation);
                    return 2 * periods * StrictMath.log(1 - r * r) + offers.get(i).price;
                })
                .orElse(0);
        return fitted(grid, offers.get(cheapest).match);
    }

    /** The match at a warp that the user chose. The phase is not searched: it would turn to undo every move. */
    Match byHand(TieGrid grid, Warp warp) {
        return fitted(grid, at(grid, warp, phase.orElse(0.0)));
    }

    /** The correlations that the same search reaches with logs that have nothing to do with the trace. */
    double[] chance(TieGrid grid, int trials, Progress progress) {
        return Rowwise.values(trials, trial -> {
            progress.checkCancelled();
            progress.done((double) trial / trials);
            return best(grid.scrambled(new Random(new SplittableRandom(trial).nextLong()))).correlation;
        });
    }

    private static double bestPhase(WarpTable table) {
        int best = Rowwise.least(
                        360 / PHASE_STEP, i -> -table.best(180 - i * PHASE_STEP).score())
                .orElseThrow();
        return 180 - best * PHASE_STEP;
    }

    private Match at(TieGrid grid, Warp warp, double degrees) {
        return with(grid, warp, wavelet.rotated(degrees), degrees);
    }

    private Match fitted(TieGrid grid, Match match) {
        if (!matched || Double.isNaN(match.correlation)) {
            return match;
        }
        Wavelet own = match.wavelet.matched(match.synthetic, grid);
        return with(grid, match.warp, own, own.phase());
    }

    private static Match with(TieGrid grid, Warp warp, Wavelet wavelet, double degrees) {
        double[] synthetic = wavelet.synthetic(warp.apply(grid.reflectivity()));
        return new Match(warp, wavelet, degrees, synthetic, grid.correlation(synthetic));
    }
}
