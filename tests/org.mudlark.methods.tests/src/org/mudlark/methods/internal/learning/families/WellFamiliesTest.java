package org.mudlark.methods.internal.learning.families;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mudlark.core.logs.Logs;
import org.mudlark.methods.internal.demo.Bench;
import org.mudlark.model.project.Well;

class WellFamiliesTest {
    private static final int ROWS = 400;

    /** A gamma ray of its own for each seed, at every half metre. */
    private static Well well(String name, double top, IntToDoubleFunction gammaRay) {
        return Bench.well(
                name,
                IntStream.range(0, ROWS).mapToDouble(row -> top + row / 2.0).toArray(),
                Map.of("GR.gAPI", IntStream.range(0, ROWS).mapToDouble(gammaRay).toArray()));
    }

    private static IntToDoubleFunction log(int seed) {
        double[] values = new Random(seed).doubles(ROWS, 30, 120).toArray();
        return row -> values[row];
    }

    private static Well at(String name, double x, double y) {
        Well well = well(name, 1000, log(name.hashCode()));
        well.setX(x);
        well.setY(y);
        return well;
    }

    private static int count(Well... wells) {
        return WellFamilies.of(Stream.of(wells).map(Logs::of).toList())
                .count(Stream.of(wells).map(Well::getName).toList());
    }

    @Test
    void aSidetrackSharesItsUpperRowsEvenFromAnotherDatum() {
        IntToDoubleFunction parent = log(1);
        IntToDoubleFunction own = log(2);
        Well sidetrack = well("B", 1023.3, row -> (row < 60 ? parent : own).applyAsDouble(row));
        List<Logs> wells = Stream.of(well("A", 1000, parent), well("C", 1000, log(3)), sidetrack)
                .map(Logs::of)
                .toList();
        assertThat(WellFamilies.of(wells).sentence(List.of("A", "C", "B"))).endsWith("2 independent wells: A and B.");
    }

    @Test
    void namesOfSidetracksJoinNoWellsButAreAskedAbout() {
        List<Well> wells = List.of(at("15/9-19 A", 0, 0), at("15_9-19_BT2", 0, 0), at("15/9-20 A", 0, 0));
        List<String> names = wells.stream().map(Well::getName).toList();
        WellFamilies families = WellFamilies.of(wells.stream().map(Logs::of).toList());
        assertThat(families.count(names)).isEqualTo(3);
        assertThat(families.sentence(names)).endsWith("PARENT: 15/9-19 A and 15_9-19_BT2.");
        wells.forEach(well -> well.setParent(well.getName()));
        assertThat(WellFamilies.of(wells.stream().map(Logs::of).toList()).sentence(names))
                .isEmpty();
    }

    @Test
    void aCopyIsFoundThroughNoiseAndRescaling() {
        IntToDoubleFunction original = log(1);
        Random noise = new Random(9);
        assertThat(count(
                        well("A", 1000, original),
                        well("B", 1000, row -> 5 + 1.05 * original.applyAsDouble(row) + noise.nextGaussian())))
                .isOne();
    }

    @Test
    void flatRunsAndFilledGapsRelateNoWells() {
        IntToDoubleFunction one = log(1);
        IntToDoubleFunction other = log(2);
        assertThat(count(
                        well("A", 1000, row -> row < 150 ? 50 : row < 300 ? row : one.applyAsDouble(row)),
                        well("B", 1000, row -> row < 150 ? 50 : row < 300 ? row : other.applyAsDouble(row))))
                .isEqualTo(2);
    }

    @Test
    void holesAFewMetresApartAreOneWellInMetresOrDegrees() {
        assertThat(count(at("A", 437_000, 6_470_000), at("B", 437_020, 6_470_000), at("C", 437_400, 6_470_000)))
                .isEqualTo(2);
        // A ten-thousandth of a degree is 11 m, and a hundredth 1.1 km.
        assertThat(count(at("A", -39.7, -19.1), at("B", -39.7, -19.1001), at("C", -39.7, -19.11)))
                .isEqualTo(2);
    }

    @Test
    void statedParentsJoinWellsAndSetThemApart() {
        Well first = at("A", 437_000, 6_470_000);
        Well far = at("B", 500_000, 6_470_000);
        Well beside = at("C", 437_001, 6_470_000);
        far.setParent("a");
        assertThat(count(first, far, beside)).isOne();
        first.setParent("A");
        beside.setParent("C");
        assertThat(count(first, far, beside)).isEqualTo(2);
    }
}
