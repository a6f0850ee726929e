package org.mudlark.methods.internal.seismic;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.method.TrainedModel;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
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
 * @param bias networks that estimate the error, predicted less measured, from the committee's inputs
 */
public record SeismicModel(
        String target,
        String unit,
        TimeAxis window,
        double radius,
        double amplitude,
        Committee committee,
        Calibration calibration,
        Widening widening,
        Ensemble bias,
        List<Log> logs) {

    /** A training well's filtered log at the samples of the window, and its path, for drawing; NaN where there is none. */
    public record Log(String well, double[] inline, double[] crossline, double[] values) {

        static Log of(PlacedWell well, TimeAxis volume, TimeAxis window) {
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
        Bin bin() {
            double[] inlines = Statistics.finite(inline);
            return new Bin((int) inlines[inlines.length / 2], (int) Statistics.finite(crossline)[inlines.length / 2]);
        }
    }

    public SeismicModel {
        logs = List.copyOf(logs);
    }

    /** The payload of a model file, if it can be applied to a volume. */
    static SeismicModel of(TrainedModel trained, Volume volume) {
        if (!trained.method().equals(TrainSeismic.ID)) {
            throw new BadInputException("This model is from " + trained.method() + ", and a volume needs one from "
                    + TrainSeismic.ID + ". Apply it to wells with 'mudlark predict'.");
        }
        SeismicModel model = trained.payload(SeismicModel.class);
        if (Math.abs(volume.times().step() / model.window.step() - 1) > 1e-6) {
            throw new BadInputException(volume.name() + " is sampled at "
                    + Words.number(volume.times().step()) + " ms, and the model" + " learned from "
                    + Words.number(model.window.step()) + " ms. Train on this volume, or resample it.");
        }
        Attributes attributes = Attributes.installed();
        model.committee.inputs().stream()
                .filter(Input::isWaveform)
                .forEach(input -> attributes.withId(input.attribute()));
        return model;
    }

    /** The target and its unit, for an axis. */
    String label() {
        return unit.isBlank() ? target : target + " (" + unit + ")";
    }
}
