package org.mudlark.numerics.petrophysics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mudlark.numerics.petrophysics.WaterLineFit.Rows;

class WaterLineFitTest {

    private static final int ROWS = 2000;

    /** The ways in which the top 40% of a synthetic zone holds pay. */
    enum Pay {
        SCATTERED,
        ONE_SATURATION,
        TRANSITION,
        IN_THE_BEST_ROCK
    }

    @ParameterizedTest
    @EnumSource
    void findsTheLineUnderPay(Pay pay) {
        WaterLineFit fit = WaterLineFit.of(zone(pay, 0.06, 0.3, 0.9), 0.24).orElseThrow();
        assertThat(fit.m()).isCloseTo(1.8, within(0.05));
        assertThat(fit.aRw()).isCloseTo(0.05, within(0.005));
        assertThat(fit.mError()).isBetween(0.003, 0.04);
    }

    @Test
    void needsNoContinuityInDepth() {
        assertThat(WaterLineFit.of(zone(Pay.SCATTERED, 0.06, 0.3, 0), 0.24)
                        .orElseThrow()
                        .m())
                .isCloseTo(1.8, within(0.05));
    }

    @Test
    void aNarrowRangeOfPorosityFixesOnlyTheIntercept() {
        Rows rows = zone(Pay.SCATTERED, 0.2, 0.205, 0.9);
        assertThat(WaterLineFit.of(rows, 0.24).filter(fit -> fit.mError() < 0.2))
                .isEmpty();
        assertThat(WaterLineFit.withSlope(rows, 0.24, 1.8).orElseThrow().aRw()).isCloseTo(0.05, within(0.002));
    }

    @Test
    void tightensTheCutoffWhereClayConducts() {
        Rows rows = zone(Pay.SCATTERED, 0.06, 0.3, 0.9);
        for (int i = 0; i < ROWS; i++) {
            rows.shaleVolume()[i] = Math.max(0, 0.24 * Math.sin(i / 20.0));
            rows.resistivity()[i] = 1 / (1 / rows.resistivity()[i] + rows.shaleVolume()[i] / 2);
        }
        WaterLineFit fit = WaterLineFit.of(rows, 0.24).orElseThrow();
        assertThat(fit.shaleCutoff()).isLessThan(0.1);
        assertThat(fit.m()).isCloseTo(1.8, within(0.05));
    }

    @Test
    void tooFewPointsGiveNoLine() {
        Rows rows = zone(Pay.SCATTERED, 0.06, 0.3, 0.9);
        Arrays.fill(rows.shaleVolume(), 5, ROWS, 1);
        assertThat(WaterLineFit.withSlope(rows, 0.24, 2)).isEmpty();
    }

    /** m = 1.8 and aRw = 0.05, with 8% of noise on resistivity and 0.006 on porosity. */
    private static Rows zone(Pay pay, double least, double greatest, double continuity) {
        Random random = new Random(11);
        Rows rows = new Rows(new double[ROWS], new double[ROWS], new double[ROWS]);
        double state = 0;
        for (int i = 0; i < ROWS; i++) {
            state = continuity * state + Math.sqrt(1 - continuity * continuity) * random.nextGaussian();
            double height = 1 - i / (0.4 * ROWS);
            double quality = 1 / (1 + Math.exp(-1.7 * state));
            if (pay == Pay.IN_THE_BEST_ROCK) {
                quality = height > 0 ? 0.5 + quality / 2 : 0.7 * quality;
            }
            double porosity = least + (greatest - least) * quality;
            double saturation = height <= 0
                    ? 1
                    : switch (pay) {
                        case ONE_SATURATION -> 0.5;
                        case TRANSITION -> 0.2 + 0.8 * (1 - height) * (1 - height);
                        case SCATTERED, IN_THE_BEST_ROCK -> 0.15 + 0.5 * random.nextDouble();
                    };
            rows.resistivity()[i] =
                    0.05 / Math.pow(porosity, 1.8) / (saturation * saturation) * Math.exp(0.08 * random.nextGaussian());
            rows.porosity()[i] = porosity + 0.006 * random.nextGaussian();
        }
        return rows;
    }
}
