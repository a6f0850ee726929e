package org.mudlark.methods.internal.facies.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mudlark.methods.internal.facies.inputs.LabelledWells;
import org.mudlark.methods.internal.facies.inputs.WellEncoding;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.model.units.Meaning;
import org.mudlark.numerics.internal.Rowwise;

class BedCorrelationTest {
    private static final WellInput ZONE = WellInput.zones("FORMATION");
    private static final WellInput GAMMA_RAY = WellInput.of(Meaning.GAMMA_RAY);
    private static final int ROWS = 40;

    /** Every second row is hot. In the upper zone those are of class 1, and in the lower one the others are. */
    private static WellRows well(String name, double offset, String lower) {
        return new WellRows(
                name,
                Rowwise.values(ROWS, row -> row),
                Map.of(GAMMA_RAY, Rowwise.values(ROWS, row -> offset + 50 * (row % 2))),
                Map.of(ZONE, Rowwise.list(ROWS, row -> row < 20 ? "a" : lower).toArray(String[]::new)),
                WellRows.Position.UNKNOWN,
                new BitSet(),
                Rowwise.values(ROWS, row -> (row + row / 20) % 2));
    }

    private static Probabilities afterVote(WellRows well) {
        LabelledWells labelled = new LabelledWells(
                List.of(well("W0", 20, "b"), well("W1", 40, "b")),
                name -> name.charAt(1),
                List.of(GAMMA_RAY, ZONE),
                2,
                1,
                1);
        float[] even = new float[2 * ROWS];
        Arrays.fill(even, 0.5f);
        Probabilities probabilities = new Probabilities(2, even);
        BedCorrelation.of(WellEncoding.fit(labelled), labelled).orElseThrow().vote(well, probabilities);
        return probabilities;
    }

    /** A third of the vote takes a half to two thirds. */
    @Test
    void aRowIsMatchedInItsOwnZoneHoweverTheToolReads() {
        Probabilities probabilities = afterVote(well("N", 300, "b"));
        assertThat(probabilities.get(11, 1)).isCloseTo(2 / 3.0, within(0.01));
        assertThat(probabilities.get(31, 1)).isCloseTo(1 / 3.0, within(0.01));
    }

    @Test
    void anUnknownZoneIsLeftAsItWas() {
        assertThat(afterVote(well("N", 300, "c")).get(31, 1)).isEqualTo(0.5);
    }
}
