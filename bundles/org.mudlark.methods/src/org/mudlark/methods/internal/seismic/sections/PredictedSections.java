package org.mudlark.methods.internal.seismic.sections;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mudlark.core.Progress;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Chart;
import org.mudlark.core.figure.Charts;
import org.mudlark.core.figure.ColourMap;
import org.mudlark.core.figure.ColourScale;
import org.mudlark.core.figure.Rule;
import org.mudlark.core.figure.Section;
import org.mudlark.core.seismic.Cut;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.volumes.OutputVolume;
import org.mudlark.methods.internal.seismic.volumes.TraceEstimator;
import org.mudlark.methods.internal.seismic.volumes.VolumeJob;
import org.mudlark.numerics.statistics.Statistics;

/** Computes a model's sections and points as they are asked for, by the same steps as its volumes. */
public final class PredictedSections extends SeismicSections {

    /** The amplitude, and then each {@link OutputVolume}. */
    private static final int QUANTITIES = 1 + OutputVolume.values().length;

    private final SeismicModel model;
    private final TimeAxis axis;
    private final VolumeJob.Settings settings;
    private final Attributes attributes = Attributes.installed();

    public PredictedSections(SeismicModel model, Volume volume, VolumeJob.Settings settings, int threads) {
        super(volume, shown(model, volume, settings), model.radius(), model.logs(), model.window(), threads);
        this.model = model;
        this.settings = settings;
        axis = volume.times();
    }

    private static TimeAxis shown(SeismicModel model, Volume volume, VolumeJob.Settings settings) {
        TimeAxis all = volume.times();
        return settings.window()
                .map(window -> window.times(volume))
                .or(() -> all.between(model.window().first(), model.window().last()))
                .orElse(all);
    }

    @Override
    public Optional<Members> members(Place place, double interval) {
        Bin bin = new Bin(place.inline(), place.crossline());
        int sample = sample(place.time());
        return trace(bin).map(trace -> {
            TraceEstimator estimator = new TraceEstimator(
                    model, attributes, axis, settings.withInterval(interval).exactly());
            double[] values = estimator.members(bin, trace, sample);
            float[][] outputs = estimator.estimate(bin, trace, sample, sample + 1);
            ToDoubleFunction<OutputVolume> value = output -> outputs[output.ordinal()][0];
            double time = axis.time(sample);
            String title = "Members at inline " + bin.inline() + ", crossline " + bin.crossline() + ", "
                    + Words.number(time, 7) + " ms";
            Chart histogram = Charts.histogram(title, model.label(), "Members", values)
                    .with(
                            Rule.atX("Lower bound", value.applyAsDouble(OutputVolume.LOWER)),
                            Rule.atX("Upper bound", value.applyAsDouble(OutputVolume.UPPER)))
                    .captioned("The members show how consistent the networks are. The " + Words.number(interval)
                            + "% bounds also hold the error that they all share, as measured at hidden wells.");
            return new Members(
                    new Place(bin.inline(), bin.crossline(), time),
                    values,
                    value.applyAsDouble(OutputVolume.MEAN),
                    value.applyAsDouble(OutputVolume.SD),
                    value.applyAsDouble(OutputVolume.LOWER),
                    value.applyAsDouble(OutputVolume.UPPER),
                    histogram);
        });
    }

    @Override
    public Section section(Cut cut, Progress progress) {
        return section(cut, new Display(QUANTITIES, () -> sampler(settings.interval()), this::panels), progress);
    }

    @Override
    public Section section(Cut cut, double interval, Progress progress) {
        return section(
                cut,
                new Display(QUANTITIES, () -> sampler(interval), (frame, values) -> {
                    // The bounds share the colours of the mean, so that the three can be compared.
                    double[] means = Stream.of(of(OutputVolume.MEAN, values))
                            .flatMapToDouble(
                                    column -> IntStream.range(0, column.length).mapToDouble(row -> column[row]))
                            .toArray();
                    ColourScale scale = ColourScale.of(model.label())
                            .range(Statistics.quantile(means, 0.005), Statistics.quantile(means, 0.995));
                    String level = " bound, " + Words.number(interval) + "%";
                    return panels(frame, values)
                            .with(
                                    Section.Panel.of("Lower" + level, of(OutputVolume.LOWER, values), scale)
                                            .withLogs(),
                                    Section.Panel.of("Upper" + level, of(OutputVolume.UPPER, values), scale)
                                            .withLogs());
                }),
                progress);
    }

    private TraceEstimator estimator(double interval) {
        return new TraceEstimator(model, attributes, axis, settings.withInterval(interval));
    }

    private Sampler sampler(double interval) {
        TraceEstimator estimator = estimator(interval);
        return (bin, trace, from, to) -> Stream.concat(
                        Stream.of(Arrays.copyOfRange(trace, from, to)),
                        Stream.of(estimator.estimate(bin, trace, from, to))
                                .limit(QUANTITIES - 1)
                                .map(blanking(bin, from, to)))
                .toArray(float[][]::new);
    }

    /** Empties what lies outside the window, among values that start at one sample. */
    private UnaryOperator<float[]> blanking(Bin bin, int from, int to) {
        Optional<TraceWindow.Extent> extent = settings.window().flatMap(window -> window.at(bin, axis));
        int top =
                Math.min(to, Math.max(from, extent.map(TraceWindow.Extent::from).orElse(from)));
        int base = settings.window().isEmpty()
                ? to
                : Math.min(to, Math.max(top, extent.map(TraceWindow.Extent::to).orElse(from)));
        return values -> {
            Arrays.fill(values, 0, top - from, Float.NaN);
            Arrays.fill(values, base - from, values.length, Float.NaN);
            return values;
        };
    }

    private static float[][] of(OutputVolume output, float[][][] values) {
        return values[1 + output.ordinal()];
    }

    private Section panels(Section frame, float[][][] values) {
        // On the scale of the error, a bias that does not matter is nearly white rather than amplified.
        double error = model.calibration().deviation();
        Section section = AMPLITUDE
                .panels()
                .apply(
                        frame.withConfidence(model.label(), of(OutputVolume.MEAN, values), of(OutputVolume.SD, values)),
                        values)
                .with(Section.Panel.of(
                        "Estimated bias",
                        of(OutputVolume.BIAS, values),
                        ColourScale.of(model.label(), ColourMap.DIVERGING).range(-error, error)))
                .captioned(
                        "Wells show their own logs, filtered to the seismic's band. The model learned from them, so a match there"
                                + " proves little; the standard deviation says what to expect elsewhere.");
        return settings.cutOff()
                .map(limit -> section.with(Section.Panel.of(
                        "Probability of lying " + limit,
                        of(OutputVolume.PROBABILITY, values),
                        ColourScale.of("Probability", ColourMap.MAGMA).range(0, 1))))
                .orElse(section);
    }
}
