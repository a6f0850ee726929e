package org.mudlark.methods.internal.learning.quantity;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mudlark.core.Words;
import org.mudlark.core.figure.Colour;
import org.mudlark.core.figure.LogBand;
import org.mudlark.core.figure.LogCurve;
import org.mudlark.core.figure.LogFlags;
import org.mudlark.core.figure.LogPlot;
import org.mudlark.core.figure.LogSamples;
import org.mudlark.core.figure.Scale;
import org.mudlark.core.figure.Span;
import org.mudlark.core.figure.Track;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.Flag;
import org.mudlark.methods.internal.learning.PredictedCurves;
import org.mudlark.methods.internal.learning.inputs.Columns;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.model.project.Curve;
import org.mudlark.numerics.learning.Prediction;
import org.mudlark.numerics.statistics.Statistics;

/**
 * One target predicted down one well, in the target's unit.
 *
 * @param samples the well's own measurements of it, if it has any
 * @param likeness of each of the well's logs to the training samples, from 0 to 1
 */
public record PredictedLog(
        Logs logs,
        TargetQuantity target,
        CalibratedValues estimate,
        double[] flags,
        List<Measured> samples,
        SampleCheck check,
        Map<String, Double> likeness) {
    /** With more measurements than this, they are drawn as a curve. */
    private static final int MOST_POINTS = 1500;

    /**
     * Adds the interval and the flags that every model has, and prepares a correction by the samples if asked to.
     *
     * @param moreFlags the codes of further flags in a row
     */
    public static PredictedLog of(
            Logs logs,
            TrainedTarget quantity,
            Columns inputs,
            Prediction raw,
            PredictionOptions options,
            IntUnaryOperator moreFlags,
            List<Measured> samples) {
        CalibratedValues learnt = quantity.estimate(raw, inputs, options.level());
        String depth = WellInput.BURIAL_DEPTH.name();
        boolean lacksDepth = inputs.names().contains(depth) && inputs.count(depth) == 0;
        if (lacksDepth) {
            logs.warn(
                    "the model reads depth, which the logs lack, so its interval may be too narrow. Train one without DEPTH in --inputs.");
        }
        double[] flags = IntStream.range(0, inputs.rows())
                .mapToDouble(row -> Double.isNaN(raw.mean()[row])
                        ? Double.NaN
                        : Flag.usual(
                                        quantity.extrapolates(inputs, row),
                                        inputs.has(Columns.SUSPECT, row),
                                        lacksDepth
                                                || !inputs.hasAll(
                                                        quantity.blend().logs(), row))
                                | moreFlags.applyAsInt(row))
                .toArray();
        ErrorCorrelation known = quantity.correlation();
        PredictedLog own = of(
                logs,
                quantity.target(),
                learnt,
                flags,
                samples,
                known == null ? ErrorCorrelation.USUAL : known,
                options.adapt());
        return new PredictedLog(
                logs, own.target, own.estimate, flags, own.samples, own.check, quantity.likeness(inputs));
    }

    /** From any prediction that already has its interval, in the learning scale. */
    public static PredictedLog of(
            Logs logs,
            TargetQuantity target,
            CalibratedValues learnt,
            double[] flags,
            List<Measured> samples,
            ErrorCorrelation correlation,
            boolean adapt) {
        List<Measured> possible =
                samples.stream().filter(sample -> target.admits(sample.value())).toList();
        SampleCheck check = SampleCheck.of(
                logs, target, correlation, learnt, possible, adapt && target.kind() != TargetQuantity.Kind.INDICATOR);
        return new PredictedLog(logs, target, target.toUnit(learnt), flags, possible, check, Map.of());
    }

    /** Corrected by its own samples, if that was asked for. The other wells' help to judge its wiggles. */
    PredictedLog adapted(WiggleNoise pooled) {
        return check.correction()
                .map(correction -> new PredictedLog(
                        logs,
                        target,
                        target.toUnit(correction.apply(pooled)),
                        flags,
                        samples,
                        new SampleCheck(check.measured(), correction.leavingEachOut(pooled), check.correction()),
                        likeness))
                .orElse(this);
    }

    public PredictedLog withoutSamples() {
        return new PredictedLog(logs, target, estimate, flags, List.of(), check, likeness);
    }

    long rowsAnswered() {
        return Arrays.stream(flags).filter(Double::isFinite).count();
    }

    /** The five output curves. The flags are those that the key is to list. */
    public List<Curve> curves(List<Flag> possible) {
        return PredictedCurves.ofQuantity(target.stem(), target.name(), target.unit(), estimate, flags, possible);
    }

    /** The prediction in its band, with the measurements. A missing log alone does not grey it: the band is wider there. */
    public Track track() {
        return track(Scale.AUTO);
    }

    /** As {@link #track()}, on a given scale if the target is linear. */
    public Track track(Scale linear) {
        double[] depth = logs.index().toArray();
        Scale scale = switch (target.kind()) {
            case LINEAR -> linear;
            case LOGARITHMIC -> Scale.AUTO_LOG;
            case INDICATOR -> Scale.linear(0, 1);
        };
        Track track = Track.of(
                target.name(),
                LogCurve.of("Predicted", target.unit(), depth, estimate.value())
                        .on(scale)
                        .in(Colour.PREDICTED),
                LogBand.of(Words.percent(estimate.level()) + " interval", depth, estimate.lower(), estimate.upper()),
                new LogFlags("Flagged", Span.where(depth, row -> !Double.isNaN(flags[row]) && !isSound(row))));
        double[] at = samples.stream().mapToDouble(Measured::depth).toArray();
        double[] values = samples.stream().mapToDouble(Measured::value).toArray();
        if (samples.size() > MOST_POINTS) {
            return track.with(
                    LogCurve.of("Measured", target.unit(), at, values).on(scale).in(Colour.MEASURED));
        }
        return samples.isEmpty() ? track : track.with(LogSamples.of("Measured", at, values));
    }

    /** A plot of the whole well, and a closer one if the depths that the model is for are a small part of it. */
    public List<LogPlot> views(LogPlot whole) {
        double[] trusted = soundDepths();
        double top = Statistics.quantile(trusted, 0.01);
        double base = Statistics.quantile(trusted, 0.99);
        boolean small =
                base > top && base - top < (logs.index().base() - logs.index().top()) / 2;
        double margin = (base - top) / 10;
        return small
                ? List.of(
                        whole.between(top - margin, base + margin).titled(whole.title() + ", where the model applies"),
                        whole)
                : List.of(whole);
    }

    double[] soundDepths() {
        return IntStream.range(0, flags.length)
                .filter(this::isSound)
                .mapToDouble(logs.index()::get)
                .toArray();
    }

    /** The share of some wells' samples that lie inside their intervals. */
    static double coverage(List<PredictedLog> wells) {
        return wells.stream()
                        .map(PredictedLog::check)
                        .filter(check -> check.measured().length > 0)
                        .mapToDouble(check -> check.measured().length
                                * check.predicted().coverage(check.measured()).measured())
                        .sum()
                / SampleCheck.stack(wells, SampleCheck::measured).length;
    }

    private boolean isSound(int row) {
        return flags[row] == 0 || flags[row] == Flag.MISSING_INPUT.when(true);
    }
}
