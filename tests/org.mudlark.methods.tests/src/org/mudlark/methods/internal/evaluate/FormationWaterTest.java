package org.mudlark.methods.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.mudlark.core.Progress;
import org.mudlark.core.method.Arguments;
import org.mudlark.core.run.Outcome;
import org.mudlark.core.run.Request;
import org.mudlark.core.run.Runner;
import org.mudlark.methods.internal.rock.SyntheticWell;
import org.mudlark.model.project.Well;

/**
 * 100 m of oil with Sw = 0.25 at 50 degC, over 100 m of water at 100 degC. The water has 0.1 ohm.m at 25 degC, which by
 * Arps is 0.1 x 83.77 / 128.77 at 50 degC and 0.1 x 83.77 / 218.77 at 100 degC.
 */
class FormationWaterTest {
    private static final int OIL = 100;
    private static final int WATER = 300;
    private static final double COOL = 0.1 * 83.77 / 128.77;
    private static final double HOT = 0.1 * 83.77 / 218.77;

    private final SyntheticWell well = new SyntheticWell(400, "m")
            .with("RHOB", "g/cc", row -> 2.65 - 1.65 * porosity(row))
            .with("RT", "ohm.m", row -> (row < 200 ? 16 * COOL : HOT) / Math.pow(porosity(row), 2))
            .withTop("Oil", 0)
            .withTop("Aquifer", 200);

    @Test
    void rwIsTakenToTheTemperatureOfEachDepth() {
        double[] saturation =
                saturation(withTemperature().run("evaluate", "rw", "0.1", "rw-temperature", "25", "m", "2"));
        assertThat(saturation[OIL]).isCloseTo(0.25, within(1e-6));
        assertThat(saturation[WATER]).isCloseTo(1, within(1e-6));
    }

    @Test
    void aGradientGivesTheTemperatureAndTheUsualOneIsWarnedOf() {
        // Row 100 is at 1,050 m.
        Outcome given = well.run(
                "evaluate",
                "rw",
                "0.1",
                "rw-temperature",
                "25",
                "m",
                "2",
                "surface-temperature",
                "8",
                "gradient",
                "40");
        assertThat(saturation(given)[OIL]).isCloseTo(0.25, within(1e-6));
        assertThat(given.warnings()).noneMatch(warning -> warning.contains("degC/km"));
        assertThat(well.run("evaluate", "rw", "0.1", "rw-temperature", "25").warnings())
                .anyMatch(warning -> warning.contains("30 degC/km"));
    }

    @Test
    void theTemperatureOfTheFieldsSampleIsNotThatOfAnotherRw() {
        Outcome outcome = withTemperature()
                .saving("", "", "rw=0.1", "rw-temperature=25", "m=2")
                .run("evaluate", "rw", String.valueOf(COOL));
        assertThat(saturation(outcome)[OIL]).isCloseTo(0.25, within(1e-6));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("taken to be at formation temperature"));
    }

    @Test
    void aFittedLineFollowsTheTemperature() {
        assertThat(saturation(withTemperature().run("evaluate"))[OIL]).isCloseTo(0.25, within(0.005));
    }

    @Test
    void aZoneWithNoWaterBorrowsTheLineOfAnother() {
        assertThat(saturation(well.run("evaluate", "zone", "Oil"))[OIL])
                .as("on its own line")
                .isGreaterThan(0.95);
        Outcome uncorrected = well.run("evaluate", "zone", "Oil", "water-from", "aquifer");
        assertThat(saturation(uncorrected)[OIL]).isCloseTo(0.25 * Math.sqrt(HOT / COOL), within(0.005));
        assertThat(uncorrected.warnings()).anyMatch(warning -> warning.contains("borrowed as it is"));
        Outcome outcome = withTemperature()
                .saving("", "", "rw=1")
                .saving("A-1", "Oil", "a-rw=1")
                .saving("A-1", "Oil", "water-from=Aquifer")
                .saving("A-1", "Aquifer", "rw=" + HOT)
                .run("evaluate");
        assertThat(saturation(outcome)[OIL]).isCloseTo(0.25, within(0.005));
        assertThat(outcome.result().verdict()).contains("that of Aquifer of A-1");
    }

    @Test
    void aWellBorrowsFromAnotherOfTheRun() {
        Well dry = new SyntheticWell(200, "m")
                .with("RHOB", "g/cc", row -> 2.65 - 1.65 * porosity(row))
                .with("RT", "ohm.m", row -> 25 * HOT / Math.pow(porosity(row), 2))
                .well();
        dry.setName("B-2");
        Runner runner = Runner.of(List.of(dry, well.well()));
        Arguments borrowing = Arguments.NONE.with("water-from", "a 1:Aquifer");
        assertThat(saturation(runner.run(Request.of("evaluate", borrowing), Progress.NONE))[OIL])
                .isCloseTo(0.2, within(0.005));
        assertThatThrownBy(() -> runner.run(Request.of("evaluate", borrowing.with("only", "B-2")), Progress.NONE))
                .hasMessageContaining("must include the well that lends");
    }

    /** A row is 0.5 m. The numbers are the apparent Rw. */
    private static Outcome withDefaults(int rows, IntToDoubleFunction apparentRw) {
        return new SyntheticWell(rows, "m")
                .with("RHOB", "g/cc", row -> 2.65 - 1.65 * porosity(row))
                .with(
                        "RT",
                        "ohm.m",
                        row -> apparentRw.applyAsDouble(row) * (1 + 0.05 * Math.sin(row)) / Math.pow(porosity(row), 2))
                .run("evaluate", "m", "2");
    }

    @Test
    void aThinAquiferOutweighsAThickTransitionZone() {
        Outcome outcome = withDefaults(1400, row -> row < 1350 ? 0.08 : 0.02);
        assertThat(saturation(outcome)[500]).isCloseTo(0.5, within(0.03));
    }

    @Test
    void waterThatFreshensSlowlyUpwardIsNoPayButOilJustAboveAnAquiferIs() {
        // Over 2 km the water goes from 0.1 to 0.025 ohm.m, and 50 m near the foot hold oil with Sw = 0.5.
        double[] saturation =
                saturation(withDefaults(4000, row -> 0.1 * Math.pow(0.25, row / 4000.0) * (row / 100 == 38 ? 4 : 1)));
        assertThat(saturation[1000]).isGreaterThan(0.95);
        assertThat(saturation[3850]).isCloseTo(0.5, within(0.03));
    }

    private SyntheticWell withTemperature() {
        return well.with("TEMP", "degC", row -> row < 200 ? 50 : 100);
    }

    private static double porosity(int row) {
        return 0.2 + 0.08 * Math.sin(row / 5.0);
    }

    private static double[] saturation(Outcome outcome) {
        return SyntheticWell.curve(outcome, "SW");
    }
}
