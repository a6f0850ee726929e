package org.mudlark.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import org.mudlark.numerics.learning.Dataset;
import org.mudlark.numerics.learning.Ensemble;
import org.mudlark.numerics.learning.Recipe;
import org.mudlark.numerics.learning.Stopping;
import org.mudlark.numerics.network.Activation;
import org.mudlark.numerics.network.Architecture;
import org.mudlark.numerics.network.Monitor;
import org.mudlark.numerics.network.Schedule;

/** Trains networks of 10-12-12-1 and predicts the hidden wells. Arguments: folder, runs, members, epochs. */
public final class TrainingBenchmark {
    private static final int INPUTS = 10;

    /** The L2 penalty of the peer with Adam, which is its alpha over its batch size. */
    private static final double PENALTY = 5e-4;

    private TrainingBenchmark() {}

    public static void main(String[] args) throws IOException {
        Folder folder = new Folder(args[0]);
        double[][] facts = folder.readDoubles("target-well-depth", 3);
        Dataset data = Dataset.of(
                folder.readDoubles("inputs", INPUTS),
                facts[0],
                Arrays.stream(facts[1]).mapToInt(well -> (int) well).toArray(),
                facts[2]);
        Schedule schedule =
                Schedule.adam(0.03).withAnnealing().withRidge(PENALTY).withEpochs(Integer.parseInt(args[3]));
        Recipe recipe = Recipe.of(Architecture.regression(Activation.TANH, 12, 12), schedule, Integer.parseInt(args[2]))
                .withStopping(Stopping.NONE);
        int threads = Runtime.getRuntime().availableProcessors();
        Ensemble ensemble = Stopwatch.repeat(
                Integer.parseInt(args[1]),
                () -> recipe.train(data, 1, Monitor.silent(threads)).ensemble());
        folder.write(
                "mudlark",
                ensemble.predict(folder.readDoubles("hidden", INPUTS)).mean());
    }
}
