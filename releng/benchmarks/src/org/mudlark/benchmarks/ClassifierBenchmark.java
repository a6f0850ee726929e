package org.mudlark.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Evaluator;
import org.mudlark.numerics.network.Examples;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Network;
import org.mudlark.numerics.network.Schedule;
import org.mudlark.numerics.network.Training;

/** Trains one classifier of 24-64-64-12 for an epoch, on one thread, and classifies hidden rows. Arguments: folder, runs. */
public final class ClassifierBenchmark {
    private static final int INPUTS = 24;
    private static final int CLASSES = 12;
    private static final int TILE = Evaluator.TILE;

    private ClassifierBenchmark() {}

    public static void main(String[] args) throws IOException {
        Folder folder = new Folder(args[0]);
        float[] classes = folder.read("classes");
        float[] weights = new float[classes.length];
        Arrays.fill(weights, 1);
        Examples examples = new Examples.Dense(INPUTS, folder.read("inputs"), classes, weights);
        int[] rows = IntStream.range(0, classes.length).toArray();
        Architecture architecture = Architecture.classifier(CLASSES, Activation.RELU, 64, 64);
        Schedule schedule = Schedule.adam(0.001).withBatch(256).withEpochs(1);
        Training.Fit fit = Stopwatch.repeat(
                Integer.parseInt(args[1]),
                () -> Training.run(architecture, schedule, examples, rows, new int[0], 1, Monitor.silent(1)));
        folder.write("mudlark", logits(fit.network(), folder.read("hidden")));
    }

    /** Rows in and rows out, in whole tiles. */
    private static float[] logits(Network network, float[] inputs) {
        Evaluator evaluator = new Evaluator(List.of(network));
        int rows = inputs.length / INPUTS;
        float[] logits = new float[rows * CLASSES];
        for (int start = 0; start < rows; start += TILE) {
            for (int i = 0; i < TILE * INPUTS; i++) {
                evaluator.inputs()[i % INPUTS * TILE + i / INPUTS] = inputs[start * INPUTS + i];
            }
            float[] outputs = evaluator.run(0);
            for (int i = 0; i < TILE * CLASSES; i++) {
                logits[start * CLASSES + i] = outputs[i % CLASSES * TILE + i / CLASSES];
            }
        }
        return logits;
    }
}
