package org.mudlark.methods.internal.seismic.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.format.ReadOptions;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.method.Parameter;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.run.Batch;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.core.seismic.VolumeOptions;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.attributes.LaggedAttribute;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What {@code train-seismic} learns.
 *
 * @param window the times that the logs span, at the sample interval of the volume that it was trained on
 * @param radius of the trace averaging, in traces
 * @param amplitude the RMS amplitude of that volume in the window, by which another volume is checked against it
 * @param calibration of errors that have been divided by the {@code widening}
 * @param bias networks that estimate the error, predicted less measured, from the ensemble's inputs
 */
public record SeismicModel(
        String target,
        String unit,
        TimeAxis window,
        double radius,
        double amplitude,
        TraceEnsemble committee,
        Calibration calibration,
        IntervalWidening widening,
        Ensemble bias,
        List<Log> logs,
        ErrorLogs errors) {

    public static final String TRAINED_BY = "train-seismic";

    /** Training's volume, which its provenance records. */
    public static final Parameter<String> VOLUME = Parameter.volume(
                    "volume", "The post-stack seismic, in two-way time.")
            .positional();

    /** A training well's filtered log at the samples of the window, and its path, for drawing; NaN where there is none. */
    public record Log(String well, double[] inline, double[] crossline, double[] values) {

        public static Log of(PlacedWell well, TimeAxis volume, TimeAxis window) {
            int top = volume.nearest(window.first());
            UnaryOperator<double[]> logged = values -> IntStream.range(top, top + window.count())
                    .mapToDouble(i -> Double.isNaN(well.log()[i]) ? Double.NaN : values[i])
                    .toArray();
            return new Log(
                    well.name(),
                    logged.apply(well.inlines()),
                    logged.apply(well.crosslines()),
                    logged.apply(well.log()));
        }

        /** Where the middle of the log lies. */
        public Bin bin() {
            double[] inlines = Statistics.finite(inline);
            return new Bin((int) inlines[inlines.length / 2], (int) Statistics.finite(crossline)[inlines.length / 2]);
        }
    }

    public SeismicModel {
        logs = List.copyOf(logs);
        errors = Objects.requireNonNullElse(errors, ErrorLogs.UNKNOWN);
    }

    /** The payload of a model file, if it can be applied to a volume. */
    public static SeismicModel of(TrainedModel trained, Volume volume) {
        if (!trained.method().equals(TRAINED_BY)) {
            throw new BadInputException("This model is from " + trained.method() + ", and a volume needs one from "
                    + TRAINED_BY + ". Apply it to wells with 'mudlark predict'.");
        }
        SeismicModel model = trained.payload(SeismicModel.class);
        if (Math.abs(volume.times().step() / model.window.step() - 1) > 1e-6) {
            throw new BadInputException(volume.name() + " is sampled at "
                    + Words.number(volume.times().step()) + " ms, and the model" + " learned from "
                    + Words.number(model.window.step()) + " ms. Train on this volume, or resample it.");
        }
        Attributes attributes = Attributes.installed();
        model.committee.inputs().stream()
                .filter(LaggedAttribute::isWaveform)
                .forEach(input -> attributes.withId(input.attribute()));
        return model;
    }

    /** The target and its unit, for an axis. */
    public String label() {
        return unit.isBlank() ? target : target + " (" + unit + ")";
    }

    /** The options for opening a volume. Header bytes that training was given for a file of this name need not be given again. */
    public static VolumeOptions options(TrainedModel model, String fileName, VolumeOptions given) {
        Arguments training = new Arguments(model.card().provenance().parameters());
        boolean same = training.find(VOLUME)
                .filter(name -> name.endsWith(fileName) || name.equals(Batch.stemOf(Path.of(fileName))))
                .isPresent();
        return same && given.equals(VolumeOptions.AUTOMATIC) ? VolumeOptions.of(new ReadOptions(training)) : given;
    }
}
