package org.mudlark.methods.internal.seismic.volumes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mudlark.core.seismic.TimeAxis;
import org.mudlark.core.seismic.Volume;
import org.mudlark.methods.internal.seismic.attributes.Attributes;
import org.mudlark.methods.internal.seismic.survey.Bin;
import org.mudlark.methods.internal.seismic.survey.TraceAveraging;
import org.mudlark.methods.internal.seismic.survey.Volumes;
import org.mudlark.methods.internal.seismic.training.DistilledNetwork;
import org.mudlark.methods.internal.seismic.training.NetworkOutputs;
import org.mudlark.methods.internal.seismic.training.SeismicModel;
import org.mudlark.methods.internal.seismic.training.TraceEnsemble;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Examples;
import org.mudlark.numerics.network.Layer;
import org.mudlark.numerics.network.Loss;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Network;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.network.Training;

/**
 * Teaches one small network what a model's ensemble says on traces from all over the survey, and compares the volumes that
 * the two would give on other traces. Larger networks are tried in turn until one is close.
 */
public final class Distillation {

    /** The ensemble predicts a smaller survey in less time than it takes to distil it. */
    private static final long FEWEST_SAMPLES = 2_000_000;

    private static final List<List<Integer>> LAYERS = List.of(List.of(16, 16), List.of(32, 32), List.of(48, 32, 32));
    private static final int STEPS_PER_UNIT = 700;
    private static final int BATCH = 128;
    private static final int TRACES = 2500;
    private static final int CHECKED_ONE_IN = 5;
    private static final int ROWS_PER_TRACE = 64;

    /** Even where the intervals take no notice of the spread, it is learnt with this weight. */
    private static final double LEAST_SPREAD_WEIGHT = 0.1;

    /** No larger network is tried after one comes this close. It leaves a margin for the traces that were not checked. */
    private static final double AMPLE = 0.045;

    private static final List<OutputVolume> COMPARED = List.of(OutputVolume.MEAN, OutputVolume.SD, OutputVolume.BIAS);

    private record Probe(Bin bin, float[] trace) {}

    /**
     * One sample's scaled inputs, and the networks' outputs.
     *
     * @param weights of each output: the square of what an error in it does to the volumes, relative to their deviation
     */
    private record Lesson(float[] inputs, float[] outputs, float[] weights) {}

    private record Lessons(int width, List<Lesson> rows, List<Scale> scales) implements Examples {
        @Override
        public void copyInputs(int row, float[] batch, int offset) {
            System.arraycopy(rows.get(row).inputs, 0, batch, offset, width);
        }

        @Override
        public float target(int row) {
            return target(row, 0);
        }

        @Override
        public float target(int row, int output) {
            Scale scale = scales.get(output);
            return (float) ((rows.get(row).outputs[output] - scale.centre()) / scale.width());
        }

        @Override
        public float weight(int row) {
            return weight(row, 0);
        }

        @Override
        public float weight(int row, int output) {
            return rows.get(row).weights[output];
        }
    }

    private final SeismicModel model;
    private final TimeAxis times;
    private final Attributes attributes = Attributes.installed();

    /** The samples that the logs span, which are those that matter most. */
    private final int top;

    private final int base;

    private Distillation(SeismicModel model, TimeAxis times) {
        this.model = model;
        this.times = times;
        top = times.nearest(model.window().first());
        base = times.nearest(model.window().last()) + 1;
    }

    /** The model with the outcome, or as it is if the survey or the ensemble is too small to gain from it. */
    public static SeismicModel of(SeismicModel model, Volume volume, long seed, Monitor monitor) throws IOException {
        if (volume.geometry().traceCount() * volume.times().count() < FEWEST_SAMPLES) {
            return model;
        }
        return regardless(model, volume, seed, monitor);
    }

    static SeismicModel regardless(SeismicModel model, Volume volume, long seed, Monitor monitor) throws IOException {
        int inputs = model.committee().inputs().size();
        int ensemble = model.committee().ensemble().members().stream()
                .mapToInt(member -> cost(
                        inputs, member.layers().stream().map(Layer::outputs).toList()))
                .sum();
        List<List<Integer>> cheaper = LAYERS.stream()
                .filter(layers -> 2 * cost(inputs, layers) < ensemble)
                .toList();
        if (cheaper.isEmpty()) {
            return model;
        }
        List<Probe> taught = new ArrayList<>();
        List<Probe> checked = new ArrayList<>();
        TraceAveraging averaging = new TraceAveraging(volume, model.radius());
        for (Bin bin : Volumes.sample(volume, TRACES).stream()
                .map(trace -> new Bin(trace.inline(), trace.crossline()))
                .distinct()
                .toList()) {
            List<Probe> part = (taught.size() + checked.size()) % CHECKED_ONE_IN == 1 ? checked : taught;
            averaging.at(bin).ifPresent(trace -> part.add(new Probe(bin, trace)));
        }
        return checked.isEmpty()
                ? model
                : new Distillation(model, volume.times()).distil(cheaper, taught, checked, seed, monitor);
    }

    /** In multiply-adds, of which an activation is worth eight. */
    private static int cost(int inputs, List<Integer> layers) {
        return IntStream.range(0, layers.size())
                .map(depth -> layers.get(depth) * (8 + (depth == 0 ? inputs : layers.get(depth - 1))))
                .sum();
    }

    private SeismicModel distil(
            List<List<Integer>> sizes, List<Probe> taught, List<Probe> checked, long seed, Monitor monitor) {
        Lessons lessons = lessons(taught, new SplittableRandom(seed));
        int[] rows = IntStream.range(0, lessons.rows.size()).toArray();
        List<float[][]> exact = estimates(model, checked);
        List<SeismicModel.Distilled> tried = new ArrayList<>();
        for (List<Integer> layers : sizes) {
            Network network = Training.run(
                            new Architecture(
                                    layers, Activation.TANH, 1, lessons.scales.size(), Activation.LINEAR, Loss.SQUARED),
                            Schedule.adam(0.01)
                                    .withAnnealing()
                                    .withBatch(BATCH)
                                    .withSteps(STEPS_PER_UNIT * (layers.get(0) + layers.get(1)), rows.length),
                            lessons,
                            rows,
                            new int[0],
                            seed,
                            monitor.part(1.0 / sizes.size()))
                    .network();
            DistilledNetwork student =
                    new DistilledNetwork(model.committee().ensemble().scaling().inputs(), lessons.scales, network);
            double departure =
                    departure(exact, estimates(model.with(new SeismicModel.Distilled(student, 0, 0)), checked));
            tried.add(new SeismicModel.Distilled(student, departure, checked.size()));
            if (departure <= AMPLE) {
                break;
            }
        }
        return model.with(Collections.min(tried, Comparator.comparingDouble(SeismicModel.Distilled::departure)));
    }

    /** Half of the samples are drawn from the times of the logs, and half from the whole trace. */
    private Lessons lessons(List<Probe> probes, SplittableRandom random) {
        List<Scale> inputs = model.committee().ensemble().scaling().inputs();
        TraceEnsemble.OnTraces committee = model.committee().onTraces(attributes, times);
        NetworkOutputs.Source networks = model.networks(true);
        TraceEstimator estimator = new TraceEstimator(model, attributes, times, VolumeJob.Settings.USUAL.exactly());
        List<Lesson> rows = new ArrayList<>();
        for (Probe probe : probes) {
            int[] samples = Rowwise.codes(
                    ROWS_PER_TRACE, k -> k % 2 == 0 ? random.nextInt(top, base) : random.nextInt(times.count()));
            TraceEnsemble.Known known = committee.known(probe.bin, probe.trace).at(samples);
            NetworkOutputs outputs = networks.of(known.inputs());
            float[][] estimates = estimator.estimate(known, outputs);
            float[] means = estimates[OutputVolume.MEAN.ordinal()];
            float[] deviations = estimates[TraceEstimator.CALIBRATED];
            for (int i = 0; i < samples.length; i++) {
                float[] scaled = new float[inputs.size()];
                for (int k = 0; k < scaled.length; k++) {
                    scaled[k] = inputs.get(k).apply(known.inputs()[k][i]);
                }
                // A widening multiplies what the spread adds to a deviation, so it does not excuse an error there.
                float ofValue = (float) (model.calibration().deviation() / deviations[i]);
                float ofSpread = (float) (1 / model.calibration().size().at(means[i], outputs.spread()[i]));
                rows.add(new Lesson(
                        scaled,
                        new float[] {outputs.mean()[i], outputs.spread()[i], outputs.bias()[i]},
                        new float[] {ofValue * ofValue, ofSpread * ofSpread, ofValue * ofValue}));
            }
        }
        return new Lessons(inputs.size(), rows, scales(rows));
    }

    /** A unit of each scaled output moves the volumes by about as much, and the liveliest has a scatter of one. */
    private List<Scale> scales(List<Lesson> rows) {
        double perSpread = model.calibration().interval(0.8).above()
                * model.calibration().size().perSpread();
        double[] effects = {
            Math.max(LEAST_SPREAD_WEIGHT, model.committee().weightOfNetworks()),
            Math.max(LEAST_SPREAD_WEIGHT, perSpread),
            1
        };
        List<Scale> own =
                Rowwise.list(effects.length, k -> Scale.standard(Rowwise.values(rows, row -> row.outputs[k])));
        double most = IntStream.range(0, effects.length)
                .mapToDouble(k -> effects[k] * own.get(k).width())
                .max()
                .orElseThrow();
        return Rowwise.list(
                effects.length,
                k -> new Scale(
                        own.get(k).centre(), most / effects[k], own.get(k).limit()));
    }

    private List<float[][]> estimates(SeismicModel by, List<Probe> probes) {
        TraceEstimator estimator = new TraceEstimator(by, attributes, times, VolumeJob.Settings.USUAL);
        return probes.stream()
                .map(probe -> estimator.estimate(probe.bin, probe.trace, 0, times.count()))
                .toList();
    }

    /** The RMS difference over the calibrated deviation: the worst of the volumes, within the logs' times or in all. */
    private double departure(List<float[][]> exact, List<float[][]> distilled) {
        return COMPARED.stream()
                .flatMapToDouble(output -> DoubleStream.of(
                        departure(exact, distilled, output.ordinal(), top, base),
                        departure(exact, distilled, output.ordinal(), 0, times.count())))
                .max()
                .orElseThrow();
    }

    private static double departure(List<float[][]> exact, List<float[][]> distilled, int output, int from, int to) {
        double squares = 0;
        for (int trace = 0; trace < exact.size(); trace++) {
            float[][] own = exact.get(trace);
            for (int i = from; i < to; i++) {
                double share = (distilled.get(trace)[output][i] - own[output][i]) / own[TraceEstimator.CALIBRATED][i];
                squares += share * share;
            }
        }
        return Math.sqrt(squares / exact.size() / (to - from));
    }
}
