package org.mudlark.methods.internal.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.numerics.internal.Rowwise;
import org.mudlark.numerics.learning.Folds;
import org.mudlark.numerics.learning.OutOfFold;
import org.mudlark.numerics.learning.Prediction;

class FewWellsTest {
    /** Every prediction is 10, and the measurements lie by turns above and below it, by each well's own error. */
    private static FewWells wells(int[] rows, double[] errors, double usualScatter) {
        int[] well = IntStream.range(0, rows.length)
                .flatMap(w -> IntStream.range(0, rows[w]).map(row -> w))
                .toArray();
        double[] measured = Rowwise.values(well.length, row -> 10 + (row % 2 * 2 - 1) * errors[well[row]]);
        Prediction ten = new Prediction(Rowwise.values(well.length, row -> 10), new double[well.length]);
        return new FewWells(
                new OutOfFold(measured, ten, new Folds(Folds.Kind.WELLS, rows.length, well)), well, usualScatter);
    }

    /** The weights are 990 / 1000 and 10 / 20, so the large well gets 0.99 / 1.99 of the 1,010 rows. */
    @Test
    void aWellWithManyRowsDoesNotOutvoteTheOthers() {
        int[] rows = wells(new int[] {990, 10, 10}, new double[] {1, 1, 1}, 0).evenRows();
        assertThat(Arrays.stream(rows).filter(row -> row < 990).count()).isEqualTo(502);
    }

    /** Three wells, with nothing explained, widen by 1 + 1.05 / 2. A scatter of 1 where 4 is usual doubles that. */
    @Test
    void calmWellsWidenTheIntervalAndWildOnesDoNotNarrowIt() {
        int[] rows = {20, 20, 20};
        assertThat(wells(rows, new double[] {1, 1, 1}, 0).widening()).isCloseTo(1.525, within(1e-9));
        assertThat(wells(rows, new double[] {1, 1, 1}, 0.4).widening()).isCloseTo(3.05, within(1e-9));
        assertThat(wells(rows, new double[] {8, 8, 8}, 0.4).widening()).isCloseTo(1.525, within(1e-9));
    }

    @Test
    void theRangeIsWiderWhenWellsDifferOrAreBlocksOfOne() {
        int[] rows = {20, 20, 20, 20};
        double[] alike = wells(rows, new double[] {2, 2, 2, 2}, 0).rmseRange(4);
        double[] unlike = wells(rows, new double[] {1, 1, 4, 4}, 0).rmseRange(4);
        double[] blocks = wells(rows, new double[] {2, 2, 2, 2}, 0).rmseRange(1);
        assertThat(2.0).isStrictlyBetween(alike[0], alike[1]);
        assertThat(unlike[1] / unlike[0]).isGreaterThan(1.3 * alike[1] / alike[0]);
        assertThat(blocks[1] / blocks[0]).isGreaterThan(1.3 * alike[1] / alike[0]);
    }
}
