package org.mudlark.numerics.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class StatisticsTest {
    private static final double NAN = Double.NaN;

    @Test
    void summariesSkipMissingValues() {
        double[] values = {4, NAN, 1, 2, 100, 3, Double.POSITIVE_INFINITY};
        assertThat(Statistics.mean(values)).isEqualTo(22);
        assertThat(Statistics.median(values)).isEqualTo(3);
        assertThat(Statistics.quantile(values, 0.875)).isEqualTo(52);
        assertThat(Statistics.robustDeviation(values)).isEqualTo(1.4826);
        assertThat(Statistics.standardDeviation(values)).isCloseTo(Math.sqrt(7610 / 4.0), within(1e-9));
        assertThat(Statistics.median(new double[] {NAN})).isNaN();
    }

    @Test
    void scoresMatchAHandCalculation() {
        double[] measured = {1, 2, 3, NAN};
        double[] predicted = {2, 2, 5, 9};
        Score score = Score.of(measured, predicted);

        assertThat(score.count()).isEqualTo(3);
        assertThat(new double[] {score.rmse(), score.mae(), score.bias(), score.correlation(), score.r2()})
                .containsExactly(new double[] {Math.sqrt(5 / 3.0), 1, 1, Math.sqrt(0.75), -1.5}, within(1e-12));
        assertThat(Score.shareWithin(measured, predicted, 1)).isCloseTo(2 / 3.0, within(1e-12));
    }

    @Test
    void confusionLeavesAbsentClassesOutOfTheBalancedAccuracy() {
        Confusion confusion = Confusion.of(3, new int[] {0, 0, 0, 0, 1, -1}, new int[] {0, 0, 0, 1, 1, 2});

        assertThat(confusion.accuracy()).isEqualTo(0.8);
        assertThat(confusion.balancedAccuracy()).isEqualTo(0.875);
        assertThat(confusion.precision(1)).isEqualTo(0.5);
        assertThat(confusion.meanPenalty(new double[][] {{0, 3, 1}, {7, 0, 1}, {1, 1, 0}}))
                .isEqualTo(0.6);
    }
}
