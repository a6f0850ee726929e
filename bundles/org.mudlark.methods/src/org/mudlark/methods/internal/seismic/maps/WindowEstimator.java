package org.mudlark.methods.internal.seismic.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Trace;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow.Extent;
import org.mudlark.methods.internal.seismic.maps.MapCell.Value;
import org.mudlark.methods.internal.seismic.training.ErrorLogs;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.statistics.Statistics;

/**
 * Sums up the window on a trace. Errors go together down a trace, so they neither cancel as independent ones would nor all
 * add up. Whole stretches of the errors at hidden wells are therefore laid over the window, scaled by its own standard
 * deviations. A stretch that runs off the end of its well goes on from the top. Each thread needs its own.
 */
public final class WindowEstimator {

    private static final int MOST_STRETCHES = 200;
    private static final int QUANTILES = 199;

    /** This many separate stretches say as much of the shape of their errors as the normal distribution does. */
    private static final double PRIOR_STRETCHES = 30;

    /** This many wells in the window say as much of its errors as do the logs as a whole. */
    private static final double PRIOR_WELLS = 5;

    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** The errors of a well from one sample on. */
    private record Stretch(double[] errors, int start) {
        double at(int sample) {
            return errors[(start + sample) % errors.length];
        }
    }

    private final TimeAxis axis;
    private final double level;
    private final SeismicModel model;
    private final double local;

    private final Optional<CutOff> cutOff;
    private final List<Stretch> all = new ArrayList<>();
    private final List<Stretch> some;
    private final Map<Integer, Calibration> bySamples = new HashMap<>();

    /**
     * @param inWindow the errors of each well that lie in the window
     * @param level the share of true values that the bounds should hold, such as 0.8
     */
    WindowEstimator(
            ErrorLogs logs,
            SeismicModel model,
            List<double[]> inWindow,
            TimeAxis axis,
            double level,
            Optional<CutOff> cutOff) {
        this.axis = axis;
        this.level = level;
        this.cutOff = cutOff;
        this.model = model;
        for (double[] errors : errorsOf(logs, model.calibration())) {
            all.addAll(Rowwise.list(errors.length, start -> new Stretch(errors, start)));
        }
        some = Arrays.stream(Rowwise.atMost(all.size(), MOST_STRETCHES))
                .mapToObj(all::get)
                .toList();
        local = localScale(inWindow);
    }

    public static WindowEstimator of(
            SeismicModel model, TraceWindow window, TimeAxis axis, double level, Optional<CutOff> cutOff) {
        List<double[]> inWindow = Rowwise.list(model.errors().wells().size(), w -> {
            SeismicModel.Log log = model.logs().get(w);
            int[] logged = Rowwise.where(log.values().length, row -> !Double.isNaN(log.values()[row]));
            return Rowwise.values(
                    log.rowsIn(window, model.window(), axis),
                    row -> model.errors().wells().get(w)[Arrays.binarySearch(logged, row)]);
        });
        return new WindowEstimator(model.errors(), model, inWindow, axis, level, cutOff);
    }

    /** Some beds are harder than others: the errors of the wells' own means in this window, over those in any as long. */
    private double localScale(List<double[]> inWindow) {
        double ratios = PRIOR_WELLS;
        double wells = PRIOR_WELLS;
        for (double[] inside : inWindow) {
            if (inside.length > 0) {
                double[] usual = bySamples
                        .computeIfAbsent(inside.length, this::errorsOfMeans)
                        .errors();
                ratios += Math.abs(Statistics.mean(inside)) / Statistics.mean(Rowwise.map(usual, Math::abs));
                wells++;
            }
        }
        return ratios / wells;
    }

    /** Where their order is not known, each error is taken to hold for the whole window, which is the worst case. */
    private static List<double[]> errorsOf(ErrorLogs logs, Calibration calibration) {
        return !logs.wells().isEmpty()
                ? logs.wells()
                : DoubleStream.of(calibration.errors())
                        .mapToObj(error -> new double[] {error / calibration.deviation()})
                        .toList();
    }

    /**
     * The cell is empty if the window reaches beyond the trace, since part of a window would pass for the whole.
     *
     * @param mean at each sample of the extent, as are the calibrated standard deviation and the widening that is in it
     */
    public MapCell estimate(Trace trace, Extent extent, float[] mean, float[] deviation, float[] widening) {
        MapCell cell = MapCell.empty(trace);
        cell.set(Value.TOP, extent.top());
        cell.set(Value.BASE, extent.base());
        if (axis.sample(extent.top()) < -1 || axis.sample(extent.base()) > axis.count()) {
            return cell;
        }
        double[] weights = weights(extent);
        double average = 0;
        double usual = 0;
        for (int i = 0; i < weights.length; i++) {
            average += weights[i] * mean[i];
            // A well tells more of the broad errors around it than of the fine ones. The power was fitted on synthetic
            // surveys.
            double nearness = Math.min(1, widening[i]);
            usual += weights[i] * local * deviation[i] * nearness * nearness;
        }
        Calibration errors = bySamples.computeIfAbsent(weights.length, this::errorsOfMeans);
        Calibration.Interval bounds = errors.interval(level);
        cell.set(Value.MEAN, average);
        cell.set(Value.SD, usual * errors.deviation());
        cell.set(Value.LOWER, Math.max(model.possible().lowest(), average + usual * bounds.below()));
        cell.set(Value.UPPER, Math.min(model.possible().highest(), average + usual * bounds.above()));
        if (cutOff.isPresent()) {
            cell.set(
                    Value.PROBABILITY,
                    cutOff.get()
                            .probability(errors.probabilityBelow((cutOff.get().value() - average) / usual)));
            addThickness(cell, extent, mean, deviation, cutOff.get());
        }
        return cell;
    }

    /** Each sample's share of the window. The first and the last reach to its edges. */
    private double[] weights(Extent extent) {
        int count = extent.to() - extent.from();
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            double top = i == 0 ? extent.top() : axis.time(extent.from() + i - 0.5);
            double base = i == count - 1 ? extent.base() : axis.time(extent.from() + i + 0.5);
            weights[i] = count == 1 ? 1 : (base - top) / (extent.base() - extent.top());
        }
        return weights;
    }

    /**
     * The errors of a mean of so many samples, in standard deviations of one sample. They are never taken to be less than
     * independent errors would leave, and the fewer the stretches, the more their shape leans on the normal distribution.
     */
    private Calibration errorsOfMeans(int samples) {
        double[] means = Statistics.sorted(
                Rowwise.values(all, stretch -> Statistics.mean(Rowwise.values(samples, stretch::at))));
        double seen = Math.sqrt(Statistics.mean(Rowwise.map(means, mean -> mean * mean)));
        double deviation = Math.max(seen, 1 / Math.sqrt(samples));
        double separate = all.stream()
                .mapToDouble(stretch -> 1.0 / Math.min(samples, stretch.errors.length))
                .sum();
        double trust = seen < deviation ? 0 : separate / (separate + PRIOR_STRETCHES);
        double[] quantiles = Rowwise.values(QUANTILES, k -> {
            double share = (k + 1.0) / (QUANTILES + 1);
            return trust * Statistics.quantileOfSorted(means, share)
                    + (1 - trust) * deviation * NORMAL.inverseCumulativeProbability(share);
        });
        return new Calibration(model.calibration().size(), quantiles, QUANTILES, deviation);
    }

    /** The bounds always hold the expected thickness. Between samples the target runs straight. */
    private void addThickness(MapCell cell, Extent extent, float[] mean, float[] deviation, CutOff limit) {
        int last = mean.length - 1;
        double whole = Math.max(0, extent.base() - extent.top());
        double above = last == 0 ? whole : axis.time(extent.from()) - extent.top();
        double below = last == 0 ? 0 : extent.base() - axis.time(extent.to() - 1);
        double[] thicknesses = new double[some.size()];
        for (int k = 0; k < thicknesses.length; k++) {
            Stretch errors = some.get(k);
            double before = limit.margin(mean[0] + local * deviation[0] * errors.at(0));
            double thickness = before > 0 ? above : 0;
            for (int i = 1; i <= last; i++) {
                double margin = limit.margin(mean[i] + local * deviation[i] * errors.at(i));
                if (before > 0 || margin > 0) {
                    thickness += before > 0 && margin > 0
                            ? axis.step()
                            : axis.step() * Math.max(before, margin) / Math.abs(margin - before);
                }
                before = margin;
            }
            thicknesses[k] = thickness + (before > 0 ? below : 0);
        }
        Arrays.sort(thicknesses);
        double expected = Statistics.mean(thicknesses);
        cell.set(Value.THICKNESS, expected);
        cell.set(Value.THICKNESS_LOWER, Math.min(expected, Statistics.quantileOfSorted(thicknesses, (1 - level) / 2)));
        cell.set(Value.THICKNESS_UPPER, Math.max(expected, Statistics.quantileOfSorted(thicknesses, (1 + level) / 2)));
    }
}
