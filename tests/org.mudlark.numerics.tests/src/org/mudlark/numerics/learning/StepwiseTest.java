package org.mudlark.numerics.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepwiseTest {

    @Test
    void takesTheStrongInputThenTheWeakOneAndStops() {
        Random random = new Random(2);
        double[][] x = Stream.generate(() -> IntStream.range(0, 2000)
                        .mapToDouble(row -> random.nextGaussian())
                        .toArray())
                .limit(5)
                .toArray(double[][]::new);
        double[] target = IntStream.range(0, 2000)
                .mapToDouble(row -> 3 * x[2][row] - x[0][row] + 0.5 * x[4][row])
                .toArray();
        Dataset data = Dataset.of(
                x, target, IntStream.range(0, 2000).map(row -> row / 200).toArray(), new double[2000]);
        Stepwise steps = Stepwise.select(
                data, List.of(new int[] {0}, new int[] {1}, new int[] {2}, new int[] {3}), Folds.of(data, 5, 1), 4);
        assertThat(steps.order()).startsWith(2, 0);
        assertThat(steps.kept()).isEqualTo(2);
        assertThat(steps.errors()[0]).isCloseTo(Math.hypot(1, 0.5), within(0.05));
        assertThat(steps.errors()[1]).isCloseTo(0.5, within(0.03));
    }
}
