package org.mudlark.methods.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mudlark.core.run.Outcome;
import org.mudlark.methods.internal.rock.SyntheticWell;

/** A bed of 2 m between two of sound pay, each of 2 m. */
class FalsePayTest {
    @ParameterizedTest
    @CsvSource({
        "2.25, 0.25, 85, 30, 8.5, none, 6, 0",
        "2.1, 0.04, 105, 90, 8.5, none, 6, 0",
        "2.25, 0.25, 78, 30, 13, bad hole, 4, 2",
        "2.25, 0.25, 90, 30, 13, doubtful logs, 6, 0",
        "2.25, 0.1, 68, 5, 8.5, bad hole, 4, 2",
        "2.25, 0.1, 68, 15, 8.5, none, 6, 0",
        "1.95, 0.45, 90, 3, NaN, bad hole, 4, 2",
        "1.95, 0.45, 125, 3, NaN, none, 6, 0",
        "1.7, 0.55, 150, 3, 8.5, too porous, 4, 2",
        "1.9, 0.5, 120, 40, 8.5, coal, 4, 2",
        "2.25, 0.5, 110, 3, 8.5, hidden clay, 4, 2",
        "2.06, 0.03, 68, 900, 8.5, salt, 4, 2"
    })
    void aFalsePorosityStaysOutOfPayAndIsCountedApart(
            double density,
            double neutron,
            double sonic,
            double resistivity,
            double caliper,
            String doubt,
            double pay,
            double leftOut) {
        SyntheticWell well = well(density, neutron, sonic, resistivity, caliper);
        Outcome outcome = well.run("evaluate", "rw", "0.05", "m", "2", "fluid", "gas");
        ZonePay whole = whole(outcome);
        assertThat(SyntheticWell.names(outcome, "EVALUATE_DOUBT").subList(3, 5)).containsExactly("none", doubt);
        assertThat(new double[] {
                    whole.netPay(), whole.leftOut().total(), whole.leftOut().apparentPay(), whole.nullThickness()
                })
                .containsExactly(pay, leftOut, leftOut, 0);
        assertThat(whole(well.run("evaluate", "rw", "0.05", "m", "2", "keep-flagged", "true"))
                        .netPay())
                .isEqualTo(6);
    }

    @Test
    void coalIsNotReservoirButTheRockBehindAWashoutIsUnknown() {
        Outcome coal = well(1.9, 0.5, 120, 40, 8.5).run("evaluate", "rw", "0.05", "m", "2");
        assertThat(whole(coal).netToGross()).isCloseTo(2 / 3.0, within(1e-9));
        assertThat(coal.result().verdict()).startsWith("Flagged 33% of the depths, for coal. ");
        Outcome washout = well(2.25, 0.25, 78, 30, 13).run("evaluate", "rw", "0.05", "m", "2");
        assertThat(whole(washout).netToGross()).isEqualTo(1);
        assertThat(SyntheticWell.curve(washout, "NET")[5]).isNaN();
    }

    @Test
    void aLooseGasSandStaysPayWithAWarning() {
        Outcome outcome = well(1.82, 0.12, 140, 30, 8.5).run("evaluate", "rw", "0.05", "m", "2");
        assertThat(whole(outcome).netPay()).isEqualTo(6);
        assertThat(SyntheticWell.curve(outcome, "EVALUATE_FLAG")[5]).isEqualTo(1);
        assertThat(outcome.result().verdict()).contains("--porosity density-neutron");
    }

    @Test
    void badHoleDoesNotSpoilASonicPorosity() {
        assertThat(whole(well(2.25, 0.25, 78, 30, 13).run("evaluate", "rw", "0.05", "m", "2", "porosity", "sonic"))
                        .netPay())
                .isEqualTo(6);
    }

    @Test
    void aToolAtItsCeilingGivesPayButNoPermeability() {
        Outcome outcome = well(2.155, 0.2, 90, 60_000, 8.5).run("evaluate", "rw", "0.05", "m", "2");
        assertThat(SyntheticWell.names(outcome, "EVALUATE_DOUBT").get(5)).isEqualTo("doubtful logs");
        assertThat(SyntheticWell.curve(outcome, "PERM")[5]).isNaN();
        assertThat(whole(outcome).netPay()).isEqualTo(6);
        // That of the other beds: Sw = 0.25, so (250 x 0.2^3 / 0.25)^2.
        assertThat(whole(outcome).permeability()).isCloseTo(64, within(1e-6));
    }

    @Test
    void pickettAndMineralsFlagWhatCannotBe() {
        SyntheticWell well = well(1.1, 0.9, 100, 1, 8.5);
        assertThat(SyntheticWell.names(well.run("pickett", "m", "2", "a-rw", "0.05"), "PICKETT_FLAG")
                        .subList(3, 5))
                .containsExactly("none", "too porous");
        Outcome minerals = well.run("minerals");
        assertThat(SyntheticWell.names(minerals, "MINERAL_FLAG").subList(3, 5))
                .containsExactly("none", "impossible values");
        assertThat(minerals.result().verdict()).startsWith("Flagged 33% of the depths, for impossible values. ");
    }

    private static SyntheticWell well(
            double density, double neutron, double sonic, double resistivity, double caliper) {
        return new SyntheticWell(12, "m")
                .with("RHOB", "g/cc", between(2.32, density))
                .with("NPHI", "v/v", between(0.17, neutron))
                .with("DT", "us/ft", between(82, sonic))
                .with("RT", "ohm.m", between(20, resistivity))
                .with("CALI", "in", between(8.5, caliper))
                .with("BS", "in", row -> 8.5);
    }

    private static IntToDoubleFunction between(double outer, double inner) {
        return row -> row / 4 == 1 ? inner : outer;
    }

    private static ZonePay whole(Outcome outcome) {
        return ((Evaluate.Summary) outcome.result().summary()).zones().get(0);
    }
}
