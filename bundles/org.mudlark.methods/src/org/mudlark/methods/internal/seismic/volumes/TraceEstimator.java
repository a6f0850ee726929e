package org.mudlark.methods.internal.seismic.volumes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.maps.CutOff;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.training.TraceEnsemble;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Predictor;

/** Turns average traces into the outputs. A trace's result depends on no other work. Each thread needs its own. */
public final class TraceEstimator {

    /** The row of an estimate, after those of the volumes, whose standard deviation is calibrated whatever the settings. */
    public static final int CALIBRATED = OutputVolume.values().length;

    /** The relative error where the mean is zero: large, but a number that any SEG-Y reader can take. */
    private static final float MOST_RELATIVE_ERROR = 1e6f;

    private final SeismicModel model;
    private final TraceEnsemble.OnTraces committee;
    private final Predictor bias;
    private final Calibration.Interval interval;
    private final boolean rawSpread;
    private final Optional<CutOff> cutOff;

    public TraceEstimator(SeismicModel model, Attributes attributes, TimeAxis times, VolumeJob.Settings settings) {
        this.model = model;
        rawSpread = settings.rawSpread();
        cutOff = settings.cutOff();
        committee = model.committee().onTraces(attributes, times);
        bias = model.bias().predictor();
        interval = model.calibration().interval(settings.interval() / 100);
    }

    /** The values from sample {@code from} up to {@code to}, by {@link OutputVolume} and then by sample. */
    public float[][] estimate(Bin bin, float[] averageTrace, int from, int to) {
        TraceEnsemble.Answer answer = committee.on(bin, averageTrace, from, to);
        float[] biases = new float[to];
        bias.predict(answer.inputs(), from, to, biases, new float[to]);
        int count = to - from;
        float[] mean = Arrays.copyOfRange(answer.mean(), from, to);
        float[] deviation = new float[count];
        float[] relative = new float[count];
        float[] lower = new float[count];
        float[] upper = new float[count];
        float[] probability = new float[count];
        float[] calibrated = new float[count];
        for (int i = 0; i < count; i++) {
            float spread = answer.spread()[from + i];
            double size = interval.size().at(mean[i], spread)
                    * model.widening().factor(answer.support()[from + i], answer.novelty()[from + i]);
            calibrated[i] = (float) (model.calibration().deviation() * size);
            deviation[i] = rawSpread ? spread : calibrated[i];
            relative[i] = Math.min(MOST_RELATIVE_ERROR, deviation[i] / (Math.abs(mean[i]) + Float.MIN_NORMAL));
            lower[i] = (float) (mean[i] + interval.below() * size);
            upper[i] = (float) (mean[i] + interval.above() * size);
            if (cutOff.isPresent()) {
                probability[i] = (float) cutOff.get()
                        .probability(model.calibration()
                                .probabilityBelow((cutOff.get().value() - mean[i]) / size));
            }
        }
        return new float[][] {
            mean, deviation, relative, lower, upper, Arrays.copyOfRange(biases, from, to), probability, calibrated
        };
    }

    /** Every member's value at one sample. */
    public double[] members(Bin bin, float[] averageTrace, int sample) {
        double[][] inputs = Stream.of(
                        committee.on(bin, averageTrace, sample, sample + 1).inputs())
                .map(column -> new double[] {column[sample]})
                .toArray(double[][]::new);
        Ensemble ensemble = model.committee().ensemble();
        return ensemble.members().stream()
                .mapToDouble(member ->
                        ensemble.withMembers(List.of(member)).predict(inputs).mean()[0])
                .toArray();
    }
}
