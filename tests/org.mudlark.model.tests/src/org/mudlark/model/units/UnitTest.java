package org.mudlark.model.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "US/M, 328.084, us/ft, 100",
        "µs/ft, 100, usec/m, 328.084",
        "KM/S, 3.048, US/F, 100",
        "ft/s, 10000, us/ft, 100",
        "us/m, 250, m/s, 4000",
        "K/M3, 2650, g/cm³, 2.65",
        "PU, 25, m3/m3, 0.25",
        "F, 1000, M, 304.8",
        "mm, 215.9, in, 8.5",
        "degF, 212, °C, 100",
        "K, 293.15, degF, 68",
        "mmho/m, 200, OHMM, 5",
        "psi, 1000, MPa, 6.89476"
    })
    void convertsBetweenSpellings(String from, double value, String to, double expected) {
        assertThat(Unit.parse(from).orElseThrow().to(Unit.parse(to).orElseThrow(), value))
                .isCloseTo(expected, within(1e-3));
    }

    @Test
    void aVelocityOfZeroHasNoSlowness() {
        assertThat(Unit.METRES_PER_SECOND.to(Unit.MICROSECONDS_PER_FOOT, 0)).isNaN();
    }

    @Test
    void everySymbolNamesItsOwnUnit() {
        assertThat(Unit.values())
                .allSatisfy(unit -> assertThat(Unit.parse(unit.symbol())).contains(unit));
    }

    @Test
    void infersAUnitOnlyWhereOneFits() {
        assertThat(sonic("DT", 90)).containsExactly(Unit.MICROSECONDS_PER_FOOT);
        assertThat(sonic("DT", 300)).containsExactly(Unit.MICROSECONDS_PER_METRE);
        assertThat(sonic("DT", 180)).hasSize(2);
        assertThat(sonic("VP", 2.4)).containsExactly(Unit.KILOMETRES_PER_SECOND);
        assertThat(UnitInference.candidates(Meaning.NEUTRON, "NPHI", new double[] {12, 25, 30}))
                .containsExactly(Unit.PERCENT);
        assertThat(UnitInference.candidates(Meaning.TOC, "TOC", new double[] {0.2, 0.4}))
                .containsExactly(Unit.WEIGHT_PERCENT);
    }

    private static List<Unit> sonic(String name, double value) {
        return UnitInference.candidates(Meaning.SONIC, name, new double[] {value});
    }
}
