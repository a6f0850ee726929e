package org.mudlark.methods.internal.seismic.training;

import java.util.List;
import java.util.Optional;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.attributes.InputColumns;
import org.mudlark.methods.internal.seismic.attributes.LaggedAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellInterpolation;
import org.mudlark.methods.internal.seismic.attributes.WellTrend;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Predictor;
import org.mudlark.numerics.learning.TrainingRange;

/**
 * The trained networks with all that it takes to make their inputs.
 *
 * @param share if the cokriging is an input, the prediction is that plus this share of the networks' mean
 */
public record TraceEnsemble(List<LaggedAttribute> inputs, WellTrend trend, Ensemble ensemble, double share) {

    static final LaggedAttribute LINEAR = new LaggedAttribute(WellAttribute.COKRIGING.id(), 0);

    /** A sample this far above or below all the logs, in ms, counts as wholly new. */
    private static final float NEW_GAP = 100;

    /** Inputs are held within this share of their training range beyond it, where a network's answer is arbitrary. */
    private static final float LEEWAY = 0.1f;

    public TraceEnsemble {
        inputs = List.copyOf(inputs);
    }

    /**
     * What the networks say of a trace, before calibration.
     *
     * @param novelty 0 where everything lies within the training range, and 1 where something lies a whole range beyond
     * @param inputs as the networks got them
     */
    public record Answer(float[] mean, float[] spread, float[] support, float[] novelty, float[][] inputs) {}

    /** The networks at work on traces with one time axis. Each thread needs its own. */
    public final class OnTraces {
        private final InputColumns columns;
        private final Predictor predictor = ensemble.predictor();
        private final List<Boolean> waveform = inputs.stream()
                .map(input -> input.isWaveform() || input.isInverted())
                .toList();
        private final int linear = inputs.indexOf(LINEAR);

        OnTraces(Attributes attributes, TimeAxis times) {
            columns = new InputColumns(
                    inputs, attributes, new WellInterpolation(trend, WellInterpolation.ALL_WELLS), times);
        }

        /** Runs the networks on the samples from {@code from} up to {@code to}; the inputs always see the whole trace. */
        public Answer on(Bin bin, float[] averageTrace, int from, int to) {
            InputColumns.Columns known = columns.of(bin, averageTrace);
            float[] novelty = known.gap();
            for (int i = 0; i < novelty.length; i++) {
                novelty[i] /= NEW_GAP;
            }
            for (int k = 0; k < known.inputs().length; k++) {
                restrain(known.inputs()[k], ensemble.ranges().get(k), waveform.get(k), novelty);
            }
            float[] mean = new float[novelty.length];
            float[] spread = new float[novelty.length];
            predictor.predict(known.inputs(), from, to, mean, spread);
            if (linear >= 0) {
                float[] cokriged = known.inputs()[linear];
                for (int i = from; i < to; i++) {
                    mean[i] = cokriged[i] + (float) share * mean[i];
                }
            }
            return new Answer(mean, spread, known.support(), novelty, known.inputs());
        }
    }

    /** The input that the networks correct, if there is one. */
    Optional<float[]> cokriging(float[][] columns) {
        return Optional.of(inputs.indexOf(LINEAR)).filter(k -> k >= 0).map(k -> columns[k]);
    }

    public OnTraces onTraces(Attributes attributes, TimeAxis times) {
        return new OnTraces(attributes, times);
    }

    /** Positions add no novelty, since the support and the gap already say how far the wells are. */
    private static void restrain(float[] values, TrainingRange range, boolean counts, float[] novelty) {
        float width = (float) (range.high() - range.low());
        float middle = (float) (range.low() + range.high()) / 2;
        if (counts && width > 0) {
            float perWidth = 1 / width;
            for (int i = 0; i < values.length; i++) {
                novelty[i] = Math.max(novelty[i], Math.abs(values[i] - middle) * perWidth - 0.5f);
            }
        }
        float low = (float) range.low() - LEEWAY * width;
        float high = (float) range.high() + LEEWAY * width;
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(low, Math.min(high, values[i]));
        }
    }
}
