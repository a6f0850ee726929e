package org.mudlark.model.wells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WellNamesTest {
    @ParameterizedTest
    @CsvSource({"15/9-19 A, 15_9-19_A", "15/9-19A, 15-9-19-a", "F02-1, f2_1", "Torosa-1, TOROSA1", "WELL A, Well_A"})
    void matchesSpellings(String one, String other) {
        assertThat(WellNames.key(one)).isEqualTo(WellNames.key(other));
    }

    @ParameterizedTest
    @CsvSource({"1/23-4, 12/3-4", "15/9-19 A, 15/9-19 B", "31/2-1, 31/2-10", "北1, 南1"})
    void keepsWellsApart(String one, String other) {
        assertThat(WellNames.key(one)).isNotEqualTo(WellNames.key(other));
    }

    @ParameterizedTest
    @CsvSource({"15/9-19 A, 15_9-19_A", "../../etc, etc", "NUL, wellNUL", "???, well"})
    void makesSafeFileNames(String name, String stem) {
        assertThat(WellNames.fileStem(name)).isEqualTo(stem);
    }
}
