package org.mudlark.numerics.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RadialNetworkTest {
    private static RadialNetwork fit(double[] x, double[] y, double penalty) {
        return new RadialNetwork.Equations(Dataset.of(new double[][] {x}, y, new int[x.length], x), 1).solve(penalty);
    }

    @Test
    void twoRowsGiveTheMeanOfTheirGaussianProcess() {
        // The rows are sqrt(2) deviations apart, so k = exp(-1), and the fit at one is (1 - k) / (1 - k + penalty).
        double k = Math.exp(-1);
        double[] x = {0, 1};
        assertThat(fit(x, new double[] {-1, 1}, 0.5).predict(new double[][] {x})[1])
                .isCloseTo((1 - k) / (1.5 - k), within(1e-3));
    }

    @Test
    void followsACurveThroughRepeatedRowsAndReturnsToTheMeanFarAway() {
        double[] x =
                IntStream.range(0, 400).mapToDouble(row -> row % 21 / 10.0 - 1).toArray();
        double[] y = Arrays.stream(x).map(value -> value * value).toArray();
        double[] predicted = fit(x, y, 0.01).predict(new double[][] {{0.55, 100}});
        assertThat(predicted[0]).isCloseTo(0.3025, within(0.01));
        assertThat(predicted[1]).isCloseTo(Arrays.stream(y).average().orElseThrow(), within(0.05));
    }
}
