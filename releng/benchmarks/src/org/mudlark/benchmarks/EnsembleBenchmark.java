package org.mudlark.benchmarks;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Predictor;
import org.mudlark.numerics.learning.Scale;
import org.mudlark.numerics.learning.Scaling;
import org.mudlark.numerics.learning.TrainingRange;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Layer;
import org.mudlark.numerics.network.Network;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.ThreadParams;

/** The mean and deviation of 70 networks of 10-12-12-1, scaling included. An operation is one sample. */
@State(Scope.Thread)
public class EnsembleBenchmark {
    private static final int MEMBERS = 70;
    private static final int INPUTS = 10;
    private static final int UNITS = 12;
    private static final int ROWS = 16_384;

    @Param(".")
    public String folder;

    private final float[] mean = new float[ROWS];
    private final float[] spread = new float[ROWS];
    private float[][] columns;
    private Predictor predictor;

    @Setup
    public void read() throws IOException {
        Folder files = new Folder(folder);
        float[][] first = files.read("layer-0", MEMBERS);
        float[][] second = files.read("layer-1", MEMBERS);
        float[][] third = files.read("layer-2", MEMBERS);
        List<Network> members = IntStream.range(0, MEMBERS)
                .mapToObj(member -> new Network(List.of(
                        new Layer(INPUTS, UNITS, Activation.SIGMOID, 1, first[member]),
                        new Layer(UNITS, UNITS, Activation.SIGMOID, 1, second[member]),
                        new Layer(UNITS, 1, Activation.LINEAR, 1, third[member]))))
                .toList();
        Scale unchanged = new Scale(0, 1, 100);
        Scaling scaling = new Scaling(Collections.nCopies(INPUTS, unchanged), unchanged);
        predictor = new Ensemble(scaling, Collections.nCopies(INPUTS, new TrainingRange(-1, 1)), members).predictor();
        columns = files.read("inputs", INPUTS);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public float[] predict() {
        predictor.predict(columns, 0, ROWS, mean, spread);
        return spread;
    }

    @TearDown
    public void writeAnswers(ThreadParams thread) throws IOException {
        if (thread.getThreadIndex() == 0) {
            new Folder(folder).write("mudlark-mean", mean);
            new Folder(folder).write("mudlark-spread", spread);
        }
    }
}
