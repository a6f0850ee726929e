package org.mudlark.numerics.mudstone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mudlark.numerics.mudstone.DeltaLogR.Overlay;

class MudstoneEquationsTest {
    private static final double NAN = Double.NaN;

    @Test
    void halfClayHasThePublishedPorosityAndPermeability() {
        Compaction mud = new Compaction(0.5);
        assertThat(mud.porosity(5)).isCloseTo(0.38611, within(5e-6));
        assertThat(mud.effectiveStress(0.38611)).isCloseTo(5, within(1e-3));
        assertThat(mud.permeability(0.30)).isCloseTo(8.302e-20, withinPercentage(0.01));
        assertThat(mud.millidarcies(0.30)).isCloseTo(8.412e-5, withinPercentage(0.01));
    }

    @Test
    void compactionKnowsItsLimits() {
        assertThat(new Compaction(0.08).coversClay()).isTrue();
        assertThat(new Compaction(0.07).coversClay()).isFalse();
        assertThat(new Compaction(0.91).coversClay()).isFalse();
        assertThat(Compaction.coversStress(40)).isTrue();
        assertThat(Compaction.coversStress(41)).isFalse();
        assertThat(Compaction.coversStress(0.7)).isFalse();
        assertThat(new Compaction(0.5).effectiveStress(-0.02)).isNaN();
    }

    @Test
    void transformedLogsMatchHandCalculations() {
        assertThat(TransformedLogs.porosity(2.275, 2.7, 1.0)).isCloseTo(0.25, within(1e-12));
        // F = 1.6 / 0.1 = 16 = 1 / 0.25^2
        assertThat(TransformedLogs.archieExponent(1.6, 0.25)).isCloseTo(2, within(1e-12));
        // (110 - 50) / 0.75
        assertThat(TransformedLogs.matrixSlowness(110, 0.25)).isCloseTo(80, within(1e-12));
        // 157 F doubles the resistivity: 164 / 82
        double celsius = (157 - 32) / 1.8;
        assertThat(TransformedLogs.resistivityAt75F(5, celsius)).isCloseTo(10, within(1e-12));
        // -6.906 + 3.186 * 2 + 0.487 * 1
        assertThat(TransformedLogs.sourceRockScore(100, 5, celsius)).isCloseTo(-0.047, within(1e-12));
    }

    @Test
    void impossibleArgumentsGiveNoValue() {
        assertThat(TransformedLogs.archieExponent(2, 0)).isNaN();
        assertThat(TransformedLogs.matrixSlowness(100, 1)).isNaN();
        assertThat(TransformedLogs.sourceRockScore(100, 0, 50)).isNaN();
    }

    @Test
    void passeyMatchesAHandCalculation() {
        // One decade of resistivity and 25 us/ft make 1.5; 10^(2.297 - 1.688) = 4.0644
        double separation = new DeltaLogR(Overlay.SONIC, 1, 100).separation(10, 125);
        assertThat(separation).isCloseTo(1.5, within(1e-12));
        assertThat(DeltaLogR.organicCarbon(separation, 10)).isCloseTo(6.0966, within(1e-4));
        assertThat(DeltaLogR.maturity(4.0644)).isCloseTo(10, within(1e-4));
        assertThat(new DeltaLogR(Overlay.DENSITY, 1, 2.5).separation(1, 2.3)).isCloseTo(0.5, within(1e-12));
        assertThat(new DeltaLogR(Overlay.NEUTRON, 1, 0.3).separation(1, 0.4)).isCloseTo(0.4, within(1e-12));
    }

    @Test
    void overburdenAddsSeaUnloggedSectionAndLogInAnyRowOrder() {
        double[] burial = {1200, 1100, 1000, 500, 1300};
        double[] density = {2.4, NAN, 2.2, NAN, NAN};
        double[] stress = Overburden.stress(burial, density, 100, 2.0);
        // In m g/cc: the sea is 103, the unlogged section 2 per metre, then 225, 235 and 240 per 100 m.
        double[] columns = {2563, 2328, 2103, 1103, 2803};
        for (int row = 0; row < burial.length; row++) {
            assertThat(stress[row]).isCloseTo(columns[row] * 0.00980665, within(1e-9));
        }
        assertThat(Overburden.densityAbove(burial, density)).isCloseTo(1.7 + 0.5 * 2 / 3, within(1e-12));
        assertThat(Overburden.stress(new double[] {10}, new double[] {NAN}, 0, 2)[0])
                .isNaN();
    }

    @Test
    void aNetworkIsAcceptedFromEightyFiveAndAHalfPerCent() {
        double[] training = IntStream.rangeClosed(1, 100)
                .mapToDouble(i -> i % 2 == 0 ? i : -i)
                .toArray();
        assertThat(Acceptance.of(training, errorsWithin(171)).errorLimit()).isEqualTo(90);
        assertThat(Acceptance.of(training, errorsWithin(171)).passes()).isTrue();
        assertThat(Acceptance.of(training, errorsWithin(170)).passes()).isFalse();
    }

    private static double[] errorsWithin(int countOf200) {
        return IntStream.range(0, 200)
                .mapToDouble(i -> i < countOf200 ? 90 : -91)
                .toArray();
    }
}
