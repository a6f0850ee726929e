package org.mudlark.methods.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.network.Monitor;

class BoostedTreesTest {
    private static final int ROWS = 2000;

    @Test
    void aStepThatNeedsTwoInputsIsFoundAndHeldBeyondTheTrainingValues() {
        Random random = new Random(1);
        double[][] columns =
                Rowwise.list(3, input -> random.doubles(ROWS, -1, 1).toArray()).toArray(double[][]::new);
        double[] target = Rowwise.values(ROWS, row -> columns[0][row] > 0 && columns[2][row] < 0 ? 20 : 10);
        BoostedTrees trees = BoostedTrees.fit(columns, target, 1, Monitor.silent(1));
        assertThat(trees.predict(new double[][] {{0.5, 0.5, -0.5, 9}, {0, 0, 0, 0}, {-0.5, 0.5, -0.5, -0.5}}))
                .containsExactly(new double[] {20, 10, 10, 20}, within(0.5));
        assertThat(trees.fits(3)).isTrue();
        assertThat(trees.fits(2)).isFalse();
    }
}
