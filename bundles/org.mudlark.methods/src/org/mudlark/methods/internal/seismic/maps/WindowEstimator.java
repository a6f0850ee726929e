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
import org.mudlark.methods.internal.seismic.horizons.TraceWindow.Extent;
import org.mudlark.methods.internal.seismic.maps.MapCell.Value;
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
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /** The errors of a well from one sample on. */
    private record Stretch(double[] errors, int start) {
        double at(int sample) {
            return errors[(start + sample) % errors.length];
        }
    }

    private final TimeAxis axis;
    private final double level;
    private final double deviations;
    private final Optional<CutOff> cutOff;
    private final List<Stretch> all = new ArrayList<>();
    private final List<Stretch> some;
    private final Map<Integer, Double> shrinkage = new HashMap<>();

    /** @param level the share of true values that the bounds should hold, such as 0.8 */
    public WindowEstimator(SeismicModel model, TimeAxis axis, double level, Optional<CutOff> cutOff) {
        this.axis = axis;
        this.level = level;
        this.cutOff = cutOff;
        deviations = NORMAL.inverseCumulativeProbability((1 + level) / 2);
        for (double[] errors : errorsOf(model)) {
            all.addAll(Rowwise.list(errors.length, start -> new Stretch(errors, start)));
        }
        some = Arrays.stream(Rowwise.atMost(all.size(), MOST_STRETCHES))
                .mapToObj(all::get)
                .toList();
    }

    /** Where their order is not known, each error is taken to hold for the whole window, which is the worst case. */
    private static List<double[]> errorsOf(SeismicModel model) {
        Calibration calibration = model.calibration();
        return !model.errors().wells().isEmpty()
                ? model.errors().wells()
                : DoubleStream.of(calibration.errors())
                        .mapToObj(error -> new double[] {error / calibration.deviation()})
                        .toList();
    }

    /**
     * The cell is empty if the window reaches beyond the trace, since part of a window would pass for the whole.
     *
     * @param mean at each sample of the extent, as is the calibrated standard deviation
     */
    public MapCell estimate(Trace trace, Extent extent, float[] mean, float[] deviation) {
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
            usual += weights[i] * deviation[i];
        }
        double error = usual * shrinkage.computeIfAbsent(weights.length, this::shrinkage);
        cell.set(Value.MEAN, average);
        cell.set(Value.SD, error);
        cell.set(Value.LOWER, average - deviations * error);
        cell.set(Value.UPPER, average + deviations * error);
        if (cutOff.isPresent()) {
            cell.set(
                    Value.PROBABILITY, NORMAL.cumulativeProbability(cutOff.get().margin(average) / error));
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

    /** The error of a mean of so many samples over that of one. It is never taken to be less than for independent errors. */
    private double shrinkage(int samples) {
        double squares = 0;
        for (Stretch stretch : all) {
            double sum = 0;
            for (int i = 0; i < samples; i++) {
                sum += stretch.at(i);
            }
            squares += sum * sum;
        }
        return Math.sqrt(Math.max(squares / all.size(), samples)) / samples;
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
            double before = limit.margin(mean[0] + deviation[0] * errors.at(0));
            double thickness = before > 0 ? above : 0;
            for (int i = 1; i <= last; i++) {
                double margin = limit.margin(mean[i] + deviation[i] * errors.at(i));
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
