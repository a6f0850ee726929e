package org.mudlark.methods.internal.facies.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.methods.internal.facies.inputs.LabelledWells;
import org.mudlark.methods.internal.learning.inputs.WellInput;
import org.mudlark.methods.internal.learning.inputs.WellRows;
import org.mudlark.numerics.network.Monitor;

/** What is known from the labels alone: rivals, beds and their use in smoothing. */
class ClassRivalsTest {
    private static final WellInput ZONE = WellInput.zones("FORMATION");

    /** Each well is a fold. Without W2 there are 5 rows of class 0 and 3 of class 1, and zone b has 1 and 3. */
    @Test
    void aRivalNamesWhatTheOtherFoldsHaveMostOf() {
        LabelledWells labelled = labelled(
                well("W0", "aabb", 0, 0, 1, 1), well("W1", "aabb", 0, 0, 0, 1), well("W2", "abbc", 1, 0, 0, 1));
        HiddenClasses hidden = HiddenClasses.of(labelled, 3, (some, monitor) -> Optional.empty(), Monitor.silent(1));
        Map<String, int[]> likeliest = ClassRivals.of(hidden, labelled, counts -> Penalty.equal(2));
        assertThat(likeliest).containsOnlyKeys("commonest class", "commonest class by zone");
        assertThat(likeliest.get("commonest class")).endsWith(0, 0, 0, 0);
        assertThat(likeliest.get("commonest class by zone")).endsWith(0, 1, 1, 0);

        // Always saying 0 costs 3 x 2, and always saying 1 costs 5 x 1.
        Penalty penalty = new Penalty(new double[][] {{0, 1}, {2, 0}});
        assertThat(ClassRivals.of(hidden, labelled, counts -> penalty).get("least costly class"))
                .endsWith(1, 1, 1, 1);
    }

    @Test
    void aSidetrackAddsNeitherAWellNorAnInterval() {
        LabelledWells labelled = labelled(
                well("W0", "aaaa", 0, 1, 1, 0), well("W0 ST", "aaaa", 0, 1, 0, 0), well("W1", "aaaa", 0, 0, 0, 0));
        assertThat(labelled.intervalsByFamily(0)).containsExactly(2, 1);
        assertThat(labelled.intervalsByFamily(1)).containsExactly(1);
    }

    /** Shuffled, half of the seven pairs of neighbours would differ. One change is added to those that are counted. */
    @Test
    void thickBedsPersistAndAlternatingRowsDoNot() {
        assertThat(labelled(well("W0", "aaaaaaaa", 0, 0, 0, 0, 1, 1, 1, 1)).persistence())
                .isEqualTo(3.5 / 2);
        assertThat(labelled(well("W0", "aaaaaaaa", 0, 1, 0, 1, 0, 1, 0, 1)).persistence())
                .isEqualTo(3.5 / 8);
    }

    @Test
    void smoothingStopsAtGapsAndTopsAndLeavesNullsAlone() {
        Probabilities smooth = new Probabilities(2, new float[] {1, 0, 0, 1, Float.NaN, Float.NaN, 1, 0})
                .smoothed(new double[] {1, 2, 3, 9}, new int[4], 2);
        assertThat(smooth.get(1, 0)).isCloseTo(1 / 3.0, within(1e-6));
        assertThat(smooth.has(2)).isFalse();
        assertThat(smooth.get(3, 0)).isOne();
        assertThat(new Probabilities(2, new float[] {1, 0, 0, 1})
                        .smoothed(new double[] {1, 2}, new int[] {0, 1}, 2)
                        .get(0, 0))
                .isOne();
    }

    /** A well's family is the digit in its name. */
    private static LabelledWells labelled(WellRows... wells) {
        return new LabelledWells(List.of(wells), name -> name.charAt(1), List.of(ZONE), 2, 1, 1);
    }

    private static WellRows well(String name, String zones, double... classes) {
        return new WellRows(
                name,
                IntStream.range(0, classes.length).asDoubleStream().toArray(),
                Map.of(),
                Map.of(ZONE, zones.split("")),
                WellRows.Position.UNKNOWN,
                new BitSet(),
                classes);
    }
}
