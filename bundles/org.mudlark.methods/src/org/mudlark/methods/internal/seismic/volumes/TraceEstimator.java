package org.mudlark.methods.internal.seismic.volumes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.attributes.SampleLoops;
import org.mudlark.methods.internal.seismic.maps.CutOff;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.training.NetworkOutputs;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.training.TraceEnsemble;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.ErrorSize;
import org.mudlark.numerics.statistics.Statistics;

/** Turns average traces into the outputs. A trace's result depends on no other work. Each thread needs its own. */
public final class TraceEstimator {

    /** The row of an estimate, after those of the volumes, whose standard deviation is calibrated whatever the settings. */
    public static final int CALIBRATED = OutputVolume.values().length;

    /** The row after that, with the widening for distance and novelty. It is empty unless there is a map. */
    public static final int WIDENING = CALIBRATED + 1;

    /** The relative error where the mean is zero: large, but a number that any SEG-Y reader can take. */
    private static final float MOST_RELATIVE_ERROR = 1e6f;

    private final SeismicModel model;
    private final TraceEnsemble.OnTraces committee;
    private final NetworkOutputs.Source networks;
    private final Calibration.Interval interval;
    private final boolean rawSpread;
    private final boolean mapped;
    private final Optional<CutOff> cutOff;

    public TraceEstimator(SeismicModel model, Attributes attributes, TimeAxis times, VolumeJob.Settings settings) {
        this.model = model;
        rawSpread = settings.rawSpread();
        mapped = settings.mapped().isPresent();
        cutOff = settings.cutOff();
        committee = model.committee().onTraces(attributes, times);
        networks = model.networks(settings.exact());
        interval = model.calibration().interval(settings.interval() / 100);
    }

    /** The values from sample {@code from} up to {@code to}, by {@link OutputVolume} and then by sample. */
    public float[][] estimate(Bin bin, float[] averageTrace, int from, int to) {
        TraceEnsemble.Known known = committee.known(bin, averageTrace).between(from, to);
        return estimate(known, networks.of(known.inputs()));
    }

    float[][] estimate(TraceEnsemble.Known known, NetworkOutputs outputs) {
        float[] mean = model.committee().prediction(known.inputs(), outputs.mean());
        float[] size = size(known, mean, outputs.spread());
        float[] calibrated =
                SampleLoops.scale(size.clone(), (float) model.calibration().deviation());
        float[] deviation = rawSpread ? outputs.spread() : calibrated;
        float[] lower = possible(SampleLoops.add(mean.clone(), (float) interval.below(), size));
        float[] upper = possible(SampleLoops.add(mean.clone(), (float) interval.above(), size));
        float[] probability = probability(mean, size);
        possible(mean);
        return new float[][] {
            mean,
            deviation,
            relative(deviation, mean),
            lower,
            upper,
            outputs.bias(),
            probability,
            calibrated,
            mapped ? model.widening().factors(known.support(), known.novelty()) : new float[0]
        };
    }

    /** Every member's value at one sample. They scatter about the prediction as they do about their own mean. */
    public double[] members(Bin bin, float[] averageTrace, int sample) {
        float[][] columns =
                committee.known(bin, averageTrace).between(sample, sample + 1).inputs();
        double[][] inputs =
                Stream.of(columns).map(column -> new double[] {column[0]}).toArray(double[][]::new);
        Ensemble ensemble = model.committee().ensemble();
        double[] values = ensemble.members().stream()
                .mapToDouble(member ->
                        ensemble.withMembers(List.of(member)).predict(inputs).mean()[0])
                .toArray();
        float mean = (float) Statistics.mean(values);
        double shift = model.committee().prediction(columns, new float[] {mean})[0] - (double) mean;
        return Arrays.stream(values).map(value -> value + shift).toArray();
    }

    /** As {@link ErrorSize#at}, for a whole trace, and widened. */
    private float[] size(TraceEnsemble.Known known, float[] mean, float[] spread) {
        ErrorSize law = interval.size();
        float low = (float) law.low();
        float floor = (float) law.floor();
        float perValue = (float) law.perValue();
        float perSpread = (float) law.perSpread();
        float[] held = SampleLoops.clamp(mean.clone(), low, (float) law.high());
        float[] size = model.widening().factors(known.support(), known.novelty());
        for (int i = 0; i < size.length; i++) {
            size[i] *= floor + perSpread * spread[i] + perValue * (held[i] - low);
        }
        return size;
    }

    private float[] possible(float[] values) {
        return SampleLoops.clamp(
                values, model.possible().lowest(), model.possible().highest());
    }

    private static float[] relative(float[] deviation, float[] mean) {
        float[] relative = new float[mean.length];
        for (int i = 0; i < relative.length; i++) {
            relative[i] = deviation[i] / (Math.abs(mean[i]) + Float.MIN_NORMAL);
        }
        return SampleLoops.clamp(relative, 0, MOST_RELATIVE_ERROR);
    }

    private float[] probability(float[] mean, float[] size) {
        float[] probability = new float[mean.length];
        cutOff.ifPresent(limit -> {
            for (int i = 0; i < probability.length; i++) {
                probability[i] = (float)
                        limit.probability(model.calibration().probabilityBelow((limit.value() - mean[i]) / size[i]));
            }
        });
        return probability;
    }
}
