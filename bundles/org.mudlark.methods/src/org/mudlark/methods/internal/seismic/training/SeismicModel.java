package org.mudlark.methods.internal.seismic.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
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
import org.mudlark.methods.internal.seismic.horizons.TraceWindow;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.wells.PlacedWell;
import org.mudlark.model.BadInputException;
import org.mudlark.numerics.learning.Calibration;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Predictor;
import org.mudlark.numerics.statistics.Statistics;

/**
 * What {@code train-seismic} learns.
 *
 * @param window the times that the logs span, at the sample interval of the volume that it was trained on
 * @param radius of the trace averaging, in traces
 * @param amplitude the RMS amplitude of that volume in the window, by which another volume is checked against it
 * @param calibration of errors that have been divided by the {@code widening}
 * @param bias networks that estimate the error, predicted less measured, from the ensemble's inputs
 * @param possible what predictions and bounds are held to
 * @param distilled null if distilling was not tried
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
        ErrorLogs errors,
        Possible possible,
        @Nullable Distilled distilled) {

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

        /** Its rows that have a value and lie in a window, given its own times and those of the volume. */
        public int[] rowsIn(TraceWindow window, TimeAxis logged, TimeAxis volume) {
            long offset = Math.round(volume.sample(logged.first()));
            return IntStream.range(0, values.length)
                    .filter(row -> !Double.isNaN(values[row]))
                    .filter(row -> window.at(binAt(row), volume)
                            .filter(own -> own.from() <= row + offset && row + offset < own.to())
                            .isPresent())
                    .toArray();
        }

        public Bin binAt(int row) {
            return new Bin((int) inline[row], (int) crossline[row]);
        }

        /** Where the middle of the log lies. */
        public Bin bin() {
            double[] inlines = Statistics.finite(inline);
            return new Bin((int) inlines[inlines.length / 2], (int) Statistics.finite(crossline)[inlines.length / 2]);
        }
    }

    /** The limits of what the target can be. */
    public record Possible(float lowest, float highest) {
        public static final Possible ANYTHING = new Possible(-Float.MAX_VALUE, Float.MAX_VALUE);
    }

    /**
     * The outcome of distilling the ensemble.
     *
     * @param departure from the ensemble's volumes, as a share of the calibrated standard deviation
     * @param traces how many it was checked on
     */
    public record Distilled(DistilledNetwork network, double departure, int traces) {
        public static final double MOST_DEPARTURE = 0.05;

        public boolean closeEnough() {
            return departure <= MOST_DEPARTURE;
        }
    }

    public SeismicModel {
        possible = Objects.requireNonNullElse(possible, Possible.ANYTHING);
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

    public SeismicModel with(Distilled outcome) {
        return new SeismicModel(
                target,
                unit,
                window,
                radius,
                amplitude,
                committee,
                calibration,
                widening,
                bias,
                logs,
                errors,
                possible,
                outcome);
    }

    public Optional<Distilled> distilling() {
        return Optional.ofNullable(distilled);
    }

    /** The outcome of distilling, if its network may stand in for the ensemble. */
    public Optional<Distilled> standIn() {
        return distilling().filter(Distilled::closeEnough);
    }

    /** The distilled network if there is one and it need not be exact; else the ensemble. Each thread needs its own. */
    public NetworkOutputs.Source networks(boolean exact) {
        Optional<DistilledNetwork> small = standIn().filter(outcome -> !exact).map(Distilled::network);
        if (small.isPresent()) {
            return small.get().source();
        }
        Predictor members = committee.ensemble().predictor();
        Predictor biases = bias.predictor();
        return inputs -> {
            int count = inputs[0].length;
            NetworkOutputs outputs = new NetworkOutputs(new float[count], new float[count], new float[count]);
            members.predict(inputs, 0, count, outputs.mean(), outputs.spread());
            biases.predict(inputs, 0, count, outputs.bias(), new float[count]);
            return outputs;
        };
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
