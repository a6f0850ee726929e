package org.mudlark.core.logs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class IndexTest {
    /** Logged upward, with a gap between 102 and 110. */
    private final Index index = new Index(new double[] {111, 110, 102, 101, 100});

    private final double[] curve = {50, 40, 30, 20, 10};

    @Test
    void interpolatesBetweenRowsAndNotAcrossAGap() {
        assertThat(index.at(curve, 100.25)).isEqualTo(12.5);
        assertThat(index.at(curve, 102.5)).isEqualTo(30);
        assertThat(index.at(curve, 106)).isNaN();
        assertThat(index.at(curve, 90)).isNaN();
    }

    @Test
    void averagesOverAnInterval() {
        assertThat(index.mean(curve, 99.5, 102.5)).isEqualTo(20);
        assertThat(index.mean(curve, 100.4, 100.6)).isEqualTo(15);
    }

    @Test
    void aGapHasNoThickness() {
        assertThat(index.downward()).containsExactly(4, 3, 2, 1, 0);
        assertThat(index.thickness()).containsOnly(1);
    }
}
