package org.mudlark.numerics.petrophysics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EquationsTest {

    private static final Archie ROCK = new Archie(0.05, 2, 2);

    @Test
    void archieGivesSaturationAndStopsAtOne() {
        assertThat(ROCK.wetResistivity(0.2)).isCloseTo(1.25, within(1e-12));
        assertThat(ROCK.saturation(0.2, 20)).isCloseTo(0.25, within(1e-12));
        assertThat(ROCK.saturation(0.2, 1)).isEqualTo(1);
        assertThat(ROCK.saturation(0, 20)).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void everyModelIsArchieInCleanRockAndKeepsGaps(SaturationModel model) {
        assertThat(model.saturation(ROCK, 0.2, 20, 0, 2)).isCloseTo(0.25, within(1e-9));
        assertThat(model.saturation(ROCK, Double.NaN, 20, 0, 2)).isNaN();
        assertThat(model.saturation(ROCK, 0.2, 0, 0, 2)).isNaN();
    }

    @Test
    void shalySandModelsMatchHandCalculations() {
        // 0.8 x 0.25^2 + (0.2 / 2) x 0.25 = 0.075
        assertThat(SaturationModel.SIMANDOUX.saturation(ROCK, 0.2, 1 / 0.075, 0.2, 2))
                .isCloseTo(0.25, within(1e-9));
        // 1 / (sqrt(10) x (0.2^0.9 / sqrt(2) + sqrt(0.8))) = 1 / (3.16228 x 1.06054)
        assertThat(SaturationModel.INDONESIA.saturation(ROCK, 0.2, 10, 0.2, 2)).isCloseTo(0.29818, within(1e-5));
    }

    @Test
    void morrisAndBiggsGivePermeabilityAndItsLines() {
        assertThat(Hydrocarbon.OIL.permeability(0.30, 0.25)).isCloseTo(729, within(1e-9));
        assertThat(Hydrocarbon.GAS.permeability(0.30, 0.25)).isCloseTo(72.795, within(1e-3));
        assertThat(Hydrocarbon.OIL.resistivity(ROCK, 0.2, 100)).isCloseTo(31.25, within(1e-9));
        double end = Hydrocarbon.GAS.greatestPorosity(10);
        assertThat(Hydrocarbon.GAS.resistivity(ROCK, end, 10)).isCloseTo(ROCK.wetResistivity(end), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"-80, 1.0, 75, 150, 0.05246", "-20, 1.0, 75, 75, 0.58556", "0, 0.08, 75, 75, 0.08000"})
    void spGivesRwOnEachBranch(double sp, double filtrate, double filtrateTemperature, double temperature, double rw) {
        assertThat(Brine.fromSp(sp, filtrate, filtrateTemperature, temperature)).isCloseTo(rw, within(2e-5));
    }

    @ParameterizedTest
    @CsvSource({"LINEAR, 0.5", "LARIONOV_TERTIARY, 0.2162", "LARIONOV_OLDER, 0.33", "STIEBER, 0.25"})
    void shaleVolumeHalfwayBetweenTheLines(ShaleVolume relation, double expected) {
        assertThat(relation.of(new GammaRayLines(20, 140).index(80))).isCloseTo(expected, within(1e-4));
    }

    @Test
    void aLogWithoutContrastIsAllOneRock() {
        assertThat(GammaRayLines.pick(new double[] {20, 25, 30}).index(30)).isLessThan(0.15);
        assertThat(GammaRayLines.pick(new double[] {110, 115, 120}).index(110)).isGreaterThan(0.85);
    }

    @Test
    void porositiesMatchHandCalculations() {
        assertThat(Porosity.fromDensity(2.32, 2.65, 1)).isCloseTo(0.2, within(1e-12));
        assertThat(Porosity.fromDensity(2.9, 2.65, 1)).isZero();
        assertThat(Porosity.fromSonic(82.2, 55.5, 189)).isCloseTo(0.2, within(1e-12));
        assertThat(Porosity.fromDensityAndNeutron(0.35, 0.05)).isCloseTo(0.25, within(1e-12));
        assertThat(Porosity.fromDensityAndNeutron(0.1, 0.4)).isEqualTo(0.1);
        assertThat(Porosity.irreducibleSaturation(0.2, Porosity.effective(0.2, 0.25), 0.3))
                .isCloseTo(0.4, within(1e-12));
    }

    @Test
    void saturationIsAveragedByPoreVolume() {
        RockAverages averages = RockAverages.of(
                new double[] {1, 3, 0}, new double[] {0.4, 0, 1}, new double[] {0.3, 0.1, Double.NaN}, new double[] {
                    0.2, 0.6, Double.NaN
                });
        assertThat(averages.shaleVolume()).isCloseTo(0.1, within(1e-12));
        assertThat(averages.porosity()).isCloseTo(0.15, within(1e-12));
        assertThat(averages.saturation()).isCloseTo(0.4, within(1e-12));
        assertThat(averages.hydrocarbonColumn()).isCloseTo(0.36, within(1e-12));
    }
}
