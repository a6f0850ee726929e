package org.mudlark.methods.internal.seismic;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.figure.Section;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;

/** Computes a model's sections and points as they are asked for, by the same steps as its volumes. */
final class PredictedSections extends SeismicSections {

    private final SeismicModel model;
    private final TimeAxis axis;
    private final VolumeJob.Settings settings;
    private final Attributes attributes = Attributes.installed();

    PredictedSections(SeismicModel model, Volume volume, VolumeJob.Settings settings, int threads) {
        super(volume, shown(model, volume, settings), model.radius(), model.logs(), model.window(), threads);
        this.model = model;
        this.settings = settings;
        axis = volume.times();
    }

    private static TimeAxis shown(SeismicModel model, Volume volume, VolumeJob.Settings settings) {
        TimeAxis asked = Volumes.window(volume, settings.window());
        return settings.window().isPresent()
                ? asked
                : asked.between(model.window().first(), model.window().last()).orElse(asked);
    }

    @Override
    public Optional<Members> members(Place place, double interval) {
        Bin bin = new Bin(place.inline(), place.crossline());
        int sample = sample(place.time());
        return trace(bin).map(trace -> {
            TraceEstimator estimator = new TraceEstimator(
                    model, attributes, axis, new VolumeJob.Settings(interval, settings.rawSpread(), Optional.empty()));
            double[] values = estimator.members(bin, trace, sample);
            float[][] outputs = estimator.estimate(bin, trace, sample, sample + 1);
            ToDoubleFunction<Output> value = output -> outputs[output.ordinal()][0];
            double time = axis.time(sample);
            String title = "Members at inline " + bin.inline() + ", crossline " + bin.crossline() + ", "
                    + Words.number(time, 7) + " ms";
            Chart histogram = Charts.histogram(title, model.label(), "Members", values)
                    .with(
                            Rule.atX("Lower bound", value.applyAsDouble(Output.LOWER)),
                            Rule.atX("Upper bound", value.applyAsDouble(Output.UPPER)))
                    .captioned("The members show how consistent the networks are. The " + Words.number(interval)
                            + "% bounds also hold the error that they all share, as measured at hidden wells.");
            return new Members(
                    new Place(bin.inline(), bin.crossline(), time),
                    values,
                    value.applyAsDouble(Output.MEAN),
                    value.applyAsDouble(Output.SD),
                    value.applyAsDouble(Output.LOWER),
                    value.applyAsDouble(Output.UPPER),
                    histogram);
        });
    }

    @Override
    int quantities() {
        return 4;
    }

    @Override
    Sampler sampler() {
        TraceEstimator estimator = new TraceEstimator(model, attributes, axis, settings);
        return (bin, trace, from, to) -> {
            float[][] outputs = estimator.estimate(bin, trace, from, to);
            return new float[][] {
                Arrays.copyOfRange(trace, from, to),
                outputs[Output.MEAN.ordinal()],
                outputs[Output.SD.ordinal()],
                outputs[Output.BIAS.ordinal()]
            };
        };
    }

    @Override
    Section panels(Section frame, float[][][] values) {
        return super.panels(frame.withConfidence(model.label(), values[1], values[2]), values)
                .with(Section.Panel.of("Estimated bias", values[3], ColourScale.of(model.label(), ColourMap.DIVERGING)))
                .captioned(
                        "Wells show their own logs, filtered to the seismic's band. The model learned from them, so a match there"
                                + " proves little; the standard deviation says what to expect elsewhere.");
    }
}
