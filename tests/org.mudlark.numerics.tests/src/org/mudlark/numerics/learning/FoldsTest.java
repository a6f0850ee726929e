package org.mudlark.numerics.learning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FoldsTest {
    @Test
    void theTwoWellsWithARareClassAreNeverHiddenTogether() {
        int[] well = IntStream.range(0, 600).map(row -> row / 100).toArray();
        int[] classes = IntStream.range(0, 600)
                .map(row -> row == 0 || row == 200 ? 2 : row % 2)
                .toArray();

        Folds folds = Folds.byWellAndClass(well, classes, 2);

        assertThat(folds.foldOfRow()[0]).isNotEqualTo(folds.foldOfRow()[200]);
        assertThat(folds.hiddenRows(0)).hasSize(300);
    }

    @Test
    void wellsAreHiddenWhole() {
        int[] well = new Random(1).ints(500, 0, 12).toArray();
        Folds folds = Folds.of(well, new double[500], 5, 1);

        for (int fold = 0; fold < 5; fold++) {
            List<Integer> hidden = Arrays.stream(folds.hiddenRows(fold))
                    .mapToObj(row -> well[row])
                    .toList();
            assertThat(hidden).hasSizeBetween(60, 140);
            assertThat(Arrays.stream(folds.trainingRows(fold)).map(row -> well[row]))
                    .doesNotContainAnyElementsOf(hidden);
        }
    }

    @Test
    void threeWellsMakeThreeFolds() {
        assertThat(Folds.of(new int[] {4, 9, 2, 4}, new double[4], 5, 1).count())
                .isEqualTo(3);
    }

    @Test
    void oneWellIsCutIntoDepthBlocksThatKeepReplicatesTogether() {
        Folds folds = Folds.of(new int[6], new double[] {60, 10, 20, 20, 50, 40}, 3, 1);

        assertThat(folds.kind()).isEqualTo(Folds.Kind.DEPTH_BLOCKS);
        assertThat(folds.foldOfRow()).containsExactly(2, 0, 0, 0, 2, 1);
    }

    @Test
    void membersTakeTurnsToKeepEveryRowBack() {
        int[] well = IntStream.range(0, 50).map(row -> row % 10).toArray();
        IntStream keptBack = IntStream.range(0, 5)
                .flatMap(member -> Arrays.stream(
                        Stopping.WELLS.split(well, new double[50], member, 1).stopping()));
        assertThat(keptBack.sorted().toArray()).isEqualTo(IntStream.range(0, 50).toArray());
    }
}
