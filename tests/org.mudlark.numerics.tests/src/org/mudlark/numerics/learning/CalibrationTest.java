package org.mudlark.numerics.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private static final int ROWS = 5000;

    @Test
    void normalErrorsGiveNormalQuantilesHoweverNarrowTheSpread() {
        Random random = new Random(1);
        double[] measured = DoubleStream.generate(() -> 2 * random.nextGaussian())
                .limit(ROWS)
                .toArray();
        Calibration calibration = Calibration.fit(
                measured,
                new Prediction(new double[ROWS], random.doubles(ROWS, 0, 0.01).toArray()));

        assertThat(calibration.standardDeviation(0, 0.005)).isCloseTo(2, within(0.1));
        assertThat(calibration.interval(0.8).upper(0, 0.005)).isCloseTo(2 * 1.2816, within(0.15));
        assertThat(calibration.interval(0.95).lower(0, 0.005)).isCloseTo(-2 * 1.96, within(0.2));
        assertThat(calibration.interval(0.8).lower(Double.NaN, Double.NaN)).isNaN();
    }

    @Test
    void intervalsWidenWhereTheSpreadForetellsTheError() {
        Random random = new Random(2);
        double[] spread = random.doubles(ROWS, 0.1, 1).toArray();
        double[] measured =
                Arrays.stream(spread).map(s -> 3 * s * random.nextGaussian()).toArray();
        Calibration calibration = Calibration.fit(measured, new Prediction(new double[ROWS], spread));

        assertThat(calibration.standardDeviation(0, 0.9)).isCloseTo(2.7, within(0.4));
        assertThat(calibration.standardDeviation(0, 0.2)).isCloseTo(0.6, within(0.3));
    }

    @Test
    void nineErrorsBoundATenthWithProbabilityEightTenths() {
        Calibration calibration = Calibration.fit(
                new double[] {-1, -0.5, 0, 0.1, 0.2, 1, 2, 3, 7}, new Prediction(new double[9], new double[9]));

        assertThat(calibration.interval(0.8).below()).isCloseTo(-1, within(1e-9));
        assertThat(calibration.interval(0.8).above()).isCloseTo(7, within(1e-9));
        assertThat(calibration.interval(0.99).above()).isGreaterThan(7);
    }

    @Test
    void coverageIsMeasuredOnFoldsThatDidNotCalibrateIt() {
        // Each well is off in its own direction, so the other's interval never holds it. Pooled, 80% would be inside.
        double[] measured = IntStream.range(0, 40)
                .mapToDouble(row -> (row < 20 ? 1 : -1) * (5 + row / 100.0))
                .toArray();
        Folds folds = Folds.byWell(IntStream.range(0, 40).map(row -> row / 20).toArray(), 2, 1);

        List<Coverage> coverage =
                new OutOfFold(measured, new Prediction(new double[40], new double[40]), folds).coverage(0.8);

        assertThat(coverage.get(0).measured()).isZero();
    }
}
