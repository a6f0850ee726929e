package org.mudlark.numerics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BackpropagationTest {
    /** More rows than go through at once, so that the gradient is summed over parts. */
    private static final int ROWS = 300;

    private static final int INPUTS = 3;

    static List<Architecture> architectures() {
        return List.of(
                Architecture.regression(Activation.TANH, 5, 17),
                Architecture.regression(Activation.RELU, 16).withLoss(Loss.HUBER),
                Architecture.sigmoid(0.7, 4),
                Architecture.classifier(3, Activation.RELU, 6, 4),
                Architecture.regression(Activation.LINEAR));
    }

    @ParameterizedTest
    @MethodSource("architectures")
    void gradientMatchesFiniteDifferencesOfAnExactNetwork(Architecture architecture) {
        Examples.Dense examples = examples();
        Network network = architecture.initialise(INPUTS, new SplittableRandom(1));
        network.layers()
                .forEach(layer ->
                        Arrays.fill(layer.weights(), layer.inputs() * layer.outputs(), layer.weights().length, 0.1f));
        Backpropagation propagation = new Backpropagation(network, architecture.loss(), examples, ROWS, Kernel.BEST);

        double loss = propagation.findGradient(IntStream.range(0, ROWS).toArray(), 0, ROWS, new SplittableRandom(1));

        assertThat(loss / ROWS).isCloseTo(exactLoss(network, architecture.loss(), examples), within(5e-4));
        for (int l = 0; l < network.layers().size(); l++) {
            float[] weights = network.layers().get(l).weights();
            float[] gradient = propagation.layers[l].unpadded(propagation.layers[l].gradient);
            for (int w = 0; w < weights.length; w++) {
                float weight = weights[w];
                float step = 0x1p-18f;
                weights[w] = weight + step;
                double above = exactLoss(network, architecture.loss(), examples);
                double span = weights[w];
                weights[w] = weight - step;
                double slope = (above - exactLoss(network, architecture.loss(), examples)) / (span - weights[w]);
                weights[w] = weight;
                assertThat((double) gradient[w] / ROWS).isCloseTo(slope, within(5e-4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("architectures")
    void evaluatorMatchesAnExactNetwork(Architecture architecture) {
        Network network = architecture.initialise(INPUTS, new SplittableRandom(2));
        Evaluator evaluator = new Evaluator(List.of(network));
        double[] row = {0.3, -1.2, 0.8};
        for (int i = 0; i < INPUTS; i++) {
            evaluator.inputs()[i * Evaluator.TILE + 70] = (float) row[i];
        }

        float[] outputs = evaluator.run(0);

        double[] exact = exactOutputs(network, row);
        for (int j = 0; j < exact.length; j++) {
            assertThat((double) outputs[j * Evaluator.TILE + 70]).isCloseTo(exact[j], within(5e-4));
        }
    }

    @ParameterizedTest
    @MethodSource("architectures")
    void bothKernelsTrainTheSameNetwork(Architecture architecture) {
        List<Training.Fit> fits = Stream.of(new PlainKernel(), new VectorKernel())
                .map(kernel -> new Training(
                                architecture,
                                Schedule.adam(0.01).withEpochs(3),
                                examples(),
                                IntStream.range(0, ROWS).toArray(),
                                4,
                                Monitor.silent(1),
                                kernel)
                        .run(new int[0]))
                .toList();
        assertThat(fits.get(0)).usingRecursiveComparison().isEqualTo(fits.get(1));
    }

    private static Examples.Dense examples() {
        float[] targets = new float[ROWS];
        float[] weights = new float[ROWS];
        for (int row = 0; row < ROWS; row++) {
            targets[row] = row % 3;
            weights[row] = 0.5f + row % 2;
        }
        return new Examples.Dense(INPUTS, KernelTest.random(ROWS * INPUTS, 5), targets, weights);
    }

    private static double exactLoss(Network network, Loss loss, Examples.Dense examples) {
        double sum = 0;
        for (int row = 0; row < ROWS; row++) {
            double[] outputs = exactOutputs(
                    network,
                    IntStream.range(row * INPUTS, (row + 1) * INPUTS)
                            .mapToDouble(i -> examples.inputs()[i])
                            .toArray());
            double error = Math.abs(outputs[0] - examples.target(row));
            sum += examples.weight(row)
                    * switch (loss) {
                        case SQUARED -> error * error / 2;
                        case HUBER -> error < 1 ? error * error / 2 : error - 0.5;
                        case CROSS_ENTROPY ->
                            Math.log(Arrays.stream(outputs).map(Math::exp).sum()) - outputs[(int) examples.target(row)];
                    };
        }
        return sum / ROWS;
    }

    private static double[] exactOutputs(Network network, double[] inputs) {
        double[] values = inputs;
        for (Layer layer : network.layers()) {
            double[] next = new double[layer.outputs()];
            for (int j = 0; j < next.length; j++) {
                double sum = layer.weights()[values.length * next.length + j];
                for (int i = 0; i < values.length; i++) {
                    sum += values[i] * layer.weights()[i * next.length + j];
                }
                next[j] = switch (layer.activation()) {
                    case LINEAR -> sum;
                    case SIGMOID -> 1 / (1 + Math.exp(-layer.slope() * sum));
                    case TANH -> Math.tanh(layer.slope() * sum);
                    case RELU -> Math.max(0, sum);
                };
            }
            values = next;
        }
        return values;
    }
}
