package org.mudlark.methods.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mudlark.core.UsageException;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.rock.SyntheticWell;

class EvaluateTest {
    /** Beds of 2 m: pay with phi 0.3 and Sw 0.25, pay with phi 0.1 and Sw 0.5, wet sand, shale, and sand without a density log. */
    private final SyntheticWell well = new SyntheticWell(20, "m")
            .with("GR", "gAPI", beds(20, 20, 20, 120, 20))
            .with("RHOB", "g/cc", beds(2.155, 2.485, 2.32, 2.485, Double.NaN))
            .with("RT", "ohm.m", beds(0.05 / 0.09 / 0.0625, 20, 1.25, 2, 5))
            .withTop("Upper", 0)
            .withTop("Lower", 8);

    @Test
    void computesTheLogs() {
        Outcome outcome = well.run("evaluate", "rw", "0.05", "m", "2");
        assertThat(SyntheticWell.curve(outcome, "PHIT")[0]).isCloseTo(0.3, within(1e-9));
        assertThat(SyntheticWell.curve(outcome, "SW")[0]).isCloseTo(0.25, within(1e-9));
        assertThat(SyntheticWell.curve(outcome, "PERM")[0]).isCloseTo(729, within(1e-6));
        assertThat(SyntheticWell.curve(outcome, "PHIE")[12]).isZero();
        assertThat(SyntheticWell.curve(outcome, "SW")[16]).isNaN();
    }

    @Test
    void sumsUpPayWithNullThicknessApart() {
        Evaluate.Summary summary = summary(well.run("evaluate", "a", "2", "rw", "0.025", "m", "2"));
        ZonePay whole = summary.zones().get(0);
        assertThat(new double[] {
                    whole.gross(),
                    whole.nullThickness(),
                    whole.netReservoir(),
                    whole.netPay(),
                    whole.netToGross(),
                    whole.porosity(),
                    whole.saturation(),
                    whole.hydrocarbonColumn()
                })
                .containsExactly(new double[] {10, 2, 6, 4, 0.75, 0.2, 0.3125, 0.55}, within(1e-9));
        assertThat(summary.zones()).extracting(ZonePay::netPay).containsExactly(4.0, 4.0, 0.0);
        assertThat(summary.beds())
                .extracting(ZonePay::zone, ZonePay::top, ZonePay::base)
                .containsExactly(Tuple.tuple("Upper", 999.75, 1003.75));
    }

    @Test
    void aZoneThatIsPassedOverIsNotNullThickness() {
        well.withTop("Middle", 4);
        ZonePay whole = summary(well.run("evaluate", "rw", "0.05", "m", "2", "zone", "Upper,Lower"))
                .zones()
                .get(0);
        assertThat(whole.gross()).isEqualTo(8);
        assertThat(whole.nullThickness()).isEqualTo(2);
    }

    @Test
    void aParameterMayBeACurveInAnotherUnit() {
        well.with("MATRIX", "kg/m3", beds(2815, Double.NaN, 2650, 2650, 2650));
        double[] porosity = SyntheticWell.curve(well.run("evaluate", "rw", "0.05", "matrix-density", "matrix"), "PHIT");
        assertThat(porosity[0]).isCloseTo(0.66 / 1.815, within(1e-9));
        assertThat(porosity[4]).isNaN();
    }

    @Test
    void theTableOverridesTheOptionsAndItsParticularRowsItsGeneralOnes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("zones.csv"), "Zone,Rw,Sw cutoff,Colour\nlower,0.0125,,red\n,,0.3,\nNowhere,1,,\n");
        Outcome outcome = well.run("evaluate", "rw", "0.05", "m", "2", "parameters", file.toString());
        assertThat(SyntheticWell.curve(outcome, "SW")[0]).isCloseTo(0.25, within(1e-9));
        assertThat(SyntheticWell.curve(outcome, "SW")[8]).isCloseTo(0.5, within(1e-9));
        assertThat(summary(outcome).zones().get(0).netPay()).isEqualTo(2);
        assertThat(String.join("\n", outcome.warnings()))
                .contains("Colour ignored", "'Nowhere' matches no well or zone");
    }

    @Test
    void shalySandTakesEffectivePorosityAndTheShalesResistivity() {
        // Vsh = 0.2 and phiE = 0.24: 1.152 Sw^2 + 0.1 Sw = 0.1125.
        Outcome outcome = well.run(
                "evaluate", "rw", "0.05", "m", "2", "gr-clean", "0", "gr-shale", "100", "saturation", "simandoux");
        assertThat(SyntheticWell.curve(outcome, "SW")[0]).isCloseTo(0.27210, within(1e-5));
    }

    @Test
    void refusalsSayWhatToDo() {
        assertThatThrownBy(() -> well.run("evaluate", "rw", "0,05"))
                .hasMessageContaining("neither a number nor a curve");
        assertThatThrownBy(() -> well.run("evaluate", "rw", "0.05", "sw-cutoff", "60"))
                .hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> well.run("evaluate", "rw", "0.05", "a-rw", "0.05"))
                .isInstanceOf(UsageException.class);
    }

    private static IntToDoubleFunction beds(double... values) {
        return row -> values[row / 4];
    }

    private static Evaluate.Summary summary(Outcome outcome) {
        return (Evaluate.Summary) outcome.result().summary();
    }
}
