package org.mudlark.methods.internal.seismic.training;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.attributes.InputColumns;
import org.mudlark.methods.internal.seismic.attributes.LaggedAttribute;
import org.mudlark.methods.internal.seismic.attributes.SampleLoops;
import org.mudlark.methods.internal.seismic.attributes.WellAttribute;
import org.mudlark.methods.internal.seismic.attributes.WellInterpolation;
import org.mudlark.methods.internal.seismic.attributes.WellTrend;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.numerics.learning.Ensemble;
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
     * What is known of each sample of a trace before the networks run.
     *
     * @param inputs as the networks get them
     * @param novelty 0 where everything lies within the training range, and 1 where something lies a whole range beyond
     */
    public record Known(float[][] inputs, float[] support, float[] novelty) {

        public Known at(int[] samples) {
            UnaryOperator<float[]> pick = values -> {
                float[] picked = new float[samples.length];
                for (int i = 0; i < picked.length; i++) {
                    picked[i] = values[samples[i]];
                }
                return picked;
            };
            return new Known(
                    Stream.of(inputs).map(pick).toArray(float[][]::new), pick.apply(support), pick.apply(novelty));
        }

        /** The samples from {@code from} up to {@code to}. */
        public Known between(int from, int to) {
            return to - from == support.length
                    ? this
                    : at(IntStream.range(from, to).toArray());
        }
    }

    /** Makes the inputs for traces with one time axis. Each thread needs its own. */
    public final class OnTraces {
        private final InputColumns columns;
        private final List<Boolean> waveform = inputs.stream()
                .map(input -> input.isWaveform() || input.isInverted())
                .toList();

        OnTraces(Attributes attributes, TimeAxis times) {
            columns = new InputColumns(
                    inputs, attributes, new WellInterpolation(trend, WellInterpolation.ALL_WELLS), times);
        }

        public Known known(Bin bin, float[] averageTrace) {
            InputColumns.Columns known = columns.of(bin, averageTrace);
            float[] novelty = SampleLoops.scale(known.gap(), 1 / NEW_GAP);
            for (int k = 0; k < known.inputs().length; k++) {
                restrain(known.inputs()[k], ensemble.ranges().get(k), waveform.get(k), novelty);
            }
            return new Known(known.inputs(), known.support(), novelty);
        }
    }

    /** The prediction, given the networks' inputs and their mean. */
    public float[] prediction(float[][] columns, float[] ofNetworks) {
        return cokriging(columns)
                .map(cokriged -> SampleLoops.add(cokriged.clone(), (float) share, ofNetworks))
                .orElseGet(ofNetworks::clone);
    }

    /** How much of a change in the networks' mean reaches the prediction. */
    public double weightOfNetworks() {
        return inputs.contains(LINEAR) ? share : 1;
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
        SampleLoops.clamp(values, (float) range.low() - LEEWAY * width, (float) range.high() + LEEWAY * width);
    }
}
