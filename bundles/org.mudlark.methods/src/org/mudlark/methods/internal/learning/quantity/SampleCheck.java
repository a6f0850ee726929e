package org.mudlark.methods.internal.learning.quantity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mudlark.core.logs.Logs;
import org.mudlark.core.logs.Measured;
import org.mudlark.methods.internal.learning.CalibratedValues;
import org.mudlark.methods.internal.learning.quantity.SampleCorrection.Along;
import org.mudlark.numerics.internal.Rowwise;

/**
 * A well's own measurements of a target beside what was predicted for them, in the learning scale.
 *
 * @param predicted if the samples corrected the prediction, each as the others alone would have
 */
public record SampleCheck(double[] measured, CalibratedValues predicted, Optional<SampleCorrection> correction) {
    /** A log that is partly there gives thousands of values, and its neighbouring rows repeat one another. */
    private static final int MOST_TO_ADAPT_TO = 1000;

    static SampleCheck of(
            Logs logs,
            TargetQuantity target,
            ErrorCorrelation correlation,
            CalibratedValues learnt,
            List<Measured> all,
            boolean adapt) {
        List<Measured> answered = all.stream()
                .filter(sample -> !Double.isNaN(at(logs, learnt.value(), sample)))
                .sorted(Comparator.comparingDouble(Measured::depth))
                .toList();
        int stride = adapt ? (answered.size() - 1) / MOST_TO_ADAPT_TO + 1 : 1;
        List<Measured> samples = IntStream.iterate(0, i -> i < answered.size(), i -> i + stride)
                .mapToObj(answered::get)
                .toList();

        double[] measured = samples.stream()
                .mapToDouble(sample -> target.toLearningScale(sample.value()))
                .toArray();
        CalibratedValues predicted = learnt.map(curve ->
                samples.stream().mapToDouble(sample -> at(logs, curve, sample)).toArray());
        if (!adapt) {
            return new SampleCheck(measured, predicted, Optional.empty());
        }
        double unit = logs.metresPerUnit();
        double[] metres = Rowwise.map(logs.index().toArray(), depth -> unit * depth);
        double[] wiggles = WiggleNoise.in(learnt.value(), metres);
        SampleCorrection correction = new SampleCorrection(
                target,
                correlation,
                new Along(metres, learnt, wiggles),
                new Along(
                        samples.stream()
                                .mapToDouble(sample -> unit * sample.depth())
                                .toArray(),
                        predicted,
                        samples.stream()
                                .mapToDouble(sample -> at(logs, wiggles, sample))
                                .toArray()),
                measured);
        return new SampleCheck(measured, predicted, Optional.of(correction));
    }

    /** A curve of the well at one of its samples. */
    public static double at(Logs logs, double[] curve, Measured sample) {
        return sample.row() >= 0 ? curve[sample.row()] : logs.index().mean(curve, sample.top(), sample.base());
    }

    /** One column of several wells' checks. */
    static double[] stack(List<PredictedLog> wells, Function<SampleCheck, double[]> column) {
        return wells.stream()
                .map(PredictedLog::check)
                .map(column)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
