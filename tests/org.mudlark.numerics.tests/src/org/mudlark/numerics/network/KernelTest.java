package org.mudlark.numerics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelTest {
    private static final Kernel PLAIN = new PlainKernel();
    private static final Kernel VECTOR = new VectorKernel();

    @Property(tries = 60, seed = "7")
    void bothKernelsGiveTheMatrixProductToTheBit(
            @ForAll @IntRange(min = 1, max = 13) int rows,
            @ForAll @IntRange(min = 1, max = 8) int vectors,
            @ForAll @IntRange(min = 1, max = 20) int terms,
            @ForAll boolean transposed) {
        int columns = vectors * Kernel.ALIGNMENT;
        Kernel.Product shape = new Kernel.Product(
                rows, columns, terms, transposed ? 1 : terms, transposed ? rows : 1, columns, columns + 16);
        float[] a = random(rows * terms, 1);
        float[] b = random(terms * columns, 2);
        float[] plain = new float[rows * shape.strideOfC()];
        float[] vector = new float[plain.length];

        PLAIN.multiply(shape, a, b, plain);
        VECTOR.multiply(shape, a, b, vector);

        assertThat(vector).isEqualTo(plain);
        int row = rows - 1;
        double corner = IntStream.range(0, terms)
                .mapToDouble(k -> (double) a[transposed ? k * rows + row : row * terms + k] * b[(k + 1) * columns - 1])
                .sum();
        assertThat((double) plain[row * shape.strideOfC() + columns - 1]).isCloseTo(corner, within(1e-5));
    }

    @Property(tries = 40, seed = "7")
    void bothKernelsAgreeOnNarrowLayersWhateverTheLastBlockHolds(
            @ForAll @IntRange(min = 7, max = 16) int rows,
            @ForAll @IntRange(min = 1, max = 16) int terms,
            @ForAll boolean transposed) {
        Kernel.Product shape = new Kernel.Product(rows, 16, terms, transposed ? 1 : 16, transposed ? 16 : 1, 16, 16);
        float[] plain = new float[rows * 16];
        float[] vector = new float[rows * 16];

        PLAIN.multiply(shape, random(256, 1), random(terms * 16, 2), plain);
        VECTOR.multiply(shape, random(256, 1), random(terms * 16, 2), vector);

        assertThat(vector).isEqualTo(plain);
    }

    @Test
    void bothKernelsRunAnEnsembleOfMixedShapesToTheBit() {
        SplittableRandom random = new SplittableRandom(3);
        List<Network> networks = Stream.of(
                        Architecture.regression(Activation.TANH, 12, 12),
                        Architecture.sigmoid(0.7, 7),
                        Architecture.regression(Activation.RELU, 1, 18, 1))
                .map(architecture -> architecture.initialise(5, random))
                .toList();
        float[][][] sums = new float[2][3][Evaluator.TILE];
        for (int k = 0; k < 2; k++) {
            Evaluator evaluator = new Evaluator(networks, k == 0 ? PLAIN : VECTOR);
            System.arraycopy(random(5 * Evaluator.TILE, 4), 0, evaluator.inputs(), 0, 5 * Evaluator.TILE);
            evaluator.runAll(sums[k][0], sums[k][1], sums[k][2]);

            float first = evaluator.run(0)[99];
            float second = evaluator.run(1)[99] - first;
            float third = evaluator.run(2)[99] - first;
            assertThat(sums[k][0][99]).isEqualTo(first);
            assertThat(sums[k][1][99]).isEqualTo(second + third);
            assertThat(sums[k][2][99]).isEqualTo(second * second + third * third);
        }
        assertThat(sums[1]).isDeepEqualTo(sums[0]);
    }

    @Test
    void tanhAndSigmoidKeepTheirErrorBounds() {
        float[] x = new float[1 << 15];
        for (int i = 0; i < x.length; i++) {
            x[i] = (i - x.length / 2) / 1000f;
        }
        x[0] = -Float.MAX_VALUE;
        float[] tanh = x.clone();
        float[] sigmoid = x.clone();
        Activation.TANH.apply(VECTOR, tanh, x.length, 1);
        Activation.SIGMOID.apply(VECTOR, sigmoid, x.length, 0.7f);

        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(tanh[i] - Math.tanh(x[i])))
                        .max()
                        .orElseThrow())
                .isLessThan(5e-5);
        assertThat(IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.abs(sigmoid[i] - 1 / (1 + Math.exp(-0.7 * x[i]))))
                        .max()
                        .orElseThrow())
                .isLessThan(2.5e-5);
    }

    @Test
    void activationsAgreeBetweenKernels() {
        for (Activation activation : Activation.values()) {
            float[] plain = random(64, 3);

            float[] vector = plain.clone();
            activation.apply(PLAIN, plain, 64, 7);
            activation.apply(VECTOR, vector, 64, 7);
            assertThat(vector).isEqualTo(plain);
        }
    }

    @Test
    void softmaxMatchesItsDefinitionAndSurvivesLargeLogits() {
        float[] values = {1001, 0, 1002, 0, 1003};
        Softmax.apply(values, 0, 2, 3);
        assertThat(values).containsExactly(new float[] {0.0900306f, 0, 0.2447285f, 0, 0.6652410f}, within(1e-5f));
    }

    static float[] random(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) (2 * random.nextDouble() - 1);
        }
        return values;
    }
}
