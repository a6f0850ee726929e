package org.mudlark.methods.internal.learning;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What few wells leave unknown. The errors of one well go together, so a well counts once, however many rows it has. Wells
 * differ in the size of their errors by a factor, taken to be log-normal, and few of them tend to miss the rare large ones.
 * The constants were fitted to draws of 3, 5 and 10 wells, for TOC and for sonic; docs/networks.md has their test on others.
 */
final class FewWells {
    /** With fewer wells of equal size than this, a verdict says that the evidence is thin. */
    static final double THIN = 6;

    /** A well with so many rows counts half. */
    private static final double HALF_A_WELL = 10;

    /** As how many wells it counts that a quantity usually scatters so much, and that wells usually differ so much. */
    private static final double WELLS_IN_SCATTER = 3;

    private static final double WELLS_IN_DIFFERENCE = 8;

    /** So many new wells are "many". */
    private static final double NEW_WELLS = 20;

    /** With so many wells, their pooled RMSE is as good a guide as the log-normal law. */
    private static final double WELLS_FOR_POOLING = 60;

    /** The rows of one well that have an error, with the mean squared errors of the model and of the mean. */
    private record Share(int[] rows, double squares, double ofMean, double level) {
        double weight() {
            return rows.length / (rows.length + HALF_A_WELL);
        }
    }

    private final List<Share> shares;
    private final double usualScatter;

    /** @param usualScatter the quantity's standard deviation over its mean in most basins, or 0 if that is not known */
    FewWells(OutOfFold hidden, int[] group, double usualScatter) {
        this.usualScatter = usualScatter;
        double[] measured = hidden.measured();
        double[] predicted = hidden.predicted().mean();
        double[] mean = hidden.baseline();
        int[] scored = Rowwise.where(group.length, row -> Double.isFinite(measured[row] - predicted[row]));
        shares = Arrays.stream(scored)
                .map(row -> group[row])
                .distinct()
                .mapToObj(well -> Rowwise.where(scored, row -> group[row] == well))
                .map(rows -> new Share(
                        rows,
                        Statistics.mean(Rowwise.values(rows, row -> Math.pow(measured[row] - predicted[row], 2))),
                        Statistics.mean(Rowwise.values(rows, row -> Math.pow(measured[row] - mean[row], 2))),
                        Statistics.mean(Statistics.select(measured, rows))))
                .toList();
    }

    /** As many rows as have an error, drawn evenly from the wells: some of a large one's, and a small one's several times. */
    int[] evenRows() {
        double perWeight = sum(share -> share.rows.length) / sum(Share::weight);
        return shares.stream()
                .flatMapToInt(share -> {
                    int count = (int) Math.max(1, Math.round(perWeight * share.weight()));
                    return IntStream.range(0, count)
                            .map(i -> share.rows[(int) ((i + 0.5) * share.rows.length / count)]);
                })
                .toArray();
    }

    /** How many times as wide an interval must be as the errors in {@link #evenRows} suggest. */
    double widening() {
        return calm() * (1 + (0.4 + 0.65 * unexplained()) / Math.max(1, wells() - 1));
    }

    /**
     * The 10th and the 90th percentile of the RMSE over many new wells.
     *
     * @param families how many independent wells there are: depth blocks of one well say no more than that well
     */
    double[] rmseRange(int families) {
        double pooled = sum(share -> share.rows.length * share.squares) / sum(share -> share.rows.length);
        if (!(pooled > 0)) {
            return new double[] {pooled, pooled};
        }
        ToDoubleFunction<Share> logarithm = share -> Math.log(Math.max(pooled / 100, share.squares)) / 2;
        double typical = mean(logarithm);
        double seen = wells() * mean(share -> Math.pow(logarithm.applyAsDouble(share) - typical, 2));
        double freedom = wells() - 1 + WELLS_IN_DIFFERENCE;
        // The less the logs explain, the more the error is the rock's own scatter, which differs much from well to
        // well.
        // So does its level, in a quantity that scatters by much of its mean, and the error goes with that.
        double usual = 0.05 + 0.3 * unexplained() + usualScatter * usualScatter / 6;
        double variance = (seen + WELLS_IN_DIFFERENCE * usual) / freedom;

        double wells = Math.min(families, wells());
        double trust = wells / (wells + WELLS_FOR_POOLING);
        // The final model learns from more wells than the hidden ones did, which helps it by an uncertain amount.
        double gain = families < Folds.FEWEST_WELLS ? 0 : 0.5 * (1 - unexplained()) / wells();
        double centre = trust * Math.log(pooled) / 2 + (1 - trust) * (typical + variance) - gain;
        double reach = new TDistribution(freedom).inverseCumulativeProbability(0.9)
                * Math.sqrt(variance * (1 + 2 * variance) * (1 / wells + 1 / NEW_WELLS) + 2 * gain * gain);
        return new double[] {calm() * Math.exp(centre - reach), calm() * Math.exp(centre + reach)};
    }

    /** A factor of 1 or more, for wells in which the quantity happens to scatter less than it usually does. */
    private double calm() {
        double shortfall = usualScatter * mean(Share::level) / Math.sqrt(mean(Share::ofMean));
        return shortfall > 1 && Double.isFinite(shortfall)
                ? Math.pow(shortfall, WELLS_IN_SCATTER / (WELLS_IN_SCATTER + wells()))
                : 1;
    }

    /** The model's squared error over that of the mean, at most 1. */
    private double unexplained() {
        double share = mean(Share::squares) / mean(Share::ofMean);
        return share < 1 ? share : 1;
    }

    /** Kish's number of wells of full weight that would say as much. */
    private double wells() {
        return Math.pow(sum(Share::weight), 2) / sum(share -> Math.pow(share.weight(), 2));
    }

    private double mean(ToDoubleFunction<Share> value) {
        return sum(share -> share.weight() * value.applyAsDouble(share)) / sum(Share::weight);
    }

    private double sum(ToDoubleFunction<Share> value) {
        return shares.stream().mapToDouble(value).sum();
    }
}
