package org.mudlark.numerics.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TrainingTest {
    private static final Architecture LINE = Architecture.regression(Activation.LINEAR);
    private static final int[] NONE = {};

    /** y = 2x + 1 at x = -1 and 1. */
    private static final Examples TWO_POINTS =
            new Examples.Dense(1, new float[] {-1, 1}, new float[] {-1, 3}, new float[] {1, 1});

    @Test
    void everyOptimiserFindsALine() {
        for (Schedule schedule : List.of(
                Schedule.adam(0.1).withEpochs(500),
                Schedule.momentum(0.1, 0.5),
                Schedule.selfAdapting(0.3).withGoal(1e-9))) {
            assertThat(weights(schedule, TWO_POINTS)).containsExactly(new float[] {2, 1}, within(1e-3f));
        }
    }

    @Test
    void ridgeAndDecayShrinkTheSlopeAsRidgeRegressionDoesAndSpareTheBias() {
        // The slope is cov(x, y) / (var(x) + lambda) = 2 / (1 + 0.25).
        assertThat(weights(Schedule.adam(0.1).withEpochs(500).withRidge(0.25), TWO_POINTS))
                .containsExactly(new float[] {1.6f, 1}, within(1e-3f));
        assertThat(weights(Schedule.momentum(0.02, 0).withDecay(0.25), TWO_POINTS))
                .containsExactly(new float[] {1.6f, 1}, within(1e-2f));
    }

    @Test
    void rowsCountByTheirWeights() {
        Examples examples = new Examples.Dense(1, new float[] {0, 0}, new float[] {0, 4}, new float[] {30, 10});
        assertThat(weights(Schedule.momentum(0.1, 0.5), examples)[1]).isCloseTo(1, within(1e-4f));
    }

    @Test
    void keepsTheEpochThatWasBestOnTheStoppingRows() {
        // The bias climbs from 0 to 1, and passes the stopping row's 0.5 in epoch 7: 1 - 0.9^7 = 0.522.
        Examples examples = new Examples.Dense(1, new float[] {0, 0}, new float[] {1, 0.5f}, new float[] {1, 1});
        Training.Fit fit = Training.run(
                LINE,
                Schedule.momentum(0.1, 0).withPatience(5),
                examples,
                new int[] {0},
                new int[] {1},
                1,
                Monitor.silent(1));

        assertThat(fit.curve().kept()).isEqualTo(7);
        assertThat(fit.curve().training()).hasSize(12);
        assertThat(fit.network().layers().get(0).weights()[1]).isCloseTo(0.5217f, within(1e-4f));
    }

    @Test
    void saysWhenItDiverges() {
        assertThatThrownBy(() -> weights(Schedule.momentum(50, 0.9), TWO_POINTS))
                .hasMessageContaining("lower the learning rate");
    }

    @Test
    void refusesWeightsThatDoNotFitTheirLayer() {
        assertThatThrownBy(() -> new Layer(2, 3, Activation.TANH, 1, new float[8]))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static float[] weights(Schedule schedule, Examples examples) {
        return Training.run(LINE, schedule, examples, new int[] {0, 1}, NONE, 1, Monitor.silent(1))
                .network()
                .layers()
                .get(0)
                .weights();
    }
}
